#include "io/catalogue/download.h"

#include <filesystem>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "base/atomic_file.h"
#include "base/memory.h"
#include "base/process.h"
#include "base/sha256.h"
#include "base/status_macros.h"

namespace boxcover {
namespace {

absl::StatusOr<std::string> Address(const std::string& url,
                                    const std::string& mirror) {
  if (mirror.empty()) return url;
  if (!absl::StartsWith(mirror, "http://") &&
      !absl::StartsWith(mirror, "https://")) {
    return absl::InvalidArgumentError(absl::StrCat(
        "--mirror must start with http:// or https://, unlike ", mirror));
  }
  const size_t path = url.find('/', url.find("//") + 2);
  return absl::StrCat(absl::StripSuffix(mirror, "/"), url.substr(path));
}

absl::StatusOr<std::string> Fetch(const std::string& url,
                                  const DownloadOptions& options) {
  const std::string timeout = absl::StrCat(options.timeout_seconds);
  // Debian 12's curl applies --max-filesize only to a length that the server
  // declares, so the bytes are also counted as they arrive.
  absl::StatusOr<ProcessResult> curl =
      RunProcess({.argv = {"curl",
                           "--disable",
                           "--silent",
                           "--show-error",
                           "--fail",
                           "--globoff",
                           "--location",
                           "--max-redirs",
                           "5",
                           "--proto",
                           "=http,https",
                           "--connect-timeout",
                           timeout,
                           "--speed-time",
                           timeout,
                           "--speed-limit",
                           "100",
                           "--max-time",
                           "900",
                           "--max-filesize",
                           absl::StrCat(options.max_bytes),
                           "--url",
                           url},
                  .max_output_bytes = options.max_bytes});
  constexpr int kFileSizeExceeded = 63;
  if (curl.ok() ? curl->exit_status == kFileSizeExceeded
                : absl::IsOutOfRange(curl.status())) {
    return absl::UnavailableError(absl::StrCat(
        "cannot download ", url, ": the file is larger than the limit of ",
        FormatBytes(options.max_bytes)));
  }
  if (curl.ok() && curl->exit_status == 0) return std::move(curl->output);
  return absl::UnavailableError(
      absl::StrCat("cannot download ", url, ": ",
                   curl.ok() ? absl::StripAsciiWhitespace(curl->errors)
                             : curl.status().message()));
}

}  // namespace

absl::StatusOr<std::string> Download(const CatalogueEntry& entry,
                                     const std::string& folder,
                                     const DownloadOptions& options) {
  BOXCOVER_ASSIGN_OR_RETURN(const std::string url,
                            Address(entry.url, options.mirror));
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) {
    return absl::FailedPreconditionError(
        absl::StrCat("cannot make the folder ", folder, ": ", error.message()));
  }
  const std::string path = std::filesystem::path(folder) / entry.file;
  BOXCOVER_RETURN_IF_ERROR(CheckWritable(path));
  BOXCOVER_ASSIGN_OR_RETURN(const std::string bytes, Fetch(url, options));
  if (const std::string hash = Sha256(bytes); hash != entry.sha256) {
    return absl::DataLossError(
        absl::StrCat(url, " gave a file with the SHA-256 hash ", hash, ", not ",
                     entry.sha256, "; it was not kept"));
  }
  BOXCOVER_RETURN_IF_ERROR(WriteFileAtomically(path, bytes));
  return path;
}

}  // namespace boxcover

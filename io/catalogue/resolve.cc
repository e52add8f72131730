#include "io/catalogue/resolve.h"

#include <cstdlib>
#include <filesystem>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/atomic_file.h"
#include "base/option_text.h"
#include "base/sha256.h"
#include "base/status_macros.h"
#include "io/catalogue/download.h"

namespace boxcover {
namespace {

namespace fs = std::filesystem;

// Appends `below` to the folder that the environment variable names. Returns ""
// if the variable is not set.
std::string FolderFrom(const char* variable, absl::string_view below = "") {
  const char* const value = std::getenv(variable);
  return value == nullptr || *value == '\0' ? "" : absl::StrCat(value, below);
}

}  // namespace

std::string CacheFolder() {
  const std::string folder = FolderFrom("XDG_CACHE_HOME", "/boxcover");
  return folder.empty() ? FolderFrom("HOME", "/.cache/boxcover") : folder;
}

std::vector<std::string> DataFolders(const std::string& data_dir) {
  std::vector<std::string> folders = {
      data_dir, FolderFrom("BOXCOVER_DATA"), CacheFolder(),
      FolderFrom("BUILD_WORKSPACE_DIRECTORY", "/../shared/networks")};
  std::erase(folders, "");
  return folders;
}

absl::StatusOr<std::string> ResolveEntry(const CatalogueEntry& entry,
                                         const ResolveOptions& options) {
  const std::vector<std::string> folders = DataFolders(options.data_dir);
  const std::string cache = CacheFolder();
  for (const std::string& folder : folders) {
    const std::string path = fs::path(folder) / entry.file;
    if (std::error_code ignored; !fs::exists(path, ignored)) continue;
    BOXCOVER_ASSIGN_OR_RETURN(const std::string bytes, ReadWholeFile(path));
    if (Sha256(bytes) == entry.sha256) return path;
    // A damaged file is replaced only in the cache, never in a user's folder.
    if (folder == cache && options.download) break;
    return absl::DataLossError(absl::StrCat(
        path, " is not the catalogue's ", entry.name,
        ": its SHA-256 hash differs; ",
        folder == cache ? absl::StrCat(OptionText("download"), " replaces it")
                        : "remove it, or give its path to read it as it is"));
  }
  if (!options.download) {
    return absl::NotFoundError(absl::StrCat(
        "the network ", entry.name, " is not at hand (no ", entry.file, " in ",
        folders.empty() ? "any data folder" : absl::StrJoin(folders, " or "),
        "); get it with ",
        CurrentSpelling().Call("networks", entry.name, "download")));
  }
  if (cache.empty()) {
    return absl::FailedPreconditionError(
        "there is no cache to download into; set HOME or XDG_CACHE_HOME");
  }
  return Download(entry, cache, {.mirror = options.mirror});
}

absl::StatusOr<std::string> ResolveNetwork(const std::string& network,
                                           const ResolveOptions& options) {
  std::error_code ignored;
  const fs::file_type type = fs::status(network, ignored).type();
  const bool missing = type == fs::file_type::not_found;
  if (network == "-" || (!missing && type != fs::file_type::directory)) {
    return network;
  }
  if (const CatalogueEntry* entry = FindInCatalogue(network)) {
    return ResolveEntry(*entry, options);
  }
  if (!missing) return network;
  if (network.find_first_of("./") != network.npos) {
    return absl::InvalidArgumentError(
        absl::StrCat("cannot read ", network, ": there is no such file"));
  }
  return absl::InvalidArgumentError(absl::StrCat(
      "there is no file ", network, ", and the catalogue has only ",
      absl::StrJoin(CatalogueNames(), ", ")));
}

}  // namespace boxcover

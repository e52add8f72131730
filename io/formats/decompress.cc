#include "io/formats/decompress.h"

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

#include <algorithm>
#include <clocale>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/atomic_file.h"
#include "base/memory.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/archive_members.h"
#include "io/formats/other_files.h"

namespace boxcover::formats {
namespace {

constexpr int kMaxLayers = 4;
constexpr size_t kMaxMembers = 10'000;
constexpr size_t kTarBlockBytes = 512;
constexpr size_t kBlockBytes = 1 << 16;

// Names the compression or the kind of archive, or returns "" for a plain file.
absl::string_view ContainerOf(absl::string_view bytes) {
  if (absl::StartsWith(bytes, "\x1F\x8B")) return "gzip";
  if (absl::StartsWith(bytes,
                       "\xFD"
                       "7zXZ"))
    return "xz";
  if (absl::StartsWith(bytes, "\x28\xB5\x2F\xFD") ||
      absl::StartsWith(bytes, "\x50\x2A\x4D\x18")) {
    return "zstd";
  }
  if (absl::StartsWith(bytes, "PK\3\4") || absl::StartsWith(bytes, "PK\5\6")) {
    return "zip";
  }
  if (absl::StartsWith(bytes, "BZh") && bytes.size() > 4 &&
      (absl::StartsWith("1AY&SY", bytes.substr(4, 6)) || bytes[4] == '\x17')) {
    return "bzip2";
  }
  const bool tar = bytes.size() >= 512 && bytes.substr(257, 5) == "ustar" &&
                   absl::StrContains(bytes.substr(0, 512), '\0');
  return tar ? "tar" : "";
}

// Opens one compressed file or archive. Its content may be another.
class Decompressor {
 public:
  Decompressor(absl::string_view container, const TextOptions& options,
               const TextFile& file)
      : container_(container), options_(options), file_(file) {}

  // This uses zlib, since libarchive skips gzip's checksum and would miss
  // damage.
  absl::StatusOr<std::string> Gunzip() {
    z_stream stream{};
    if (inflateInit2(&stream, 16 + MAX_WBITS) != Z_OK) return Damaged(nullptr);
    const absl::Cleanup end = [&stream] { inflateEnd(&stream); };
    absl::string_view rest = file_.text;
    while (true) {
      char block[kBlockBytes];
      const auto offered =
          static_cast<uInt>(std::min(rest.size(), kBlockBytes));
      stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(rest.data()));
      stream.avail_in = offered;
      stream.next_out = reinterpret_cast<Bytef*>(block);
      stream.avail_out = sizeof block;
      const int result = inflate(&stream, Z_NO_FLUSH);
      if (result != Z_OK && result != Z_STREAM_END) return Damaged(stream.msg);
      rest.remove_prefix(offered - stream.avail_in);
      BOXCOVER_RETURN_IF_ERROR(Keep({block, sizeof block - stream.avail_out}));
      if (result != Z_STREAM_END) continue;
      if (rest.find_first_not_of('\0') == rest.npos) return std::move(bytes_);
      inflateReset(&stream);
    }
  }

  // Extracts `member` from an archive or, if that is null, the content of a
  // compressed file.
  absl::StatusOr<std::string> Extract(const std::string* member) {
    BOXCOVER_RETURN_IF_ERROR(Open());
    while (true) {
      BOXCOVER_ASSIGN_OR_RETURN(const std::string name, NextMember());
      if (name.empty()) return Damaged(nullptr);
      if (member == nullptr || name == *member) break;
    }
    while (true) {
      char block[kBlockBytes];
      const la_ssize_t count =
          archive_read_data(reader_.get(), block, sizeof block);
      if (count < 0) return Damaged(archive_error_string(reader_.get()));
      if (count == 0 && member == nullptr && !IsAllRead())
        return Damaged("a stream is followed by a broken one");
      if (count == 0) return std::exchange(bytes_, {});
      BOXCOVER_RETURN_IF_ERROR(Keep({block, static_cast<size_t>(count)}));
    }
  }

  absl::StatusOr<std::vector<std::string>> ListMembers() {
    BOXCOVER_RETURN_IF_ERROR(Open());
    std::vector<std::string> members;
    while (true) {
      BOXCOVER_ASSIGN_OR_RETURN(std::string name, NextMember());
      if (name.empty()) break;
      if (members.size() == kMaxMembers) {
        return file_.Error(absl::StrCat("the archive holds more than ",
                                        kMaxMembers,
                                        " files; unpack it first"));
      }
      held_ += name.size();
      BOXCOVER_RETURN_IF_ERROR(Keep(""));
      members.push_back(std::move(name));
    }
    // Only the block of zeros at its end shows that no member was cut off.
    if (container_ == "tar" &&
        archive_read_header_position(reader_.get()) + kTarBlockBytes >
            file_.text.size()) {
      return Damaged("its end mark is missing");
    }
    return members;
  }

  // Counts memory that the caller holds while more is extracted.
  void Hold(uint64_t bytes) { held_ += bytes; }

 private:
  absl::Status Damaged(const char* detail) const {
    const absl::string_view cause =
        absl::StripAsciiWhitespace(detail ? detail : "it ends early");
    if (absl::StrContains(cause, "Unsupported ZIP compression")) {
      return file_.Error(absl::StrCat(
          "the zip archive is compressed with ",
          absl::StrContains(cause, "64") ? "Deflate64" : "a rare method",
          ", which is not read; unpack it first, with unzip or 7z"));
    }
    if (absl::StrContains(cause, "Frame requires too much memory")) {
      return file_.Error(
          "the zstd archive has a long window, of more than 128 MiB; unpack it "
          "first, with `zstd -d --long=31`");
    }
    return file_.Error(absl::StrFormat(
        "the %s archive is truncated or damaged (%s)", container_, cause));
  }

  // libarchive stops in silence where no further stream starts.
  bool IsAllRead() const {
    constexpr absl::string_view kPadding("\0\r\n ", 4);
    const auto read =
        static_cast<size_t>(archive_filter_bytes(reader_.get(), -1));
    return absl::string_view{file_.text}.find_first_not_of(kPadding, read) ==
           absl::string_view::npos;
  }

  absl::Status Keep(absl::string_view block) {
    // The window of xz or zstd may hold a second copy of all that is unpacked.
    if (held_ + 2 * (bytes_.size() + block.size()) > options_.memory_bytes) {
      return absl::ResourceExhaustedError(absl::StrCat(
          file_.name, ": unpacking it needs more than the memory budget of ",
          FormatBytes(options_.memory_bytes), "; raise it with ",
          OptionText("memory")));
    }
    AppendWithin((options_.memory_bytes - held_) / 2, block, bytes_);
    return absl::OkStatus();
  }

  absl::Status Open() {
    reader_.reset(archive_read_new());
    archive* const reader = reader_.get();
    if (container_ == "zip") {
      // Only the directory at the end shows that no member was cut off.
      archive_read_support_format_zip_seekable(reader);
    } else if (container_ == "tar") {
      archive_read_support_format_tar(reader);
    } else {
      if (container_ == "bzip2") archive_read_support_filter_bzip2(reader);
      if (container_ == "xz") archive_read_support_filter_xz(reader);
      if (container_ == "zstd") archive_read_support_filter_zstd(reader);
      archive_read_support_format_raw(reader);
      archive_read_support_format_empty(reader);
    }
    const int result =
        archive_read_open_memory(reader, file_.text.data(), file_.text.size());
    if (result != ARCHIVE_OK) return Damaged(archive_error_string(reader));
    if (container_ == "zip" || container_ == "tar") return absl::OkStatus();
    // One filter reads the bytes, and a second unpacks them. It does not start
    // if even the header is cut.
    if (archive_filter_count(reader) < 2) return Damaged(nullptr);
    return absl::OkStatus();
  }

  // Returns the name of the next regular file, or "" at the end.
  absl::StatusOr<std::string> NextMember() {
    // libarchive converts names to the locale's encoding, and returns null if
    // it cannot.
    static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    const absl::Cleanup restore = [old = uselocale(utf8)] { uselocale(old); };
    while (true) {
      archive_entry* entry = nullptr;
      const int result = archive_read_next_header(reader_.get(), &entry);
      if (result == ARCHIVE_EOF) return "";
      if (result != ARCHIVE_OK && result != ARCHIVE_WARN) {
        return Damaged(archive_error_string(reader_.get()));
      }
      if (archive_entry_filetype(entry) != AE_IFREG) continue;
      if (archive_entry_is_encrypted(entry)) {
        return file_.Error("the archive has a password; unpack it first");
      }
      const char* const name = archive_entry_pathname(entry);
      return name != nullptr && *name != '\0' ? name : "?";
    }
  }

  const absl::string_view container_;
  const TextOptions& options_;
  const TextFile& file_;
  std::unique_ptr<archive, int (*)(archive*)> reader_{nullptr,
                                                      archive_read_free};
  uint64_t held_ = file_.text.size() + file_.node_table.size();
  std::string bytes_;
};

// Replaces an archive by one of its members, and returns false for a workbook
// or a sparse matrix.
absl::StatusOr<bool> TakeMember(absl::string_view container,
                                const TextOptions& options, TextFile& file) {
  Decompressor archive(container, options, file);
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<std::string> members,
                            archive.ListMembers());
  if (container == "zip") {
    if (!WorkbookPart(members).empty() ||
        (options.member.empty() && SparsePrefix(members)))
      return false;
    BOXCOVER_RETURN_IF_ERROR(RefuseZippedDocument(members, file));
  }
  BOXCOVER_ASSIGN_OR_RETURN(const ChosenMember chosen,
                            ChooseMember(members, options, file));
  BOXCOVER_ASSIGN_OR_RETURN(std::string text, archive.Extract(&chosen.name));
  std::string remark = Excerpt(chosen.name) + " taken from the archive";
  if (!chosen.nodes.empty()) {
    archive.Hold(text.size());
    // Only in Netzschleuder's layout is it known which column has the ids.
    if (absl::StartsWith(text, "# source,")) {
      BOXCOVER_ASSIGN_OR_RETURN(file.node_table,
                                archive.Extract(&chosen.nodes));
    }
    if (!absl::StartsWith(file.node_table, "# index")) {
      return file.Error(
          absl::StrCat("the archive holds several files, and only one is read; "
                       "pick the edges with ",
                       OptionText("member", chosen.name),
                       ", which leaves out any node that is only in ",
                       Excerpt(chosen.nodes)));
    }
    absl::StrAppend(&remark, ", with the nodes of ", Excerpt(chosen.nodes));
  }
  file.text = std::move(text);
  file.extension = ExtensionOf(chosen.name);
  file.remarks.push_back(std::move(remark));
  return true;
}

}  // namespace

std::optional<std::string> SparsePrefix(
    const std::vector<std::string>& members) {
  if (std::ranges::count(members, "format.npy") > 0) return "";
  if (std::ranges::count(members, "adj_indptr.npy") > 0) return "adj_";
  return std::nullopt;
}

absl::StatusOr<std::vector<std::string>> ListZip(const TextFile& file) {
  const TextOptions options = {file.memory_bytes};
  return Decompressor("zip", options, file).ListMembers();
}

absl::StatusOr<std::string> ExtractFromZip(const TextFile& file,
                                           const std::string& member,
                                           uint64_t held_bytes) {
  const TextOptions options = {file.memory_bytes};
  Decompressor archive("zip", options, file);
  archive.Hold(held_bytes);
  return archive.Extract(&member);
}

absl::Status Decompress(const TextOptions& options, TextFile& file) {
  file.extension = ExtensionOf(file.name);
  for (int layers = 0;; ++layers) {
    const absl::string_view container = ContainerOf(file.text);
    if (container.empty()) return absl::OkStatus();
    if (layers == kMaxLayers) {
      return file.Error(
          absl::StrCat("archives are nested more than ", kMaxLayers, " deep"));
    }
    Decompressor decompressor(container, options, file);
    if (container == "gzip") {
      BOXCOVER_ASSIGN_OR_RETURN(file.text, decompressor.Gunzip());
    } else if (container == "zip" || container == "tar") {
      BOXCOVER_ASSIGN_OR_RETURN(const bool taken,
                                TakeMember(container, options, file));
      if (!taken) return absl::OkStatus();
    } else {
      BOXCOVER_ASSIGN_OR_RETURN(file.text, decompressor.Extract(nullptr));
    }
  }
}

}  // namespace boxcover::formats

#include "io/formats/archive_members.h"

#include <algorithm>
#include <iterator>
#include <optional>

#include "absl/functional/function_ref.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "io/formats/records.h"

namespace boxcover::formats {
namespace {

using Paths = std::vector<absl::string_view>;

std::string BaseName(absl::string_view path) {
  return absl::AsciiStrToLower(path.substr(path.rfind('/') + 1));
}

Paths Those(const Paths& paths,
            absl::FunctionRef<bool(absl::string_view)> fits) {
  Paths those;
  std::copy_if(paths.begin(), paths.end(), std::back_inserter(those), fits);
  return those;
}

bool IsHidden(absl::string_view path) {
  return absl::StrContains(path, "__MACOSX/") ||
         absl::StartsWith(BaseName(path), ".");
}

bool IsTable(absl::string_view path) {
  return !IsHidden(path) && IsOneOf(ExtensionOf(path), " csv tsv xlsx ");
}

// Collections put descriptions in the same archive.
bool IsCalledLikeDescription(absl::string_view path) {
  const std::string name = BaseName(path);
  for (const char* start : {"readme", "license", "meta.", "ent."}) {
    if (absl::StartsWith(name, start)) return true;
  }
  return IsHidden(path) ||
         IsOneOf(ExtensionOf(name), " html htm md pdf png jpg bib ");
}

// Returns the members that are likeliest to be the network.
Paths Candidates(const Paths& all, const TextOptions& options) {
  const auto is_preferred = [&](absl::string_view path) {
    const std::string extension = ExtensionOf(path);
    // KONECT calls its edge lists out.NAME.
    return absl::StartsWith(BaseName(path), "out.") ||
           (!extension.empty() &&
            IsOneOf(extension, options.preferred_extensions));
  };
  Paths data = Those(all, [](absl::string_view path) {
    return !IsCalledLikeDescription(path);
  });
  if (Paths preferred = Those(data, is_preferred); !preferred.empty())
    return preferred;
  if (!Those(data, IsTable).empty()) return data;
  // A file such as licenses.csv may be the data, if no other is a table.
  data = Those(all, [&](absl::string_view path) {
    return !IsCalledLikeDescription(path) || IsTable(path) ||
           (!IsHidden(path) && is_preferred(path));
  });
  return data.empty() ? all : data;
}

// Whether the name, without its extension, starts or ends with one of `words`.
bool IsCalled(absl::string_view path, absl::string_view words) {
  constexpr absl::string_view kBreaks = " ._-";
  const std::string name = BaseName(path);
  absl::string_view stem = name;
  const std::string extension = ExtensionOf(name);
  if (IsOneOf(extension, words)) return true;
  if (!extension.empty()) stem = stem.substr(0, stem.rfind("." + extension));
  for (const char* list : {"_list", "-list", " list", "list"}) {
    if (absl::EndsWith(stem, list))
      stem.remove_suffix(absl::string_view{list}.size());
  }
  // A name such as edge_labels is about the edges, and does not list them.
  const absl::string_view first = stem.substr(0, stem.find_first_of(kBreaks));
  return (absl::EndsWith(first, "s") && IsOneOf(first, words)) ||
         IsOneOf(stem.substr(stem.find_last_of(kBreaks) + 1), words);
}

std::optional<ChosenMember> FindEdgeFile(const Paths& candidates) {
  const Paths edges = Those(candidates, [](absl::string_view path) {
    return IsCalled(path, " edges edge links link ");
  });
  if (edges.size() != 1) return std::nullopt;
  const Paths nodes = Those(candidates, [&](absl::string_view path) {
    return path != edges[0] && IsCalled(path, " nodes node vertices vertex ");
  });
  if (!nodes.empty())
    return ChosenMember{std::string{edges[0]}, std::string{nodes[0]}};
  // Among other tables, as in MovieLens, the links may be those to web pages.
  if (!IsCalled(edges[0], " edges edge ") &&
      Those(candidates, IsTable).size() > 1) {
    return std::nullopt;
  }
  return ChosenMember{std::string{edges[0]}};
}

}  // namespace

std::string ExtensionOf(absl::string_view path) {
  std::string name = BaseName(path);
  for (size_t dot = 0; (dot = name.rfind('.')) != name.npos; name.resize(dot)) {
    std::string extension = name.substr(dot + 1);
    if (!IsOneOf(extension, " gz bz2 xz zst zstd zip tar ")) return extension;
  }
  return "";
}

absl::StatusOr<ChosenMember> ChooseMember(
    const std::vector<std::string>& members, const TextOptions& options,
    const TextFile& file) {
  constexpr size_t kMostListed = 8;
  if (members.empty()) return file.Error("the archive is empty");
  const Paths all(members.begin(), members.end());
  Paths best = Those(
      all, [&](absl::string_view path) { return path == options.member; });
  if (best.empty()) {
    best = Those(all, [&](absl::string_view path) {
      return absl::EndsWith(path, "/" + options.member);
    });
  }
  const bool missing = !options.member.empty() && best.empty();
  if (best.empty()) best = Candidates(all, options);
  if (best.size() == 1 && !missing) return ChosenMember{std::string{best[0]}};
  if (options.member.empty()) {
    if (const auto edges = FindEdgeFile(best)) return *edges;
  }
  std::string list;
  for (size_t i = 0; i < std::min(best.size(), kMostListed); ++i) {
    absl::StrAppend(&list, i == 0 ? "" : ", ", Excerpt(best[i]));
  }
  return file.Error(
      absl::StrCat(missing ? "the archive has no " + Excerpt(options.member)
                           : "the archive holds several files",
                   "; pick one with ", OptionText("member"), ": ", list,
                   best.size() > kMostListed ? ", ..." : ""));
}

}  // namespace boxcover::formats

#include "experiments/study/groups_table.h"

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "base/atomic_file.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/csv.h"

namespace boxcover::experiments {
namespace {

// Finds networks by the ways in which people write their names.
class NetworkIndex {
 public:
  explicit NetworkIndex(const Members& members) {
    for (size_t i = 0; i < members.size(); ++i) {
      by_form_[0][members[i].name()].insert(i);
      AddEnds(members[i].name(), i);
      if (!members[i].has_reading()) AddEnds(members[i].file(), i);
    }
  }

  // Those that fit most closely.
  std::set<size_t> Find(const std::string& cell) const {
    const std::string path =
        std::filesystem::path(absl::StrReplaceAll(cell, {{"\\", "/"}}))
            .lexically_normal();
    const std::string keys[] = {cell, path, path, absl::AsciiStrToLower(path)};
    for (size_t form = 0; form < std::size(keys); ++form) {
      const auto found = by_form_[form].find(keys[form]);
      if (found != by_form_[form].end()) return found->second;
    }
    return {};
  }

 private:
  void AddEnds(const std::string& path, size_t network) {
    for (size_t start = 0; start < path.size();
         start = std::min(path.find('/', start), path.size()) + 1) {
      std::filesystem::path end = path.substr(start);
      for (size_t form = 1;; form = 2, end.replace_extension()) {
        by_form_[form][end].insert(network);
        by_form_[3][absl::AsciiStrToLower(end.string())].insert(network);
        if (!end.has_extension()) break;
      }
    }
  }

  // By the whole name, an end of the path, that without extensions, and either
  // in lower case.
  std::map<std::string, std::set<size_t>> by_form_[4];
};

// "Control" beside "control" may be a slip, but "Aa" and "aa" are two
// genotypes.
class LabelSpellings {
 public:
  explicit LabelSpellings(std::string action) : action_(std::move(action)) {}

  absl::StatusOr<std::string> Settle(const std::string& label) {
    const std::string& first =
        first_.emplace(absl::AsciiStrToLower(label), label).first->second;
    if (first == label || action_ == "merge") return first;
    if (action_ == "keep") return label;
    return absl::InvalidArgumentError(absl::StrCat(
        "\"", label, "\" and \"", first, "\" may be the same; settle it with ",
        EitherValue("spellings", "merge", "keep")));
  }

 private:
  std::string action_;
  std::map<std::string, std::string> first_;
};

}  // namespace

absl::Status AssignGroups(const std::string& path, const ReadOptions& options,
                          const api::Context& context, Members& members) {
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<CsvRow> rows,
                            ReadTable(path, options));
  const auto fault = [&](size_t line, const auto&... parts) {
    return absl::InvalidArgumentError(
        absl::StrCat(InputName(path), ":", line, ": ", parts...));
  };
  // A title may stand above the header.
  const auto header = std::ranges::find_if(rows, [](const CsvRow& row) {
    return std::max(FindColumn(row, "network"), FindColumn(row, "group")) <
           row.fields.size();
  });
  if (header == rows.end()) {
    return fault(rows.empty() ? 1 : rows.front().line, OptionText("groups"),
                 " needs a header with the columns network and group");
  }
  const NetworkIndex index(members);
  LabelSpellings groups(options.spellings), subjects(options.spellings);
  std::vector<size_t> line_of(members.size());
  for (proto::Network& network : members) network.clear_group();
  for (auto row = header + 1; row != rows.end(); ++row) {
    const auto cell = [&](const char* column) {
      const size_t place = FindColumn(*header, column);
      return place < std::min(row->fields.size(), header->fields.size())
                 ? UnguardFormula(
                       absl::StripAsciiWhitespace(row->fields[place]))
                 : "";
    };
    const std::string name = cell("network");
    if (name.empty() && cell("group").empty()) continue;
    const std::set<size_t> found = index.Find(name);
    if (found.empty())
      return fault(row->line, "the study has no network \"", name,
                   "\"; one of its names is ", members.front().name());
    if (found.size() > 1)
      return fault(row->line, "\"", name, "\" may be ",
                   members[*found.begin()].name(), " or ",
                   members[*found.rbegin()].name(), "; write more of its path");
    proto::Network& network = members[*found.begin()];
    if (const size_t first = std::exchange(line_of[*found.begin()], row->line))
      return fault(row->line, network.name(),
                   " is listed twice; it is also on line ", first);
    const absl::StatusOr<std::string> group = groups.Settle(cell("group"));
    const absl::StatusOr<std::string> subject =
        subjects.Settle(cell("subject"));
    if (!group.ok() || !subject.ok())
      return fault(row->line,
                   (group.ok() ? subject : group).status().message());
    if (!group->empty()) network.set_group(*group);
    if (!subject->empty()) network.set_subject(*subject);
  }
  const auto lacks_group = [](const proto::Network& each) {
    return !each.has_group();
  };
  const auto lacking = std::ranges::count_if(members, lacks_group);
  if (lacking == 0) return absl::OkStatus();
  const std::string doubt = absl::StrCat(
      InputName(path), " gives no group to ",
      std::ranges::find_if(members, lacks_group)->name(),
      lacking > 1 ? absl::StrCat(" and ", lacking - 1, " more") : "",
      "; such a network is measured, but not compared or drawn");
  if (options.strict || lacking == std::ssize(members))
    return absl::InvalidArgumentError(doubt);
  context.observer->Warn(doubt);
  return absl::OkStatus();
}

}  // namespace boxcover::experiments

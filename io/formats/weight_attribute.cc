#include "io/formats/weight_attribute.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "io/formats/tables/column_names.h"

namespace boxcover::formats {

void WeightAttribute::Add(absl::string_view name, bool numeric) {
  constexpr size_t kEntryBytes = 96;
  if (const auto known = is_numeric_.find(name); known != is_numeric_.end()) {
    known->second = known->second && numeric;
  } else if (!name.empty() && builder_.Charge(kEntryBytes + 3 * name.size())) {
    is_numeric_.emplace(name, numeric);
  }
}

absl::string_view WeightAttribute::Find(absl::string_view name) const {
  if (is_numeric_.contains(name)) return name;
  for (const auto& [other, numeric] : is_numeric_) {
    if (absl::EqualsIgnoreCase(other, name)) return other;
  }
  return "";
}

std::vector<absl::string_view> WeightAttribute::Candidates() const {
  const std::string& rule = source_.options.lengths;
  std::vector<absl::string_view> numeric, named;
  for (const auto& [name, is_numeric] : is_numeric_) {
    const WeightName kind = NamesWeight(name);
    // OSMnx types every attribute as a string, and a bad cell must not hide a
    // column.
    if (!is_numeric && kind != WeightName::kWeight &&
        !IsOneOf(absl::AsciiStrToLower(name), " length distance "))
      continue;
    if (kind != WeightName::kNone || !NamesNoWeight(name))
      numeric.push_back(name);
    const WeightName unfit = rule.empty()       ? WeightName::kNone
                             : rule == "direct" ? WeightName::kStrength
                                                : WeightName::kLength;
    if (kind != WeightName::kNone && kind != unfit) named.push_back(name);
  }
  if (const absl::string_view plain = Find("weight");
      !plain.empty() && rule != "direct")
    return {plain};
  return named.empty() ? numeric : named;
}

absl::StatusOr<std::string> WeightAttribute::OnlyCandidate() const {
  constexpr size_t kMostListed = 12;
  const std::vector<absl::string_view> candidates = Candidates();
  if (candidates.size() == 1) return std::string(candidates[0]);
  if (candidates.empty() || !builder_.needs_weights()) return "";
  std::vector<Remedy> remedies;
  for (const absl::string_view name :
       absl::MakeConstSpan(candidates).subspan(0, kMostListed))
    remedies.push_back({OptionText("weight", name), "that holds them"});
  return source_.file.Refuse(
      0, "several columns or attributes could hold the weights", remedies);
}

const std::string& WeightAttribute::Choose(
    std::initializer_list<absl::string_view> own) {
  if (!chosen_.empty()) return chosen_;
  absl::string_view name = source_.options.weight;
  if (!name.empty() && !Find(name).empty()) name = Find(name);
  for (const absl::string_view usual : own) {
    if (name.empty()) name = Find(usual);
  }
  chosen_ = std::string(name);
  if (chosen_.empty() && builder_.needs_weights()) {
    const absl::StatusOr<std::string> only = OnlyCandidate();
    refusal_ = only.status();
    chosen_ = only.value_or("");
    if (!chosen_.empty())
      builder_.Remark("weights taken from " + Excerpt(chosen_));
  }
  if (chosen_.empty()) chosen_ = std::string(*own.begin());
  builder_.DescribeWeights(KindOfWeight(chosen_));
  return chosen_;
}

WeightKind KindOfWeight(absl::string_view name) {
  return NamesWeight(name) == WeightName::kLength || NamesOccasion(name)
             ? WeightKind::kMeasure
             : WeightKind::kStrength;
}

absl::Status WeightAttribute::CheckNamed() const {
  constexpr size_t kMostListed = 12;
  const std::string& wanted = source_.options.weight;
  if (std::ranges::any_of(Candidates(), [](absl::string_view name) {
        return NamesWeight(name) == WeightName::kLength;
      }))
    builder_.SawNumbers();
  if (!refusal_.ok()) return refusal_;
  if (!builder_.status().ok() || wanted.empty() || !Find(wanted).empty())
    return builder_.status();
  std::string list;
  size_t listed = 0;
  for (const auto& [name, numeric] : is_numeric_) {
    absl::StrAppend(&list, listed == 0 ? "only " : ", ",
                    listed < kMostListed ? Excerpt(name) : "...");
    if (listed++ == kMostListed) break;
  }
  return source_.file.Error(absl::StrCat(
      OptionText("weight"), " names ", Excerpt(wanted), ", but the edges have ",
      list.empty() ? "no attributes" : list));
}

bool IsNumericType(absl::string_view type) {
  for (const char* numeric : {"int", "integer", "long", "short", "byte",
                              "float", "double", "bigdecimal", "biginteger"}) {
    if (absl::EqualsIgnoreCase(type, numeric)) return true;
  }
  return false;
}

absl::Status RefuseNamedWeight(const Source& source, absl::string_view title) {
  if (source.options.weight.empty()) return absl::OkStatus();
  return source.file.Error(
      absl::StrCat(OptionText("weight"), " names ",
                   Excerpt(source.options.weight), ", but edges in ", title,
                   " have no named attributes; leave the flag out"));
}

}  // namespace boxcover::formats

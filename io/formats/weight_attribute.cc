#include "io/formats/weight_attribute.h"

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"

namespace boxcover::formats {
namespace {

bool IsCalledLikeLength(absl::string_view name) {
  const std::string lower = absl::AsciiStrToLower(name);
  return absl::StrContains(lower, "length") ||
         absl::StrContains(lower, "distance") ||
         absl::StrContains(lower, "cost") || IsOneOf(lower, " dist len ");
}

// These hold numbers that only tell edges apart.
bool IsCalledLikeId(absl::string_view name) {
  const std::string lower = absl::AsciiStrToLower(name);
  return IsOneOf(lower, " id key label name suid osmid networkx_key ") ||
         absl::EndsWith(lower, "_id") || absl::EndsWith(lower, " id");
}

}  // namespace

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

absl::string_view WeightAttribute::OnlyNumeric(bool called_like_length) const {
  absl::string_view only;
  for (const auto& [name, numeric] : is_numeric_) {
    if (!numeric || IsCalledLikeId(name) ||
        (called_like_length && !IsCalledLikeLength(name)))
      continue;
    if (!only.empty()) return "";
    only = name;
  }
  return only;
}

const std::string& WeightAttribute::Choose(
    std::initializer_list<absl::string_view> own) {
  if (!chosen_.empty()) return chosen_;
  absl::string_view name = source_.options.weight;
  if (!name.empty() && !Find(name).empty()) name = Find(name);
  for (const absl::string_view usual : own) {
    if (name.empty()) name = Find(usual);
  }
  if (name.empty() && builder_.needs_weights()) {
    name = OnlyNumeric(/*called_like_length=*/false);
    if (name.empty() && source_.options.lengths == "direct")
      name = OnlyNumeric(/*called_like_length=*/true);
    if (!name.empty()) builder_.Remark("weights taken from " + Excerpt(name));
  }
  chosen_ = std::string{name.empty() ? *own.begin() : name};
  if (IsCalledLikeLength(chosen_))
    builder_.DescribeWeights(WeightKind::kLength);
  return chosen_;
}

absl::Status WeightAttribute::CheckNamed() const {
  constexpr size_t kMostListed = 12;
  const std::string& wanted = source_.options.weight;
  if (!OnlyNumeric(/*called_like_length=*/true).empty()) builder_.SawNumbers();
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

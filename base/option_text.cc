#include "base/option_text.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"

namespace boxcover {
namespace {

const Spelling*& ChosenSpelling() {
  static const Spelling* chosen = new Spelling;
  return chosen;
}

}  // namespace

std::string Spelling::Option(absl::string_view name,
                             std::optional<absl::string_view> value) const {
  std::string flag = "--" + absl::StrReplaceAll(name, {{"_", "-"}});
  if (!value) return flag;
  // After a space, such a value would be taken for another flag.
  return absl::StrCat(flag, absl::StartsWith(*value, "-") ? "=" : " ",
                      ShellWord(*value));
}

std::string Spelling::Call(absl::string_view subcommand,
                           absl::string_view argument,
                           absl::string_view switch_name) const {
  return absl::StrCat("`boxcover ", subcommand, " ", OptionText(switch_name),
                      " ", ShellWord(argument), "`");
}

void SetSpelling(const Spelling& spelling) { ChosenSpelling() = &spelling; }

const Spelling& CurrentSpelling() { return *ChosenSpelling(); }

std::string OptionText(absl::string_view name) {
  return CurrentSpelling().Option(name, std::nullopt);
}

std::string OptionText(absl::string_view name, const absl::AlphaNum& value) {
  return CurrentSpelling().Option(name, value.Piece());
}

std::string EitherValue(absl::string_view name, const absl::AlphaNum& first,
                        const absl::AlphaNum& second) {
  return OptionText(name, first) + " or " + OptionText(name, second);
}

std::string ShellWord(absl::string_view word) {
  const auto is_plain = [](char c) {
    return absl::ascii_isalnum(c) || absl::StrContains("%+,-./:=@_", c);
  };
  if (!word.empty() && std::ranges::all_of(word, is_plain))
    return std::string(word);
  return absl::StrCat("'", absl::StrReplaceAll(word, {{"'", "'\\''"}}), "'");
}

}  // namespace boxcover

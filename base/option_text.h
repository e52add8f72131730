// How a message names an option. Code gives the option's name in
// api/schema/requests.proto, and any value; the front end spells them.
//
//   absl::StrCat("settle it with ", OptionText("header", "no"))

#ifndef BOXCOVER_BASE_OPTION_TEXT_H_
#define BOXCOVER_BASE_OPTION_TEXT_H_

#include <optional>
#include <string>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"

namespace boxcover {

// By default it is the command's: --header no.
class Spelling {
 public:
  virtual ~Spelling() = default;

  virtual std::string Option(absl::string_view name,
                             std::optional<absl::string_view> value) const;
  // A call of a subcommand with one argument and one switch.
  virtual std::string Call(absl::string_view subcommand,
                           absl::string_view argument,
                           absl::string_view switch_name) const;
};

// A front end calls this once, before any work. `spelling` must last.
void SetSpelling(const Spelling& spelling);
const Spelling& CurrentSpelling();

std::string OptionText(absl::string_view name);
std::string OptionText(absl::string_view name, const absl::AlphaNum& value);

// One option with either of two values: "--header yes or --header no".
std::string EitherValue(absl::string_view name, const absl::AlphaNum& first,
                        const absl::AlphaNum& second);

// The word is quoted unless a shell would take it as it is.
std::string ShellWord(absl::string_view word);

}  // namespace boxcover

#endif  // BOXCOVER_BASE_OPTION_TEXT_H_

#include "cli/output_flags.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"

namespace boxcover::cli {

void DeclareOut(Flags& flags, api::Output& output) {
  output.path = api::kStandardOutput;
  flags.OutputFile("--out", "FILE", "Write there, not to standard output",
                   output.path);
}

void DeclareFormat(Flags& flags, api::Output& output) {
  flags.Choice("--format", "FORMAT",
               "The form of the table, by default aligned on a terminal and "
               "CSV elsewhere",
               api::TableFormatNames(), output.format);
}

void DeclareExactNames(Flags& flags, api::Output& output) {
  flags.Switch("--exact-names",
               "In CSV, put no apostrophe before a name that a spreadsheet "
               "would run as a formula",
               output.exact_names);
}

void DeclarePlot(Flags& flags, std::string& path) {
  flags.OutputFile("--plot", "FILE",
                   "Write the main plot there, as SVG, PDF or PNG, or as a "
                   "Python script (.py)",
                   path);
}

std::string CommandLine(const std::vector<std::string>& arguments) {
  const auto is_plain = [](char c) {
    return absl::ascii_isalnum(c) || absl::StrContains("%+,-./:=@_", c);
  };
  std::string line = "boxcover";
  for (const std::string& word : arguments) {
    if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) {
      absl::StrAppend(&line, " ", word);
    } else {
      absl::StrAppend(&line, " '", absl::StrReplaceAll(word, {{"'", "'\\''"}}),
                      "'");
    }
  }
  return line;
}

}  // namespace boxcover::cli

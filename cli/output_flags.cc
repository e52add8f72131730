#include "cli/output_flags.h"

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

}  // namespace boxcover::cli

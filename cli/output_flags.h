// The flags that say where results go, and in what form.

#ifndef BOXCOVER_CLI_OUTPUT_FLAGS_H_
#define BOXCOVER_CLI_OUTPUT_FLAGS_H_

#include <string>
#include <vector>

#include "api/output.h"
#include "cli/flags.h"

namespace boxcover::cli {

// --out, for a subcommand that writes its one result there.
void DeclareOut(Flags& flags, api::Output& output);
// --format, for one that writes a table.
void DeclareFormat(Flags& flags, api::Output& output);
// --exact-names, for one whose tables hold the names of nodes.
void DeclareExactNames(Flags& flags, api::Output& output);
void DeclarePlot(Flags& flags, std::string& path);

// What a report's reader should type. The words are quoted so that the line can
// be pasted into a shell.
std::string CommandLine(const std::vector<std::string>& arguments);

}  // namespace boxcover::cli

#endif  // BOXCOVER_CLI_OUTPUT_FLAGS_H_

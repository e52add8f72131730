// Where results go, and in what form.

#ifndef BOXCOVER_API_OUTPUT_H_
#define BOXCOVER_API_OUTPUT_H_

#include <string>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "api/context.h"
#include "graph/network.h"
#include "io/table.h"

namespace boxcover::api {

inline constexpr char kStandardOutput[] = "-";

struct Output {
  bool WantsGraphml() const;
  // Whether a format is given, or the file is named .csv or .json.
  bool NamesTable() const;

  // If it is empty, nothing is written.
  std::string path = {};
  // By default a table is aligned on a terminal, is JSON in a .json file, is
  // LaTeX in a .tex file, and is CSV elsewhere.
  std::string format = {};
  // In CSV, puts no apostrophe before a name that would run as a formula.
  bool exact_names = false;
};

Output OutputOf(const proto::Output& output, const Context& context);

// Writes a file whole or not at all, or else all of `text` to standard output.
absl::Status WriteTo(const std::string& path, absl::string_view text);

absl::Status Write(const Table& table, const Output& output,
                   const Context& context);

// A table may have a row for each node, so it is made only if it is wanted.
template <typename Result>
absl::Status WriteTable(Table (*tabulate)(const Result&), const Result& result,
                        const Output& output, const Context& context) {
  if (output.path.empty()) return absl::OkStatus();
  return Write(tabulate(result), output, context);
}

// The extension of the path decides the picture's format. An empty path is
// none.
absl::Status CheckPlotPath(const std::string& path);
absl::Status WritePlot(const Plot& plot, const std::string& path,
                       const Context& context);

// Writes GraphML to a .graphml file, a table of the nodes' numbers where JSON
// is asked for, and otherwise an edge list.
absl::Status Write(const Network& network, const Output& output,
                   const Context& context);

// The output of a further table. In a file it is JSON if named so, else CSV; on
// standard output it has the form that the main table would have there.
Output Beside(const Output& main, const std::string& path);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_OUTPUT_H_

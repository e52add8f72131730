#include "api/output.h"

#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "api/network.h"
#include "base/atomic_file.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/write_network.h"
#include "io/json.h"
#include "io/table_text.h"

namespace boxcover::api {
namespace {

absl::Status WriteToStandardOutput(absl::string_view text) {
  while (!text.empty()) {
    const ssize_t written = write(STDOUT_FILENO, text.data(), text.size());
    if (written >= 0) {
      text.remove_prefix(written);
    } else if (errno == EPIPE) {
      return ClosedPipeError();
    } else if (errno != EINTR) {
      return absl::UnavailableError(absl::StrCat(
          "cannot write to standard output: ", std::strerror(errno)));
    }
  }
  return absl::OkStatus();
}

absl::string_view FormatOf(const Output& output) {
  if (!output.format.empty()) return output.format;
  if (output.path == kStandardOutput && isatty(STDOUT_FILENO)) return "table";
  if (absl::EndsWithIgnoreCase(output.path, ".tex")) return "latex";
  return absl::EndsWithIgnoreCase(output.path, ".json") ? "json" : "csv";
}

}  // namespace

bool Output::WantsGraphml() const {
  return format.empty() && absl::EndsWithIgnoreCase(path, ".graphml");
}

bool Output::NamesTable() const {
  return !format.empty() || absl::EndsWithIgnoreCase(path, ".csv") ||
         absl::EndsWithIgnoreCase(path, ".json");
}

Output OutputOf(const proto::Output& output, const Context& context) {
  return {output.has_out() ? output.out() : context.default_out,
          output.format(), output.exact_names()};
}

absl::Status WriteTo(const std::string& path, absl::string_view text) {
  return path == kStandardOutput ? WriteToStandardOutput(text)
                                 : WriteFileAtomically(path, text);
}

absl::Status Write(const Table& table, const Output& output,
                   const Context& context) {
  if (output.path.empty()) return absl::OkStatus();
  const absl::string_view format = FormatOf(output);
  if (format == "table") return WriteTo(output.path, AlignedText(table));
  if (format == "latex") return WriteTo(output.path, FormatLatex(table));
  if (format == "json") return WriteTo(output.path, FormatJson(table));
  const auto [csv, guarded] = FormatCsv(table, output.exact_names);
  if (guarded > 0) {
    context.observer->Note(absl::StrCat(
        "put an apostrophe before ", guarded, guarded == 1 ? " name" : " names",
        " that a spreadsheet would run as a formula; reading the file takes it "
        "off again, and ",
        OptionText("exact_names"), " leaves it out"));
  }
  return WriteTo(output.path, csv);
}

absl::Status CheckPlotPath(const std::string& path) {
  const absl::Status format = CheckPlotExtension(path);
  if (path.empty() || format.ok()) return absl::OkStatus();
  return OptionError("plot", format.message());
}

absl::Status WritePlot(const Plot& plot, const std::string& path,
                       const Context& context) {
  if (path.empty()) return absl::OkStatus();
  BOXCOVER_ASSIGN_OR_RETURN(const std::string bytes,
                            PlotFile(plot, path, context.render));
  return WriteTo(path, bytes);
}

absl::Status Write(const Network& network, const Output& output,
                   const Context& context) {
  if (output.path.empty()) return absl::OkStatus();
  if (FormatOf(output) == "json")
    return Write(EdgeTable(network.graph), output, context);
  return WriteTo(output.path, output.WantsGraphml() ? FormatGraphml(network)
                                                    : FormatEdgeList(network));
}

Output Beside(const Output& main, const std::string& path) {
  return {path, path == kStandardOutput ? main.format : "", main.exact_names};
}

}  // namespace boxcover::api

// Has Python run the scripts of plots.

#include <cstdlib>
#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "base/process.h"
#include "base/status_macros.h"
#include "report/plot/plot.h"
#include "report/plot/python_texts.h"

namespace boxcover {
namespace {

// The exit status that render.py gives.
constexpr int kNoMatplotlib = 3;

std::string Interpreter() {
  const char* const chosen = std::getenv("BOXCOVER_PYTHON");
  if (chosen != nullptr && *chosen != '\0') return chosen;
  // The python3 on PATH is often not the one that the build gave Matplotlib.
  return std::string(PlotPythonTexts().at("python_path.txt"));
}

absl::StatusOr<std::vector<std::string>> SplitPictures(absl::string_view text,
                                                       size_t count) {
  std::vector<std::string> pictures;
  while (pictures.size() < count) {
    const size_t end = text.find('\n');
    size_t bytes = 0;
    if (end == text.npos || !absl::SimpleAtoi(text.substr(0, end), &bytes) ||
        bytes >= text.size() - end) {
      return absl::InternalError("Matplotlib gave too few pictures");
    }
    pictures.emplace_back(text.substr(end + 1, bytes));
    text.remove_prefix(end + 1 + bytes);
  }
  return pictures;
}

std::string ExtensionOf(const std::string& path) {
  return absl::AsciiStrToLower(
      std::filesystem::path(path).extension().string());
}

}  // namespace

absl::StatusOr<std::vector<std::string>> RenderPlots(
    absl::Span<const Plot> plots, const std::string& format) {
  if (plots.empty()) return std::vector<std::string>();
  const std::string python = Interpreter();
  ProcessRequest request = {
      .argv = {python, "-c", std::string(PlotPythonTexts().at("render.py")),
               format}};
  for (const Plot& plot : plots) request.input += PlotScript(plot) + '\0';
  const absl::StatusOr<ProcessResult> drawn = RunProcess(request);
  if (drawn.ok() ? drawn->exit_status == kNoMatplotlib
                 : absl::IsNotFound(drawn.status())) {
    return absl::NotFoundError(
        absl::StrCat("the plots were not drawn, since ", python,
                     drawn.ok() ? " has no Matplotlib" : " is missing",
                     "; install Debian's python3-matplotlib, or set "
                     "BOXCOVER_PYTHON to a Python that has Matplotlib"));
  }
  BOXCOVER_RETURN_IF_ERROR(drawn.status());
  if (drawn->exit_status != 0) {
    return absl::InternalError(
        absl::StrCat("the plots were not drawn, since ", python,
                     " failed: ", absl::StripAsciiWhitespace(drawn->errors)));
  }
  return SplitPictures(drawn->output, plots.size());
}

absl::Status CheckPlotExtension(const std::string& path) {
  for (const char* const known : {".svg", ".pdf", ".png", ".py"}) {
    if (ExtensionOf(path) == known) return absl::OkStatus();
  }
  return absl::InvalidArgumentError(absl::StrCat(
      path, ": a plot's name must end in .svg, .pdf, .png or .py"));
}

absl::StatusOr<std::string> PlotFile(const Plot& plot, const std::string& path,
                                     const PlotRenderer& render) {
  BOXCOVER_RETURN_IF_ERROR(CheckPlotExtension(path));
  const std::string format = ExtensionOf(path).substr(1);
  if (format == "py") return PlotScript(plot);
  BOXCOVER_ASSIGN_OR_RETURN(std::vector<std::string> pictures,
                            render({plot}, format));
  return std::move(pictures.front());
}

}  // namespace boxcover

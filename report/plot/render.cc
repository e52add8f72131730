// Has gnuplot draw a plot.

#include <filesystem>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "base/process.h"
#include "base/status_macros.h"
#include "report/plot/plot.h"

namespace boxcover {

absl::StatusOr<ImageFormat> ImageFormatOf(absl::string_view path) {
  const std::string extension = absl::AsciiStrToLower(
      std::filesystem::path(absl::StrCat(path)).extension().string());
  if (extension == ".svg") return ImageFormat::kSvg;
  if (extension == ".pdf") return ImageFormat::kPdf;
  if (extension == ".png") return ImageFormat::kPng;
  return absl::InvalidArgumentError(
      absl::StrCat(path, ": a plot's name must end in .svg, .pdf or .png"));
}

absl::StatusOr<std::string> RenderPlot(const Plot& plot, ImageFormat format) {
  // Naming the script makes gnuplot stop, and fail, at its first error.
  const absl::StatusOr<ProcessResult> drawn =
      RunProcess({.argv = {"gnuplot", "--default-settings", "/dev/stdin"},
                  .input = GnuplotScript(plot, format)});
  if (absl::IsNotFound(drawn.status())) {
    return absl::NotFoundError(
        "plots need gnuplot, which is not installed (on Debian: gnuplot-nox)");
  }
  if (!drawn.ok()) return drawn.status();
  if (drawn->exit_status != 0 || drawn->output.empty()) {
    return absl::InternalError(absl::StrCat(
        "gnuplot failed: ", absl::StripAsciiWhitespace(drawn->errors)));
  }
  return drawn->output;
}

absl::StatusOr<std::vector<std::string>> RenderWithGnuplot(
    absl::Span<const Plot> plots, ImageFormat format) {
  std::vector<std::string> pictures;
  for (const Plot& plot : plots) {
    BOXCOVER_ASSIGN_OR_RETURN(pictures.emplace_back(),
                              RenderPlot(plot, format));
  }
  return pictures;
}

}  // namespace boxcover

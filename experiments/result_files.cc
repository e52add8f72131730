#include "experiments/result_files.h"

#include "absl/strings/str_cat.h"
#include "api/paths.h"
#include "base/atomic_file.h"
#include "base/status_macros.h"

namespace boxcover::experiments {
namespace {

std::vector<Plot> AtTheirWidth(const ResultFiles& files,
                               const ExperimentOptions& options) {
  std::vector<Plot> plots;
  for (const auto& [stem, plot] : files.plots) {
    plots.push_back(plot);
    if (options.plot_width) plots.back().width = options.plot_width;
  }
  return plots;
}

}  // namespace

absl::Status WriteTexts(const ResultFiles& files,
                        const ExperimentOptions& options) {
  api::Paths paths;
  for (const std::string& input : files.inputs)
    paths.inputs.push_back({"a network", input});
  for (const auto& [path, text] : files.texts)
    paths.outputs.push_back({"the result", path});
  for (const auto& [stem, plot] : files.plots) {
    paths.outputs.push_back({"the result", stem + ".py"});
    for (const std::string& format : options.plot_formats)
      paths.outputs.push_back({"the result", absl::StrCat(stem, ".", format)});
  }
  BOXCOVER_RETURN_IF_ERROR(api::CheckPaths(paths));
  for (const auto& [path, text] : files.texts)
    BOXCOVER_RETURN_IF_ERROR(WriteFileAtomically(path, text));
  const std::vector<Plot> plots = AtTheirWidth(files, options);
  for (size_t i = 0; i < plots.size(); ++i) {
    BOXCOVER_RETURN_IF_ERROR(WriteFileAtomically(files.plots[i].first + ".py",
                                                 PlotScript(plots[i])));
  }
  return absl::OkStatus();
}

absl::StatusOr<std::vector<std::string>> WritePictures(
    const ResultFiles& files, const ExperimentOptions& options,
    bool gives_svgs) {
  const std::vector<Plot> plots = AtTheirWidth(files, options);
  std::vector<std::string> svgs;
  for (const std::string& format : options.plot_formats) {
    BOXCOVER_ASSIGN_OR_RETURN(std::vector<std::string> pictures,
                              options.render(plots, format));
    for (size_t i = 0; i < pictures.size(); ++i) {
      BOXCOVER_RETURN_IF_ERROR(WriteFileAtomically(
          absl::StrCat(files.plots[i].first, ".", format), pictures[i]));
    }
    if (format == "svg") svgs = std::move(pictures);
  }
  if (gives_svgs && svgs.empty()) return options.render(plots, "svg");
  return svgs;
}

}  // namespace boxcover::experiments

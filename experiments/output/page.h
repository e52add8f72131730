// One Markdown page that shows each figure's plots above its claims.

#ifndef BOXCOVER_EXPERIMENTS_OUTPUT_PAGE_H_
#define BOXCOVER_EXPERIMENTS_OUTPUT_PAGE_H_

#include <string>
#include <vector>

#include "experiments/output/figure_files.h"

namespace boxcover::experiments {

// The page lies in a folder beside those of the figures. `whole` has the claims
// of them all, and each of `caveats` is a sentence.
std::string FiguresPage(const FigureFiles& whole,
                        const std::vector<FigureFiles>& figures,
                        const std::vector<std::string>& caveats,
                        const std::string& format);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OUTPUT_PAGE_H_

#include "experiments/config/read_options.h"

#include "experiments/schema/experiment.pb.h"

namespace boxcover::experiments {

ReadOptions ReadOptionsOf(const proto::Reading& reading) {
  ReadOptions options = {.format = reading.input_format(),
                         .columns = reading.columns(),
                         .header = reading.header(),
                         .separator = reading.separator(),
                         .comments = reading.comments(),
                         .encoding = reading.encoding(),
                         .names = reading.names(),
                         .member = reading.member(),
                         .graph = reading.graph(),
                         .weight = reading.weight(),
                         .zero_weights = reading.zero_weights(),
                         .missing = reading.missing(),
                         .spellings = reading.spellings(),
                         .footer = reading.footer(),
                         .cell_separator = reading.cell_separator(),
                         .skip_columns = reading.skip_columns(),
                         .strict = reading.strict(),
                         .lengths = reading.lengths()};
  if (reading.has_two_mode()) options.two_mode = reading.two_mode();
  if (reading.has_min_weight()) options.min_weight = reading.min_weight();
  if (reading.has_keep_strongest())
    options.keep_strongest = reading.keep_strongest();
  return options;
}

}  // namespace boxcover::experiments

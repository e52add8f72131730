#include "cli/network_flags.h"

#include <string>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"

namespace boxcover::cli {
namespace {

void DeclareComponent(Flags& flags, std::optional<api::Component>& component,
                      api::Component default_component) {
  const auto set = [&component](const std::string& text) -> absl::Status {
    BOXCOVER_ASSIGN_OR_RETURN(component, api::ParseComponent(text));
    return absl::OkStatus();
  };
  flags
      .Add("--component", "COMPONENT",
           absl::StrCat(
               "The nodes to keep: all, largest (default ",
               default_component == api::Component::kAll ? "all" : "largest",
               ")"),
           set)
      .completions = api::ComponentNames();
}

void DeclareFileFlags(Flags& flags, ReadOptions& reading) {
  flags.Choice("--input-format", "FORMAT", "In place of the one detected",
               InputFormatNames(), reading.format);
  flags.Text("--encoding", "NAME", "The character set, as iconv names it",
             reading.encoding);
  flags.Choice("--names", "KIND", "What to call nodes that have both",
               {"ids", "labels"}, reading.names);
  flags.Text("--member", "FILE",
             "The file to read in an archive, or the sheet in a workbook",
             reading.member);
  flags.Integer("--graph", "K", "Which of a file's networks to read, from 1", 1,
                1'000'000, reading.graph);
}

void DeclareModeFlags(Flags& flags, ReadOptions& reading) {
  const auto setter = [&reading](bool two_mode) {
    return [&reading, two_mode](const std::string&) {
      return api::SetTwoMode(two_mode, reading);
    };
  };
  flags.Add("--two-mode", "",
            "The first ends, or the rows, are another kind of node than the "
            "second ends, or the columns",
            setter(true));
  flags.Add("--one-mode", "", "Both ends are one kind of node", setter(false));
}

void DeclareTableFlags(Flags& flags, ReadOptions& reading) {
  flags.Text("--columns", "A,B",
             "The two ends in an edge list, by name or number from 1; further "
             "ones are more neighbours of A",
             reading.columns);
  flags.Text("--skip-columns", "A,B",
             "Columns of a matrix or an adjacency list that hold no nodes",
             reading.skip_columns);
  flags.Choice("--header", "ANSWER", "Whether the first row is a header",
               {"yes", "no"}, reading.header);
  flags.Choice("--footer", "ANSWER",
               "Whether the last row is a total or a remark", {"yes", "no"},
               reading.footer);
  flags.Text("--separator", "SEP", "space, tab, comma, or one character",
             reading.separator);
  flags.Text("--cell-separator", "SEP",
             "What separates several neighbours in a cell, or none",
             reading.cell_separator);
  flags.Choice("--comments", "ANSWER",
               "Whether a line that starts with # or % is a comment",
               {"yes", "no"}, reading.comments);
  flags.Text("--missing", "MARKS",
             "What marks a missing value, as in NA,- or none", reading.missing);
  flags.Choice("--spellings", "ACTION",
               "What to do with names such as 7 and 7.0", {"merge", "keep"},
               reading.spellings);
  DeclareModeFlags(flags, reading);
}

void DeclareWeightFlags(Flags& flags, ReadOptions& reading) {
  flags.Text("--weight", "COLUMN", "The column or attribute with the weights",
             reading.weight);
  flags.Choice("--lengths", "RULE",
               "Measure distances not in hops but by the weights, with an "
               "edge's length w, 1/w or -ln w",
               LengthRuleNames(), reading.lengths);
  flags.SignedNumber(
      "--min-weight", "W", "Keep the edges of weight W or more",
      [&reading](double weight) { reading.min_weight = weight; });
  flags.Number("--keep-strongest", "SHARE",
               "Keep that share of the edges, and any that tie with the last",
               [&reading](double share) { reading.keep_strongest = share; });
  flags.Choice("--zero-weights", "ACTION", "What to do with edges of weight 0",
               {"keep", "drop"}, reading.zero_weights);
}

}  // namespace

void DeclareDataFlags(Flags& flags, ResolveOptions& options) {
  flags.Text("--data-dir", "DIR",
             "Look there first for the networks of the catalogue",
             options.data_dir);
  flags.Text("--mirror", "URL", "Download from this host in place of the usual",
             options.mirror);
}

void DeclareNetworkArgument(Flags& flags, api::NetworkSource& source) {
  flags
      .Positional("NETWORK",
                  "A file, - for standard input, or a name that `boxcover "
                  "networks` lists",
                  source.name)
      .add_paths = [&source](api::Paths& paths) {
    for (const std::string& path : api::PathsOf(source)) {
      paths.inputs.push_back({"the network", path});
    }
  };
}

void DeclareNetworkFlags(Flags& flags, api::NetworkSource& source,
                         api::Component default_component) {
  DeclareComponent(flags, source.component, default_component);
  DeclareFileFlags(flags, source.reading);
  DeclareTableFlags(flags, source.reading);
  DeclareWeightFlags(flags, source.reading);
  flags.Switch("--strict", "Make every warning an error",
               source.reading.strict);
  flags.Switch("--download",
               "Fetch a network of the catalogue that is not at hand",
               source.data.download);
  DeclareDataFlags(flags, source.data);
}

}  // namespace boxcover::cli

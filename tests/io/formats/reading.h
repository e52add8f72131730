// Lets a test state what a file must give in one short string.

#ifndef BOXCOVER_TESTS_IO_FORMATS_READING_H_
#define BOXCOVER_TESTS_IO_FORMATS_READING_H_

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "io/formats/read_network.h"
#include "tests/io/formats/fuzzer_input.h"

namespace boxcover {

// Lists the edges and isolated nodes by name and in order, as in "a-b b-c d".
inline std::string Describe(const Network& network) {
  std::vector<std::string> parts;
  for (const auto [from, to] : network.graph.Edges()) {
    const absl::string_view a = network.names[from];
    const absl::string_view b = network.names[to];
    parts.push_back(absl::StrCat(std::min(a, b), "-", std::max(a, b)));
  }
  for (NodeId node = 0; node < network.graph.num_nodes(); ++node) {
    if (network.graph.degree(node) == 0)
      parts.emplace_back(network.names[node]);
  }
  std::sort(parts.begin(), parts.end());
  return absl::StrJoin(parts, " ");
}

// Describes the network in a file called `name`, or returns the error.
inline std::string Read(const std::string& bytes, const std::string& name = "f",
                        const ReadOptions& options = {}) {
  const absl::StatusOr<LoadedNetwork> loaded =
      ParseNetwork(name, bytes, options);
  return loaded.ok() ? Describe(loaded->network)
                     : absl::StrCat("error: ", loaded.status().message());
}

// Joins the warnings, and is empty if there are none.
inline std::string Warnings(const std::string& bytes,
                            const std::string& name = "f",
                            const ReadOptions& options = {}) {
  const absl::StatusOr<LoadedNetwork> loaded =
      ParseNetwork(name, bytes, options);
  return loaded.ok() ? absl::StrJoin(loaded->warnings, "\n")
                     : absl::StrCat("error: ", loaded.status().message());
}

// Lists the edges with their weights, as in "a-b:2 b-c:0.5".
inline std::string Weights(const std::string& bytes,
                           const std::string& name = "f",
                           ReadOptions options = {}) {
  options.keep_weights = true;
  const absl::StatusOr<LoadedNetwork> loaded =
      ParseNetwork(name, bytes, options);
  if (!loaded.ok()) return absl::StrCat("error: ", loaded.status().message());
  std::vector<std::string> parts;
  for (const auto [from, to] : loaded->network.graph.Edges()) {
    const absl::string_view a = loaded->network.names[from];
    const absl::string_view b = loaded->network.names[to];
    parts.push_back(absl::StrCat(std::min(a, b), "-", std::max(a, b), ":",
                                 loaded->weights[parts.size()]));
  }
  std::sort(parts.begin(), parts.end());
  return absl::StrJoin(parts, " ");
}

inline ReadOptions WithFlags(absl::string_view flags,
                             const ReadOptions& options) {
  FuzzerInput input = {.options = options};
  for (const absl::string_view flag :
       absl::StrSplit(flags, "--", absl::SkipEmpty())) {
    const std::pair<std::string, std::string> parts =
        absl::StrSplit(absl::StripAsciiWhitespace(flag),
                       absl::MaxSplits(absl::ByAnyChar(" ="), 1));
    SetFlag(parts.first, absl::StrReplaceAll(parts.second, {{"'", ""}}), input);
  }
  return input.options;
}

// The flags of each remedy in a refusal.
inline std::vector<std::string> AdvisedFlags(absl::string_view refusal) {
  std::vector<std::string> flags;
  for (absl::string_view line : absl::StrSplit(refusal, '\n')) {
    if (absl::ConsumePrefix(&line, "  pass "))
      flags.emplace_back(line.substr(0, line.find("  if ")));
  }
  return flags;
}

// Gives the graphs that a refusal's remedies lead to, by the options of each.
inline std::map<std::string, std::string> Remedies(
    const std::string& bytes, const std::string& name = "f",
    const ReadOptions& options = {}) {
  std::map<std::string, std::string> graphs;
  for (const std::string& flags : AdvisedFlags(Read(bytes, name, options)))
    graphs[flags] = Read(bytes, name, WithFlags(flags, options));
  return graphs;
}

inline std::string Note(const std::string& bytes) {
  const absl::StatusOr<LoadedNetwork> loaded = ParseNetwork("f", bytes);
  return loaded.ok() ? loaded->note : "error";
}

}  // namespace boxcover

#endif  // BOXCOVER_TESTS_IO_FORMATS_READING_H_

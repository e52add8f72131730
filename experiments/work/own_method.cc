#include "experiments/work/own_method.h"

#include <chrono>
#include <cmath>

#include "absl/strings/ascii.h"
#include "absl/strings/escaping.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "algorithms/verify.h"
#include "api/verify.h"
#include "base/cancel.h"
#include "base/printable.h"
#include "base/process.h"
#include "base/status_macros.h"
#include "graph/lengths.h"

namespace boxcover::experiments {
namespace {

using api::TrialStatus;

std::string EdgeLines(const Graph& graph) {
  const std::vector<Edge> edges = graph.Edges();
  const std::vector<double> lengths =
      graph.has_lengths() ? graph.Lengths() : std::vector<double>();
  std::string text;
  for (size_t i = 0; i < edges.size(); ++i) {
    absl::StrAppend(&text, edges[i].from, " ", edges[i].to);
    if (graph.has_lengths()) absl::StrAppend(&text, " ", ExactText(lengths[i]));
    text += '\n';
  }
  return text;
}

// A program may print anything, so only a little of it is quoted.
std::string Excerpt(absl::string_view text) {
  constexpr size_t kLongest = 200;
  return Printable(text.substr(0, kLongest));
}

// Sets the cover, and any time that the program reports.
absl::Status ReadOutput(absl::string_view output, const Graph& graph,
                        double box_size, OwnCover& own) {
  std::vector<std::vector<NodeId>> boxes;
  int number = 0;
  for (absl::string_view line : absl::StrSplit(output, '\n')) {
    ++number;
    const auto fault = [&](absl::string_view text, const auto&... cause) {
      return absl::InvalidArgumentError(
          absl::StrCat("line ", number, " of its output: \"", Excerpt(text),
                       "\" is not ", cause...));
    };
    if (absl::ConsumePrefix(&line, "seconds ")) {
      double seconds = 0;
      if (!absl::SimpleAtod(line, &seconds) || !std::isfinite(seconds) ||
          seconds < 0)
        return fault(line, "a number of seconds");
      own.seconds = seconds;
      own.self_timed = true;
      continue;
    }
    std::vector<NodeId> box;
    for (const absl::string_view word :
         absl::StrSplit(line, absl::ByAnyChar(" \t\r,"), absl::SkipEmpty())) {
      if (absl::SimpleAtoi(word, &box.emplace_back()) &&
          box.back() < graph.num_nodes())
        continue;
      return fault(word, "a node's number, from 0 to ", graph.num_nodes() - 1);
    }
    if (!box.empty()) boxes.push_back(std::move(box));
    // Some node is then in two boxes, whatever follows.
    if (boxes.size() > graph.num_nodes()) break;
  }
  BOXCOVER_ASSIGN_OR_RETURN(
      own.cover, api::CoverOf(boxes, NodeNames::Numbered(graph.num_nodes())));
  return VerifyCover(graph, own.cover, box_size);
}

// The last line of the errors is most often the cause.
std::string DescribeCrash(const ProcessResult& result) {
  const absl::string_view errors = absl::StripAsciiWhitespace(result.errors);
  return absl::StrCat("it ended with status ", result.exit_status,
                      errors.empty() ? "" : ": ",
                      Excerpt(errors.substr(errors.rfind('\n') + 1)));
}

}  // namespace

std::string OwnMethod::Key() const {
  std::string key = absl::StrCat("own=\"", absl::CEscape(name),
                                 "\" time_limit=", ExactText(time_limit));
  for (const std::string& word : command)
    absl::StrAppend(&key, " \"", absl::CEscape(word), "\"");
  return key;
}

absl::StatusOr<OwnCover> RunOwnMethod(const OwnMethod& method,
                                      const Graph& graph, double box_size,
                                      uint64_t seed,
                                      const std::function<bool()>& cancel) {
  // A cover needs about eight bytes for each node.
  constexpr size_t kSpareBytes = 1 << 20;
  ProcessRequest request = {
      .argv = method.command,
      .folder = method.folder,
      .input = EdgeLines(graph),
      .max_output_bytes = kSpareBytes + size_t{32} * graph.num_nodes(),
      .time_limit = method.time_limit,
      .cancel = cancel};
  for (std::string& word : request.argv) {
    absl::StrReplaceAll({{"{box_size}", ExactText(box_size)},
                         {"{nodes}", absl::StrCat(graph.num_nodes())},
                         {"{seed}", absl::StrCat(seed)}},
                        &word);
  }
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  const absl::StatusOr<ProcessResult> ran = RunProcess(request);
  const double seconds =
      std::chrono::duration<double>(Clock::now() - start).count();
  const auto failure = [&](TrialStatus status, absl::string_view fault) {
    return OwnCover{status, {}, seconds, std::string(fault)};
  };
  if (cancel && cancel()) return base::Interrupted();
  if (!ran.ok()) {
    return failure(absl::IsDeadlineExceeded(ran.status())
                       ? TrialStatus::kTimedOut
                       : TrialStatus::kCrashed,
                   ran.status().message());
  }
  if (ran->exit_status != 0)
    return failure(TrialStatus::kCrashed, DescribeCrash(*ran));
  OwnCover own = {.seconds = seconds};
  const absl::Status valid = ReadOutput(ran->output, graph, box_size, own);
  return valid.ok() ? own : failure(TrialStatus::kInvalid, valid.message());
}

}  // namespace boxcover::experiments

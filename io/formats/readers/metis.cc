#include "io/formats/readers/metis.h"

#include <algorithm>
#include <bit>
#include <optional>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

struct Header {
  uint64_t nodes;
  uint64_t edges;
  size_t leading;  // How many numbers come before the first neighbour.
  size_t stride;
};

template <typename Strings>
std::optional<Header> ParseHeader(const Strings& fields) {
  if (fields.size() < 2 || fields.size() > 4) return std::nullopt;
  uint64_t numbers[] = {0, 0, 0, 1};
  for (size_t i = 0; i < fields.size(); ++i) {
    if (!IsDigits(fields[i])) return std::nullopt;
    numbers[i] = ParseCount(fields[i]).value_or(0);
  }
  const auto [nodes, edges, format, weights] = numbers;
  if (format > 111 || format % 10 > 1 || format / 10 % 10 > 1 ||
      weights > kMaxLineBytes) {
    return std::nullopt;
  }
  return Header{
      nodes, edges,
      format / 100 + format / 10 % 10 * std::max<uint64_t>(weights, 1),
      1 + format % 10};
}

bool IsCalledMetis(const Source& source) {
  return source.options.format == "metis" ||
         IsOneOf(source.file.extension, " graph metis chaco ");
}

using Arcs = std::vector<std::pair<NodeId, NodeId>>;

// Checks that both ends list each edge. `up` has the edges that their lower end
// lists, and `down` those that their higher end lists. Each pair has its lower
// end first.
absl::Status CheckListedTwice(const TextFile& file, Arcs up, Arcs down,
                              const std::vector<size_t>& lines) {
  std::sort(up.begin(), up.end());
  std::sort(down.begin(), down.end());
  const auto [a, b] =
      std::mismatch(up.begin(), up.end(), down.begin(), down.end());
  if (a == up.end() && b == down.end()) return absl::OkStatus();
  const bool from_up = b == down.end() || (a != up.end() && *a < *b);
  const auto [node, other] = from_up ? *a : std::pair(b->second, b->first);
  return file.Error(
      lines[node],
      absl::StrFormat("node %d lists node %d, which does not list it", node + 1,
                      other + 1));
}

// Sums of these tell whether both ends give their edge the same weight.
uint64_t Fingerprint(NodeId higher_end, absl::string_view weight) {
  const auto bits = std::bit_cast<uint64_t>(ParseWeight(weight).value_or(0));
  return (bits ^ (bits >> 32)) * (2 * uint64_t{higher_end} + 1);
}

absl::Status ReadRows(const Source& source, NetworkBuilder& builder) {
  RecordReader records(source.file, {.keep_blank_lines = true});
  while (records.Next() && records.fields().empty()) continue;
  BOXCOVER_RETURN_IF_ERROR(records.status());
  const std::optional<Header> header = ParseHeader(records.fields());
  if (!header) {
    return records.Error(
        "METIS starts with \"nodes edges [format [weights]]\", not " +
        Excerpt(records.text()));
  }
  const size_t header_line = records.line();
  const auto declares = [&](absl::string_view what, absl::string_view found) {
    return source.file.Error(header_line,
                             absl::StrCat("the header declares ", what,
                                          ", but the file has ", found));
  };
  if (header->nodes > source.file.text.size()) {
    return declares(Counted(header->nodes, "node"), "fewer lines");
  }
  BOXCOVER_RETURN_IF_ERROR(builder.DeclareNumbered(header_line, header->nodes));

  Arcs up;
  Arcs down;
  size_t loops = 0;
  std::vector<size_t> lines;
  const size_t weighed =
      header->stride > 1 && builder.needs_weights() ? header->nodes : 0;
  if (!builder.Charge((header->nodes + 1 + weighed) * sizeof(uint64_t)))
    return builder.status();
  std::vector<uint64_t> imbalance(weighed);
  lines.reserve(header->nodes + 1);
  while (records.Next()) {
    const Fields& fields = records.fields();
    if (lines.size() == header->nodes) {
      if (fields.empty()) continue;
      return records.Error(absl::StrCat("the header declares only ",
                                        Counted(header->nodes, "node")));
    }
    const auto node = static_cast<NodeId>(lines.size());
    lines.push_back(records.line());
    if (fields.size() < header->leading ||
        (fields.size() - header->leading) % header->stride != 0) {
      return records.Error("the row lacks a weight that the header declares");
    }
    // The lists of arcs grow in turn, and one is held twice while it does.
    if (!builder.Charge(fields.size() / header->stride * sizeof(Edge) * 3 / 2))
      return builder.status();
    for (size_t i = header->leading; i < fields.size(); i += header->stride) {
      BOXCOVER_ASSIGN_OR_RETURN(const NodeId other,
                                ParseIndex(records, fields[i], header->nodes));
      loops += node == other;
      if (node < other) up.emplace_back(node, other);
      if (node > other) down.emplace_back(other, node);
      if (weighed > 0 && node < other)
        imbalance[node] += Fingerprint(other, fields[i + 1]);
      if (weighed > 0 && node > other)
        imbalance[other] -= Fingerprint(node, fields[i + 1]);
      if (node > other) continue;
      builder.AddEdge(node, other, header->stride > 1 ? fields[i + 1] : "",
                      {.line = records.line()});
    }
    BOXCOVER_RETURN_IF_ERROR(builder.status());
  }
  BOXCOVER_RETURN_IF_ERROR(records.status());
  // Without the final newline, a last node's empty line cannot be seen.
  if (lines.size() + 1 == header->nodes && header->leading == 0 &&
      IsCalledMetis(source)) {
    lines.push_back(records.line() + 1);
    builder.Remark("the last node has no line, and is taken as isolated");
  }
  if (lines.size() < header->nodes) {
    return declares(Counted(header->nodes, "node"),
                    Counted(lines.size(), "row"));
  }
  const size_t edges = up.size();
  BOXCOVER_RETURN_IF_ERROR(
      CheckListedTwice(source.file, std::move(up), std::move(down), lines));
  // METIS allows no loops, and programs that write them anyway differ on
  // whether they count as edges.
  if (header->edges < edges || header->edges > edges + loops) {
    return declares(Counted(header->edges, "edge"), absl::StrCat(edges));
  }
  for (size_t node = 0; node < weighed; ++node) {
    if (imbalance[node] == 0) continue;
    return source.file.Error(
        lines[node], absl::StrCat("node ", node + 1,
                                  " and a later neighbour give their edge "
                                  "different weights, which METIS forbids"));
  }
  if (header->leading > 0 || header->stride > 1) builder.SawWeights();
  return absl::OkStatus();
}

absl::Status ReadMetis(const Source& source, NetworkBuilder& builder) {
  BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source, "METIS"));
  if (source.options.two_mode == true) {
    return source.file.Error(
        absl::StrCat(OptionText("two_mode"),
                     " needs first and second ends, but METIS lists each edge "
                     "from both; leave the flag out"));
  }
  return ReadRows(source, builder);
}

Fit FitsMetis(const Source& source) {
  const std::vector<SampleRecord>& records = source.sample.records;
  if (records.empty()) return Fit::kNo;
  const std::optional<Header> header = ParseHeader(records[0].fields);
  if (!header) return Fit::kNo;
  const bool even = std::all_of(records.begin(), records.end(),
                                [&](const SampleRecord& record) {
                                  return record.size() == records[0].size();
                                });
  const bool named = IsCalledMetis(source);
  if (named && (!even || records.size() == 1)) return Fit::kYes;
  if (header->nodes > source.file.text.size() ||
      header->edges > source.file.text.size() ||
      CountRecords(source.file, {.separator = '\n'}, 1, header->nodes + 2) >
          header->nodes + 1) {
    return Fit::kNo;
  }
  NetworkBuilder trial(source.file, source.options);
  if (const absl::Status status = ReadRows(source, trial); !status.ok()) {
    // What is too large to be checked must not pass for another format.
    if (absl::IsResourceExhausted(status)) return Fit::kYes;
    // A first record "n n" is likelier the header of a truncated ring than a
    // loop in an edge list.
    return named && header->nodes == header->edges && header->nodes > 2
               ? Fit::kYes
               : Fit::kNo;
  }
  if (records.size() == 1) return Fit::kNo;
  if (named || !even) return Fit::kYes;
  // If every record is a pair, the graph is made of rings, with as many edges
  // as nodes. Otherwise it has loops, which METIS does not allow.
  const bool loops = records[0].size() == 2 && header->nodes != header->edges;
  return loops ? Fit::kNo : Fit::kPerhaps;
}

}  // namespace

constexpr Format kMetis = {
    .name = "metis",
    .title = "METIS",
    .read = ReadMetis,
    .archive_extensions = " graph metis ",
    .fits_shape = FitsMetis,
};

}  // namespace boxcover::formats

#include "io/formats/network_builder.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/memory.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "graph/components.h"
#include "graph/lengths.h"
#include "io/formats/coordinates.h"
#include "io/formats/node_names.h"
#include "io/formats/thresholds.h"

namespace boxcover::formats {
namespace {

// A node has an index entry, an adjacency list and a name of up to kShortName
// bytes, with room for vectors that grow.
constexpr uint64_t kBytesPerNode = 64;
constexpr size_t kShortName = 8;

constexpr NodeId kNodesBetweenChecks = 1024;
constexpr uint64_t kBytesBetweenChecks = 1 << 12;

uint64_t BytesPastShortName(absl::string_view name) {
  return name.size() - std::min(name.size(), kShortName);
}

bool LacksEnd(Edge edge) { return std::max(edge.from, edge.to) == kNoNode; }

bool NeedsWeights(const ReadOptions& options) {
  return options.keep_weights || HasThreshold(options) ||
         !options.weight.empty() || !options.lengths.empty();
}

}  // namespace

// The table of numbers never takes more memory than the text does.
NetworkBuilder::NetworkBuilder(const TextFile& file, const ReadOptions& options,
                               absl::string_view noun)
    : file_(file),
      options_(options),
      noun_(noun),
      length_rule_(FindLengthRule(options.lengths)),
      ids_(file.size() / sizeof(NodeId)),
      edges_(NeedsWeights(options) || options.keep_any_weights, length_rule_,
             options.decimal),
      remarks_(file.remarks) {
  if (options.two_mode == true) modes_ = {"1", "2"};
}

bool NetworkBuilder::needs_weights() const { return NeedsWeights(options_); }

NodeId NetworkBuilder::Node(absl::string_view id) {
  if (!status_.ok()) return 0;
  const NodeId before = num_nodes();
  // A long name is paid for before it is copied. The buffer of names is held
  // twice while it grows.
  const bool is_long = id.size() > kBytesBetweenChecks;
  if (is_long && !ids_.Contains(id) && !Charge(2 * id.size())) return 0;
  const NodeId node = ids_.FindOrAdd(id);
  if (node == before) {
    if (!is_long) Charge(2 * BytesPastShortName(id));
    if (node % kNodesBetweenChecks == 0)
      Afford(num_nodes(), edges_.ends().capacity());
  }
  return node;
}

bool NetworkBuilder::Charge(uint64_t bytes) {
  charged_ += bytes;
  return charged_ - checked_ < kBytesBetweenChecks
             ? status_.ok()
             : Afford(num_nodes(), edges_.ends().capacity());
}

void NetworkBuilder::Remark(absl::string_view remark) {
  remarks_.emplace_back(remark);
}

void NetworkBuilder::Warn(size_t line, absl::string_view text) {
  warnings_.push_back(absl::StrCat(file_.Where(line), ": ", text));
}

void NetworkBuilder::TellOfMissingEnds() {
  const auto missing = std::ranges::count_if(edges(), LacksEnd);
  if (missing == 0) return;
  std::vector<bool> linked(num_nodes());
  for (const Edge edge : edges()) {
    if (!LacksEnd(edge)) linked[edge.from] = linked[edge.to] = true;
  }
  const std::string dropped =
      Counted(missing, "edge") + " with a missing end dropped";
  Remark(dropped);
  // Such a row may only list an isolated node.
  if (options_.missing.empty() && std::ranges::any_of(edges(), [&](Edge edge) {
        return LacksEnd(edge) && (edge.from == kNoNode || linked[edge.from]);
      }))
    Warn(0, dropped + ", since an empty cell is no node");
}

absl::Status NetworkBuilder::CheckDeclared(size_t line, uint64_t count) const {
  if (count > kMaxNodes - num_nodes()) {
    return file_.Error(
        line,
        absl::StrCat("more nodes are declared than the limit of ", kMaxNodes));
  }
  return CheckMemory(absl::StrCat(file_.Where(line), ": a network of ",
                                  Counted(count, "node")),
                     file_.size() + (num_nodes() + count) * kBytesPerNode,
                     options_.memory_bytes);
}

absl::Status NetworkBuilder::DeclareNumbered(size_t line, uint64_t count,
                                             absl::string_view prefix) {
  BOXCOVER_RETURN_IF_ERROR(CheckDeclared(line, count));
  for (uint64_t i = 1; i <= count; ++i)
    ids_.AddUnindexed(absl::StrCat(prefix, i));
  return absl::OkStatus();
}

void NetworkBuilder::DeclareNamed(NodeNames names) {
  Charge(names.MemoryBytes());
  ids_.AssignUnindexed(std::move(names));
}

void NetworkBuilder::Label(NodeId node, absl::string_view label) {
  if (label.empty() || options_.names == "ids" || !status_.ok()) return;
  // A label is held as it was read, as a distinct label, and as a name.
  if (!Charge(kBytesPerNode + 5 * BytesPastShortName(label))) return;
  if (node >= label_of_.size()) label_of_.resize(node + 1, kNoNode);
  label_of_[node] = labels_.Add(label);
}

bool NetworkBuilder::Keeps(absl::string_view attribute) const {
  return options_.keep_attributes || NamesCoordinate(attribute);
}

void NetworkBuilder::Attribute(NodeId node, absl::string_view name,
                               absl::string_view text, NodeColumn::Type type) {
  if (status_.ok() && Keeps(name)) Charge(columns_.Set(node, name, text, type));
}

bool NetworkBuilder::Afford(uint64_t nodes, uint64_t edges) {
  if (nodes > kMaxNodes) {
    status_.Update(file_.Error(
        absl::StrCat("there are more nodes than the limit of ", kMaxNodes)));
  }
  checked_ = charged_;
  status_.Update(file_.Afford(charged_ + nodes * kBytesPerNode +
                              edges * edges_.BytesPerEdge()));
  return status_.ok();
}

bool NetworkBuilder::Reserve(size_t edges) {
  if (!status_.ok() || !Afford(num_nodes(), edges)) return false;
  edges_.Reserve(edges);
  return true;
}

bool NetworkBuilder::GrowEdges() {
  return Reserve(edges().size() + edges().size() / 2 + 16);
}

void NetworkBuilder::ReplaceNodes(absl::Span<const NodeId> replacement) {
  if (!Charge(ids_.names().MemoryBytes())) return;
  const NodeNames names = ids_.Release();
  std::vector<NodeId> renumbered(names.size(), kNoNode);
  for (NodeId node = 0; node < names.size(); ++node) {
    if (replacement[node] != kNoNode)
      renumbered[node] = ids_.FindOrAdd(names[replacement[node]]);
  }
  for (auto& [from, to] : edges_.ends()) {
    if (from != kNoNode) from = renumbered[from];
    if (to != kNoNode) to = renumbered[to];
  }
}

void NetworkBuilder::RenameNodes(std::string (*rename)(absl::string_view)) {
  if (!Charge(ids_.names().MemoryBytes())) return;
  const NodeNames names = ids_.Release();
  for (NodeId node = 0; node < names.size(); ++node)
    ids_.FindOrAdd(rename(names[node]));
}

void NetworkBuilder::SplitModes(absl::string_view first,
                                absl::string_view second) {
  // With a bracket in a mode, two nodes could get one name.
  const auto usable = [](absl::string_view mode) {
    return !mode.empty() && mode.size() <= 32 &&
           mode.find_first_of("()") == mode.npos;
  };
  modes_ = {"1", "2"};
  if (first != second && usable(first) && usable(second))
    modes_ = {std::string{first}, std::string{second}};
}

NodeNames NetworkBuilder::FinishNames() {
  NodeNames names =
      NameByLabels(ids_.Release(), labels_, std::move(label_of_), remarks_);
  if (modes_ && !first_mode_nodes_) {
    const auto& [first, second] = *modes_;
    const uint64_t suffixes =
        uint64_t{names.size()} * (first.size() + second.size() + 6);
    if (!Charge(4 * names.MemoryBytes() + 2 * suffixes)) return names;
    const NodeId before = names.size();
    if (NodeData& data = columns_.data(); !data.columns.empty()) {
      std::vector<NodeId> origins;
      for (const ModeNode each : NodesByMode(edges(), before))
        origins.push_back(each.node);
      data = data.Of(origins);
    }
    formats::SplitModes(*modes_, edges_.ends(), names);
    Remark(names.size() == before
               ? "two-mode"
               : absl::StrCat("two-mode, with names that end in (", first,
                              ") and (", second, ")"));
  }
  return names;
}

absl::Status NetworkBuilder::CheckWeights(absl::string_view format_title,
                                          const NodeNames& names) const {
  const auto fault = edges_.FirstFault(/*only_missing=*/true);
  if (!fault || !needs_weights()) return absl::OkStatus();
  if (!edges_.weighted()) {
    return file_.Error(
        options_.weight.empty()
            ? absl::StrCat("this ", format_title,
                           " has no weights that were recognized; if it has "
                           "some, name them with ",
                           OptionText("weight"))
            : absl::StrCat(OptionText("weight"), " names ",
                           Excerpt(options_.weight),
                           ", but no edge has a number there"));
  }
  return ErrorAt(*fault, names,
                 "the edge's weight is missing, or is not a finite number");
}

absl::Status NetworkBuilder::ErrorAt(const ListedEdges::Fault& fault,
                                     const NodeNames& names,
                                     absl::string_view cause) const {
  const auto [line, offset] = fault.place;
  if (offset > 0) return file_.ErrorAt(offset, cause);
  if (line > 0) return file_.Error(line, cause);
  return file_.Error(absl::StrCat("between ", Excerpt(names[fault.edge.from]),
                                  " and ", Excerpt(names[fault.edge.to]), ", ",
                                  cause));
}

// Keeps the weights that were asked for, and remarks on any lengths.
void NetworkBuilder::TakeWeights(LoadedNetwork& loaded) {
  const Graph& graph = loaded.network.graph;
  if (options_.keep_weights ||
      (options_.keep_any_weights && edges_.weighted())) {
    loaded.weights = edges_.MergeWeights(
        graph, length_rule_ == nullptr || length_rule_->takes_strengths);
  }
  if (length_rule_ == nullptr || graph.num_edges() == 0) return;
  const auto [least, most] = std::ranges::minmax(graph.Lengths());
  Remark(absl::StrCat("lengths ", length_rule_->formula, ", from ", least,
                      " to ", most));
}

bool NetworkBuilder::IsNearlyComplete(NodeId nodes, size_t edges) const {
  const double all = nodes;
  const double pairs = first_mode_nodes_
                           ? *first_mode_nodes_ * (all - *first_mode_nodes_)
                           : all * (all - 1) / 2;
  // Among few nodes, a real network may have most of the pairs.
  return pairs >= 6 && edges >= (pairs < 45 ? 0.9 : 0.8) * pairs;
}

// An edge that is listed is one, unless so many have the weight 0 that it may
// mean none.
absl::Status NetworkBuilder::SettleZeros(NodeId nodes) {
  const size_t zeros = edges_.CountZeros();
  if (zeros == 0 || options_.zero_weights == "keep") return absl::OkStatus();
  const std::string counted = Counted(zeros, "edge") + " of weight 0";
  if (options_.zero_weights == "drop") {
    Remark(counted + " dropped");
    edges_.Filter([&](size_t edge) { return !edges_.IsZero(edge); });
    return absl::OkStatus();
  }
  if (options_.min_weight > 0 ||
      (weight_kind_ == WeightKind::kMeasure && !options_.max_weight) ||
      zeros == edges().size())
    return absl::OkStatus();
  const bool are_many =
      length_rule_ == nullptr && (10 * zeros >= edges().size() ||
                                  weight_kind_ == WeightKind::kMatrixEntry);
  // Most files list too few edges, even with their repeats, to need a graph
  // here.
  if (are_many ||
      (IsNearlyComplete(nodes, edges().size()) &&
       IsNearlyComplete(nodes, Graph::FromEdges(nodes, edges()).num_edges())))
    return file_.Refuse(0,
                        absl::StrCat("there ", zeros == 1 ? "is " : "are ",
                                     counted, ", which may mean no edge"),
                        ZeroRemedies());
  Remark(counted + " kept");
  return absl::OkStatus();
}

absl::StatusOr<LoadedNetwork> NetworkBuilder::Finish(
    absl::string_view format_title) {
  if (!Afford(num_nodes(), edges().size())) return status_;
  if (num_nodes() == 0)
    return file_.Error(absl::StrCat("the ", noun_, " holds no nodes or edges"));
  LoadedNetwork loaded;
  Graph& graph = loaded.network.graph;
  loaded.network.names = FinishNames();
  loaded.network.data = std::move(columns_.data());
  if (!Afford(loaded.network.names.size(), edges().size())) return status_;
  if (std::ranges::any_of(edges(), LacksEnd))
    edges_.Filter([&](size_t edge) { return !LacksEnd(edges()[edge]); });
  BOXCOVER_RETURN_IF_ERROR(CheckWeights(format_title, loaded.network.names));
  const NodeId nodes = loaded.network.names.size();
  if (const auto weight = edges_.parser().Ambiguous();
      weight && (needs_weights() || options_.keep_any_weights)) {
    return file_.Refuse(
        0,
        absl::StrCat("the mark in the weight ", Excerpt(*weight),
                     " may start the decimals or group the thousands"),
        {{OptionText("decimal", "point"), "a half is 0.5"},
         {OptionText("decimal", "comma"), "it is 0,5"}});
  }
  BOXCOVER_RETURN_IF_ERROR(SettleZeros(nodes));

  const size_t loops =
      std::count_if(edges().begin(), edges().end(),
                    [](Edge edge) { return edge.from == edge.to; });
  const size_t listed = edges().size() - loops;
  const bool weighted = edges_.weighted();
  const bool varied = edges_.varied();
  const bool threshold = HasThreshold(options_);
  const size_t with_weak =
      threshold ? Graph::FromEdges(nodes, edges()).num_edges() : 0;
  if (threshold && options_.keep_listed) {
    // One copy is kept, and another is made at each threshold.
    if (!Charge(2 * edges().size() * (sizeof(Edge) + sizeof(double))))
      return status_;
    loaded.listed = std::make_shared<ListedEdges>(edges_);
  }
  if (threshold) DropWeakEdges(nodes, options_, edges_);
  if (const auto fault = edges_.FirstFault(/*only_missing=*/false);
      fault && length_rule_ != nullptr)
    return ErrorAt(*fault, loaded.network.names,
                   length_rule_->FaultOf(fault->weight));
  graph = GraphOf(nodes, edges_, length_rule_);
  const size_t repeats = listed - (threshold ? with_weak : graph.num_edges());
  if (threshold)
    Remark(Counted(with_weak - graph.num_edges(),
                   options_.max_weight ? "edge" : "weak edge") +
           " dropped");
  if (graph.has_lengths() && graph.num_edges() > 1 &&
      std::ranges::max(graph.Lengths()) == 0 && options_.zero_weights.empty())
    return file_.Refuse(
        0, "every length is 0, so these numbers seem to be no weights",
        {ZeroRemedies()[1]});
  TakeWeights(loaded);
  edges_ = ListedEdges(false);
  if (varied && !threshold && !graph.has_lengths() &&
      IsNearlyComplete(nodes, graph.num_edges())) {
    Warn(0, absl::StrCat(
                "nearly every pair of nodes has a weight, so nearly every "
                "distance is 1 and a cover says nothing; set a threshold with ",
                OptionText("min_weight"), " or ", OptionText("keep_strongest"),
                ", for distances with ", OptionText("max_weight"),
                ", or measure by the weights with ", OptionText("lengths")));
  }
  if (other_columns_ && !weighted && options_.zero_weights.empty() &&
      IsNearlyComplete(nodes, graph.num_edges())) {
    return file_.Refuse(
        0,
        "nearly every pair of nodes is listed, so another column may say which "
        "are edges",
        {{OptionText("weight", "COLUMN") + " " +
              OptionText("zero_weights", "drop"),
          "its 0 means no edge"},
         {OptionText("zero_weights", "keep"), "all are edges"}});
  }
  if (options_.strict && !warnings_.empty()) {
    return absl::InvalidArgumentError(
        absl::StrCat(absl::StrJoin(warnings_, "; and "), " (",
                     OptionText("strict"), " makes this an error)"));
  }

  std::vector<std::string> parts = {
      absl::StrCat(format_title, ", ", Counted(graph.num_nodes(), "node"), ", ",
                   Counted(graph.num_edges(), "edge"), ", ",
                   Counted(FindComponents(graph).sizes.size(), "component"))};
  if (loops > 0) parts.push_back(Counted(loops, "loop") + " dropped");
  if (repeats > 0) {
    parts.push_back(Counted(repeats, "repeated edge") +
                    (graph.has_lengths() ? " merged, keeping the shortest"
                     : needs_weights() ? " merged, keeping the greatest weight"
                                       : " dropped"));
  }
  if (directed_) parts.emplace_back("directions ignored");
  if (weighted_ && !needs_weights()) parts.emplace_back("weights ignored");
  parts.insert(parts.end(), remarks_.begin(), remarks_.end());
  if ((varied || has_numbers_) && !graph.has_lengths()) {
    parts.push_back(absl::StrCat(
        "distances are hops, but the ", noun_, " has weights: add ",
        OptionText("lengths", "direct"), " if they are lengths, or ",
        OptionText("lengths", "inverse"), " if they are strengths"));
  }
  loaded.note = absl::StrJoin(parts, "; ");
  loaded.warnings = std::move(warnings_);
  return loaded;
}

std::vector<Remedy> ZeroRemedies() {
  return {{OptionText("zero_weights", "drop"), "0 means no edge"},
          {OptionText("zero_weights", "keep"), "it is an edge"}};
}

std::vector<Remedy> ModeRemedies() {
  return {{OptionText("two_mode"), "there are two kinds of node"},
          {OptionText("one_mode"), "there is one"}};
}

absl::Status CheckChosenGraph(const TextFile& file, const ReadOptions& options,
                              int count) {
  if (count == 0) return file.Error("the file holds no network");
  if (options.graph == 0 ? count == 1 : options.graph <= count) {
    return absl::OkStatus();
  }
  return file.Error(absl::StrCat("the file holds ", Counted(count, "network"),
                                 "; pick one with ", OptionText("graph"),
                                 ", from 1 to ", count));
}

absl::StatusOr<NodeId> ParseIndex(const RecordReader& records,
                                  absl::string_view field, uint64_t count) {
  const uint64_t index = ParseCount(field).value_or(0);
  if (index >= 1 && index <= count) return static_cast<NodeId>(index - 1);
  return records.Error(
      absl::StrCat("the index ", Excerpt(field),
                   " is out of range: it must be a number from 1 to ", count));
}

std::string Counted(uint64_t count, absl::string_view noun) {
  return absl::StrCat(count, " ", noun, count == 1 ? "" : "s");
}

}  // namespace boxcover::formats

// Collects the nodes and edges that a format's reader finds, within the memory
// budget, and writes the note and the warnings that tell the user what was
// read.
//
// A reader either calls Node for each name that it meets, or declares
// numbered nodes. Past a limit the builder stops growing, and Finish gives the
// error.

#ifndef BOXCOVER_IO_FORMATS_NETWORK_BUILDER_H_
#define BOXCOVER_IO_FORMATS_NETWORK_BUILDER_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "graph/network.h"
#include "io/formats/listed_edges.h"
#include "io/formats/name_index.h"
#include "io/formats/node_columns.h"
#include "io/formats/read_network.h"
#include "io/formats/records.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

// What a file's weights are known to be, which tells whether 0 may mean no
// edge. It never does for a measure, such as a length or a time.
enum class WeightKind { kStrength, kMeasure, kMatrixEntry };

class NetworkBuilder {
 public:
  // The arguments must outlive the builder. Messages call its input a `noun`.
  NetworkBuilder(const TextFile& file, const ReadOptions& options,
                 absl::string_view noun = "file");

  // Returns the node with this id, and adds it if it is new.
  NodeId Node(absl::string_view id);
  NodeId Node(uint32_t number) {
    const NodeId node = ids_.FindNumber(number);
    return node != kNoNode ? node : Node(absl::AlphaNum(number).Piece());
  }

  // Checks that the limits allow the `count` nodes that `line` declares.
  absl::Status CheckDeclared(size_t line, uint64_t count) const;

  // Adds `count` nodes with the ids `prefix`1, `prefix`2 and so on.
  absl::Status DeclareNumbered(size_t line, uint64_t count,
                               absl::string_view prefix = "");

  // Adds all the nodes at once. Their names are distinct.
  void DeclareNamed(NodeNames names);
  // Makes room for so many edges, if the budget allows.
  bool Reserve(size_t edges);

  // A label names its node in place of the id. Nodes that share one are told
  // apart as "label (id)".
  void Label(NodeId node, absl::string_view label);
  void DropLabels() { label_of_.clear(); }

  // Coordinates are always kept, and other attributes if the options say so.
  // The arguments are those of NodeColumns::Set.
  bool Keeps(absl::string_view attribute) const;
  void Attribute(NodeId node, absl::string_view name, absl::string_view text,
                 NodeColumn::Type type);
  void DeclareCrs(absl::string_view crs) {
    if (Charge(crs.size())) columns_.data().crs = std::string(crs);
  }

  // An end may be kNoNode, if it is missing.
  void AddEdge(NodeId from, NodeId to) {
    if (HasRoomForEdge()) edges_.Add({from, to});
  }
  // `weight` is finite. If it gives no length, the file is refused at `place`.
  void AddEdge(NodeId from, NodeId to, double weight, Place place) {
    if (HasRoomForEdge()) edges_.Add({from, to}, weight, place);
  }
  // If `weight` is empty or no number, and the options need weights, the file
  // is refused at `place`.
  void AddEdge(NodeId from, NodeId to, absl::string_view weight, Place place) {
    if (HasRoomForEdge()) edges_.Add({from, to}, weight, place);
  }

  // Merges each node into `replacement[node]`, which stays as it is, or removes
  // it where that is kNoNode. The nodes get new numbers, and must have no
  // labels.
  void ReplaceNodes(absl::Span<const NodeId> replacement);
  // Gives each node a new id. They must stay distinct.
  void RenameNodes(std::string (*rename)(absl::string_view));

  // Makes two kinds of node of the first ends and the second, as --two-mode
  // does.
  void SplitModes(absl::string_view first, absl::string_view second);
  // Says that the reader has kept two kinds apart, with so many of the first.
  void DeclareModes(NodeId first_mode_nodes) {
    first_mode_nodes_ = first_mode_nodes;
  }

  // Counts memory that a reader holds beside the builder. Returns false, and
  // sets the status, if the budget is passed.
  bool Charge(uint64_t bytes);

  // These add to the note, or to the warnings.
  void Remark(absl::string_view remark);
  void SawDirections() { directed_ = true; }
  void SawOtherColumns() { other_columns_ = true; }
  void SawWeights() { weighted_ = true; }
  // The edges have numbers that were not read, but could serve as weights.
  void SawNumbers() { has_numbers_ = true; }

  // A warning is for a graph that is right, but may surprise. `line` is 0 if it
  // is about the whole file.
  void Warn(size_t line, absl::string_view text);

  // Tells of the edges that lack an end.
  void TellOfMissingEnds();

  // Parses a weight by the file's decimal mark.
  std::optional<double> ParseWeight(absl::string_view text) {
    return edges_.parser().Parse(text);
  }

  // By default the weights are strengths.
  void DescribeWeights(WeightKind kind) { weight_kind_ = kind; }
  // Whether an option needs every edge to have a weight.
  bool needs_weights() const;

  const NameIndex& ids() const { return ids_; }
  absl::Span<const Edge> edges() const { return edges_.ends(); }
  NodeId num_nodes() const { return ids_.size(); }
  const absl::Status& status() const { return status_; }

  absl::StatusOr<LoadedNetwork> Finish(absl::string_view format_title);

 private:
  bool HasRoomForEdge() { return !edges_.full() || GrowEdges(); }
  bool Afford(uint64_t nodes, uint64_t edges);
  bool GrowEdges();
  NodeNames FinishNames();
  absl::Status CheckWeights(absl::string_view format_title,
                            const NodeNames& names) const;
  absl::Status ErrorAt(const ListedEdges::Fault& fault, const NodeNames& names,
                       absl::string_view cause) const;
  absl::Status SettleZeros(NodeId nodes);
  void TakeWeights(LoadedNetwork& loaded);
  bool IsNearlyComplete(NodeId nodes, size_t edges) const;

  const TextFile& file_;
  const ReadOptions& options_;
  absl::string_view noun_;
  // Null without --lengths.
  const LengthRule* length_rule_;
  NameIndex ids_;
  NodeNames labels_;
  std::vector<NodeId> label_of_;
  NodeColumns columns_;
  ListedEdges edges_;
  // The memory of the names and of what readers charged, now and when the
  // budget was last checked.
  uint64_t charged_ = 0;
  uint64_t checked_ = 0;
  std::optional<std::array<std::string, 2>> modes_;
  std::optional<NodeId> first_mode_nodes_;
  WeightKind weight_kind_ = WeightKind::kStrength;
  std::vector<std::string> remarks_;
  std::vector<std::string> warnings_;
  bool directed_ = false;
  bool weighted_ = false;
  bool has_numbers_ = false;
  bool other_columns_ = false;
  absl::Status status_;
};

// What settles whether an edge of weight 0 is one, and whether there are two
// kinds of node.
std::vector<Remedy> ZeroRemedies();
std::vector<Remedy> ModeRemedies();

// Checks that a file of `count` networks has just one, or that `options` picks
// one of them.
absl::Status CheckChosenGraph(const TextFile& file, const ReadOptions& options,
                              int count);

// Returns the node that `field` of the current record gives as an index from 1
// to `count`.
absl::StatusOr<NodeId> ParseIndex(const RecordReader& records,
                                  absl::string_view field, uint64_t count);

// Writes a count with its noun, as in "1 node" and "2 nodes".
std::string Counted(uint64_t count, absl::string_view noun);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_NETWORK_BUILDER_H_

#include "io/formats/readers/graphml.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "base/status_macros.h"
#include "io/formats/listed_nodes.h"
#include "io/formats/weight_attribute.h"
#include "io/formats/xml.h"

namespace boxcover::formats {
namespace {

bool IsSerial(absl::string_view id) {
  return id.find_first_not_of("n:0123456789") == id.npos &&
         absl::ascii_isdigit(id.back());
}

class GraphmlReader : public XmlVisitor {
 public:
  GraphmlReader(const Source& source, NetworkBuilder& builder)
      : source_(source),
        builder_(builder),
        nodes_(source.file, builder),
        weight_(source, builder) {}

  absl::Status Read() {
    BOXCOVER_RETURN_IF_ERROR(WalkXml(source_.file, *this));
    BOXCOVER_RETURN_IF_ERROR(
        CheckChosenGraph(source_.file, source_.options, graphs_));
    if (!serial_ids_ && source_.options.names != "labels")
      builder_.DropLabels();
    BOXCOVER_RETURN_IF_ERROR(weight_.CheckNamed());
    return nodes_.CheckAllListed();
  }

  absl::Status Start(const XmlElement& element) override {
    if (data_depth_ > 0 || element.name == "data") {
      if (data_depth_++ == 0) {
        in_node_data_ = element.parent == "node" && InChosenGraph();
        in_edge_data_ = element.parent == "edge" && InChosenGraph();
        in_graph_data_ = element.parent == "graph" && InChosenGraph();
        key_ = std::string{element["key"]};
      } else if (in_node_data_ && !open_nodes_.empty() &&
                 absl::EndsWith(element.name, ":Geometry")) {
        // yEd keeps its coordinates in this element.
        for (const char* axis : {"x", "y"})
          builder_.Attribute(open_nodes_.back().node, axis, element[axis],
                             NodeColumn::kReal);
      }
      return absl::OkStatus();
    }
    if (element.name == "key") AddKey(element);
    if (element.name == "graph" && element.parent == "graphml") ++graphs_;
    if (!InChosenGraph()) return absl::OkStatus();
    if (element["edgedefault"] == "directed" || element["directed"] == "true") {
      builder_.SawDirections();
    }
    if (element.name == "node") {
      BOXCOVER_ASSIGN_OR_RETURN(const NodeId node,
                                nodes_.AddNode(element["id"], element.offset));
      serial_ids_ = serial_ids_ && IsSerial(element["id"]);
      open_nodes_.push_back({node});
    } else if (element.name == "edge") {
      BOXCOVER_ASSIGN_OR_RETURN(
          const Edge ends,
          nodes_.Ends(element["source"], element["target"], element.offset));
      open_edges_.push_back({ends, element.offset});
    } else if (element.name == "hyperedge" || element.name == "locator") {
      return source_.file.ErrorAt(
          element.offset,
          element.name == "locator"
              ? "a locator points outside the file, and is not followed"
              : "a hyperedge has no place in a graph; write its edges");
    }
    return absl::OkStatus();
  }

  void End(absl::string_view name, absl::string_view text) override {
    if (data_depth_ == 0) {
      if (name == "node" && !open_nodes_.empty()) open_nodes_.pop_back();
      if (name == "edge" && !open_edges_.empty()) CloseEdge();
      if (name == "default" && !open_edge_key_.empty())
        defaults_[open_edge_key_] =
            ParseWeight(absl::StripAsciiWhitespace(text));
      if (name == "default") AddNodeData(kNoNode, text);
      if (name == "key") open_edge_key_.clear();
      return;
    }
    const bool whole = --data_depth_ == 0;
    if (whole && in_edge_data_ && !open_edges_.empty()) AddEdgeData(text);
    if (whole && in_graph_data_ && key_ == crs_key_) builder_.DeclareCrs(text);
    if (!in_node_data_ || open_nodes_.empty()) return;
    if (whole) AddNodeData(open_nodes_.back().node, text);
    if (whole && IsKey(label_keys_, "label")) Label(text, 3);
    if (whole && IsKey(name_keys_, "name")) Label(text, 2);
    if (absl::EndsWith(name, ":NodeLabel") ||
        absl::EndsWith(name, ":Label.Text")) {
      Label(text, 1);  // yEd keeps its labels in these elements.
    }
  }

  absl::Status ParserGrew(uint64_t bytes) override {
    builder_.Charge(bytes);
    return builder_.status();
  }

 private:
  // NetworkX declares a key for each type that an attribute's values have.
  using Keys = std::set<std::string>;

  struct OpenEdge {
    Edge ends;
    size_t offset;
    bool has_data = false;
    std::optional<double> weight = {};
  };

  struct OpenNode {
    NodeId node;
    int label_rank = 0;
  };

  bool InChosenGraph() const {
    return graphs_ == std::max(source_.options.graph, 1);
  }

  void AddKey(const XmlElement& key) {
    constexpr size_t kKeyBytes = 480;
    const absl::string_view id = key["id"];
    const absl::string_view name = key["attr.name"];
    if (!builder_.Charge(kKeyBytes + 4 * (id.size() + name.size()))) return;
    const absl::string_view domain = key["for"];
    const bool for_all = domain.empty() || domain == "all";
    if (domain == "edge" && absl::EqualsIgnoreCase(name, "weight"))
      builder_.SawWeights();
    if (for_all || domain == "edge") {
      open_edge_key_ = std::string{name.empty() ? id : name};
      edge_keys_[std::string{id}] = open_edge_key_;
      weight_.Add(open_edge_key_, IsNumericType(key["attr.type"]));
    }
    key_ = std::string{id};
    if (domain == "graph" && name == "crs") crs_key_ = key_;
    if (!for_all && domain != "node") return;
    // yEd's keys have no name, and hold only drawings.
    if (key["yfiles.type"].empty()) {
      node_keys_[key_] = {std::string{name.empty() ? id : name},
                          DeclaredType(key["attr.type"])};
    }
    if (absl::EqualsIgnoreCase(name, "label")) label_keys_.emplace(id);
    if (absl::EqualsIgnoreCase(name, "name")) name_keys_.emplace(id);
  }

  bool IsKey(const Keys& keys, absl::string_view undeclared) const {
    return keys.empty() ? key_ == undeclared : keys.contains(key_);
  }

  void AddNodeData(NodeId node, absl::string_view text) {
    const auto key = node_keys_.find(key_);
    if (key != node_keys_.end())
      builder_.Attribute(node, key->second.first, text, key->second.second);
  }

  void AddEdgeData(absl::string_view text) {
    const auto declared = edge_keys_.find(key_);
    if (declared == edge_keys_.end()) weight_.Add(key_, false);
    const std::string& name =
        declared == edge_keys_.end() ? key_ : declared->second;
    if (name != weight_.Choose({"weight"})) return;
    open_edges_.back().has_data = true;
    open_edges_.back().weight = ParseWeight(absl::StripAsciiWhitespace(text));
  }

  void CloseEdge() {
    auto [ends, offset, has_data, weight] = open_edges_.back();
    open_edges_.pop_back();
    if (!has_data) {
      const auto found = defaults_.find(weight_.Choose({"weight"}));
      if (found != defaults_.end()) weight = found->second;
    }
    if (weight) {
      builder_.AddEdge(ends.from, ends.to, *weight, {.offset = offset});
    } else {
      builder_.AddEdge(ends.from, ends.to, "", {.offset = offset});
    }
  }

  void Label(absl::string_view text, int rank) {
    OpenNode& open = open_nodes_.back();
    text = absl::StripAsciiWhitespace(text);
    if (text.empty() || rank <= open.label_rank) return;
    open.label_rank = rank;
    builder_.Label(open.node, text);
  }

  const Source& source_;
  NetworkBuilder& builder_;
  ListedNodes nodes_;
  WeightAttribute weight_;
  int graphs_ = 0;
  bool serial_ids_ = true;
  Keys label_keys_;
  Keys name_keys_;
  // The edges' attributes by their keys, and the defaults by their attributes.
  std::map<std::string, std::string> edge_keys_;
  std::map<std::string, std::optional<double>> defaults_;
  std::map<std::string, std::pair<std::string, NodeColumn::Type>> node_keys_;
  std::string crs_key_ = "crs";
  std::string open_edge_key_;
  std::vector<OpenEdge> open_edges_;
  std::vector<OpenNode> open_nodes_;
  // Elements inside <data> are not part of the graph.
  int data_depth_ = 0;
  bool in_node_data_ = false;
  bool in_edge_data_ = false;
  bool in_graph_data_ = false;
  std::string key_;
};

absl::Status ReadGraphml(const Source& source, NetworkBuilder& builder) {
  return GraphmlReader(source, builder).Read();
}

}  // namespace

constexpr Format kGraphml = {
    .name = "graphml",
    .title = "GraphML",
    .read = ReadGraphml,
    .archive_extensions = " graphml ",
    .xml_root = "graphml",
};

}  // namespace boxcover::formats

#include "io/formats/readers/gexf.h"

#include <algorithm>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_format.h"
#include "base/status_macros.h"
#include "io/formats/listed_nodes.h"
#include "io/formats/weight_attribute.h"
#include "io/formats/xml.h"

namespace boxcover::formats {
namespace {

// The number that <nodes count="..."> or <edges count="..."> declares, and the
// number found.
struct Tally {
  const char* what;
  uint64_t declared = 0;
  size_t offset = 0;
  uint64_t found = 0;
};

// Stops at the first edge with GEXF's own weight. Gephi leaves out those of 1.
struct WeightFinder : XmlVisitor {
  absl::Status Start(const XmlElement& element) override {
    found = element.name == "edge" && !element["weight"].empty();
    return found ? absl::CancelledError() : absl::OkStatus();
  }
  void End(absl::string_view, absl::string_view) override {}

  bool found = false;
};

class GexfReader : public XmlVisitor {
 public:
  GexfReader(const Source& source, NetworkBuilder& builder)
      : source_(source),
        builder_(builder),
        listed_(source.file, builder),
        weight_(source, builder) {}

  absl::Status Read() {
    if (builder_.needs_weights()) {
      WeightFinder finder;
      // The second walk meets any error again.
      WalkXml(source_.file, finder).IgnoreError();
      if (finder.found) weight_.Add("weight", true);
    }
    BOXCOVER_RETURN_IF_ERROR(WalkXml(source_.file, *this));
    BOXCOVER_RETURN_IF_ERROR(
        CheckChosenGraph(source_.file, source_.options, graphs_));
    for (const Tally& tally : {nodes_, edges_}) {
      if (tally.found >= tally.declared) continue;
      return source_.file.ErrorAt(
          tally.offset,
          absl::StrFormat("%d %s are declared, but the file has %d",
                          tally.declared, tally.what, tally.found));
    }
    BOXCOVER_RETURN_IF_ERROR(weight_.CheckNamed());
    return listed_.CheckAllListed();
  }

  absl::Status Start(const XmlElement& element) override {
    if (element.name == "graph" && element.parent == "gexf") ++graphs_;
    if (graphs_ != std::max(source_.options.graph, 1)) return absl::OkStatus();
    if (element.name == "node") {
      ++nodes_.found;
      BOXCOVER_ASSIGN_OR_RETURN(const NodeId node,
                                listed_.AddNode(element["id"], element.offset));
      builder_.Label(node, element["label"]);
      builder_.Attribute(node, "label", element["label"], NodeColumn::kText);
      open_node_ = node;
    } else if (absl::EndsWith(element.name, ":position") && open_node_) {
      for (const char* axis : {"x", "y", "z"})
        builder_.Attribute(*open_node_, axis, element[axis], NodeColumn::kReal);
    } else if (element.name == "edge") {
      ++edges_.found;
      if (element["type"] == "directed") builder_.SawDirections();
      if (!element["weight"].empty()) builder_.SawWeights();
      return OpenEdge(element);
    } else if (element.name == "attvalue") {
      if (edge_) AddValue(element);
      if (open_node_)
        AddNodeValue(*open_node_, KeyOf(element), element["value"]);
    } else if (element.name == "attributes") {
      in_edge_attributes_ = element["class"] == "edge";
    } else if (element.name == "attribute") {
      in_edge_attributes_ ? AddAttribute(element) : AddNodeAttribute(element);
    } else if (element.name == "graph") {
      if (element["defaultedgetype"] == "directed") builder_.SawDirections();
      if (element["mode"] == "dynamic") builder_.Remark("times ignored");
    } else if (element.parent == "graph" &&
               (element.name == "nodes" || element.name == "edges")) {
      Tally& tally = element.name == "nodes" ? nodes_ : edges_;
      tally.declared = ParseCount(element["count"]).value_or(0);
      tally.offset = element.offset;
    }
    return absl::OkStatus();
  }

  void End(absl::string_view name, absl::string_view text) override {
    if (name == "edge") CloseEdge();
    if (name == "default" && !open_attribute_.empty())
      defaults_[open_attribute_] =
          ParseWeight(absl::StripAsciiWhitespace(text));
    if (name == "default" && !in_edge_attributes_)
      AddNodeValue(kNoNode, open_node_key_, text);
    if (name == "attribute") open_attribute_.clear();
    if (name == "node") open_node_.reset();
  }

  absl::Status ParserGrew(uint64_t bytes) override {
    builder_.Charge(bytes);
    return builder_.status();
  }

 private:
  struct PendingEdge {
    Edge ends;
    size_t offset;
    bool has_own_weight = false;
    bool has_value = false;
    std::optional<double> weight = {};
  };

  const std::string& Chosen() { return weight_.Choose({"weight"}); }

  // GEXF 1.0 says "id" for "for".
  static absl::string_view KeyOf(const XmlElement& value) {
    return value["for"].empty() ? value["id"] : value["for"];
  }

  void AddNodeAttribute(const XmlElement& element) {
    const absl::string_view id = element["id"];
    const absl::string_view title =
        element["title"].empty() ? id : element["title"];
    if (!builder_.Charge(kAttributeBytes + 2 * id.size() + title.size()))
      return;
    open_node_key_ = std::string{id};
    node_keys_[open_node_key_] = {std::string{title},
                                  DeclaredType(element["type"])};
  }

  void AddNodeValue(NodeId node, absl::string_view id, absl::string_view text) {
    const auto key = node_keys_.find(id);
    if (key != node_keys_.end())
      builder_.Attribute(node, key->second.first, text, key->second.second);
  }

  void AddAttribute(const XmlElement& element) {
    const absl::string_view id = element["id"];
    const absl::string_view title =
        element["title"].empty() || id == "weight" ? id : element["title"];
    if (!builder_.Charge(kAttributeBytes + id.size() + 3 * title.size()))
      return;
    titles_[std::string{id}] = open_attribute_ = std::string{title};
    weight_.Add(title, IsNumericType(element["type"]));
  }

  absl::Status OpenEdge(const XmlElement& element) {
    CloseEdge();
    BOXCOVER_ASSIGN_OR_RETURN(
        const Edge ends,
        listed_.Ends(element["source"], element["target"], element.offset));
    edge_ = PendingEdge{ends, element.offset};
    if (Chosen() == "weight" && !element["weight"].empty()) {
      edge_->has_own_weight = edge_->has_value = true;
      edge_->weight = ParseWeight(element["weight"]);
    }
    return absl::OkStatus();
  }

  // Of the values that an edge has over time, the greatest counts.
  void AddValue(const XmlElement& element) {
    const absl::string_view id = KeyOf(element);
    const auto declared = titles_.find(id);
    if (declared == titles_.end()) weight_.Add(id, false);
    const absl::string_view title =
        declared == titles_.end() ? id : declared->second;
    if (title != Chosen() || edge_->has_own_weight) return;
    edge_->has_value = true;
    edge_->weight = std::max(edge_->weight, ParseWeight(element["value"]));
  }

  void CloseEdge() {
    if (!edge_) return;
    PendingEdge edge = *std::exchange(edge_, std::nullopt);
    if (!edge.has_value) {
      if (const auto found = defaults_.find(Chosen());
          found != defaults_.end()) {
        edge.weight = found->second;
      } else if (absl::EqualsIgnoreCase(Chosen(), "weight")) {
        edge.weight = 1;
      }
    }
    if (edge.weight) {
      builder_.AddEdge(edge.ends.from, edge.ends.to, *edge.weight,
                       {.offset = edge.offset});
    } else {
      builder_.AddEdge(edge.ends.from, edge.ends.to, "",
                       {.offset = edge.offset});
    }
  }

  static constexpr size_t kAttributeBytes = 256;

  const Source& source_;
  NetworkBuilder& builder_;
  ListedNodes listed_;
  WeightAttribute weight_;
  // The edges' attributes by their ids, and the defaults by their attributes.
  std::map<std::string, std::string, std::less<>> titles_;
  std::map<std::string, std::optional<double>> defaults_;
  std::map<std::string, std::pair<std::string, NodeColumn::Type>, std::less<>>
      node_keys_;
  std::string open_node_key_;
  std::optional<NodeId> open_node_;
  bool in_edge_attributes_ = false;
  std::string open_attribute_;
  std::optional<PendingEdge> edge_;
  int graphs_ = 0;
  Tally nodes_{"nodes"};
  Tally edges_{"edges"};
};

absl::Status ReadGexf(const Source& source, NetworkBuilder& builder) {
  return GexfReader(source, builder).Read();
}

}  // namespace

constexpr Format kGexf = {
    .name = "gexf",
    .title = "GEXF",
    .read = ReadGexf,
    .archive_extensions = " gexf ",
    .xml_root = "gexf",
};

}  // namespace boxcover::formats

#include "io/formats/json/network.h"

#include <algorithm>
#include <deque>
#include <optional>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/json/layout.h"
#include "io/formats/json/records.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

// A key of the nodes that the edges may refer to.
struct NodeKey {
  explicit NodeKey(absl::string_view key) : name(key) {}

  std::string name;
  NameIndex values;
  // What keeps it from telling the nodes apart, and where.
  std::string fault;
  size_t fault_offset = 0;
  bool has_numbers = false;
  uint64_t matched_ends = 0;
};

// In a list of neighbours, an edge has no `from`.
struct Ends {
  const JsonField* from = nullptr;
  const JsonField* to = nullptr;
};

Ends FindEnds(const JsonRecord& record) {
  for (const auto& [from, to] : kJsonEndKeys) {
    const Ends ends = {record.Find(from), record.Find(to)};
    if (ends.from != nullptr && ends.to != nullptr) return ends;
  }
  return {};
}

// Cytoscape tells its elements apart so. A node may have a "source" of its
// data.
bool IsEdgeElement(const JsonRecord& record) {
  const JsonField* const group = record.Find("group");
  if (group != nullptr && IsOneOf(group->text, " nodes edges "))
    return group->text == "edges";
  return record.Find("source") != nullptr && record.Find("target") != nullptr;
}

// A third item that is a word may be the end in a triple such as ["a", "likes",
// "b"].
bool IsEdgeArray(const JsonRecord& record) {
  if (record.keyed || record.items > 3) return false;
  const JsonField* const third = record.Find("weight");
  return record.items < 3 || third == nullptr ||
         third->type != JsonType::kString || IsNumber(third->text);
}

bool IsSerial(absl::string_view id) {
  return IsDigits(absl::StartsWith(id, "n") ? id.substr(1) : id);
}

class NetworkReader {
 public:
  NetworkReader(const Source& source, NetworkBuilder& builder)
      : source_(source),
        builder_(builder),
        document_(source.file, &builder),
        weight_(source, builder) {}

  absl::Status Read() {
    BOXCOVER_ASSIGN_OR_RETURN(layout_,
                              FindJsonLayout(document_, source_.options));
    if (layout_.directed) builder_.SawDirections();
    if (!layout_.nodes)
      builder_.Remark("no list called \"nodes\", so no isolated nodes");
    BOXCOVER_RETURN_IF_ERROR(ForEachNode(&NetworkReader::SurveyNode));
    BOXCOVER_RETURN_IF_ERROR(ForEachEdge(&NetworkReader::SurveyEdge));
    BOXCOVER_RETURN_IF_ERROR(weight_.CheckNamed());
    if (nodes_ > 0) {
      BOXCOVER_RETURN_IF_ERROR(ChooseKeys());
      BOXCOVER_RETURN_IF_ERROR(ForEachNode(&NetworkReader::AddNode));
    }
    if (!serial_ids_ && source_.options.names != "labels")
      builder_.DropLabels();
    return ForEachEdge(&NetworkReader::AddEdge);
  }

 private:
  absl::Status Error(const JsonRecord& record, absl::string_view cause) const {
    return source_.file.ErrorAt(record.offset, cause);
  }

  absl::Status ForEachNode(void (NetworkReader::*use)(const JsonRecord&)) {
    if (!layout_.nodes) return absl::OkStatus();
    const auto visit = [&](const JsonRecord& record) {
      if (!layout_.mixed || !IsEdgeElement(record)) (this->*use)(record);
      return builder_.status();
    };
    return VisitJsonRecords(document_, *layout_.nodes, false, visit).status();
  }

  absl::Status ForEachEdge(absl::Status (NetworkReader::*use)(const JsonRecord&,
                                                              Ends)) {
    if (!layout_.edges) return absl::OkStatus();
    const size_t offset = *layout_.edges;
    const auto visit = [&](const JsonRecord& record) -> absl::Status {
      if (layout_.mixed && !IsEdgeElement(record)) return absl::OkStatus();
      BOXCOVER_ASSIGN_OR_RETURN(const Ends ends, EndsOf(record));
      return (this->*use)(record, ends);
    };
    BOXCOVER_ASSIGN_OR_RETURN(
        const size_t length,
        VisitJsonRecords(document_, offset, layout_.adjacency, visit));
    if (!layout_.adjacency || length == nodes_) return absl::OkStatus();
    return source_.file.ErrorAt(
        offset, absl::StrCat("\"adjacency\" has ", Counted(length, "list"),
                             " for ", Counted(nodes_, "node")));
  }

  absl::StatusOr<Ends> EndsOf(const JsonRecord& record) const {
    if (layout_.adjacency) {
      const JsonField* const to = record.Find("id");
      if (record.type == JsonType::kObject && to != nullptr)
        return Ends{nullptr, to};
      return Error(record, "a neighbour must be an object with an \"id\"");
    }
    if (record.type == JsonType::kArray && !IsEdgeArray(record)) {
      return Error(record,
                   "this list is not two ends and a weight; export the network "
                   "as node-link JSON or an edge list");
    }
    const Ends ends = FindEnds(record);
    if (ends.to != nullptr) return ends;
    return Error(record, "the edge lacks its \"source\" or its \"target\"");
  }

  // A node that is an array has its id where an edge has its source.
  void ProposeKeys(const JsonRecord& first) {
    constexpr size_t kMostKeys = 6;
    if (first.type == JsonType::kArray) keys_.emplace_back("source");
    for (const char* usual : {"id", "key", "name", "label", "v"}) {
      if (first.Find(usual) != nullptr) keys_.emplace_back(usual);
    }
    for (const JsonField& field : first.fields) {
      if (keys_.size() < kMostKeys && field.key.size() > 2 &&
          absl::EndsWithIgnoreCase(field.key, "id")) {
        keys_.emplace_back(field.key);
      }
    }
  }

  void SurveyNode(const JsonRecord& record) {
    constexpr size_t kValueBytes = 40;
    if (nodes_++ == 0) ProposeKeys(record);
    for (NodeKey& key : keys_) {
      const JsonField* const field = record.Find(key.name);
      if (field != nullptr) {
        if (!builder_.Charge(kValueBytes + 2 * field->text.size())) return;
        key.has_numbers |= field->type == JsonType::kNumber;
        if (key.values.FindOrAdd(field->text) + 1 == nodes_) continue;
      }
      if (!key.fault.empty()) continue;
      key.fault = field == nullptr ? "the node has no " + Excerpt(key.name)
                                   : absl::StrCat("a second node has the ",
                                                  Excerpt(key.name), " ",
                                                  Excerpt(field->text));
      key.fault_offset = record.offset;
    }
  }

  NodeId AsPosition(const JsonField& end) const {
    const uint64_t position = ParseCount(end.text).value_or(nodes_);
    return end.type == JsonType::kNumber && position < nodes_ &&
                   !layout_.cytoscape
               ? static_cast<NodeId>(position)
               : kNoNode;
  }

  absl::Status SurveyEdge(const JsonRecord& record, Ends ends) {
    for (const JsonField* end : {ends.from, ends.to}) {
      if (end == nullptr) continue;
      ++ends_;
      const NodeId position = AsPosition(*end);
      positions_ += position != kNoNode;
      for (NodeKey& key : keys_) {
        const NodeId node = key.values.Find(end->text);
        key.matched_ends += node != kNoNode;
        if (&key == &keys_.front()) ids_are_positions_ &= node == position;
      }
    }
    for (const JsonField& field : record.fields) {
      if (&field != ends.from && &field != ends.to &&
          field.type != JsonType::kNull) {
        weight_.Add(field.key, field.type == JsonType::kNumber);
      }
    }
    return builder_.status();
  }

  // Ids come first, then positions, as in d3, and then the other keys.
  absl::Status ChooseKeys() {
    for (const NodeKey& key : keys_) {
      if (naming_ == nullptr && key.fault.empty()) naming_ = &key;
      if (referred_ == nullptr || key.matched_ends > referred_->matched_ends)
        referred_ = &key;
    }
    // NetworkX writes its nodes under any key, but d3 has no numbers for names.
    const bool has_ids =
        !keys_.empty() && (keys_.front().has_numbers ||
                           !IsOneOf(keys_.front().name, " name label "));
    const bool ids_fit = has_ids && keys_.front().matched_ends == ends_;
    if (positions_ == ends_ && !ids_fit) {
      if (ends_ > 0) builder_.Remark("ends taken as positions among the nodes");
      referred_ = nullptr;
    } else if (referred_ == nullptr) {
      return absl::OkStatus();
    } else if (!referred_->fault.empty()) {
      return source_.file.ErrorAt(referred_->fault_offset, referred_->fault);
    } else if (positions_ == ends_ && !ids_are_positions_ &&
               !referred_->has_numbers) {
      if (source_.options.names == "ids") return absl::OkStatus();
      return source_.file.Refuse(
          0,
          "the ends of the edges are numbers and the ids are text, so the ends "
          "may be positions in the list of nodes",
          {{OptionText("names", "ids"), "they are ids"}});
    }
    return absl::OkStatus();
  }

  void AddNode(const JsonRecord& record) {
    const NodeId node = builder_.num_nodes();
    const std::string id = naming_ != nullptr
                               ? std::string{naming_->values.names()[node]}
                               : absl::StrCat(node);
    builder_.Node(id);
    for (const auto& [key, text, type, nested] : record.fields) {
      if (key == "id" || type == JsonType::kNull ||
          (record.type == JsonType::kArray && !nested))
        continue;
      builder_.Attribute(node, key, text,
                         type == JsonType::kBoolean  ? NodeColumn::kBoolean
                         : type == JsonType::kNumber ? NodeColumn::kWhole
                                                     : NodeColumn::kText);
    }
    serial_ids_ = serial_ids_ && IsSerial(id);
    for (const char* key : {"label", "name"}) {
      if (const JsonField* label = record.Find(key))
        return builder_.Label(node, label->text);
    }
  }

  absl::StatusOr<NodeId> NodeAt(const JsonRecord& record,
                                const JsonField* end) {
    if (end == nullptr) return static_cast<NodeId>(record.row);
    if (nodes_ == 0) return builder_.Node(end->text);
    const NodeId node = referred_ != nullptr ? referred_->values.Find(end->text)
                                             : AsPosition(*end);
    if (node != kNoNode) return node;
    return Error(record, absl::StrCat("the edge ends at ", Excerpt(end->text),
                                      ", but no node has that id or position"));
  }

  absl::Status AddEdge(const JsonRecord& record, Ends ends) {
    BOXCOVER_ASSIGN_OR_RETURN(const NodeId from, NodeAt(record, ends.from));
    BOXCOVER_ASSIGN_OR_RETURN(const NodeId to, NodeAt(record, ends.to));
    const JsonField* const weight =
        record.Find(weight_.Choose({"weight", "value"}));
    absl::string_view text;
    if (weight != nullptr) {
      text = weight->text;
      builder_.SawWeights();
    }
    builder_.AddEdge(from, to, text, {.offset = record.offset});
    return builder_.status();
  }

  const Source& source_;
  NetworkBuilder& builder_;
  JsonDocument document_;
  WeightAttribute weight_;
  JsonLayout layout_;
  std::deque<NodeKey> keys_;
  uint64_t nodes_ = 0;
  uint64_t ends_ = 0;
  uint64_t positions_ = 0;  // The ends that could be positions.
  bool ids_are_positions_ = true;
  // The keys that name the nodes, and that the ends refer to. Null stands for
  // the positions.
  const NodeKey* naming_ = nullptr;
  const NodeKey* referred_ = nullptr;
  bool serial_ids_ = true;
};

}  // namespace

absl::Status ReadJsonNetwork(const Source& source, NetworkBuilder& builder) {
  return NetworkReader(source, builder).Read();
}

}  // namespace boxcover::formats

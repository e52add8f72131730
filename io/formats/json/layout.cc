#include "io/formats/json/layout.h"

#include <algorithm>
#include <iterator>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"

namespace boxcover::formats {
namespace {

// A network may lie this deep, as in {"result": {"graphs": [{"nodes": ...
constexpr size_t kDeepestNetwork = 3;

bool IsCalled(const JsonValue& value, absl::string_view names) {
  constexpr size_t kLongestName = 20;
  return !value.key.empty() && value.key.size() <= kLongestName &&
         IsOneOf(absl::AsciiStrToLower(value.key), names);
}

// CX spreads its nodes and edges over many objects, each of which would pass
// for a network.
bool IsCx(absl::string_view text) {
  constexpr size_t kBytesJudged = 100;
  const absl::string_view start = text.substr(0, kBytesJudged);
  return absl::StrContains(start, "\"numberVerification\"") ||
         absl::StrContains(start, "\"CXVersion\"");
}

// Tells whether the keys of an object include those of both ends.
class EndKeys {
 public:
  void Add(absl::string_view key) {
    for (size_t i = 0; i < std::size(kJsonEndKeys); ++i) {
      if (absl::EqualsIgnoreCase(key, kJsonEndKeys[i].from)) from_ |= 1U << i;
      if (absl::EqualsIgnoreCase(key, kJsonEndKeys[i].to)) to_ |= 1U << i;
    }
  }
  bool has_both() const { return (from_ & to_) != 0; }

 private:
  unsigned from_ = 0;
  unsigned to_ = 0;
};

class Survey : public JsonVisitor {
 public:
  Survey(const TextFile& file, int chosen, bool stop_at_first_sign)
      : file_(file), chosen_(chosen), stop_at_first_sign_(stop_at_first_sign) {}

  absl::Status Start(const JsonValue& value) override {
    if (value.depth > open_.size() || is_list_of_records_)
      return absl::OkStatus();
    if (value.depth == 0) root_ = value.type;
    if (value.depth == 1) NoteTopKey(value);
    if (value.depth == 2 && root_ == JsonType::kArray) NoteRecordKey(value);
    if (!open_.empty() && value.key == "directed")
      open_.back().layout.directed = value.text == "true";
    if (value.is_container() && !TakeList(value) &&
        value.depth <= kDeepestNetwork) {
      open_.push_back({.is_elements = value.key == "elements"});
    }
    return stop_at_first_sign_ && kind_ != JsonKind::kOther
               ? absl::CancelledError()
               : absl::OkStatus();
  }

  absl::Status End(size_t depth) override {
    if (depth + 1 != open_.size()) return absl::OkStatus();
    Container closed = open_.back();
    open_.pop_back();
    if (depth == 1) record_keys_ = {};
    if (!closed.layout.edges && !(closed.is_elements && closed.layout.nodes))
      return absl::OkStatus();
    if (closed.has_two_edge_lists) {
      return file_.ErrorAt(closed.layout.edges.value_or(0),
                           "the JSON has a second list of edges here; remove "
                           "the one that is not meant");
    }
    // What lies inside a network is its attributes, and no further network.
    if (depth == 0) networks_ = 0;
    closed.layout.cytoscape = closed.is_elements || closed.layout.mixed;
    closed.layout.directed |= !open_.empty() && open_.back().layout.directed;
    if (++networks_ == chosen_) layout_ = closed.layout;
    return absl::OkStatus();
  }

  JsonKind kind() const { return kind_; }

  absl::StatusOr<JsonLayout> Finish(const ReadOptions& options) const {
    if (networks_ == 0 && !is_list_of_records_)
      return file_.Error(1, WhyNoNetwork());
    BOXCOVER_RETURN_IF_ERROR(
        CheckChosenGraph(file_, options, is_list_of_records_ ? 1 : networks_));
    if (!is_list_of_records_) return layout_;
    const bool mixed = kind_ == JsonKind::kCytoscape;
    return JsonLayout{.nodes = mixed ? std::optional<size_t>(0) : std::nullopt,
                      .edges = 0,
                      .mixed = mixed,
                      .cytoscape = mixed};
  }

 private:
  struct Container {
    JsonLayout layout = {};
    bool is_elements = false;
    bool has_two_edge_lists = false;
  };

  void NoteTopKey(const JsonValue& value) {
    constexpr size_t kLongestListing = 100;
    if (value.key.empty()) return;
    if (top_keys_.size() < kLongestListing) {
      absl::StrAppend(&top_keys_, top_keys_.empty() ? "" : ", ",
                      Excerpt(value.key));
      if (top_keys_.size() >= kLongestListing) top_keys_ += ", ...";
    }
    // Such short keys are likelier to be the nodes of a dictionary.
    if (value.is_container() && value.key.size() > 1) columns_.Add(value.key);
    if (columns_.has_both() || value.key == "edge_index") Saw(false);
  }

  // The whole document may be a list of edges, or of Cytoscape's elements.
  void NoteRecordKey(const JsonValue& value) {
    if (kind_ != JsonKind::kOther) return;
    record_keys_.Add(value.key);
    const bool element = value.key == "data" && value.type == JsonType::kObject;
    is_list_of_records_ = element || record_keys_.has_both();
    if (is_list_of_records_) Saw(element);
  }

  bool IsEmptyList(size_t offset) const {
    const absl::string_view rest = absl::StripLeadingAsciiWhitespace(
        absl::string_view{file_.text}.substr(offset + 1));
    return absl::StartsWith(rest, "]") || absl::StartsWith(rest, "}");
  }

  // Returns whether `value` is a list of nodes or of edges.
  bool TakeList(const JsonValue& value) {
    if (open_.empty()) return false;
    Container& holder = open_.back();
    JsonLayout& layout = holder.layout;
    const bool mixed =
        value.key == "elements" && value.type == JsonType::kArray;
    if (IsCalled(value, " nodes vertices ")) {
      layout.nodes = value.offset;
      saw_nodes_ = true;
    } else if (mixed ||
               IsCalled(value, " links edges arcs relationships adjacency ")) {
      if (layout.edges && IsEmptyList(value.offset)) return true;
      holder.has_two_edge_lists |= layout.edges && !IsEmptyList(*layout.edges);
      layout.edges = value.offset;
      layout.adjacency = IsCalled(value, " adjacency ");
      layout.mixed = mixed;
      if (mixed) layout.nodes = value.offset;
    } else {
      return false;
    }
    Saw(mixed || holder.is_elements);
    return true;
  }

  void Saw(bool cytoscape) {
    if (kind_ == JsonKind::kOther)
      kind_ = cytoscape ? JsonKind::kCytoscape : JsonKind::kNodeLink;
  }

  std::string WhyNoNetwork() const {
    if (columns_.has_both()) {
      return "this JSON has a list for each column; save the table as CSV, or "
             "as a list of records; if the lists are each node's neighbours, "
             "pass " +
             OptionText("input_format", "printed");
    }
    return absl::StrCat(
        "this JSON has ", saw_nodes_ ? "nodes, but " : "",
        "no list called \"links\" or \"edges\"",
        top_keys_.empty() ? "" : " (its keys are " + top_keys_ + ")",
        "; export the network as node-link JSON or an edge list");
  }

  const TextFile& file_;
  const int chosen_;
  const bool stop_at_first_sign_;
  // The containers around the current value, as far as they may be networks.
  std::vector<Container> open_;
  JsonType root_ = JsonType::kNull;
  JsonKind kind_ = JsonKind::kOther;
  EndKeys columns_;
  EndKeys record_keys_;
  bool is_list_of_records_ = false;
  bool saw_nodes_ = false;
  std::string top_keys_;
  int networks_ = 0;
  JsonLayout layout_;
};

}  // namespace

JsonKind KindOfJson(const TextFile& file) {
  const absl::string_view text = absl::StripLeadingAsciiWhitespace(file.text);
  if (!absl::StartsWith(text, "{") && !absl::StartsWith(text, "["))
    return JsonKind::kOther;
  if (IsCx(text)) return JsonKind::kCytoscape;
  Survey survey(file, 1, /*stop_at_first_sign=*/true);
  // The reader meets any error again, and reports it.
  JsonDocument(file, nullptr).Walk(0, survey).IgnoreError();
  return survey.kind();
}

absl::StatusOr<JsonLayout> FindJsonLayout(JsonDocument& document,
                                          const ReadOptions& options) {
  if (IsCx(document.file().text)) {
    return document.file().Error(
        1,
        "this is the CX format of NDEx, which boxcover does not read; export "
        "the network from Cytoscape as .cyjs or GraphML");
  }
  Survey survey(document.file(), std::max(options.graph, 1),
                /*stop_at_first_sign=*/false);
  BOXCOVER_RETURN_IF_ERROR(document.Walk(0, survey));
  return survey.Finish(options);
}

}  // namespace boxcover::formats

#include "io/formats/write_network.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "base/check.h"
#include "graph/lengths.h"
#include "io/formats/encoding.h"
#include "io/formats/listed_edges.h"
#include "io/formats/name_index.h"
#include "io/formats/read_network.h"
#include "io/formats/records.h"

namespace boxcover {
namespace {

std::string EdgeListField(absl::string_view name) {
  const bool plain = !name.empty() && formats::TrimBlanks(name) == name &&
                     !absl::StartsWith(name, formats::kByteOrderMark) &&
                     std::all_of(name.begin(), name.end(), [](char c) {
                       return absl::ascii_isalnum(c) || (c & 0x80) != 0 ||
                              absl::StrContains("_.-+/:@'", c);
                     });
  return plain ? std::string{name} : formats::Quoted(name);
}

std::string XmlText(absl::string_view text) {
  constexpr char32_t kControlPictures = 0x2400;
  std::string escaped;
  for (const char c : text) {
    if (absl::StrContains("&<>\"\t\n\r", c)) {
      absl::StrAppend(&escaped, "&#", static_cast<int>(c), ";");
    } else if (static_cast<unsigned char>(c) < ' ') {
      formats::AppendUtf8(kControlPictures + c, escaped);
    } else {
      escaped += c;
    }
  }
  // XML has no place for U+FFFE and U+FFFF either.
  constexpr absl::string_view kReplacement = "\xEF\xBF\xBD";
  if (absl::StrContains(escaped, "\xEF\xBF")) {
    absl::StrReplaceAll(
        {{"\xEF\xBF\xBE", kReplacement}, {"\xEF\xBF\xBF", kReplacement}},
        &escaped);
  }
  return escaped;
}

bool FitsXml(absl::string_view name) {
  return !absl::StrContains(name, "\xEF\xBF\xBE") &&
         !absl::StrContains(name, "\xEF\xBF\xBF") &&
         std::none_of(name.begin(), name.end(), [](unsigned char c) {
           return c < ' ' && c != '\t' && c != '\n' && c != '\r';
         });
}

// A name that XML cannot hold is changed, and must not become another's.
NodeNames XmlIds(const NodeNames& names) {
  NodeNames ids;
  formats::NameIndex taken;
  for (NodeId node = 0; node < names.size(); ++node) {
    std::string id = XmlText(names[node]);
    if (!FitsXml(names[node])) {
      if (taken.size() == 0) {
        for (NodeId other = 0; other < names.size(); ++other) {
          if (FitsXml(names[other])) taken.FindOrAdd(XmlText(names[other]));
        }
      }
      while (taken.Contains(id)) absl::StrAppend(&id, " (", node + 1, ")");
      taken.FindOrAdd(id);
    }
    ids.Add(id);
  }
  return ids;
}

void CheckNames(const Network& network) {
  BOXCOVER_CHECK(network.names.size() == network.graph.num_nodes(),
                 "the network has ", network.graph.num_nodes(), " nodes but ",
                 network.names.size(), " names");
  for (NodeId node = 0; node < network.names.size(); ++node) {
    BOXCOVER_CHECK(formats::IsUtf8(network.names[node]), "the name of node ",
                   node, " is not UTF-8");
  }
}

bool ReadsBack(const std::string& text, const Graph& graph) {
  const absl::StatusOr<LoadedNetwork> read =
      ParseNetwork("", text, {.memory_bytes = UINT64_MAX});
  return read.ok() && read->network.graph.num_nodes() == graph.num_nodes() &&
         read->network.graph.num_edges() == graph.num_edges();
}

template <typename Attribute>
std::string NodeKey(const Network& network, const Attribute& attribute,
                    size_t number, absl::string_view type) {
  const auto& [name, values] = attribute;
  BOXCOVER_CHECK(formats::IsUtf8(name),
                 "the name of an attribute is not UTF-8");
  BOXCOVER_CHECK(values.size() == network.graph.num_nodes(), "the network has ",
                 network.graph.num_nodes(), " nodes but ", values.size(),
                 " values of the attribute ", name);
  return absl::StrCat("  <key id=\"d", number, "\" for=\"node\" attr.name=\"",
                      XmlText(name), "\" attr.type=\"", type, "\"/>\n");
}

// Writes the network's own attributes, beside those of a result.
class ColumnWriter {
 public:
  // A column whose name is among those of the `results` gets "input_" before
  // it.
  ColumnWriter(const NodeData& data, const std::set<std::string>& results)
      : columns_(data.columns) {
    constexpr const char* kTypes[] = {"boolean", "long", "double", "string"};
    std::set<std::string> taken = results;
    for (const NodeColumn& column : columns_) taken.insert(column.name);
    for (size_t k = 0; k < columns_.size(); ++k) {
      const NodeColumn& column = columns_[k];
      std::string name = column.name;
      while (results.contains(column.name) && !taken.insert(name).second)
        name.insert(0, "input_");
      absl::StrAppend(&keys_, "  <key id=\"a", k,
                      "\" for=\"node\" attr.name=\"", XmlText(name),
                      "\" attr.type=\"", kTypes[column.type],
                      column.default_value.empty()
                          ? "\"/>\n"
                          : "\"><default>" + XmlText(column.default_value) +
                                "</default></key>\n");
      for (NodeId i = 0; i < column.nodes.size(); ++i)
        values_.push_back({column.nodes[i], static_cast<NodeId>(k), i});
    }
    std::ranges::sort(values_);
  }

  const std::string& keys() const { return keys_; }

  // The nodes must come in their order.
  void AddValues(NodeId node, std::string& text) {
    for (; next_ < values_.size() && values_[next_][0] == node; ++next_) {
      const auto [own, column, i] = values_[next_];
      if (next_ + 1 < values_.size() && values_[next_ + 1][0] == node &&
          values_[next_ + 1][1] == column)
        continue;
      absl::StrAppend(&text, "<data key=\"a", column, "\">",
                      XmlText(columns_[column].values[i]), "</data>");
    }
  }

 private:
  const std::vector<NodeColumn>& columns_;
  std::string keys_;
  // The node, the column, and the place in it.
  std::vector<std::array<NodeId, 3>> values_;
  size_t next_ = 0;
};

}  // namespace

std::string FormatEdgeList(const Network& network) {
  CheckNames(network);
  const Graph& graph = network.graph;
  NodeNames fields;
  bool numbers_only = true;
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    fields.Add(EdgeListField(network.names[node]));
    numbers_only = numbers_only && formats::IsDigits(fields[node]);
  }
  std::string text;
  const std::vector<double> lengths =
      graph.has_lengths() ? graph.Lengths() : std::vector<double>();
  auto length = lengths.begin();
  const auto add_line = [&](NodeId from, NodeId to) {
    absl::StrAppend(&text, fields[from], " ", fields[to]);
    if (graph.has_lengths())
      absl::StrAppend(&text, " ", ExactText(from == to ? 0 : *length++));
    text += '\n';
  };
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    if (graph.degree(node) == 0) add_line(node, node);
    for (const NodeId neighbor : graph.neighbors(node)) {
      if (node < neighbor) add_line(node, neighbor);
    }
  }
  // Other programs take bare pairs of numbers, so those get the mark only if
  // they would be refused.
  if (!numbers_only || graph.has_lengths() ||
      (!text.empty() && !ReadsBack(text, graph))) {
    text.insert(0, absl::StrCat(formats::kPlainEdgeListMark, "\n"));
  }
  return text;
}

std::string FormatPajek(const LoadedNetwork& loaded) {
  const Graph& graph = loaded.network.graph;
  std::string text =
      absl::StrCat("*Vertices ", graph.num_nodes(), "\n*Edges\n");
  const std::vector<Edge> edges =
      loaded.listed ? loaded.listed->ends() : graph.Edges();
  const std::vector<double> lengths =
      graph.has_lengths() ? graph.Lengths()
                          : std::vector<double>(edges.size(), 1);
  for (size_t i = 0; i < edges.size(); ++i) {
    if (edges[i].from == edges[i].to) continue;
    absl::StrAppend(
        &text, edges[i].from + 1, " ", edges[i].to + 1, " ",
        ExactText(loaded.listed ? loaded.listed->weight(i) : lengths[i]), "\n");
  }
  return text;
}

std::string FormatGraphml(const Network& network,
                          absl::Span<const NodeAttribute> attributes,
                          absl::Span<const double> weights,
                          absl::Span<const RealNodeAttribute> reals) {
  CheckNames(network);
  BOXCOVER_CHECK(weights.empty() || weights.size() == network.graph.num_edges(),
                 "the network has ", network.graph.num_edges(), " edges but ",
                 weights.size(), " weights");
  std::vector<std::pair<absl::string_view, std::vector<double>>> of_edges;
  if (!weights.empty())
    of_edges.push_back({"weight", {weights.begin(), weights.end()}});
  if (network.graph.has_lengths())
    of_edges.emplace_back(weights.empty() ? "weight" : "length",
                          network.graph.Lengths());
  std::string text =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
  const bool adds_names =
      std::ranges::count(network.data.columns, "name", &NodeColumn::name) == 0;
  if (adds_names) {
    text +=
        "  <key id=\"name\" for=\"node\" attr.name=\"name\" "
        "attr.type=\"string\"/>\n";
  }
  std::set<std::string> results;
  for (const NodeAttribute& each : attributes) results.insert(each.name);
  for (const RealNodeAttribute& each : reals) results.insert(each.name);
  ColumnWriter columns(network.data, results);
  text += columns.keys();
  size_t keys = 0;
  for (const NodeAttribute& attribute : attributes)
    text += NodeKey(network, attribute, keys++, "long");
  for (const RealNodeAttribute& attribute : reals)
    text += NodeKey(network, attribute, keys++, "double");
  for (const auto& [name, values] : of_edges) {
    absl::StrAppend(&text, "  <key id=\"", name, "\" for=\"edge\" attr.name=\"",
                    name, "\" attr.type=\"double\"/>\n");
  }
  const std::string& crs = network.data.crs;
  if (!crs.empty()) {
    text +=
        "  <key id=\"crs\" for=\"graph\" attr.name=\"crs\" "
        "attr.type=\"string\"/>\n";
  }
  text += "  <graph edgedefault=\"undirected\">\n";
  if (!crs.empty())
    absl::StrAppend(&text, "    <data key=\"crs\">", XmlText(crs), "</data>\n");
  const NodeNames ids = XmlIds(network.names);
  for (NodeId node = 0; node < network.graph.num_nodes(); ++node) {
    absl::StrAppend(&text, "    <node id=\"", ids[node], "\">");
    if (adds_names)
      absl::StrAppend(&text, "<data key=\"name\">", ids[node], "</data>");
    columns.AddValues(node, text);
    for (size_t i = 0; i < attributes.size(); ++i) {
      absl::StrAppend(&text, "<data key=\"d", i, "\">",
                      attributes[i].values[node], "</data>");
    }
    for (size_t i = 0; i < reals.size(); ++i) {
      if (std::isnan(reals[i].values[node])) continue;
      absl::StrAppend(&text, "<data key=\"d", attributes.size() + i, "\">",
                      ExactText(reals[i].values[node]), "</data>");
    }
    text += "</node>\n";
  }
  const std::vector<Edge> edges = network.graph.Edges();
  for (size_t i = 0; i < edges.size(); ++i) {
    std::string data;
    for (const auto& [name, values] : of_edges) {
      if (std::isnan(values[i])) continue;
      absl::StrAppend(&data, "<data key=\"", name, "\">", ExactText(values[i]),
                      "</data>");
    }
    absl::StrAppend(&text, "    <edge source=\"", ids[edges[i].from],
                    "\" target=\"", ids[edges[i].to],
                    data.empty() ? "\"/>" : "\">" + data + "</edge>", "\n");
  }
  text += "  </graph>\n</graphml>\n";
  return text;
}

}  // namespace boxcover

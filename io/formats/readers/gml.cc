#include "io/formats/readers/gml.h"

#include <algorithm>
#include <cstring>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/strip.h"
#include "base/status_macros.h"
#include "io/formats/coordinates.h"
#include "io/formats/encoding.h"
#include "io/formats/listed_nodes.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

struct Token {
  enum Kind { kEnd, kOpen, kClose, kWord, kString, kOpenString } kind;
  absl::string_view text = {};
};

class Lexer {
 public:
  // Relies on the NUL that ends the string, and on there being no other.
  explicit Lexer(const std::string& text) : begin_(text.c_str()), at_(begin_) {}

  Token Next() {
    for (;; ++at_) {
      if (*at_ == '#' || *at_ == '%') {
        while (*at_ != '\n' && *at_ != '\r' && *at_ != '\0') ++at_;
      }
      if (!absl::ascii_isspace(*at_)) break;
    }
    start_ = at_;
    if (*at_ == '\0') return {Token::kEnd};
    if (*at_ == '"') return String();
    if (*at_ == '[' || *at_ == ']') {
      return {*at_++ == '[' ? Token::kOpen : Token::kClose, {start_, 1}};
    }
    do ++at_;
    while (static_cast<unsigned char>(*at_) > ' ' && *at_ != '[' &&
           *at_ != ']' && *at_ != '"');
    return {Token::kWord, {start_, static_cast<size_t>(at_ - start_)}};
  }

  // Where the last token starts in the text.
  size_t offset() const { return start_ - begin_; }

 private:
  // GML has no backslash escapes, but some programs write \" for a quote. It is
  // taken as an escape if another quote on this line could end the string, and
  // does not rather start the value of a further key.
  bool IsEscapedQuote() const {
    if (at_[-1] != '\\') return false;
    absl::string_view between(at_ + 1, std::strcspn(at_ + 1, "\"\r\n"));
    const char* const next = between.data() + between.size();
    if (*next != '"') return false;
    const bool parted = !between.empty() &&
                        absl::ascii_isblank(between.back()) &&
                        (absl::ascii_isblank(between[0]) || between[0] == ']');
    between = absl::StripTrailingAsciiWhitespace(between);
    const absl::string_view key =
        between.substr(between.find_last_of(" \t[]") + 1);
    return !parted || key.empty() || !absl::ascii_isalpha(key[0]) ||
           next[1 + std::strcspn(next + 1, "\"\r\n")] != '"';
  }

  Token String() {
    for (++at_; *at_ != '"' || IsEscapedQuote(); ++at_) {
      if (*at_ == '\0') return {Token::kOpenString};
    }
    return {Token::kString,
            {start_ + 1, static_cast<size_t>(at_++ - start_ - 1)}};
  }

  const char* const begin_;
  const char* at_;
  const char* start_ = nullptr;
};

// A node or an edge, as far as it has been read.
struct Element {
  bool is_edge = false;
  size_t offset = 0;
  Token id = {}, source = {}, target = {};
  absl::string_view label = {}, name = {}, weight = {};
  std::vector<std::pair<absl::string_view, Token>> attributes = {};
};

// Writes a whole number such as +07 or 7.0 in its shortest way. The result may
// point into `storage`. Any other word stays as it is.
absl::string_view ShortestNumber(absl::string_view word, std::string& storage) {
  constexpr size_t kLongestNumber = 40;
  if (word.size() > kLongestNumber) return word;
  absl::string_view digits = word;
  const bool negative = absl::ConsumePrefix(&digits, "-");
  if (!negative) absl::ConsumePrefix(&digits, "+");
  const size_t point = digits.find('.');
  if (point != digits.npos &&
      digits.find_first_not_of('0', point + 1) == digits.npos) {
    digits = digits.substr(0, point);
  }
  if (!IsDigits(digits)) return word;
  while (digits.size() > 1 && digits[0] == '0') digits.remove_prefix(1);
  if (!negative || digits == "0") return digits;
  return storage = absl::StrCat("-", digits);
}

// Adds the attributes of the edges in the network numbered `graph`. Faults are
// left for the reader to report.
void SurveyEdges(const TextFile& file, int graph, WeightAttribute& weight) {
  Lexer lexer(file.text);
  int depth = 0;
  bool in_graph = false;
  bool in_edge = false;
  for (Token key = lexer.Next(); key.kind != Token::kEnd; key = lexer.Next()) {
    if (key.kind == Token::kClose && depth-- > 0) continue;
    if (key.kind != Token::kWord) return;
    const Token value = lexer.Next();
    if (value.kind == Token::kOpen) {
      if (++depth > static_cast<int>(kMaxNesting)) return;
      if (depth == 1)
        in_graph = absl::EqualsIgnoreCase(key.text, "graph") && --graph == 0;
      if (depth == 2)
        in_edge = in_graph && absl::EqualsIgnoreCase(key.text, "edge");
    } else if (depth == 2 && in_edge && key.text != "source" &&
               key.text != "target") {
      weight.Add(key.text, value.kind == Token::kWord && IsNumber(value.text));
    }
  }
}

class GmlReader {
 public:
  GmlReader(const Source& source, NetworkBuilder& builder)
      : source_(source),
        builder_(builder),
        nodes_(source.file, builder),
        lexer_(source.file.text) {}

  absl::Status Read() {
    WeightAttribute weight(source_, builder_);
    if (builder_.needs_weights()) {
      SurveyEdges(source_.file, std::max(source_.options.graph, 1), weight);
      weight_key_ = weight.Choose({"weight", "value"});
    }
    for (Token key = lexer_.Next(); key.kind != Token::kEnd;
         key = lexer_.Next()) {
      if (key.kind == Token::kClose && depth_ > 0) {
        BOXCOVER_RETURN_IF_ERROR(Close());
        continue;
      }
      if (key.kind != Token::kWord ||
          !(absl::ascii_isalpha(key.text[0]) || key.text[0] == '_' ||
            (key.text[0] & 0x80))) {
        return Error("a key is expected, not " + Excerpt(key.text));
      }
      const Token value = lexer_.Next();
      if (value.kind == Token::kOpen) {
        BOXCOVER_RETURN_IF_ERROR(Open(key.text));
      } else if (value.kind == Token::kWord || value.kind == Token::kString) {
        if (!Set(key.text, value)) {
          return Error("the key " + Excerpt(key.text) + " is given twice");
        }
      } else if (value.kind == Token::kClose) {
        return Error("the key " + Excerpt(key.text) + " has no value");
      } else {
        return Error(value.kind == Token::kEnd
                         ? "the file is truncated: it ends after a key"
                         : "the file is truncated: a quote is never closed");
      }
    }
    if (depth_ > 0)
      return Error("the file is truncated: it ends before a closing ]");
    BOXCOVER_RETURN_IF_ERROR(
        CheckChosenGraph(source_.file, source_.options, graphs_));
    BOXCOVER_RETURN_IF_ERROR(weight.CheckNamed());
    BOXCOVER_RETURN_IF_ERROR(nodes_.CheckAllListed());
    AddNodesWithoutIds();
    return builder_.status();
  }

 private:
  absl::Status Error(absl::string_view cause) const {
    return source_.file.ErrorAt(lexer_.offset(), cause);
  }

  absl::Status Open(absl::string_view key) {
    if (++depth_ > kMaxNesting) {
      return Error(absl::StrCat("lists are nested deeper than the limit of ",
                                kMaxNesting));
    }
    const bool is_edge = absl::EqualsIgnoreCase(key, "edge");
    const bool is_element = is_edge || absl::EqualsIgnoreCase(key, "node");
    if (depth_ == 1) {
      if (is_element)
        return Error("a node or an edge stands outside the graph");
      in_graph_ = absl::EqualsIgnoreCase(key, "graph") &&
                  ++graphs_ == std::max(source_.options.graph, 1);
    } else if (depth_ == 2) {
      in_element_ = in_graph_ && is_element;
      element_ = {.is_edge = is_edge, .offset = lexer_.offset()};
    } else if (depth_ == 3 && in_element_ && is_element) {
      return Error("a node or an edge stands inside another; is a ] missing?");
    } else if (depth_ == 3) {
      in_graphics_ = absl::EqualsIgnoreCase(key, "graphics");
    }
    return absl::OkStatus();
  }

  // Returns false if the id or the end was set before.
  bool Set(absl::string_view key, Token value) {
    if (depth_ == 1 && in_graph_ && key == "directed" && value.text != "0") {
      builder_.SawDirections();
    }
    const bool is_attribute =
        depth_ == 2 ? key != "id"
                    : depth_ == 3 && in_graphics_ && NamesCoordinate(key);
    if (in_element_ && !element_.is_edge && is_attribute &&
        builder_.Keeps(key) && builder_.Charge(2 * sizeof key + sizeof value))
      element_.attributes.emplace_back(key, value);
    if (depth_ != 2 || !in_element_) return true;
    const auto set_once = [&](Token& token) {
      return std::exchange(token, value).text.empty();
    };
    if (element_.is_edge) {
      if (key == "source") return set_once(element_.source);
      if (key == "target") return set_once(element_.target);
      if (key == "weight" || key == "value") builder_.SawWeights();
      if (key == weight_key_ || (key == "value" && element_.weight.empty() &&
                                 !builder_.needs_weights())) {
        element_.weight = value.text;
      }
    } else {
      if (key == "id") return set_once(element_.id);
      if (key == "label") element_.label = value.text;
      // igraph writes labels under the key "name".
      if (key == "name") element_.name = value.text;
    }
    return true;
  }

  // If `text` has escapes, the result points into `storage`.
  absl::string_view Unescaped(absl::string_view text, std::string& storage) {
    const auto is_special = [](char c) { return c == '&' || c == '"'; };
    if (std::none_of(text.begin(), text.end(), is_special)) return text;
    if (text.size() > longest_unescaped_) {
      // There are two stores, and two more copies while one is filled.
      if (!builder_.Charge(4 * (text.size() - longest_unescaped_))) return text;
      longest_unescaped_ = text.size();
    }
    return storage =
               DecodeEntities(absl::StrReplaceAll(text, {{"\\\"", "\""}}));
  }

  absl::string_view Id(Token token, std::string& storage) {
    if (token.kind == Token::kWord) {
      const absl::string_view number = ShortestNumber(token.text, storage);
      if (number != token.text && !builder_.ids().Contains(token.text))
        return number;
    }
    return Unescaped(token.text, storage);
  }

  absl::Status Close() {
    if (depth_-- != 2 || !in_element_) return absl::OkStatus();
    if (element_.is_edge) {
      return nodes_.AddEdge(Id(element_.source, storage_[0]),
                            Id(element_.target, storage_[1]), element_.offset,
                            element_.weight);
    }
    absl::string_view label =
        element_.label.empty() ? element_.name : element_.label;
    if (element_.id.kind == Token::kEnd) {
      if (builder_.Charge(2 * sizeof label)) without_ids_.push_back(label);
      return builder_.status();
    }
    const absl::string_view id = Id(element_.id, storage_[0]);
    BOXCOVER_ASSIGN_OR_RETURN(const NodeId node,
                              nodes_.AddNode(id, element_.offset));
    // A number keeps its spelling as a name.
    if (label.empty() && element_.id.kind == Token::kWord &&
        id != element_.id.text) {
      label = element_.id.text;
    }
    builder_.Label(node, Unescaped(label, storage_[0]));
    AddAttributes(node);
    return absl::OkStatus();
  }

  void AddAttributes(NodeId node) {
    // NetworkX writes a list by repeating its key.
    std::ranges::stable_sort(element_.attributes, {},
                             [](const auto& each) { return each.first; });
    for (auto at = element_.attributes.begin();
         at != element_.attributes.end();) {
      const auto [key, value] = *at;
      std::string text(Unescaped(value.text, storage_[0]));
      for (++at; at != element_.attributes.end() && at->first == key; ++at)
        absl::StrAppend(&text, ", ", Unescaped(at->second.text, storage_[0]));
      builder_.Attribute(
          node, key, text,
          value.kind == Token::kWord ? NodeColumn::kWhole : NodeColumn::kText);
    }
  }

  // GML lets an isolated node go without an id. These come last, when it is
  // known which ids are free.
  void AddNodesWithoutIds() {
    size_t serial = 0;
    for (const absl::string_view label : without_ids_) {
      std::string id;
      do id = absl::StrCat("unnamed ", ++serial);
      while (builder_.ids().Contains(id));
      const NodeId node = builder_.Node(id);
      builder_.Label(node, Unescaped(label, storage_[0]));
    }
    if (serial > 0) {
      builder_.Remark(Counted(without_ids_.size(), "node") +
                      " without an id kept as isolated");
    }
  }

  const Source& source_;
  NetworkBuilder& builder_;
  ListedNodes nodes_;
  Lexer lexer_;
  size_t depth_ = 0;
  int graphs_ = 0;
  bool in_graph_ = false;
  bool in_element_ = false;
  bool in_graphics_ = false;
  Element element_;
  std::string storage_[2];
  size_t longest_unescaped_ = 0;
  std::string weight_key_ = "weight";
  std::vector<absl::string_view> without_ids_;  // These are their labels.
};

Fit FitsGml(const TextFile& file) {
  constexpr int kMostPairsBeforeGraph = 20;
  Lexer lexer(file.text);
  for (int pair = 0; pair < kMostPairsBeforeGraph; ++pair) {
    const Token key = lexer.Next();
    const Token value = lexer.Next();
    if (key.kind != Token::kWord) return Fit::kNo;
    if (absl::EqualsIgnoreCase(key.text, "graph") &&
        (value.kind == Token::kOpen || value.kind == Token::kEnd)) {
      return Fit::kYes;
    }
    if (pair == 0 && key.text == "Creator" && value.kind >= Token::kString)
      return Fit::kYes;
  }
  return Fit::kNo;
}

absl::Status ReadGml(const Source& source, NetworkBuilder& builder) {
  return GmlReader(source, builder).Read();
}

}  // namespace

constexpr Format kGml = {
    .name = "gml",
    .title = "GML",
    .read = ReadGml,
    .archive_extensions = " gml ",
    .fits_keyword = FitsGml,
};

}  // namespace boxcover::formats

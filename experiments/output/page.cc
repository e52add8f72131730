#include "experiments/output/page.h"

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "experiments/output/claims.h"

namespace boxcover::experiments {
namespace {

// Gives the text on one line, with nothing that Markdown or HTML would act on.
std::string Text(absl::string_view text) {
  std::string escaped;
  for (size_t i = 0; i < text.size(); ++i) {
    // An underscore inside a word is no emphasis.
    const bool in_word = i > 0 && i + 1 < text.size() &&
                         absl::ascii_isalnum(text[i - 1]) &&
                         absl::ascii_isalnum(text[i + 1]);
    if (absl::StrContains("\\`*[]|#~$", text[i]) ||
        (text[i] == '_' && !in_word)) {
      escaped += '\\';
    }
    if (text[i] == '<' || text[i] == '&') {
      escaped += text[i] == '<' ? "&lt;" : "&amp;";
    } else {
      escaped += absl::ascii_iscntrl(text[i]) ? ' ' : text[i];
    }
  }
  return escaped;
}

std::string Link(const std::string& figure, const std::string& file) {
  std::string address;
  for (const char c : absl::StrCat("../", figure, "/", file)) {
    if (absl::ascii_isalnum(c) || absl::StrContains("./_-", c)) {
      address += c;
    } else {
      absl::StrAppendFormat(&address, "%%%02X", static_cast<unsigned char>(c));
    }
  }
  return absl::StrCat("[", Text(file), "](", address, ")");
}

std::string MarkdownTable(const Table& table,
                          const std::vector<std::string>& columns) {
  std::string text =
      absl::StrCat("\n| ", absl::StrJoin(columns, " | "), " |\n");
  for (size_t i = 0; i < columns.size(); ++i) text += "|---";
  text += "|\n";
  for (size_t row = 0; row < table.num_rows(); ++row) {
    for (const std::string& column : columns) {
      absl::StrAppend(&text, "| ",
                      Text(table.text(row, table.ColumnNamed(column))), " ");
    }
    text += "|\n";
  }
  return text;
}

std::string Section(const FigureFiles& figure, const std::string& format) {
  std::string text =
      absl::StrCat("\n## ", Text(figure.name), figure.title.empty() ? "" : ": ",
                   Text(figure.title), "\n");
  if (!figure.description.empty()) {
    absl::StrAppend(&text, "\n", Text(figure.description), "\n");
  }
  for (const auto& [name, plot] : figure.plots) {
    absl::StrAppend(&text, format == "pdf" ? "\n" : "\n!",
                    Link(figure.name, absl::StrCat(name, ".", format)), "\n");
  }
  if (figure.tables.contains("claims")) {
    text += MarkdownTable(figure.tables.at("claims"),
                          {"claim", "source", "network", "paper", "measured",
                           "tolerance", "verdict", "detail"});
  }
  std::vector<std::string> links;
  links.reserve(figure.tables.size());
  for (const auto& [name, table] : figure.tables) {
    links.push_back(Link(figure.name, name + ".csv"));
  }
  return absl::StrCat(text, "\nData: ", absl::StrJoin(links, ", "), "\n");
}

}  // namespace

std::string FiguresPage(const FigureFiles& whole,
                        const std::vector<FigureFiles>& figures,
                        const std::vector<std::string>& caveats,
                        const std::string& format) {
  std::string page = absl::StrCat(
      "# ", Text(whole.title.empty() ? whole.name : whole.title), "\n");
  if (!whole.description.empty()) {
    absl::StrAppend(&page, "\n", Text(whole.description), "\n");
  }
  for (const std::string& caveat : caveats) {
    absl::StrAppend(&page, "\n**", Text(caveat), "**\n");
  }
  if (whole.tables.contains("claims")) {
    absl::StrAppend(&page, "\nVerdicts, one for each claim and network: ",
                    CountVerdicts(whole.tables.at("claims")), ". They are in ",
                    Link(whole.name, "claims.csv"), ".\n");
  }
  for (const FigureFiles& figure : figures) page += Section(figure, format);
  return page;
}

}  // namespace boxcover::experiments

#include "report/html.h"

#include <algorithm>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"

namespace boxcover::report {
namespace {

constexpr absl::string_view kHead = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
body { max-width: 58rem; margin: 0 auto; padding: 1rem; color: #1a1a1a; background: #fff;
       font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
h1 { font-size: 1.5rem; line-height: 1.25; overflow-wrap: anywhere; }
h2 { font-size: 1.15rem; margin: 2rem 0 .5rem; border-bottom: 1px solid #ccc; break-after: avoid; }
sub { line-height: 0; }
.verdict { padding: .1rem 1rem; border-left: .35rem solid #0072b2; background: #f2f6f9; }
.verdict p:first-child { font-size: 1.2rem; }
.warnings { margin-bottom: 1rem; padding: .1rem 1rem; border-left: .35rem solid #d55e00; background: #fdf3ec; }
.plots { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr)); }
figure { margin: 0; break-inside: avoid; }
figure > svg { display: block; width: 100%; height: auto; max-height: 40rem; stroke-linejoin: round; }
#figures figure { margin: 1.5rem 0; }
#figures figure > svg { width: auto; max-width: 100%; max-height: none; margin: 0 auto; zoom: 1.35; }
#faults td, #faults th { text-align: left; white-space: normal; overflow-wrap: anywhere; }
figcaption, caption { font-size: .9rem; color: #444; text-align: left; }
.scroll { overflow-x: auto; margin: 1rem 0; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; min-width: min(24rem, 100%); }
th, td { padding: .15rem .5rem; text-align: right; border-bottom: 1px solid #ddd; }
td { white-space: nowrap; }
tr { break-inside: avoid; }
tr.marked { background: #eee; font-weight: 600; }
#boxes td:last-child, #boxes th:last-child { text-align: left; white-space: pre-wrap; overflow-wrap: anywhere; }
pre { padding: .75rem; background: #f4f4f4; white-space: pre-wrap; overflow-wrap: anywhere; }
@media (max-width: 30rem) {
  table { font-size: .75rem; }
  th, td { padding: .15rem .25rem; }
}
@media print {
  body { font-size: 10pt; padding: 0; print-color-adjust: exact; }
  .plots { grid-template-columns: 1fr 1fr; }
  .scroll { overflow: visible; }
  figure > svg { max-height: 11cm; }
}
</style>
)";

}  // namespace

std::string EscapeHtml(absl::string_view text) {
  return absl::StrReplaceAll(text, {{"&", "&amp;"},
                                    {"<", "&lt;"},
                                    {">", "&gt;"},
                                    {"\"", "&quot;"},
                                    {"'", "&#39;"}});
}

std::string Paragraph(absl::string_view text) {
  return absl::StrCat("<p>", EscapeHtml(text), "</p>\n");
}

std::string SectionHtml(absl::string_view id, absl::string_view heading,
                        absl::string_view html) {
  return absl::StrCat("<section id=\"", id, "\">\n<h2>", heading, "</h2>\n",
                      html, "</section>\n");
}

std::string Figure(absl::string_view svg, absl::string_view caption_text) {
  return absl::StrCat("<figure>", svg, "<figcaption>", EscapeHtml(caption_text),
                      "</figcaption></figure>\n");
}

std::string WarningsHtml(const std::vector<std::string>& warnings) {
  if (warnings.empty()) return "";
  std::string html;
  for (const std::string& warning : warnings)
    html += Paragraph(absl::StrCat("Warning: ", warning, "."));
  return absl::StrCat("<div class=\"warnings\" id=\"warnings\">\n", html,
                      "</div>\n");
}

std::string TableHtml(const Table& table, absl::string_view caption_html,
                      const std::vector<bool>& marked) {
  std::string html =
      absl::StrCat("<div class=\"scroll\" tabindex=\"0\"><table>\n<caption>",
                   caption_html, "</caption>\n<thead><tr>");
  for (const std::string& column : table.columns()) {
    absl::StrAppend(&html, "<th scope=\"col\">",
                    absl::StrReplaceAll(EscapeHtml(column),
                                        {{"_{", "<sub>"}, {"}", "</sub>"}}),
                    "</th>");
  }
  html += "</tr></thead>\n<tbody>\n";
  for (size_t row = 0; row < table.num_rows(); ++row) {
    html +=
        row < marked.size() && marked[row] ? "<tr class=\"marked\">" : "<tr>";
    for (const TableCell& cell : table.Row(row)) {
      absl::StrAppend(&html, "<td>", EscapeHtml(cell.text), "</td>");
    }
    html += "</tr>\n";
  }
  return html + "</tbody></table></div>\n";
}

std::string InlineSvg(absl::string_view svg, absl::string_view id,
                      absl::string_view description_text) {
  svg.remove_prefix(std::min(svg.find("<svg"), svg.size()));
  const std::string start = absl::StrCat("<svg role=\"img\" aria-label=\"",
                                         EscapeHtml(description_text), "\"");
  std::string html;
  while (!svg.empty()) {
    // A tag is changed, but not the text after it, which may be the user's.
    const absl::string_view piece = svg.substr(0, svg.find('<', 1));
    const absl::string_view tag = piece.substr(0, piece.find('>'));
    svg.remove_prefix(piece.size());
    // In a page, a style sheet would apply to every other picture too.
    if (absl::StartsWith(tag, "<style") || tag == "</style") continue;
    absl::StrAppend(
        &html,
        absl::StrReplaceAll(
            tag, {{"<svg", start},
                  {" xmlns=\"http://www.w3.org/2000/svg\"", ""},
                  {" xmlns:xlink=\"http://www.w3.org/1999/xlink\"", ""},
                  {" id=\"", absl::StrCat(" id=\"", id, "-")},
                  {"href=\"#", absl::StrCat("href=\"#", id, "-")},
                  {"url(#", absl::StrCat("url(#", id, "-")}}),
        piece.substr(tag.size()));
  }
  return html;
}

std::string DocumentHtml(absl::string_view title_text,
                         absl::string_view body_html) {
  return absl::StrCat(kHead, "<title>", EscapeHtml(title_text),
                      "</title>\n</head>\n<body>\n<main>\n", body_html,
                      "</main>\n</body>\n</html>\n");
}

}  // namespace boxcover::report

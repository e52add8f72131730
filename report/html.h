// Pieces of HTML. Arguments named `text` are escaped; those named `html` are
// not.

#ifndef BOXCOVER_REPORT_HTML_H_
#define BOXCOVER_REPORT_HTML_H_

#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "io/table.h"

namespace boxcover::report {

// The result is safe between tags and inside a quoted attribute.
std::string EscapeHtml(absl::string_view text);

std::string Paragraph(absl::string_view text);
std::string SectionHtml(absl::string_view id, absl::string_view heading,
                        absl::string_view html);
std::string Figure(absl::string_view svg, absl::string_view caption_text);

// Each of the texts becomes a sentence. It is empty if there are none.
std::string WarningsHtml(const std::vector<std::string>& warnings);

// A column's name may have a subscript, as in "N_{B}". The rows that `marked`
// sets are in bold. The table scrolls sideways by itself on a narrow screen.
std::string TableHtml(const Table& table, absl::string_view caption_html,
                      const std::vector<bool>& marked = {});

// A picture of a plot as an element of a page. Its ids get `id` in front, so
// that they differ from those of the page's other pictures.
std::string InlineSvg(absl::string_view svg, absl::string_view id,
                      absl::string_view description_text);

// The whole document, with its style. It may load nothing and run no script.
std::string DocumentHtml(absl::string_view title_text,
                         absl::string_view body_html);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_HTML_H_

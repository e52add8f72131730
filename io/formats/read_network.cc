#include "io/formats/read_network.h"

#include <cmath>
#include <new>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/atomic_file.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/detect_format.h"
#include "io/formats/format_table.h"
#include "io/formats/length_rules.h"
#include "io/formats/tables/console_prints.h"
#include "io/formats/tables/quoted_lines.h"
#include "io/formats/tables/rows.h"
#include "io/formats/tables/separator.h"

namespace boxcover {
namespace formats {
namespace {

// Returns null if no format has that name.
const Format* FindFormat(absl::string_view name) {
  for (const Format* format : kFormats) {
    if (format->name == name) return format;
  }
  return nullptr;
}

std::string ArchiveExtensions() {
  std::string extensions;
  for (const Format* format : kFormats) {
    absl::StrAppend(&extensions, format->archive_extensions);
  }
  return extensions;
}

bool ReadsRecords(const Format& format) {
  return format.reads_sample || format.fits_shape != nullptr;
}

absl::Status Unwrap(const Format& wrapper, const ReadOptions& options,
                    TextFile& file) {
  BOXCOVER_RETURN_IF_ERROR(wrapper.unwrap(options, file));
  if (file.grid || wrapper.read == nullptr)
    file.remarks.push_back(absl::StrCat("from a ", wrapper.title));
  return absl::OkStatus();
}

// Turns the file's bytes into the text that a reader takes. Returns the format
// that the options or the text name, or null if the records must tell.
absl::StatusOr<const Format*> MakeReadable(const ReadOptions& options,
                                           const TextOptions& text_options,
                                           TextFile& file) {
  const Format* format = FindFormat(options.format);
  const Format* const of_table = format != nullptr &&
                                         format->unwrap == nullptr &&
                                         format->fits_bytes == nullptr
                                     ? format
                                     : nullptr;
  for (const Format* binary : kFormats) {
    if (binary->fits_bytes == nullptr ||
        (binary != format && !binary->fits_bytes(file)))
      continue;
    BOXCOVER_RETURN_IF_ERROR(binary->unwrap == nullptr
                                 ? absl::OkStatus()
                                 : Unwrap(*binary, options, file));
    // A matrix of numbers stays as it is, for the format's own reader.
    if (binary->read != nullptr && !file.grid) return binary;
    if (!options.rows.empty()) KeepRows(options.rows, file);
    if (of_table != nullptr && file.grid && !ReadsRecords(*of_table))
      return file.Error(
          absl::StrCat("this is a ", binary->title, ", not ", of_table->title));
    return of_table != nullptr ? of_table : FindFormat(file.table_format);
  }
  BOXCOVER_RETURN_IF_ERROR(DecodeFile(text_options, file));
  if (!options.rows.empty()) KeepRows(options.rows, file);
  const auto blank_ornaments = [&] {
    return options.separator.empty() &&
                   !absl::StartsWith(file.text, kPlainEdgeListMark)
               ? BlankOrnaments(file)
               : absl::OkStatus();
  };
  if (format == nullptr) {
    BOXCOVER_RETURN_IF_ERROR(UnquoteWholeLines(file));
    BOXCOVER_RETURN_IF_ERROR(blank_ornaments());
    BOXCOVER_ASSIGN_OR_RETURN(format, AnnouncedFormat(file));
  } else if (format == &kEdgeList || format == &kAdjacencyMatrix ||
             format == &kEdgeIndex) {
    BOXCOVER_RETURN_IF_ERROR(UnquoteWholeLines(file));
    BOXCOVER_RETURN_IF_ERROR(blank_ornaments());
    if (kPrinted.fits_keyword(file) != Fit::kNo) format = &kPrinted;
  }
  if (format == nullptr || format->unwrap == nullptr) return format;
  BOXCOVER_RETURN_IF_ERROR(Unwrap(*format, options, file));
  return of_table;
}

// The nodes without edges are only in this table, which starts with their ids.
absl::Status AddNodeTable(const TextFile& file, NetworkBuilder& builder) {
  if (file.node_table.empty() || !builder.Charge(2 * file.node_table.size()))
    return builder.status();
  BOXCOVER_ASSIGN_OR_RETURN(const TextFile table,
                            MakeTextFile(file.name + " (its table of nodes)",
                                         file.node_table, {file.memory_bytes}));
  RecordReader records(table, {.separator = ','});
  while (records.Next()) {
    if (records.fields()[0].empty()) return records.Error("the node has no id");
    builder.Node(records.fields()[0]);
  }
  return records.status();
}

absl::StatusOr<LoadedNetwork> Parse(const std::string& name, std::string bytes,
                                    ReadOptions options) {
  BOXCOVER_RETURN_IF_ERROR(CheckReadOptions(options));
  const TextOptions text_options = {options.memory_bytes, options.encoding,
                                    options.member, ArchiveExtensions()};
  BOXCOVER_ASSIGN_OR_RETURN(TextFile file,
                            OpenFile(name, std::move(bytes), text_options));
  BOXCOVER_ASSIGN_OR_RETURN(const Format* format,
                            MakeReadable(options, text_options, file));
  if (file.headless && options.header.empty()) options.header = "no";
  if (file.headed && options.header.empty()) options.header = "yes";
  Source source{file, options, {}};
  if (format == nullptr || format->reads_sample) {
    source.sample = TakeSample(file, options);
    if (options.footer == "yes") {
      DropLastRecord(source.sample.dialect, file);
      source.sample = TakeSample(file, options);
    }
    file.preview = Preview(source.sample);
  }
  if (format == nullptr) {
    BOXCOVER_ASSIGN_OR_RETURN(format, FormatByShape(source));
  }
  if (!format->reads_sample) file.preview.clear();
  if (!options.columns.empty() && format != &kEdgeList) {
    return file.Error(absl::StrCat(OptionText("columns"),
                                   " is for edge lists, but this is ",
                                   format->title));
  }
  NetworkBuilder builder(file, options);
  BOXCOVER_RETURN_IF_ERROR(format->read(source, builder));
  BOXCOVER_RETURN_IF_ERROR(AddNodeTable(file, builder));
  return builder.Finish(format->title);
}

// A budget may be larger than what the system gives, and then allocation
// throws.
absl::Status OutOfMemory(const std::string& name) {
  return absl::ResourceExhaustedError(absl::StrCat(
      name, ": reading it needs more memory than the system gives"));
}

}  // namespace
}  // namespace formats

absl::StatusOr<LoadedNetwork> ReadNetwork(const std::string& path,
                                          const ReadOptions& options) {
  try {
    BOXCOVER_ASSIGN_OR_RETURN(std::string bytes,
                              ReadWholeFile(path, options.memory_bytes));
    return formats::Parse(InputName(path), std::move(bytes), options);
  } catch (const std::bad_alloc&) {
    return formats::OutOfMemory(InputName(path));
  }
}

absl::StatusOr<LoadedNetwork> ParseNetwork(const std::string& name,
                                           std::string bytes,
                                           const ReadOptions& options) {
  try {
    return formats::Parse(name, std::move(bytes), options);
  } catch (const std::bad_alloc&) {
    return formats::OutOfMemory(name);
  }
}

absl::Status CheckReadOptions(const ReadOptions& options) {
  using formats::IsOneOf;
  const auto check = [](absl::string_view flag, const std::string& value,
                        bool valid, absl::string_view choices) {
    if (value.empty() || valid) return absl::OkStatus();
    return absl::InvalidArgumentError(absl::StrCat(
        flag, " takes ", choices, ", not ", formats::Excerpt(value)));
  };
  absl::Status status = check(OptionText("input_format"), options.format,
                              formats::FindFormat(options.format) != nullptr,
                              absl::StrJoin(InputFormatNames(), ", "));
  status.Update(check(OptionText("header"), options.header,
                      IsOneOf(options.header, " yes no "), "yes or no"));
  status.Update(check(OptionText("comments"), options.comments,
                      IsOneOf(options.comments, " yes no spaced "),
                      "yes, no or spaced"));
  status.Update(check(OptionText("diagonal"), options.diagonal,
                      IsOneOf(options.diagonal, " yes no "), "yes or no"));
  status.Update(check(OptionText("decimal"), options.decimal,
                      IsOneOf(options.decimal, " point comma "),
                      "point or comma"));
  status.Update(check(OptionText("rows"), options.rows,
                      formats::IsListOfRows(options.rows),
                      "lines from 1, as in 3-20 or 1,3-"));
  const double most = options.max_weight.value_or(0);
  status.Update(check(OptionText("max_weight"), absl::StrCat(most),
                      std::isfinite(most), "a finite number"));
  status.Update(check(OptionText("names"), options.names,
                      IsOneOf(options.names, " ids labels "), "ids or labels"));
  status.Update(check(OptionText("separator"), options.separator,
                      formats::NamedSeparator(options.separator) != 0,
                      "space, tab, comma, semicolon or a punctuation mark"));
  status.Update(check(OptionText("graph"), absl::StrCat(options.graph),
                      options.graph >= 0, "a number from 1"));
  status.Update(check(OptionText("footer"), options.footer,
                      IsOneOf(options.footer, " yes no "), "yes or no"));
  status.Update(check(OptionText("zero_weights"), options.zero_weights,
                      IsOneOf(options.zero_weights, " keep drop "),
                      "keep or drop"));
  status.Update(check(OptionText("spellings"), options.spellings,
                      IsOneOf(options.spellings, " merge keep "),
                      "merge or keep"));
  status.Update(check(OptionText("cell_separator"), options.cell_separator,
                      options.cell_separator == "none" ||
                          formats::NamedSeparator(options.cell_separator) != 0,
                      "none, space, comma, semicolon or a punctuation mark"));
  status.Update(check(OptionText("lengths"), options.lengths,
                      formats::FindLengthRule(options.lengths) != nullptr,
                      absl::StrJoin(LengthRuleNames(), ", ")));
  const double least = options.min_weight.value_or(0);
  status.Update(check(OptionText("min_weight"), absl::StrCat(least),
                      std::isfinite(least), "a finite number"));
  const double share = options.keep_strongest.value_or(1);
  status.Update(check(OptionText("keep_strongest"), absl::StrCat(share),
                      share > 0 && share <= 1,
                      "a share above 0 and up to 1, such as 0.1"));
  return status;
}

std::vector<std::string> LengthRuleNames() {
  std::vector<std::string> names;
  for (const formats::LengthRule& rule : formats::LengthRules())
    names.emplace_back(rule.name);
  return names;
}

std::vector<std::string> InputFormatNames() {
  std::vector<std::string> names;
  for (const formats::Format* format : formats::kFormats) {
    names.emplace_back(format->name);
  }
  return names;
}

}  // namespace boxcover

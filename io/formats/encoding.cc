#include "io/formats/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <iterator>
#include <utility>

#include "absl/cleanup/cleanup.h"
#include "absl/functional/function_ref.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "base/memory.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "utf8cpp/utf8.h"

namespace boxcover::formats {
namespace {

constexpr size_t kNowhere = absl::string_view::npos;
std::string AdviceText() {
  return absl::StrCat("save the file as UTF-8, or name its encoding with ",
                      OptionText("encoding"));
}

std::string MarkedEncoding(absl::string_view bytes) {
  if (absl::StartsWith(bytes, kByteOrderMark)) return "UTF-8";
  if (absl::StartsWith(bytes, {"\xFF\xFE\0\0", 4})) return "UTF-32LE";
  if (absl::StartsWith(bytes, {"\0\0\xFE\xFF", 4})) return "UTF-32BE";
  if (absl::StartsWith(bytes, "\xFF\xFE")) return "UTF-16LE";
  if (absl::StartsWith(bytes, "\xFE\xFF")) return "UTF-16BE";
  return "";
}

// Detects UTF-16 with no byte-order mark. In it, separators, digits and line
// ends have a zero in every other byte.
std::string UnmarkedUtf16(absl::string_view bytes) {
  bytes = bytes.substr(0, 4096);
  size_t zeros[2] = {0, 0};
  for (size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == 0;
  if (16 * (zeros[0] + zeros[1]) < bytes.size()) return "";
  if (zeros[1] > 8 * zeros[0]) return "UTF-16LE";
  if (zeros[0] > 8 * zeros[1]) return "UTF-16BE";
  return "";
}

// Returns the encoding that an XML declaration names. A claim of UTF-16 is
// ignored, since the declaration could then not be read byte by byte.
std::string XmlEncoding(absl::string_view bytes) {
  if (!absl::StartsWith(bytes, "<?xml")) return "";
  constexpr size_t kLongestDeclaration = 1024;
  bytes = bytes.substr(0, std::min(bytes.find('>'), kLongestDeclaration));
  const size_t quote = bytes.find_first_of("\"'", bytes.find("encoding"));
  if (quote == kNowhere) return "";
  bytes.remove_prefix(quote + 1);
  bytes = bytes.substr(0, bytes.find_first_of("\"'/"));
  if (absl::StartsWithIgnoreCase(bytes, "utf")) return "";
  return {bytes.begin(), bytes.end()};
}

bool IsCharacter(char32_t code) {
  return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
}

struct Utf8Census {
  size_t sequences = 0;  // Valid characters outside ASCII.
  size_t faults = 0;     // Bytes that are part of no valid character.
  size_t first_fault = kNowhere;
};

bool IsAscii(char c) { return (c & 0x80) == 0; }

// Most files are all ASCII, and this passes over them eight bytes at a time.
const char* SkipAscii(const char* at, const char* end) {
  for (size_t words = (end - at) / 8; words > 0; --words, at += 8) {
    uint64_t word = 0;
    std::memcpy(&word, at, 8);
    if ((word & 0x8080808080808080) != 0) break;
  }
  while (at != end && IsAscii(*at)) ++at;
  return at;
}

Utf8Census TakeCensus(absl::string_view bytes) {
  Utf8Census census;
  const char* const end = bytes.end();
  for (const char* at = bytes.begin(); (at = SkipAscii(at, end)) != end;) {
    // No character of several bytes holds an ASCII byte, so each stretch
    // between such bytes can be checked alone.
    const char* const stretch_end = std::find_if(at, end, IsAscii);
    while (true) {
      const char* const fault = utf8::find_invalid(at, stretch_end);
      census.sequences += utf8::unchecked::distance(at, fault);
      if (fault == stretch_end) break;
      if (census.faults++ == 0) census.first_fault = fault - bytes.begin();
      at = fault + 1;
    }
    at = stretch_end;
  }
  return census;
}

// Gives `take` the converted text in blocks. Returns false at a fault.
bool ConvertBlocks(iconv_t converter, std::string& bytes,
                   absl::FunctionRef<void(absl::string_view)> take) {
  char* in = bytes.data();
  size_t in_left = bytes.size();
  for (bool last = false; !last;) {
    // A last call with no input gives up a letter that waits for its accent.
    last = in_left == 0;
    char block[1 << 14];
    char* out = block;
    size_t out_left = sizeof block;
    const bool failed = iconv(converter, last ? nullptr : &in, &in_left, &out,
                              &out_left) == kNowhere &&
                        errno != E2BIG;
    take({block, sizeof block - out_left});
    if (failed) return false;
  }
  return true;
}

absl::Status Convert(const std::string& encoding, uint64_t memory_bytes,
                     TextFile& file) {
  // Each pass has its own converter, since one remembers a byte-order mark.
  const auto convert = [&](absl::FunctionRef<void(absl::string_view)> take)
      -> absl::StatusOr<bool> {
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<intptr_t>(converter) == -1) {
      return file.Error(absl::StrCat("the encoding ", Excerpt(encoding),
                                     " is unknown; `iconv -l` lists them"));
    }
    const absl::Cleanup close = [converter] { iconv_close(converter); };
    return ConvertBlocks(converter, file.text, take);
  };
  // The text may be several times as long as its bytes, so it is measured
  // first.
  size_t size = 0;
  BOXCOVER_RETURN_IF_ERROR(
      convert([&](absl::string_view block) { size += block.size(); }).status());
  BOXCOVER_RETURN_IF_ERROR(CheckMemory(
      absl::StrCat("decoding ", file.name),
      file.text.size() + file.node_table.size() + size, memory_bytes));
  std::string text;
  text.reserve(size);
  BOXCOVER_ASSIGN_OR_RETURN(const bool whole,
                            convert([&](absl::string_view block) {
                              text.append(block.data(), block.size());
                            }));
  if (!whole) {
    return file.Error(
        LineAt(text, text.size()),
        absl::StrCat("this is not ", encoding, " text, or it is cut short; ",
                     AdviceText()));
  }
  file.text = std::move(text);
  return absl::OkStatus();
}

absl::Status RefuseBinary(const TextFile& file) {
  const size_t zero = file.text.find('\0');
  if (zero == kNowhere) return absl::OkStatus();
  return file.Error(LineAt(file.text, zero),
                    "a zero byte: this is binary data or a damaged file, not "
                    "text");
}

// Drops byte-order marks, which concatenated files also have on later lines,
// and the Ctrl-Z with which DOS ends a file.
void DropMarks(bool has_sequences, std::string& text) {
  absl::string_view rest = text;
  while (absl::ConsumePrefix(&rest, kByteOrderMark)) continue;
  text.erase(0, text.size() - rest.size());
  if (has_sequences && absl::StrContains(text, kByteOrderMark)) {
    size_t kept = 0;
    for (rest = text; !rest.empty();) {
      const char c = text[kept++] = rest.front();
      rest.remove_prefix(1);
      if (c == '\n') absl::ConsumePrefix(&rest, kByteOrderMark);
    }
    text.resize(kept);
  }
  if (absl::EndsWith(text, "\x1A")) text.pop_back();
}

// The entity names of the ISO 8859-1 characters from U+00A0 on, which GML
// prescribes.
constexpr absl::string_view kLatinEntities[] = {
    "nbsp",   "iexcl",  "cent",   "pound",  "curren", "yen",    "brvbar",
    "sect",   "uml",    "copy",   "ordf",   "laquo",  "not",    "shy",
    "reg",    "macr",   "deg",    "plusmn", "sup2",   "sup3",   "acute",
    "micro",  "para",   "middot", "cedil",  "sup1",   "ordm",   "raquo",
    "frac14", "frac12", "frac34", "iquest", "Agrave", "Aacute", "Acirc",
    "Atilde", "Auml",   "Aring",  "AElig",  "Ccedil", "Egrave", "Eacute",
    "Ecirc",  "Euml",   "Igrave", "Iacute", "Icirc",  "Iuml",   "ETH",
    "Ntilde", "Ograve", "Oacute", "Ocirc",  "Otilde", "Ouml",   "times",
    "Oslash", "Ugrave", "Uacute", "Ucirc",  "Uuml",   "Yacute", "THORN",
    "szlig",  "agrave", "aacute", "acirc",  "atilde", "auml",   "aring",
    "aelig",  "ccedil", "egrave", "eacute", "ecirc",  "euml",   "igrave",
    "iacute", "icirc",  "iuml",   "eth",    "ntilde", "ograve", "oacute",
    "ocirc",  "otilde", "ouml",   "divide", "oslash", "ugrave", "uacute",
    "ucirc",  "uuml",   "yacute", "thorn",  "yuml"};

// Returns the character that "&name;" stands for, or 0 if there is none.
char32_t EntityCode(absl::string_view name) {
  if (uint32_t code = 0; absl::ConsumePrefix(&name, "#")) {
    const bool parsed =
        absl::ConsumePrefix(&name, "x") || absl::ConsumePrefix(&name, "X")
            ? absl::SimpleHexAtoi(name, &code)
            : absl::SimpleAtoi(name, &code);
    return parsed && IsCharacter(code) ? code : 0;
  }
  if (name == "amp") return '&';
  if (name == "quot") return '"';
  if (name == "apos") return '\'';
  if (name == "lt") return '<';
  if (name == "gt") return '>';
  for (char32_t i = 0; i < std::size(kLatinEntities); ++i) {
    if (name == kLatinEntities[i]) return 0xA0 + i;
  }
  return 0;
}

}  // namespace

absl::Status DecodeToUtf8(const TextOptions& options, TextFile& file) {
  std::string encoding = MarkedEncoding(file.text);
  if (encoding.empty()) encoding = options.encoding;
  if (encoding.empty()) encoding = UnmarkedUtf16(file.text);
  if (encoding.empty()) encoding = XmlEncoding(file.text);
  if (!encoding.empty() && !absl::EqualsIgnoreCase(encoding, "UTF-8")) {
    BOXCOVER_RETURN_IF_ERROR(Convert(encoding, options.memory_bytes, file));
    file.remarks.push_back(absl::StrCat("decoded as ", encoding));
  }
  BOXCOVER_RETURN_IF_ERROR(RefuseBinary(file));

  const Utf8Census census = TakeCensus(file.text);
  if (census.faults > 0) {
    const size_t line = LineAt(file.text, census.first_fault);
    // A file that mixes encodings is refused, since it could spell one name in
    // two ways. Windows-1252 text rarely forms a valid UTF-8 character by
    // accident, so more than one for every 20 faults means a mix.
    if (!encoding.empty() || 20 * census.sequences > census.faults) {
      return file.Error(line, absl::StrCat("this line is not UTF-8, unlike the "
                                           "rest; ",
                                           AdviceText()));
    }
    BOXCOVER_RETURN_IF_ERROR(
        Convert("Windows-1252", options.memory_bytes, file));
    file.remarks.push_back(absl::StrCat(
        "line ", line, " is not UTF-8, so decoded as Windows-1252 (",
        OptionText("encoding"), " names another)"));
  }
  DropMarks(census.sequences > 0, file.text);
  return absl::OkStatus();
}

std::string DecodeEntities(absl::string_view text) {
  constexpr size_t kLongestEntity = 10;
  std::string decoded;
  decoded.reserve(text.size());
  for (size_t start = 0; (start = text.find('&')) != kNowhere;) {
    decoded.append(text.data(), start);
    text.remove_prefix(start + 1);
    const size_t end = text.substr(0, kLongestEntity).find(';');
    const char32_t code = end == kNowhere ? 0 : EntityCode(text.substr(0, end));
    AppendUtf8(code == 0 ? U'&' : code, decoded);
    if (code != 0) text.remove_prefix(end + 1);
  }
  return decoded.append(text.data(), text.size());
}

bool IsUtf8(absl::string_view text) {
  return utf8::is_valid(SkipAscii(text.begin(), text.end()), text.end());
}

void AppendUtf8(char32_t code, std::string& text) {
  utf8::unchecked::append(code, std::back_inserter(text));
}

}  // namespace boxcover::formats

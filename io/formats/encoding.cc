#include "io/formats/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <iterator>
#include <utility>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "utf8.h"

namespace boxcover::formats {
namespace {

constexpr size_t kNowhere = absl::string_view::npos;
std::string AdviceText() {
  return absl::StrCat("save the file as UTF-8, or name its encoding, as with ",
                      OptionText("encoding", "CP1252"),
                      " for Windows in Western Europe");
}

std::string MarkedEncoding(absl::string_view bytes) {
  if (absl::StartsWith(bytes, kByteOrderMark)) return "UTF-8";
  if (absl::StartsWith(bytes, {"\xFF\xFE\0\0", 4})) return "UTF-32LE";
  if (absl::StartsWith(bytes, {"\0\0\xFE\xFF", 4})) return "UTF-32BE";
  if (absl::StartsWith(bytes, "\xFF\xFE")) return "UTF-16LE";
  if (absl::StartsWith(bytes, "\xFE\xFF")) return "UTF-16BE";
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

absl::Status Convert(const std::string& encoding, TextFile& file) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<intptr_t>(converter) == -1)
    return file.Error(absl::StrCat("the encoding ", Excerpt(encoding),
                                   " is unknown; `iconv -l` lists them"));
  const absl::Cleanup close = [converter] { iconv_close(converter); };
  std::string text;
  char* in = file.text.data();
  size_t in_left = file.text.size();
  for (bool is_last = false; !is_last;) {
    // A last call with no input gives up a letter that waits for its accent.
    is_last = in_left == 0;
    char block[1 << 14];
    char* out = block;
    size_t out_left = sizeof block;
    const bool failed = iconv(converter, is_last ? nullptr : &in, &in_left,
                              &out, &out_left) == kNowhere &&
                        errno != E2BIG;
    // The text is held twice while it grows.
    BOXCOVER_RETURN_IF_ERROR(file.Afford(2 * text.size()));
    text.append(block, out);
    if (failed)
      return file.Error(
          LineAt(text, text.size()),
          absl::StrCat("this is not ", encoding, " text, or it is cut short; ",
                       AdviceText()));
  }
  file.text = std::move(text);
  file.remarks.push_back(absl::StrCat("decoded as ", encoding));
  return absl::OkStatus();
}

// The length of the first blocks that are all ASCII. The compiler makes vector
// code of this.
ptrdiff_t AsciiPrefix(absl::string_view text) {
  constexpr size_t kBlock = 256;
  size_t start = 0;
  for (; start + kBlock <= text.size(); start += kBlock) {
    uint8_t bits = 0;
    for (size_t i = 0; i < kBlock; ++i) bits |= text.data()[start + i];
    if (bits >= 0x80) break;
  }
  return static_cast<ptrdiff_t>(start);
}

// Drops byte-order marks, which concatenated files also have on later lines,
// and the Ctrl-Z with which DOS ends a file.
void DropMarks(std::string& text) {
  absl::string_view rest = text;
  while (absl::ConsumePrefix(&rest, kByteOrderMark)) continue;
  text.erase(0, text.size() - rest.size());
  if (absl::StrContains(text, kByteOrderMark)) {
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
  if (encoding.empty()) encoding = XmlEncoding(file.text);
  if (!encoding.empty() && !absl::EqualsIgnoreCase(encoding, "UTF-8"))
    BOXCOVER_RETURN_IF_ERROR(Convert(encoding, file));
  if (const size_t zero = file.text.find('\0'); zero != kNowhere) {
    return file.ErrorAt(zero,
                        absl::StrCat("a zero byte: this is binary data, a "
                                     "damaged file, or text that needs ",
                                     OptionText("encoding", "UTF-16LE")));
  }
  if (const auto fault = utf8::find_invalid(
          file.text.begin() + AsciiPrefix(file.text), file.text.end());
      fault != file.text.end())
    return file.ErrorAt(fault - file.text.begin(),
                        "this line is not UTF-8; " + AdviceText());
  DropMarks(file.text);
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
  return utf8::is_valid(text.begin(), text.end());
}

void AppendUtf8(char32_t code, std::string& text) {
  utf8::unchecked::append(code, std::back_inserter(text));
}

}  // namespace boxcover::formats

// Takes the words of a line one at a time, for formats that have no quotes. It
// needs no memory, however long the line is.

#ifndef BOXCOVER_IO_FORMATS_LINE_WORDS_H_
#define BOXCOVER_IO_FORMATS_LINE_WORDS_H_

#include <algorithm>
#include <bitset>
#include <cstddef>

#include "absl/strings/string_view.h"

namespace boxcover::formats {

class LineWords {
 public:
  explicit LineWords(absl::string_view line, absl::string_view breaks = " \t")
      : rest_(line) {
    for (const unsigned char c : breaks) breaks_[c] = true;
  }

  // Returns "" past the last word.
  absl::string_view Next() {
    const auto is_break = [this](unsigned char c) { return breaks_[c]; };
    rest_.remove_prefix(std::find_if_not(rest_.begin(), rest_.end(), is_break) -
                        rest_.begin());
    const absl::string_view word = rest_.substr(
        0, std::find_if(rest_.begin(), rest_.end(), is_break) - rest_.begin());
    rest_.remove_prefix(word.size());
    return word;
  }

  // Passes over `count` words, and returns the next.
  absl::string_view After(size_t count) {
    for (; count > 0 && !rest_.empty(); --count) Next();
    return Next();
  }

 private:
  absl::string_view rest_;
  std::bitset<256> breaks_;
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_LINE_WORDS_H_

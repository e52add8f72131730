#include "io/formats/tables/edge_batch.h"

#include <functional>

namespace boxcover::formats {

bool EdgeBatch::IsInFile(absl::string_view cell) const {
  return cell.empty() ||
         (!std::less()(cell.data(), text_.data()) &&
          std::less()(cell.data(), text_.data() + text_.size()));
}

void EdgeBatch::Add(absl::string_view from, absl::string_view to,
                    absl::string_view weight, size_t line) {
  constexpr size_t kMostRows = 32;
  ends_.push_back(from);
  ends_.push_back(to);
  rows_.push_back({weight, line});
  // A cell that was unescaped is a copy, which the next record overwrites.
  if (rows_.size() == kMostRows || !IsInFile(from) || !IsInFile(to) ||
      !IsInFile(weight)) {
    Flush();
  }
}

void EdgeBatch::Flush() {
  builder_.ids().Prefetch(ends_);
  for (size_t i = 0; i < rows_.size(); ++i) {
    const NodeId from = builder_.Node(ends_[2 * i]);
    const NodeId to = builder_.Node(ends_[2 * i + 1]);
    builder_.AddEdge(from, to, rows_[i].weight, {rows_[i].line});
  }
  ends_.clear();
  rows_.clear();
}

}  // namespace boxcover::formats

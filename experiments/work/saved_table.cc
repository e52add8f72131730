#include "experiments/work/saved_table.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace boxcover::experiments {

void SaveTable(const Table& table, proto::SavedAnalysis::Table& saved) {
  saved.mutable_columns()->Assign(table.columns().begin(),
                                  table.columns().end());
  for (size_t row = 0; row < table.num_rows(); ++row) {
    for (const TableCell& cell : table.Row(row)) {
      saved.add_kinds(cell.kind);
      saved.add_texts(cell.text);
    }
  }
}

Table LoadTable(const proto::SavedAnalysis::Table& saved) {
  Table table({saved.columns().begin(), saved.columns().end()});
  std::vector<TableCell> row;
  for (int i = 0; i < std::min(saved.kinds_size(), saved.texts_size()); ++i) {
    row.push_back(
        {static_cast<TableCell::Kind>(saved.kinds(i)), saved.texts(i)});
    if (row.size() == table.columns().size())
      table.AddRow(std::exchange(row, {}));
  }
  return table;
}

}  // namespace boxcover::experiments

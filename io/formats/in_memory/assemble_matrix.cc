#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <utility>

#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "graph/random.h"
#include "io/formats/in_memory/assemble.h"
#include "io/formats/in_memory/builder.h"

namespace boxcover::in_memory {
namespace {

using formats::Counted;

bool IsWellFormed(const Matrix& matrix) {
  const std::vector<int64_t>& starts = matrix.row_starts;
  const size_t entries = matrix.values.size();
  if (starts.size() != matrix.rows + 1 || starts.front() != 0 ||
      std::cmp_not_equal(starts.back(), entries) ||
      matrix.entry_columns.size() != entries || !std::ranges::is_sorted(starts))
    return false;
  for (size_t row = 0; row < matrix.rows; ++row) {
    int64_t before = -1;
    for (int64_t at = starts[row]; at < starts[row + 1]; ++at) {
      if (matrix.entry_columns[at] <= before) return false;
      before = matrix.entry_columns[at];
    }
    if (std::cmp_greater_equal(before, matrix.columns)) return false;
  }
  return true;
}

// The entries that were no edge. Those of the diagonal do not count.
struct Voids {
  size_t zeros = 0;
  size_t unknown = 0;
};

Voids DropVoids(Matrix& matrix, bool two_modes, bool keeps_zeros) {
  Voids voids;
  int64_t kept = 0;
  for (int64_t row = 0, at = 0; std::cmp_less(row, matrix.rows); ++row) {
    for (; at < matrix.row_starts[row + 1]; ++at) {
      const double value = matrix.values[at];
      if (std::isfinite(value) && (value != 0 || keeps_zeros)) {
        matrix.entry_columns[kept] = matrix.entry_columns[at];
        matrix.values[kept++] = value;
      } else if (two_modes || matrix.entry_columns[at] != row) {
        voids.zeros += value == 0;
        voids.unknown += std::isnan(value);
      }
    }
    matrix.row_starts[row + 1] = kept;
  }
  return voids;
}

// Calls `visit` with each entry's row, column and value.
template <typename Visit>
void ForEachEntry(const Matrix& matrix, const Visit& visit) {
  for (NodeId row = 0; row < matrix.rows; ++row) {
    for (int64_t at = matrix.row_starts[row]; at < matrix.row_starts[row + 1];
         ++at) {
      visit(row, static_cast<NodeId>(matrix.entry_columns[at]),
            matrix.values[at]);
    }
  }
}

// Looking up each mirror image would wait for memory. The sums of two halves
// that differ are equal by a chance of one in 2^64.
bool HalvesHashAlike(const Matrix& matrix) {
  uint64_t difference = 0;
  ForEachEntry(matrix, [&](NodeId row, NodeId column, double value) {
    const uint64_t place =
        uint64_t{std::min(row, column)} << 32 | std::max(row, column);
    const uint64_t hash =
        MixBits(MixBits(place) ^ std::bit_cast<uint64_t>(value));
    difference += hash * ((row < column) - (column < row));
  });
  return difference == 0;
}

enum class Symmetry { kExact, kButForRounding, kTriangle, kNone };

Symmetry SymmetryOf(const Matrix& matrix) {
  if (HalvesHashAlike(matrix)) return Symmetry::kExact;
  constexpr double kRoundingError = 1e-6;
  // The rows come in order, so each row meets its mirror images in order too.
  std::vector<int64_t> next = matrix.row_starts;
  size_t above = 0, below = 0, mirrored = 0;
  ForEachEntry(matrix, [&](NodeId row, NodeId column, double value) {
    below += column < row;
    if (column <= row) return;
    ++above;
    int64_t& at = next[column];
    if (at == matrix.row_starts[column + 1] || matrix.entry_columns[at] != row)
      return;
    const double mirror = matrix.values[at++];
    mirrored += std::abs(mirror - value) <= kRoundingError * std::abs(value);
  });
  if (above == below && mirrored == above) return Symmetry::kButForRounding;
  return std::min(above, below) == 0 ? Symmetry::kTriangle : Symmetry::kNone;
}

void AddOneMode(Matrix& matrix, const ReadOptions& options, Builder& builder) {
  if (matrix.names.texts.size() == 0)
    matrix.names = {NodeNames::Numbered(matrix.rows), true};
  builder.AddNodes(std::move(matrix.names));
  const Symmetry symmetry = SymmetryOf(matrix);
  const bool half_will_do = symmetry == Symmetry::kExact;
  builder.network.Reserve(matrix.row_starts.back() / (half_will_do ? 2 : 1));
  ForEachEntry(matrix, [&](NodeId row, NodeId column, double value) {
    if (!half_will_do || row <= column) builder.AddEdge(row, column, value);
  });
  if (symmetry != Symmetry::kNone) return;
  builder.network.SawDirections();
  if (options.two_mode) return;
  builder.network.Warn(
      0,
      absl::StrCat("the matrix is not symmetric, so an entry on either side is "
                   "taken as a link; settle it with ",
                   OptionText("one_mode"), ", or with ", OptionText("two_mode"),
                   " if its rows and its columns are two kinds of node"));
}

void AddTwoModes(Matrix& matrix, const ReadOptions& options, Builder& builder) {
  if (matrix.names.texts.size() == 0) {
    for (uint64_t row = 0; row < matrix.rows; ++row)
      matrix.names.texts.Add(absl::StrCat("row ", row));
    for (uint64_t column = 0; column < matrix.columns; ++column)
      matrix.names.texts.Add(absl::StrCat("column ", column));
    matrix.names.distinct = true;
  }
  builder.AddNodes(std::move(matrix.names));
  builder.network.DeclareModes(matrix.rows);
  builder.network.Reserve(matrix.row_starts.back());
  ForEachEntry(matrix, [&](NodeId row, NodeId column, double value) {
    builder.AddEdge(row, matrix.rows + column, value);
  });
  const std::string shape = absl::StrCat(Counted(matrix.rows, "row"), " and ",
                                         Counted(matrix.columns, "column"));
  builder.network.Remark("two-mode, of " + shape);
  const bool is_plain = matrix.labelled_apart && matrix.rows != matrix.columns;
  if (options.two_mode || is_plain) return;
  builder.network.Warn(
      0, absl::StrCat("the matrix's ", shape,
                      " are taken as two kinds of node; settle it with ",
                      OptionText("two_mode")));
}

}  // namespace

bool HasTwoModes(const Matrix& matrix, const ReadOptions& options) {
  return options.two_mode.value_or(matrix.rows != matrix.columns ||
                                   matrix.labelled_apart);
}

absl::Status CheckShape(uint64_t rows, uint64_t columns,
                        const ReadOptions& options) {
  const bool two_modes =
      HasTwoModes({.rows = rows, .columns = columns}, options);
  const Builder builder(options);
  if (!two_modes && rows != columns) {
    return builder.file.Error(absl::StrCat(
        OptionText("one_mode"), " needs a square matrix, not one of ", rows,
        " by ", columns));
  }
  BOXCOVER_RETURN_IF_ERROR(
      builder.network.CheckDeclared(0, std::max(rows, columns)));
  return builder.network.CheckDeclared(0, two_modes ? rows + columns : rows);
}

absl::StatusOr<LoadedNetwork> Assemble(Matrix matrix,
                                       const ReadOptions& options) {
  BOXCOVER_RETURN_IF_ERROR(CheckOptions(options));
  BOXCOVER_RETURN_IF_ERROR(CheckShape(matrix.rows, matrix.columns, options));
  const bool two_modes = HasTwoModes(matrix, options);
  // The zeros are settled here, and a matrix has one weight, of whatever name.
  ReadOptions settled = options;
  settled.zero_weights = "keep";
  settled.weight.clear();
  Builder builder(settled);
  const NodeId named = matrix.names.texts.size();
  if (!IsWellFormed(matrix) ||
      (named > 0 && named != matrix.rows + (two_modes ? matrix.columns : 0)))
    return builder.file.Error("the arrays of the matrix do not agree");

  const Voids voids =
      DropVoids(matrix, two_modes, options.zero_weights == "keep");
  if (voids.zeros > 0 && options.zero_weights.empty()) {
    builder.network.Warn(
        0, absl::StrCat(Counted(voids.zeros, "stored zero"),
                        " taken as no edge; settle it with ",
                        EitherValue("zero_weights", "drop", "keep")));
  }
  if (voids.unknown > 0) {
    builder.network.Warn(0, Counted(voids.unknown, "NaN") +
                                " taken as no edge; to confirm that, put 0 in "
                                "the place of each");
  }
  (two_modes ? AddTwoModes : AddOneMode)(matrix, options, builder);
  return builder.network.Finish(matrix.title);
}

}  // namespace boxcover::in_memory

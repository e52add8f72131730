#include "io/formats/readers/npz.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/match.h"
#include "base/status_macros.h"
#include "io/formats/decompress.h"
#include "io/formats/matrix/matrix_builder.h"
#include "io/formats/numpy/array.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

class SparseReader {
 public:
  SparseReader(const Source& source, std::string prefix,
               NetworkBuilder& builder)
      : file_(source.file),
        prefix_(std::move(prefix)),
        builder_(builder),
        matrix_(source, builder) {}

  absl::Status Read() {
    std::string form = "csr";
    if (prefix_.empty()) {
      BOXCOVER_ASSIGN_OR_RETURN(form, ExtractFromZip(file_, "format.npy", 0));
    }
    const bool is_listed = absl::EndsWith(form, "coo"),
               by_rows = !absl::EndsWith(form, "csc");
    if (!is_listed && by_rows && !absl::EndsWith(form, "csr"))
      return file_.Error(
          "this sparse matrix is not in the form csr, csc or coo; save its "
          "tocsr()");
    BOXCOVER_ASSIGN_OR_RETURN(const NpyArray shape, Array("shape.npy"));
    if (shape.rows() != 2)
      return file_.Error("this sparse array does not have two dimensions");
    const NodeId rows = Index(shape, 0, kMaxNodes + 1),
                 columns = Index(shape, 1, kMaxNodes + 1);
    BOXCOVER_RETURN_IF_ERROR(
        builder_.CheckDeclared(0, std::max(rows, columns)));
    BOXCOVER_ASSIGN_OR_RETURN(const NpyArray values, Array("data.npy"));
    BOXCOVER_ASSIGN_OR_RETURN(const NpyArray outer,
                              Array(is_listed ? "row.npy" : "indptr.npy"));
    BOXCOVER_ASSIGN_OR_RETURN(const NpyArray inner,
                              Array(is_listed ? "col.npy" : "indices.npy"));
    const NodeId outers = by_rows ? rows : columns,
                 inners = by_rows ? columns : rows;
    is_damaged_ |= inner.rows() != values.rows() ||
                   outer.rows() != (is_listed ? values.rows() : outers + 1) ||
                   (!is_listed && outer.Value(outers, 0) !=
                                      static_cast<double>(values.rows()));
    // SciPy adds up the entries that have one place.
    std::vector<std::tuple<NodeId, NodeId, double>> entries;
    if (!builder_.Charge(values.rows() * sizeof entries[0]))
      return builder_.status();
    entries.reserve(values.rows());
    NodeId at = 0;
    for (uint64_t i = 0; i < values.rows() && !is_damaged_; ++i) {
      while (!is_listed && outer.Value(at + 1, 0) <= static_cast<double>(i))
        ++at;
      const NodeId first = is_listed ? Index(outer, i, outers) : at,
                   second = Index(inner, i, inners);
      entries.emplace_back(by_rows ? first : second, by_rows ? second : first,
                           values.Value(i, 0));
    }
    if (is_damaged_)
      return file_.Error(
          "the sparse matrix is damaged: its arrays do not agree");
    const auto place = [](const auto& entry) {
      return std::pair(std::get<0>(entry), std::get<1>(entry));
    };
    std::ranges::sort(entries, {}, place);
    double sum = 0;
    for (size_t i = 0; i < entries.size(); ++i) {
      sum += std::get<2>(entries[i]);
      if (i + 1 == entries.size() || place(entries[i]) != place(entries[i + 1]))
        matrix_.Add(place(entries[i]).first, place(entries[i]).second,
                    std::exchange(sum, 0));
    }
    return matrix_.Finish({.rows = rows, .columns = columns, .is_sparse = true})
        .status();
  }

 private:
  absl::StatusOr<NpyArray> Array(const std::string& member) {
    BOXCOVER_ASSIGN_OR_RETURN(std::string bytes,
                              ExtractFromZip(file_, prefix_ + member, held_));
    held_ += bytes.size();
    builder_.Charge(bytes.size());
    return NpyArray::Parse(file_, members_.emplace_back(std::move(bytes)), 1);
  }

  NodeId Index(const NpyArray& array, uint64_t at, NodeId bound) {
    const double index = array.Value(at, 0);
    is_damaged_ |= !(index >= 0 && index < bound);
    return is_damaged_ ? 0 : static_cast<NodeId>(index);
  }

  const TextFile& file_;
  const std::string prefix_;
  NetworkBuilder& builder_;
  MatrixBuilder matrix_;
  std::deque<std::string> members_;
  uint64_t held_ = 0;
  bool is_damaged_ = false;
};

std::optional<std::string> PrefixIn(const TextFile& file) {
  if (!absl::StartsWith(file.text, "PK\3\4")) return std::nullopt;
  return SparsePrefix(ListZip(file).value_or(std::vector<std::string>()));
}

bool IsNpz(const TextFile& file) { return PrefixIn(file).has_value(); }

absl::Status ReadNpz(const Source& source, NetworkBuilder& builder) {
  const std::optional<std::string> prefix = PrefixIn(source.file);
  if (!prefix)
    return source.file.Error("this is not a sparse matrix of SciPy (.npz)");
  BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source, "a matrix"));
  return SparseReader(source, *prefix, builder).Read();
}

}  // namespace

constexpr Format kNpz = {
    .name = "npz",
    .title = "sparse matrix",
    .read = ReadNpz,
    .fits_bytes = IsNpz,
};

}  // namespace boxcover::formats

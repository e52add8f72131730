#include "graph/neighborhoods/near_matrix.h"

#include <algorithm>
#include <numeric>

#include "base/cancellable_for.h"
#include "base/progress.h"
#include "graph/neighborhoods/checked.h"
#include "graph/unchecked.h"
#include "tbb/blocked_range.h"
#include "tbb/collaborative_call_once.h"
#include "tbb/parallel_for.h"

namespace boxcover::neighborhoods {
namespace {

using graph_internal::Unchecked;
using search::LiveSet;
using search::StripMatrix;
using search::WeightPlanes;

// A matrix with this many rows no longer fits the cache. Reading 512 bits as
// part of a row then costs about ten times as much as in a scan along their
// strip.
constexpr ClassId kRowsPastTheCache = 4096;

// Updating fewer values than this takes less time than waking another thread.
constexpr size_t kValuesWorthThreads = 1 << 15;

// With an odd stride, the values of one row do not compete for one cache set.
size_t StrideFor(ClassId num_classes) { return num_classes | 1; }

LiveSet AsLiveSet(const ClassSet& set) {
  LiveSet copy{{set.strips().begin(), set.strips().end()},
               std::vector<uint32_t>(set.strips().size())};
  std::iota(copy.live.begin(), copy.live.end(), 0);
  return copy;
}

class MatrixSieve final : public Sieve {
 public:
  MatrixSieve(StripMatrix matrix, ClassId size)
      : matrix_(matrix),
        listed_(size),
        scanned_(size < kRowsPastTheCache ? 0 : size) {
    candidates_.strips.resize(StripsFor(size));
  }

  void Open(ClassId row, const ClassSet& among) override {
    AssignIntersection(matrix_, row, among.strips().data(), candidates_);
  }

  absl::Span<const ClassId> Candidates() override {
    return {listed_.data(), ListMembers(candidates_, listed_.data())};
  }

  void Admit(std::vector<ClassId>& rows) override {
    absl::Span<const ClassId> left = rows;
    ClassId* kept = rows.data();
    // Once a small share of the rows has been tried, few pairs of candidates
    // are still far apart, and one scan along the strips finds all those pairs.
    for (size_t share = rows.size() / 32; WorthAScan(left.size()); share *= 2) {
      kept += IntersectWhileMembers(matrix_, left.subspan(0, share),
                                    candidates_, kept);
      left.remove_prefix(std::min(share, left.size()));
      const absl::Span<const ClassId> members = {
          scanned_.data(), ListMembers(candidates_, scanned_.data())};
      if (!WorthAScan(members.size()) || members.size() > 2 * rows.size())
        break;
      std::vector<Edge> far_pairs;
      if (FindFarPairs(matrix_, candidates_, members, 4 * listed_.size(),
                       far_pairs)) {
        kept += AdmitByFarPairs(Graph::FromEdges(listed_.size(), far_pairs),
                                left, kept);
        left = {};
      }
    }
    kept += IntersectWhileMembers(matrix_, left, candidates_, kept);
    rows.resize(kept - rows.data());
  }

  void KeepNear(absl::Span<const ClassId> rows) override {
    for (const ClassId row : rows) {
      if (AtMostOneLeft()) return;
      Intersect(matrix_, row, candidates_);
    }
  }

 private:
  bool WorthAScan(size_t rows) const {
    return !scanned_.empty() && rows > listed_.size() / 32;
  }

  size_t AdmitByFarPairs(const Graph& far, absl::Span<const ClassId> rows,
                         ClassId* kept) {
    size_t count = 0;
    for (const ClassId row : rows) {
      if (!candidates_.strips[row / kLanes].Test(row % kLanes)) continue;
      kept[count++] = row;
      for (const ClassId other : Unchecked(far).neighbors(row)) {
        candidates_.strips[other / kLanes].Clear(other % kLanes);
      }
    }
    return count;
  }

  bool AtMostOneLeft() const {
    if (candidates_.live.size() != 1) return candidates_.live.empty();
    int count = 0;
    for (const uint64_t word : candidates_.strips[candidates_.live[0]].words) {
      count += (word != 0) + ((word & (word - 1)) != 0);
    }
    return count == 1;
  }

  StripMatrix matrix_;
  LiveSet candidates_;
  std::vector<ClassId> listed_;
  std::vector<ClassId> scanned_;
};

// For every row, the number of nodes of `set` that are near it. It takes one
// scan along the strips.
std::vector<uint32_t> WeighAllRows(StripMatrix matrix, ClassId size,
                                   const LiveSet& set,
                                   const WeightPlanes* planes) {
  std::vector<uint32_t> weights(size);
  const tbb::blocked_range<size_t> all(0, size, kRowsPastTheCache);
  tbb::parallel_for(all, [&](const tbb::blocked_range<size_t>& part) {
    for (const uint32_t strip : set.live) {
      search::AddWeights(matrix.values + strip * matrix.stride + part.begin(),
                         nullptr, part.size(), set.strips[strip], planes[strip],
                         1, weights.data() + part.begin());
    }
  });
  return weights;
}

class MatrixMassCounter final : public MassCounter {
 public:
  MatrixMassCounter(StripMatrix matrix, ClassId size,
                    const WeightPlanes* planes)
      : matrix_(matrix),
        size_(size),
        planes_(planes),
        uncovered_(AsLiveSet(ClassSet::All(size))) {}

  uint32_t MassUpTo(ClassId row, uint32_t bound) override {
    if (!scanned_masses_.empty() &&
        (scan_is_current_ || scanned_masses_[row] < bound)) {
      return scanned_masses_[row];
    }
    // Count all the masses in one scan once the rows read singly have cost as
    // much as that scan would.
    if (size_ >= kRowsPastTheCache && ++rows_read_ > size_ / 8) {
      scanned_masses_ = WeighAllRows(matrix_, size_, uncovered_, planes_);
      scan_is_current_ = true;
      rows_read_ = 0;
    }
    return IntersectionWeight(matrix_, row, uncovered_, planes_);
  }

  void CoverNear(ClassId row) override {
    Subtract(matrix_, row, uncovered_);
    scan_is_current_ = false;
  }

 private:
  StripMatrix matrix_;
  ClassId size_;
  const WeightPlanes* planes_;
  LiveSet uncovered_;
  std::vector<uint32_t> scanned_masses_;
  bool scan_is_current_ = false;
  size_t rows_read_ = 0;
};

class MatrixNeighborhoods final : public CheckedNeighborhoods {
 public:
  MatrixNeighborhoods(const Graph& graph, const TwinClasses& classes,
                      double limit, StripMatrix matrix,
                      const std::vector<std::vector<Lanes>>& planes)
      : CheckedNeighborhoods(graph, classes, limit),
        matrix_(matrix),
        planes_(planes.begin(), planes.end()) {}

  std::unique_ptr<Sieve> NewUncheckedSieve() const override {
    return std::make_unique<MatrixSieve>(matrix_, twin_classes().size());
  }

  std::unique_ptr<MassCounter> NewUncheckedMassCounter() const override {
    return std::make_unique<MatrixMassCounter>(matrix_, twin_classes().size(),
                                               planes_.data());
  }

  absl::Span<const uint32_t> Sizes() const override {
    tbb::collaborative_call_once(counted_, [this] {
      const ClassId size = twin_classes().size();
      sizes_ = WeighAllRows(matrix_, size, AsLiveSet(ClassSet::All(size)),
                            planes_.data());
    });
    return sizes_;
  }

 private:
  StripMatrix matrix_;
  std::vector<WeightPlanes> planes_;
  mutable tbb::collaborative_once_flag counted_;
  mutable std::vector<uint32_t> sizes_;
};

}  // namespace

uint64_t NearMatrix::MemoryBytes(ClassId num_classes) {
  const uint64_t strips = StripsFor(num_classes);
  return strips * (StrideFor(num_classes) + strips) * sizeof(Lanes);
}

NearMatrix::NearMatrix(const Graph& graph, const TwinClasses& classes)
    : graph_(graph),
      classes_(classes),
      stride_(StrideFor(classes.size())),
      values_(stride_ * StripsFor(classes.size())),
      frontiers_(StripsFor(classes.size()), ClassSet::None(classes.size())),
      planes_(frontiers_.size()),
      limit_(graph.has_lengths() ? 0 : 1) {
  for (size_t strip = 0; strip < frontiers_.size(); ++strip) {
    std::vector<ClassId> columns(
        std::min<size_t>(kLanes, classes.size() - strip * kLanes));
    std::iota(columns.begin(), columns.end(), strip * kLanes);
    for (const ClassId row : columns) {
      values_.data()[strip * stride_ + row].Set(row % kLanes);
      frontiers_[strip].Insert(row);
    }
    planes_[strip] = classes.WeightPlanesOf(columns);
  }
}

std::unique_ptr<Neighborhoods> NearMatrix::GrowTo(double limit) {
  if (limit > limit_ && graph_.has_lengths()) {
    FillRows(limit);
  } else if (limit > limit_) {
    StepStrips(static_cast<int>(limit - limit_));
  }
  limit_ = limit;
  return std::make_unique<MatrixNeighborhoods>(
      graph_, classes_, limit, StripMatrix{values_.data(), stride_}, planes_);
}

// A value belongs to one row, so no two threads write the same.
void NearMatrix::FillRows(double limit) {
  full_.resize(classes_.size());
  base::WorkMeter meter(classes_.size());
  base::CancellableFor(classes_.size(), [&](ClassId row) {
    meter.Add(1);
    if (full_[row]) return;
    std::optional<search::LengthSearch>& search = workers_.local().lengths;
    if (!search) search.emplace(classes_.graph());
    Lanes* const values = values_.data() + row;
    for (const ClassId near : search->Run({row}, limit))
      values[near / kLanes * stride_].Set(near % kLanes);
    full_[row] = search->ball().size() == classes_.size();
  });
}

void NearMatrix::StepStrips(int steps) {
  const ClassId size = classes_.size();
  const auto grow_strip = [&](size_t strip) {
    auto& [stepper, frontier, lengths] = workers_.local();
    frontier.resize(size);
    frontier.resize(ListMembers(AsLiveSet(frontiers_[strip]), frontier.data()));
    if (frontier.empty()) return;
    if (!stepper) stepper.emplace(classes_.graph());
    stepper->Resume(values_.data() + strip * stride_,
                    std::min<size_t>(kLanes, size - strip * kLanes), frontier);
    for (int step = 0; step < steps; ++step) {
      if (!stepper->Step()) break;
    }
    frontiers_[strip] = ClassSet::None(size);
    for (const ClassId row : stepper->frontier()) frontiers_[strip].Insert(row);
  };
  const size_t strips = frontiers_.size();
  if (strips * size * steps >= kValuesWorthThreads) {
    base::WorkMeter meter(strips);
    base::CancellableFor(strips, [&](size_t strip) {
      grow_strip(strip);
      meter.Add(1);
    });
  } else {
    for (size_t strip = 0; strip < strips; ++strip) grow_strip(strip);
  }
}

}  // namespace boxcover::neighborhoods

#include "graph/search/lane_kernels.h"

#include "graph/search/lane_kernel_table.h"
#include "graph/unchecked.h"

// The target AVX3_DL counts the bits of a vector in one instruction, and later
// ones add nothing of use here. Scalable vectors cannot be members of a struct.
#define HWY_WANT_AVX3_DL
#define HWY_COMPILE_ALL_ATTAINABLE
#define HWY_DISABLED_TARGETS                                               \
  (~(HWY_AVX3_DL | HWY_AVX3 | HWY_AVX2 | HWY_SSE4 | HWY_SSSE3 | HWY_NEON | \
     HWY_EMU128 | HWY_SCALAR))
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "graph/search/lane_kernels.cc"
#include "hwy/foreach_target.h"
// Highway needs foreach_target.h to come before highway.h.
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace boxcover::search::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

using graph_internal::Unchecked;

using Tag = hn::CappedTag<uint64_t, Lanes::kWords>;
using Vector = hn::Vec<Tag>;
constexpr size_t kWordsInVector = hn::MaxLanes(Tag());
constexpr size_t kParts = Lanes::kWords / kWordsInVector;

#undef FOR_EACH_PART
#define FOR_EACH_PART \
  _Pragma("GCC unroll 8") for (size_t i = 0; i < kParts; ++i)

// One value of Lanes, held in as many registers as this target needs.
struct Registers {
  // GCC gives an implicit constructor no target, so on ARM it could not inline
  // the constructor of a vector.
  HWY_INLINE Registers() {}

  Vector part[kParts];
};

HWY_INLINE Registers Load(const Lanes& from) {
  Registers value;
  FOR_EACH_PART value.part[i] =
      hn::Load(Tag(), from.words + i * kWordsInVector);
  return value;
}

HWY_INLINE void Store(const Registers& value, Lanes& to) {
  FOR_EACH_PART hn::Store(value.part[i], Tag(), to.words + i * kWordsInVector);
}

HWY_INLINE Registers Or(Registers a, const Registers& b) {
  FOR_EACH_PART a.part[i] = hn::Or(a.part[i], b.part[i]);
  return a;
}

HWY_INLINE Registers And(Registers a, const Registers& b) {
  FOR_EACH_PART a.part[i] = hn::And(a.part[i], b.part[i]);
  return a;
}

HWY_INLINE Registers Without(Registers a, const Registers& b) {
  FOR_EACH_PART a.part[i] = hn::AndNot(b.part[i], a.part[i]);
  return a;
}

HWY_INLINE bool Any(const Registers& value) {
  Vector any = hn::Zero(Tag());
  FOR_EACH_PART any = hn::Or(any, value.part[i]);
  return !hn::AllTrue(Tag(), hn::Eq(any, hn::Zero(Tag())));
}

HWY_INLINE Vector Count(const Registers& value) {
  Vector count = hn::Zero(Tag());
  FOR_EACH_PART count = hn::Add(count, hn::PopulationCount(value.part[i]));
  return count;
}

HWY_INLINE Vector Weight(const Registers& value, WeightPlanes planes) {
  Vector extra = hn::Zero(Tag());
  for (size_t k = planes.size(); k-- > 0;) {
    extra = hn::Add(hn::Add(extra, extra), Count(And(value, Load(planes[k]))));
  }
  return hn::Add(extra, Count(value));
}

HWY_INLINE uint32_t Sum(Vector counts) {
  return static_cast<uint32_t>(hn::GetLane(hn::SumOfLanes(Tag(), counts)));
}

// Asks ahead for what a step reads at the nodes that `node_at` gives after the
// i-th. Each of its three reads depends on the one before.
template <typename NodeAt>
HWY_INLINE void Prefetch(const MultiSourceStep& step, const NodeAt& node_at,
                         size_t i, size_t count) {
  constexpr size_t kAhead = 6;
  if (i + 3 * kAhead >= count) return;
  const Unchecked graph(*step.graph);
  graph.PrefetchDegree(node_at(i + 3 * kAhead));
  __builtin_prefetch(step.reached + node_at(i + 3 * kAhead));
  __builtin_prefetch(graph.neighbors(node_at(i + 2 * kAhead)).data());
  constexpr size_t kMostNeighbors = 16;
  for (const NodeId neighbor :
       graph.neighbors(node_at(i + kAhead)).subspan(0, kMostNeighbors))
    __builtin_prefetch(step.reached + neighbor);
}

template <bool kPrefetch>
size_t PushFrom(const MultiSourceStep& step, absl::Span<const NodeId> frontier,
                uint8_t* HWY_RESTRICT flags) {
  const auto [graph, in_use, reached, spare, changed, prefetch] = step;
  // The frontier is copied first. Otherwise a node could pass on a search that
  // it received in this same step.
  for (size_t i = 0; i < frontier.size(); ++i) {
    Store(Load(reached[frontier[i]]), spare[i]);
  }
  size_t count = 0;
  for (size_t i = 0; i < frontier.size(); ++i) {
    if (kPrefetch)
      Prefetch(
          step, [&](size_t at) { return frontier[at]; }, i, frontier.size());
    const Registers value = Load(spare[i]);
    for (const NodeId neighbor : Unchecked(*graph).neighbors(frontier[i])) {
      const Registers before = Load(reached[neighbor]);
      Store(Or(before, value), reached[neighbor]);
      const uint8_t grew = Any(Without(value, before));
      changed[count] = neighbor;
      count += grew & ~flags[neighbor];
      flags[neighbor] |= grew;
    }
  }
  for (size_t i = 0; i < count; ++i) flags[changed[i]] = 0;
  return count;
}

size_t Push(const MultiSourceStep& step, absl::Span<const NodeId> frontier,
            uint8_t* flags) {
  return step.prefetch ? PushFrom<true>(step, frontier, flags)
                       : PushFrom<false>(step, frontier, flags);
}

template <bool kPrefetch>
Pulled PullInto(const MultiSourceStep& step, const NodeId* nodes, size_t begin,
                size_t end) {
  const auto [graph, in_use, reached, spare, changed, prefetch] = step;
  const auto node_at = [&](size_t i) {
    return nodes ? nodes[i] : static_cast<NodeId>(i);
  };
  const Registers all = Load(*in_use);
  size_t next = begin;
  size_t open = 0;
  for (size_t i = begin; i < end; ++i) {
    const NodeId node = node_at(i);
    const Registers before = Load(reached[node]);
    if (!Any(Without(all, before))) continue;
    if (kPrefetch) Prefetch(step, node_at, i, end);
    const absl::Span<const NodeId> neighbors =
        Unchecked(*graph).neighbors(node);
    Registers value = before;
    for (const NodeId neighbor : neighbors) {
      value = Or(value, Load(reached[neighbor]));
    }
    Store(value, spare[next]);
    changed[next] = node;
    next += Any(Without(value, before));
    open += Any(Without(all, value)) * neighbors.size();
  }
  return {begin, next, open};
}

Pulled Pull(const MultiSourceStep& step, const NodeId* nodes, size_t begin,
            size_t end) {
  return step.prefetch ? PullInto<true>(step, nodes, begin, end)
                       : PullInto<false>(step, nodes, begin, end);
}

void Commit(const MultiSourceStep& step, Pulled pulled) {
  const auto [graph, in_use, reached, spare, changed, prefetch] = step;
  for (size_t i = pulled.begin; i < pulled.end; ++i)
    Store(Load(spare[i]), reached[changed[i]]);
}

void Weigh(const Lanes* values, const NodeId* nodes, size_t count,
           const Lanes& among, WeightPlanes planes, int sign,
           uint32_t* totals) {
  const Registers mask = Load(among);
  for (size_t i = 0; i < count; ++i) {
    const size_t node = nodes ? nodes[i] : i;
    totals[node] += static_cast<uint32_t>(sign) *
                    Sum(Weight(And(Load(values[node]), mask), planes));
  }
}

// This is a separate loop because, inside the loop that reads a row, it would
// make each read wait for the one before.
HWY_INLINE void DropEmptyStrips(LiveSet& set) {
  const Lanes* const strips = set.strips.data();
  uint32_t* const live = set.live.data();
  size_t num_live = 0;
  for (const uint32_t strip : set.live) {
    live[num_live] = strip;
    num_live += Any(Load(strips[strip]));
  }
  set.live.erase(set.live.begin() + num_live, set.live.end());
}

void Assign(StripMatrix matrix, NodeId row, const Lanes* among, LiveSet& set) {
  const size_t num_strips = set.strips.size();
  set.live.resize(num_strips);
  Lanes* const strips = set.strips.data();
  uint32_t* const live = set.live.data();
  for (uint32_t strip = 0; strip < num_strips; ++strip) {
    const Registers near = Load(matrix.values[strip * matrix.stride + row]);
    Store(And(Load(among[strip]), near), strips[strip]);
    live[strip] = strip;
  }
  DropEmptyStrips(set);
}

template <bool kComplement>
HWY_INLINE void IntersectRow(StripMatrix matrix, NodeId row, LiveSet& set) {
  Lanes* const strips = set.strips.data();
  for (const uint32_t strip : set.live) {
    const Registers near = Load(matrix.values[strip * matrix.stride + row]);
    const Registers before = Load(strips[strip]);
    Store(kComplement ? Without(before, near) : And(before, near),
          strips[strip]);
  }
}

void KeepRow(StripMatrix matrix, NodeId row, LiveSet& set) {
  IntersectRow<false>(matrix, row, set);
  DropEmptyStrips(set);
}

void DropRow(StripMatrix matrix, NodeId row, LiveSet& set) {
  IntersectRow<true>(matrix, row, set);
  DropEmptyStrips(set);
}

size_t KeepMembers(StripMatrix matrix, absl::Span<const NodeId> rows,
                   LiveSet& set, NodeId* kept) {
  size_t count = 0;
  for (const NodeId row : rows) {
    if (!set.strips[row / kLanes].Test(row % kLanes)) continue;
    kept[count++] = row;
    IntersectRow<false>(matrix, row, set);
    // Most strips that become empty do so early, so look for them only after
    // 1, 2, 4, 8 and so on rows.
    if ((count & (count - 1)) == 0) DropEmptyStrips(set);
  }
  return count;
}

template <typename Visit>
HWY_INLINE void ForEachLane(const Lanes& lanes, uint32_t strip,
                            const Visit& visit) {
  for (uint32_t word = 0; word < Lanes::kWords; ++word) {
    for (uint64_t bits = lanes.words[word]; bits != 0; bits &= bits - 1) {
      visit(strip * kLanes + word * 64 +
            static_cast<uint32_t>(hwy::Num0BitsBelowLS1Bit_Nonzero64(bits)));
    }
  }
}

bool FarPairs(StripMatrix matrix, const LiveSet& set,
              absl::Span<const NodeId> members, size_t most,
              std::vector<Edge>& far_pairs) {
  for (const uint32_t strip : set.live) {
    // The matrix is symmetric, so the members in earlier strips have already
    // been compared with this one.
    while (!members.empty() && members.front() / kLanes < strip)
      members.remove_prefix(1);
    const Registers columns = Load(set.strips[strip]);
    const Lanes* const values = matrix.values + strip * matrix.stride;
    for (const NodeId row : members) {
      const Registers missing = Without(columns, Load(values[row]));
      if (HWY_LIKELY(!Any(missing))) continue;
      Lanes lanes;
      Store(missing, lanes);
      ForEachLane(lanes, strip, [&](NodeId column) {
        far_pairs.push_back({column, row});
      });
      if (far_pairs.size() > most) return false;
    }
  }
  return true;
}

uint32_t WeighRow(StripMatrix matrix, NodeId row, const LiveSet& set,
                  const WeightPlanes* planes) {
  Vector total = hn::Zero(Tag());
  for (const uint32_t strip : set.live) {
    const Registers value =
        And(Load(set.strips[strip]),
            Load(matrix.values[strip * matrix.stride + row]));
    total = hn::Add(total, Weight(value, planes[strip]));
  }
  return Sum(total);
}

size_t List(const LiveSet& set, NodeId* members) {
  size_t count = 0;
  for (const uint32_t strip : set.live) {
    ForEachLane(set.strips[strip], strip,
                [&](NodeId member) { members[count++] = member; });
  }
  return count;
}

#ifdef HWY_TARGET_STR
constexpr const char* kAttribute = HWY_TARGET_STR;
#else
constexpr const char* kAttribute = "";
#endif

constexpr KernelTable kKernels = {
    HWY_TARGET, kAttribute, Push,        Pull,     Commit,   Weigh, Assign,
    KeepRow,    DropRow,    KeepMembers, FarPairs, WeighRow, List};

}  // namespace
}  // namespace boxcover::search::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace boxcover::search {

namespace {

// The kernels of each target that `features` suffice for, best first.
std::vector<const KernelTable*> KernelsFor(const CpuFeatures& features) {
  // A target that was not compiled is null.
  std::vector<const KernelTable*> tables = {
      HWY_CHOOSE_AVX3_DL(kKernels), HWY_CHOOSE_AVX3(kKernels),
      HWY_CHOOSE_AVX2(kKernels),    HWY_CHOOSE_SSE4(kKernels),
      HWY_CHOOSE_SSSE3(kKernels),   HWY_CHOOSE_NEON(kKernels)};
  std::erase_if(tables, [&](const KernelTable* table) {
    return table == nullptr || !CanRun(features, table->attribute);
  });
  tables.push_back(HWY_CHOOSE_FALLBACK(kKernels));
  return tables;
}

const KernelTable*& Chosen() {
  static const KernelTable* chosen =
      KernelsFor(FeaturesOfThisMachine()).front();
  return chosen;
}

}  // namespace

std::vector<std::string> VectorTargetsFor(const CpuFeatures& features) {
  std::vector<std::string> names;
  for (const KernelTable* table : KernelsFor(features)) {
    names.emplace_back(hwy::TargetName(table->target));
  }
  return names;
}

std::vector<std::string> VectorTargets() {
  return VectorTargetsFor(FeaturesOfThisMachine());
}

bool UseVectorTarget(const std::string& name) {
  for (const KernelTable* table : KernelsFor(FeaturesOfThisMachine())) {
    if (name.empty() || name == hwy::TargetName(table->target)) {
      Chosen() = table;
      return true;
    }
  }
  return false;
}

size_t PushStep(const MultiSourceStep& step, absl::Span<const NodeId> frontier,
                uint8_t* flags) {
  return Chosen()->push(step, frontier, flags);
}

Pulled PullStep(const MultiSourceStep& step, const NodeId* nodes, size_t begin,
                size_t end) {
  return Chosen()->pull(step, nodes, begin, end);
}

void CommitPull(const MultiSourceStep& step, Pulled pulled) {
  Chosen()->commit(step, pulled);
}

void AddWeights(const Lanes* values, const NodeId* nodes, size_t count,
                const Lanes& among, WeightPlanes planes, int sign,
                uint32_t* totals) {
  Chosen()->add_weights(values, nodes, count, among, planes, sign, totals);
}

void AssignIntersection(StripMatrix matrix, NodeId row, const Lanes* among,
                        LiveSet& set) {
  Chosen()->assign(matrix, row, among, set);
}

void Intersect(StripMatrix matrix, NodeId row, LiveSet& set) {
  Chosen()->intersect(matrix, row, set);
}

void Subtract(StripMatrix matrix, NodeId row, LiveSet& set) {
  Chosen()->subtract(matrix, row, set);
}

size_t IntersectWhileMembers(StripMatrix matrix, absl::Span<const NodeId> rows,
                             LiveSet& set, NodeId* kept) {
  return Chosen()->intersect_while_members(matrix, rows, set, kept);
}

bool FindFarPairs(StripMatrix matrix, const LiveSet& set,
                  absl::Span<const NodeId> members, size_t most,
                  std::vector<Edge>& far_pairs) {
  return Chosen()->find_far_pairs(matrix, set, members, most, far_pairs);
}

uint32_t IntersectionWeight(StripMatrix matrix, NodeId row, const LiveSet& set,
                            const WeightPlanes* planes) {
  return Chosen()->intersection_weight(matrix, row, set, planes);
}

size_t ListMembers(const LiveSet& set, NodeId* members) {
  return Chosen()->list(set, members);
}

}  // namespace boxcover::search
#endif  // HWY_ONCE

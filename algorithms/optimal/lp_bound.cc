#include "algorithms/optimal/lp_bound.h"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>

namespace boxcover::optimal {
namespace {

// The iteration has converged when the duality gap is below kTinyGap. A gap
// below kSmallGap is enough if closing it could not raise the rounded bound.
constexpr double kSmallGap = 0.05;
constexpr double kTinyGap = 0.001;

// The steps before the first restart, and how many more each later one waits.
constexpr uint32_t kFirstSteps = 20;
constexpr uint32_t kMoreStepsPerRestart = 8;

// An unused box leaves the active set when its load is below this.
constexpr int64_t kNearlyFull = LpBound::kOne * 0.97;

}  // namespace

LpBound::LpBound(const BoxPool& pool)
    : pool_(pool),
      weight_(pool.num_vertices(), 1),
      load_(pool.num_boxes()),
      reduced_cost_(pool.num_boxes(), kOne) {
  // Under these first weights, no box has a load above 1.
  for (BoxId box = 0; box < pool.num_boxes(); ++box) {
    const double even = 1.0 / pool.members(box).size();
    for (const Vertex v : pool.members(box)) {
      weight_[v] = std::min(weight_[v], even);
    }
  }
}

LpBound::LpBound(const BoxPool& pool, std::vector<double> weights,
                 absl::Span<const double> fractions)
    : pool_(pool),
      weight_(std::move(weights)),
      load_(pool.num_boxes()),
      reduced_cost_(pool.num_boxes(), kOne) {
  for (BoxId box = 0; box < pool.num_boxes(); ++box) {
    if (fractions[box] == 0) continue;
    active_.push_back(box);
    fraction_.push_back(fractions[box]);
  }
}

void LpBound::Run(BoxId enough, Work& work) {
  while (!converged_ && boxes() < enough && !work.Over()) {
    if (!active_.empty()) Iterate(work);
    Evaluate(work);
    ChooseActive(work);
  }
}

void LpBound::Certify(Bounds& bounds, absl::Span<const Vertex> vertices) const {
  if (boxes() <= bounds.certified()) return;
  bounds.by_weights = boxes();
  bounds.lower = std::max(bounds.lower, boxes());
  bounds.weights.clear();
  for (Vertex i = 0; i < best_.size(); ++i) {
    if (best_[i] > 0)
      bounds.weights.emplace_back(vertices.empty() ? i : vertices[i], best_[i]);
  }
}

// Runs the iteration from one restart to the next.
void LpBound::Iterate(Work& work) {
  const Vertex size = pool_.num_vertices();
  // Each step size is the inverse of the variable's number of entries (diagonal
  // preconditioning). This factor would favour the dual steps over the primal.
  constexpr double kBalance = 1;
  std::vector<double> weight_step(size);
  size_t entries = 0;
  for (const BoxId box : active_) {
    for (const Vertex v : pool_.members(box)) ++weight_step[v];
    entries += pool_.members(box).size();
  }
  for (double& step : weight_step) step = kBalance / std::max(step, 1.0);

  const std::vector<double> first_weight = weight_;
  const std::vector<double> first_fraction = fraction_;
  std::vector<double> covered(size);
  // The branches and the weights of a large pool overflow the processor's
  // caches.
  constexpr Vertex kManyVertices = 4096;
  const uint64_t overhead = size < kManyVertices ? 1 : 4;
  const uint32_t steps = kFirstSteps + kMoreStepsPerRestart * restarts_++;
  for (uint32_t step = 1; step <= steps; ++step) {
    work.Spend(entries + overhead * (6 * active_.size() + 2 * size));
    // Every step but the last is reflected, and then pulled towards the point
    // of the restart, which is Halpern's anchor.
    const bool last = step == steps || work.Stopped();
    const double pull = 1.0 / (step + 1);
    std::fill(covered.begin(), covered.end(), 0);
    for (size_t i = 0; i < active_.size(); ++i) {
      const absl::Span<const Vertex> members = pool_.members(active_[i]);
      double load = 0;
      for (const Vertex v : members) load += weight_[v];
      const double next = std::max(
          0.0, fraction_[i] + (load - 1) / (kBalance * members.size()));
      const double reflected = 2 * next - fraction_[i];
      if (reflected != 0) {
        for (const Vertex v : members) covered[v] += reflected;
      }
      fraction_[i] =
          last ? next : reflected + pull * (first_fraction[i] - reflected);
    }
    for (Vertex v = 0; v < size; ++v) {
      const double next =
          std::clamp(weight_[v] + weight_step[v] * (1 - covered[v]), 0.0, 1.0);
      const double reflected = 2 * next - weight_[v];
      weight_[v] =
          last ? next : reflected + pull * (first_weight[v] - reflected);
    }
    if (last) break;
  }
}

int64_t LpBound::LoadOf(BoxId box, absl::Span<const uint32_t> weights) const {
  int64_t load = 0;
  for (const Vertex v : pool_.members(box)) load += weights[v];
  return load;
}

// Takes any load above 1 from the members, in proportion to their weights.
void LpBound::Unload(BoxId box, std::vector<uint32_t>& weights) const {
  int64_t load = LoadOf(box, weights);
  int64_t room = kOne;
  for (const Vertex v : pool_.members(box)) {
    if (load <= room) return;
    const int64_t weight = weights[v];
    weights[v] = weight * room / load;
    room -= weights[v];
    load -= weight;
  }
}

// Computes the exact bound for the present weights, and tests for convergence.
void LpBound::Evaluate(Work& work) {
  std::vector<uint32_t> exact(weight_.size());
  for (Vertex v = 0; v < exact.size(); ++v)
    exact[v] = static_cast<uint32_t>(std::clamp(weight_[v], 0.0, 1.0) * kOne);
  for (BoxId box = 0; box < pool_.num_boxes(); ++box)
    load_[box] = LoadOf(box, exact);
  for (BoxId box = 0; box < pool_.num_boxes(); ++box) {
    if (load_[box] > kOne) Unload(box, exact);
  }
  work.Spend(2 * pool_.num_entries() + 4 * pool_.num_boxes());
  if (const int64_t bound =
          std::accumulate(exact.begin(), exact.end(), int64_t{0});
      bound > bound_) {
    bound_ = bound;
    best_ = std::move(exact);
    for (BoxId box = 0; box < pool_.num_boxes(); ++box)
      reduced_cost_[box] = kOne - LoadOf(box, best_);
  }

  // Adding what each vertex lacks makes the primal solution feasible, so its
  // value is an upper bound on the relaxation.
  std::vector<double> missing(weight_.size(), 1);
  double cover = 0;
  for (size_t i = 0; i < active_.size(); ++i) {
    cover += fraction_[i];
    for (const Vertex v : pool_.members(active_[i])) missing[v] -= fraction_[i];
  }
  for (const double amount : missing) cover += std::max(0.0, amount);
  const double gap = cover - static_cast<double>(bound_) / kOne;
  converged_ = gap < kTinyGap || (gap < kSmallGap && cover <= boxes());
}

// Keeps the active boxes that are in use or have a load near 1, and adds for
// each vertex the most loaded box that holds it.
void LpBound::ChooseActive(Work& work) {
  std::vector<bool> is_active(pool_.num_boxes());
  size_t kept = 0;
  for (size_t i = 0; i < active_.size(); ++i) {
    if (fraction_[i] == 0 && load_[active_[i]] < kNearlyFull) continue;
    is_active[active_[i]] = true;
    active_[kept] = active_[i];
    fraction_[kept++] = fraction_[i];
  }
  active_.resize(kept);
  fraction_.resize(kept);
  for (Vertex v = 0; v < pool_.num_vertices(); ++v) {
    const absl::Span<const BoxId> boxes = pool_.boxes_of(v);
    const BoxId fullest = *std::max_element(
        boxes.begin(), boxes.end(),
        [&](BoxId a, BoxId b) { return load_[a] < load_[b]; });
    if (is_active[fullest]) continue;
    is_active[fullest] = true;
    active_.push_back(fullest);
    fraction_.push_back(0);
  }
  work.Spend(pool_.num_entries() + 16 * pool_.num_vertices());
}

}  // namespace boxcover::optimal

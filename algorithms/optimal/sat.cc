#include "algorithms/optimal/sat.h"

#include <cadical.hpp>
#include <mutex>
#include <string>

#include "algorithms/optimal/optimal.h"

namespace boxcover::optimal {
namespace {

// The work charged for each poll, conflict and learned literal. The numbers
// match CaDiCaL's time on road, lattice and scale-free networks.
constexpr uint64_t kPollCost = 1000;
constexpr uint64_t kConflictCost = 20'000;
constexpr uint64_t kLearnedLiteralCost = 350;

// CaDiCaL polls its terminator after a fixed number of its own steps and tells
// its learner of every conflict, so counting the two measures its work without
// a clock.
class Meter : public CaDiCaL::Terminator, public CaDiCaL::Learner {
 public:
  explicit Meter(Work& work) : work_(work) {}

  bool terminate() override {
    work_.Spend(kPollCost);
    return work_.Over();
  }
  bool learning(int size) override {
    ++conflicts_;
    learned_literals_ += size;
    work_.Spend(kConflictCost + kLearnedLiteralCost * size);
    return false;
  }
  void learn(int /*literal*/) override {}

  uint64_t conflicts() const { return conflicts_; }
  uint64_t learned_literals() const { return learned_literals_; }

 private:
  Work& work_;
  uint64_t conflicts_ = 0;
  uint64_t learned_literals_ = 0;
};

}  // namespace

Sat::Sat() {
  // CaDiCaL's constructor writes to a static variable.
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  solver_ = std::make_unique<CaDiCaL::Solver>();
  solver_->set("quiet", 1);
  // Variables are tried as false first, since a cover uses few of the boxes.
  solver_->set("phase", 0);
  // Trying trivial assignments and eliminating variables help with one hard
  // formula, but not with many related ones.
  solver_->set("lucky", 0);
  solver_->set("elim", 0);
}

Sat::~Sat() = default;

void Sat::AddClause(absl::Span<const Literal> clause) {
  for (const Literal literal : clause) solver_->add(literal);
  solver_->add(0);
  ++num_clauses_;
  num_literals_ += clause.size();
}

Sat::Answer Sat::Solve(absl::Span<const Literal> assumptions, Work& work,
                       int max_conflicts) {
  // This pays for the call itself and for the clauses added since the last one.
  work.Spend(1000 + 60 * (num_literals_ - literals_paid_for_) +
             20 * num_variables_ + 60 * assumptions.size());
  literals_paid_for_ = num_literals_;
  for (const Literal literal : assumptions) solver_->assume(literal);
  solver_->limit("conflicts", max_conflicts);
  Meter meter(work);
  solver_->connect_terminator(&meter);
  solver_->connect_learner(&meter);
  const int answer = solver_->solve();
  solver_->disconnect_learner();
  solver_->disconnect_terminator();
  num_conflicts_ += meter.conflicts();
  num_learned_literals_ += meter.learned_literals();
  constexpr int kSatisfiable = 10;
  constexpr int kUnsatisfiable = 20;
  if (answer == kSatisfiable) return Answer::kYes;
  return answer == kUnsatisfiable ? Answer::kNo : Answer::kUnknown;
}

// The factors are the bytes for a variable, a clause and a literal. The last
// two are doubled, since CaDiCaL copies its clauses when it collects garbage.
uint64_t Sat::MemoryBytes() const {
  const uint64_t learned = solver_->redundant();
  const uint64_t mean_length = num_learned_literals_ / (num_conflicts_ + 1);
  return uint64_t{256} * num_variables_ + 128 * (num_clauses_ + learned) +
         8 * (num_literals_ + learned * mean_length);
}

bool Sat::IsTrue(Literal literal) { return solver_->val(literal) > 0; }

bool Sat::Needed(Literal assumption) { return solver_->failed(assumption); }

}  // namespace boxcover::optimal

std::string boxcover::SatSolver() {
  return std::string("cadical-") + CaDiCaL::Solver::version();
}

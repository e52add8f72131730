#include "graph/neighborhoods/checked.h"

#include <utility>
#include <vector>

#include "base/check.h"

namespace boxcover::neighborhoods {
namespace {

class CheckedSieve final : public Sieve {
 public:
  CheckedSieve(std::unique_ptr<Sieve> sieve, ClassId size)
      : sieve_(std::move(sieve)), size_(size) {}

  void Open(ClassId twin_class, const ClassSet& among) override {
    BOXCOVER_CHECK_ID("twin class", twin_class, size_);
    BOXCOVER_CHECK(among.capacity() >= size_, "the set has room for ",
                   among.capacity(), " twin classes, but there are ", size_);
    sieve_->Open(twin_class, among);
  }

  absl::Span<const ClassId> Candidates() override {
    return sieve_->Candidates();
  }

  void Admit(std::vector<ClassId>& classes) override {
    for (const ClassId id : classes) BOXCOVER_CHECK_ID("twin class", id, size_);
    sieve_->Admit(classes);
  }

  void KeepNear(absl::Span<const ClassId> classes) override {
    for (const ClassId id : classes) BOXCOVER_CHECK_ID("twin class", id, size_);
    sieve_->KeepNear(classes);
  }

 private:
  std::unique_ptr<Sieve> sieve_;
  ClassId size_;
};

class CheckedMassCounter final : public MassCounter {
 public:
  CheckedMassCounter(std::unique_ptr<MassCounter> counter, ClassId size)
      : counter_(std::move(counter)), size_(size) {}

  uint32_t MassUpTo(ClassId twin_class, uint32_t bound) override {
    BOXCOVER_CHECK_ID("twin class", twin_class, size_);
    return counter_->MassUpTo(twin_class, bound);
  }

  void CoverNear(ClassId twin_class) override {
    BOXCOVER_CHECK_ID("twin class", twin_class, size_);
    counter_->CoverNear(twin_class);
  }

 private:
  std::unique_ptr<MassCounter> counter_;
  ClassId size_;
};

}  // namespace

std::unique_ptr<Sieve> CheckedNeighborhoods::NewSieve() const {
  return std::make_unique<CheckedSieve>(NewUncheckedSieve(),
                                        twin_classes().size());
}

std::unique_ptr<MassCounter> CheckedNeighborhoods::NewMassCounter() const {
  return std::make_unique<CheckedMassCounter>(NewUncheckedMassCounter(),
                                              twin_classes().size());
}

// A user may have derived a class of their own from Neighborhoods.
std::unique_ptr<Sieve> NewUncheckedSieve(const Neighborhoods& near) {
  const auto* const checked = dynamic_cast<const CheckedNeighborhoods*>(&near);
  return checked ? checked->NewUncheckedSieve() : near.NewSieve();
}

std::unique_ptr<MassCounter> NewUncheckedMassCounter(
    const Neighborhoods& near) {
  const auto* const checked = dynamic_cast<const CheckedNeighborhoods*>(&near);
  return checked ? checked->NewUncheckedMassCounter() : near.NewMassCounter();
}

}  // namespace boxcover::neighborhoods

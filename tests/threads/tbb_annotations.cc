#include "tests/threads/tbb_annotations.h"

#include <sanitizer/tsan_interface.h>

#include <atomic>
#include <new>
#include <thread>

#include "tbb/task_arena.h"
#include "tbb/task_group.h"

// This only stops the sanitizer from watching libtbb's own calls of the C
// library. It hides no access by instrumented code.
extern "C" const char* __tsan_default_suppressions() {
  return "called_from_lib:libtbb.so\n";
}

extern "C" const char* __tsan_default_options() { return "halt_on_error=1"; }

// Declares RealNAME, the function of libtbb with this mangled name, and starts
// the definition of NAME, which the linker's --wrap calls in its place.
#define BOXCOVER_WRAP(Result, Name, parameters, mangled)                \
  Result Real##Name parameters asm("__real__ZN3tbb6detail2r1" mangled); \
  Result Name parameters asm("__wrap__ZN3tbb6detail2r1" mangled);       \
  Result Name parameters

namespace boxcover::test {
namespace {

namespace d1 = tbb::detail::d1;
using Context = d1::task_group_context;

// Its operations are relaxed, so that counting orders no threads.
std::atomic<uint64_t> stolen_tasks = 0;

// Orders a task after its spawning. It deletes itself when it is run.
class SpawnedTask final : public d1::task {
 public:
  explicit SpawnedTask(d1::task& task) : task_(task) {}

  d1::task* execute(d1::execution_data& data) override {
    return Unwrap().execute(data);
  }

  d1::task* cancel(d1::execution_data& data) override {
    return Unwrap().cancel(data);
  }

 private:
  d1::task& Unwrap() {
    __tsan_acquire(this);
    if (spawner_ != std::this_thread::get_id()) {
      stolen_tasks.fetch_add(1, std::memory_order_relaxed);
    }
    d1::task& task = task_;
    delete this;
    return task;
  }

  d1::task& task_;
  std::thread::id spawner_ = std::this_thread::get_id();
};

// A full arena has one of its own threads make the call.
class OrderedCall final : public d1::delegate_base {
 public:
  explicit OrderedCall(d1::delegate_base& call) : call_(call) {}

  bool operator()() const override {
    void* const self = const_cast<OrderedCall*>(this);
    __tsan_acquire(self);
    const bool result = call_();
    __tsan_release(self);
    return result;
  }

 private:
  d1::delegate_base& call_;
};

// Tasks count down the second word of a wait_context, in code that the
// sanitizer sees. Only libtbb's reading of that word is hidden from it.
void AcquireFinishedTasks(d1::wait_context& wait) {
  static_assert(sizeof wait == 2 * sizeof(uint64_t));
  __tsan_acquire(reinterpret_cast<uint64_t*>(&wait) + 1);
}

// oneTBB's pools pass memory between threads unseen, so the heap replaces them.
constexpr std::align_val_t kCacheLine{128};
void* Allocate(size_t bytes) { return operator new(bytes, kCacheLine); }
void Free(void* memory) { operator delete(memory, kCacheLine); }

void* AllocateTask(d1::small_object_pool*& pool, size_t bytes) {
  static struct : d1::small_object_pool {
  } unused;
  pool = &unused;
  return Allocate(bytes);
}

}  // namespace

uint64_t StolenTasks() { return stolen_tasks.load(std::memory_order_relaxed); }

// NOLINTBEGIN(misc-use-internal-linkage): the linker must see these.
BOXCOVER_WRAP(void, Spawn, (d1::task & task, Context& context),
              "5spawnERNS0_2d14taskERNS2_18task_group_contextE") {
  auto* const spawned = new SpawnedTask(task);
  __tsan_release(spawned);
  RealSpawn(*spawned, context);
}

BOXCOVER_WRAP(void, ExecuteAndWait,
              (d1::task & task, Context& context, d1::wait_context& wait,
               Context& wait_context),
              "16execute_and_waitERNS0_2d14taskERNS2_18task_group_contextERNS2_"
              "12wait_contextES6_") {
  RealExecuteAndWait(task, context, wait, wait_context);
  AcquireFinishedTasks(wait);
}

BOXCOVER_WRAP(void, Wait, (d1::wait_context & wait, Context& context),
              "4waitERNS0_2d112wait_contextERNS2_18task_group_contextE") {
  RealWait(wait, context);
  AcquireFinishedTasks(wait);
}

BOXCOVER_WRAP(void, ExecuteInArena,
              (d1::task_arena_base & arena, d1::delegate_base& call),
              "7executeERNS0_2d115task_arena_baseERNS2_13delegate_baseE") {
  OrderedCall ordered(call);
  __tsan_release(&ordered);
  RealExecuteInArena(arena, ordered);
  __tsan_acquire(&ordered);
}

BOXCOVER_WRAP(void*, AllocateAligned, (size_t bytes),
              "22cache_aligned_allocateEm") {
  return Allocate(bytes);
}

BOXCOVER_WRAP(void, FreeAligned, (void* memory),
              "24cache_aligned_deallocateEPv") {
  Free(memory);
}

BOXCOVER_WRAP(void*, AllocateFirstTask,
              (d1::small_object_pool * &pool, size_t bytes),
              "8allocateERPNS0_2d117small_object_poolEm") {
  return AllocateTask(pool, bytes);
}

BOXCOVER_WRAP(void*, AllocateChildTask,
              (d1::small_object_pool * &pool, size_t bytes,
               const d1::execution_data&),
              "8allocateERPNS0_2d117small_object_poolEmRKNS2_14execution_"
              "dataE") {
  return AllocateTask(pool, bytes);
}

BOXCOVER_WRAP(void, FreeTask,
              (d1::small_object_pool&, void* memory, size_t,
               const d1::execution_data&),
              "10deallocateERNS0_2d117small_object_poolEPvmRKNS2_14execution_"
              "dataE") {
  Free(memory);
}

BOXCOVER_WRAP(void, FreeUnrunTask,
              (d1::small_object_pool&, void* memory, size_t),
              "10deallocateERNS0_2d117small_object_poolEPvm") {
  Free(memory);
}
// NOLINTEND(misc-use-internal-linkage)

}  // namespace boxcover::test

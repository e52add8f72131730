#include "base/deferred_signals.h"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <csignal>
#include <mutex>

namespace boxcover {
namespace {

struct Deferral {
  const int signal;
  struct sigaction before = {};
  std::atomic<int> count = 0;
};

Deferral deferrals[] = {{SIGINT}, {SIGTERM}, {SIGHUP}};
std::atomic<pid_t> deferring_process = 0;

struct Holders {
  std::mutex mutex;
  std::condition_variable all_ended;
  int count = 0;
};

Holders& AllHolders() {
  static auto* const holders = new Holders;
  return *holders;
}

void SendAgain(Deferral& deferral) {
  for (int left = deferral.count.exchange(0); left > 0; --left)
    kill(getpid(), deferral.signal);
}

void CountSignal(int signal) {
  Deferral& deferral = *std::ranges::find(deferrals, signal, &Deferral::signal);
  ++deferral.count;
  // No holder will end in a forked child, or if the last has just ended.
  if (deferring_process != getpid()) {
    sigaction(signal, &deferral.before, nullptr);
    SendAgain(deferral);
  }
}

}  // namespace

DeferredSignals::DeferredSignals() {
  Holders& holders = AllHolders();
  std::unique_lock lock(holders.mutex);
  // Otherwise steps that overlap could hold a signal back for ever.
  holders.all_ended.wait(lock, [&] {
    return holders.count == 0 ||
           std::ranges::all_of(deferrals, [](const Deferral& deferral) {
             return deferral.count == 0;
           });
  });
  if (holders.count++ > 0) return;
  deferring_process = getpid();
  struct sigaction counting = {};
  counting.sa_handler = CountSignal;
  counting.sa_flags = SA_RESTART;
  for (Deferral& deferral : deferrals) {
    sigaction(deferral.signal, nullptr, &deferral.before);
    if (deferral.before.sa_handler != SIG_IGN)
      sigaction(deferral.signal, &counting, nullptr);
  }
}

DeferredSignals::~DeferredSignals() {
  Holders& holders = AllHolders();
  const std::lock_guard lock(holders.mutex);
  if (--holders.count > 0) return;
  deferring_process = 0;
  for (Deferral& deferral : deferrals) {
    // A handler that another thread has set in the meantime stays.
    struct sigaction now = {};
    sigaction(deferral.signal, nullptr, &now);
    if (now.sa_handler == CountSignal)
      sigaction(deferral.signal, &deferral.before, nullptr);
    SendAgain(deferral);
  }
  holders.all_ended.notify_all();
}

}  // namespace boxcover

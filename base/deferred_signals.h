// Holds back Ctrl-C, SIGTERM and SIGHUP during a step that must not be cut
// short.

#ifndef BOXCOVER_BASE_DEFERRED_SIGNALS_H_
#define BOXCOVER_BASE_DEFERRED_SIGNALS_H_

namespace boxcover {

// While any of these lives, the signals are only counted. When the last one
// ends, they are sent again, and do whatever the program had arranged. Blocking
// them would not do, since another thread would then take them.
class DeferredSignals {
 public:
  DeferredSignals();
  ~DeferredSignals();
  DeferredSignals(const DeferredSignals&) = delete;
  DeferredSignals& operator=(const DeferredSignals&) = delete;
};

}  // namespace boxcover

#endif  // BOXCOVER_BASE_DEFERRED_SIGNALS_H_

// Each function of the package, as the request that it makes of api/.
//
// Nothing here touches Python, so it all runs without the interpreter's lock.

#ifndef BOXCOVER_PYTHON_REQUESTS_WORK_H_
#define BOXCOVER_PYTHON_REQUESTS_WORK_H_

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "api/context.h"
#include "api/covering.h"
#include "api/network.h"
#include "api/output.h"
#include "api/paths.h"
#include "io/table.h"
#include "python/requests/keywords.h"

namespace boxcover::python {

struct Bytes {
  template <typename T>
  static Bytes Of(const std::vector<T>& array) {
    return {{reinterpret_cast<const char*>(array.data()),
             array.size() * sizeof(T)}};
  }

  std::string bytes;
};

// It becomes a dict.
using Answer =
    std::map<std::string, std::variant<int64_t, std::string, Bytes, Table>>;

// What is known of a call by the time that it runs.
struct Setting {
  const api::NetworkSource& network;
  const api::Context& context;
  // These refer to the numbers of the nodes, which loading decides.
  Keywords& late;
};

// A call that has been read from its keywords and checked.
struct Work {
  // Its network has the component filled in, or else it has no network.
  bool has_network() const { return network.component.has_value(); }

  api::NetworkSource network = {};
  api::Paths paths = {};
  std::function<Answer(const Setting&)> run = {};
};

// Throws if the keywords are wrong. The network's name is already set.
void Prepare(const std::string& function, Keywords& keywords, Work& work);

void PrepareRead(Keywords& keywords, Work& work);
void PrepareInfo(Keywords& keywords, Work& work);
void PrepareGenerate(Keywords& keywords, Work& work);
void PrepareNetworks(Keywords& keywords, Work& work);
void PrepareCover(Keywords& keywords, Work& work);
void PrepareCount(Keywords& keywords, Work& work);
void PrepareVerify(Keywords& keywords, Work& work);
void PrepareTargets(Keywords& keywords, Work& work);
void PrepareBenchmark(Keywords& keywords, Work& work);
void PrepareDimension(Keywords& keywords, Work& work);
void PrepareSpectrum(Keywords& keywords, Work& work);
void PrepareExponents(Keywords& keywords, Work& work);
void PrepareSkeleton(Keywords& keywords, Work& work);
void PrepareRenormalize(Keywords& keywords, Work& work);
void PrepareExperiment(Keywords& keywords, Work& work);

// The keywords that several functions share.
void TakeData(Keywords& keywords, ResolveOptions& data);
api::NetworkSource& TakeNetwork(Keywords& keywords, api::Component component,
                                Work& work);
api::CoveringOptions TakeCovering(Keywords& keywords);
double TakeBoxSize(Keywords& keywords, const Work& work);
std::string TakeFile(Keywords& keywords, const std::string& name,
                     std::vector<api::NamedPath>& files);
api::Output TakeOutput(Keywords& keywords, Work& work);

// Python may have stopped waiting, and must then find no file written later.
void ThrowIfCancelled(const Setting& setting);

// Does a request on the network that was loaded for it.
template <typename Request>
auto RunIn(const Setting& setting, Request request) {
  request.network = setting.network;
  auto result = OrThrow(Run(request, setting.context));
  ThrowIfCancelled(setting);
  return result;
}

// Writes the table if that is asked for, and answers with it.
Answer TableAnswer(Table table, const api::Output& output,
                   const Setting& setting);

}  // namespace boxcover::python

#endif  // BOXCOVER_PYTHON_REQUESTS_WORK_H_

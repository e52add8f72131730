// A NetworkBuilder for a network that has no file.

#ifndef BOXCOVER_IO_FORMATS_IN_MEMORY_BUILDER_H_
#define BOXCOVER_IO_FORMATS_IN_MEMORY_BUILDER_H_

#include <cmath>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "io/formats/format.h"
#include "io/formats/in_memory/assemble.h"

namespace boxcover::in_memory {

struct Builder {
  // `options` must outlive it.
  explicit Builder(const ReadOptions& options)
      : source{file, options, {}}, network(file, options, "graph") {
    file.name = kName;
    file.memory_bytes = options.memory_bytes;
  }

  void AddNodes(Names names) {
    if (!names.distinct) {
      std::vector<NodeId> in_order(names.texts.size());
      std::iota(in_order.begin(), in_order.end(), 0);
      std::vector<std::string> remarks;
      names.texts =
          formats::NameByLabels(NodeNames::Numbered(names.texts.size()),
                                names.texts, std::move(in_order), remarks);
      for (const std::string& remark : remarks) network.Remark(remark);
    }
    network.DeclareNamed(std::move(names.texts));
  }

  void AddEdge(NodeId from, NodeId to, double weight) {
    if (std::isfinite(weight)) {
      network.AddEdge(from, to, weight, {});
    } else {
      network.AddEdge(from, to);
    }
  }

  formats::TextFile file;
  formats::Source source;
  formats::NetworkBuilder network;
};

}  // namespace boxcover::in_memory

#endif  // BOXCOVER_IO_FORMATS_IN_MEMORY_BUILDER_H_

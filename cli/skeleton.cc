// boxcover skeleton: the spanning tree of the greatest betweenness.

#include "absl/strings/str_cat.h"
#include "cli/section_command.h"

namespace boxcover::cli {
namespace {

class SkeletonCommand final
    : public SectionCommand<api::SkeletonRequest, api::SkeletonFiles> {
 public:
  CommandHelp Help() const override {
    return {"skeleton",
            "Write the spanning tree of the greatest betweenness",
            {"boxcover skeleton network.gml --out skeleton.txt",
             "boxcover skeleton network.gml --betweenness edges.csv --plot "
             "counts.pdf --out skeleton.graphml"}};
  }

 private:
  void DeclareOwn(Flags& flags) override {
    flags.Integer("--sources", "K",
                  absl::StrCat("Search from so many nodes (default all, or ",
                               api::kSampledSources, " on a large network)"),
                  1, kMaxNodes, request_.sources);
    flags.OutputFile("--betweenness", "FILE",
                     "Write the betweenness of every edge there",
                     files_.betweenness);
    flags.OutputFile(
        "--counts", "FILE",
        "Write the boxes of the network and of its skeleton at each size there",
        files_.counts);
    DeclareExactNames(flags, files_.out);
  }
};

}  // namespace

std::unique_ptr<Command> NewSkeletonCommand() {
  return std::make_unique<SkeletonCommand>();
}

}  // namespace boxcover::cli

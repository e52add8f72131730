// boxcover spectrum: the multifractal spectrum, and each node's dimension.

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "cli/section_command.h"

namespace boxcover::cli {
namespace {

class SpectrumCommand final
    : public SectionCommand<api::SpectrumRequest, api::SpectrumFiles> {
 public:
  CommandHelp Help() const override {
    return {"spectrum",
            "Say whether a fractal has one dimension or more, and measure D(q)",
            {"boxcover spectrum network.gml --plot spectrum.pdf",
             "boxcover spectrum network.gml --q -5,0,2 --method memb",
             "boxcover spectrum network.gml --nodes nodes.graphml"}};
  }

 private:
  void DeclareOwn(Flags& flags) override {
    flags.Text("--q", "LIST",
               absl::StrCat("Numbers and ranges, such as -5,0,2 or -5:5:0.5 "
                            "(default ",
                            request_.q, ")"),
               request_.q);
    flags
        .Text("--method", "M",
              absl::StrCat(absl::StrJoin(api::SpectrumMethodNames(), ", "),
                           " (default ", request_.method, ")"),
              request_.method)
        .completions = api::SpectrumMethodNames();
    flags.OutputFile(
        "--nodes", "FILE",
        "Write each node's local dimension there, as GraphML if it is named so",
        files_.nodes);
    DeclareExactNames(flags, files_.out);
  }
};

}  // namespace

std::unique_ptr<Command> NewSpectrumCommand() {
  return std::make_unique<SpectrumCommand>();
}

}  // namespace boxcover::cli

// boxcover exponents: the exponents that link degrees to the masses of boxes.

#include "cli/section_command.h"

namespace boxcover::cli {
namespace {

class ExponentsCommand final
    : public SectionCommand<api::ExponentsRequest, api::SectionFiles> {
 public:
  CommandHelp Help() const override {
    return {"exponents",
            "Measure the exponents that link degrees to the masses of boxes",
            {"boxcover exponents network.gml",
             "boxcover exponents network.gml --plot exponents.pdf"}};
  }

 private:
  void DeclareOwn(Flags& flags) override {
    DeclareMethod(flags, request_.method, "memb, or sampled on a large network",
                  &MethodTraits::has_corrected_sizes);
  }
};

}  // namespace

std::unique_ptr<Command> NewExponentsCommand() {
  return std::make_unique<ExponentsCommand>();
}

}  // namespace boxcover::cli

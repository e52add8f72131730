// boxcover generate: a model network, as an edge list.

#include "api/generate.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/covering_flags.h"
#include "cli/output_flags.h"
#include "cli/terminal.h"

namespace boxcover::cli {
namespace {

// Models that have a parameter of the same name share its flag.
struct ParameterFlag {
  std::string name;
  bool whole = true;
  // The models that share a meaning, and that meaning with its default.
  std::vector<std::pair<std::string, std::string>> uses = {};
};

void AddUse(const generators::Model& model,
            const generators::Parameter& parameter, ParameterFlag& flag) {
  const std::string meaning = absl::StrCat(parameter.meaning, " (default ",
                                           parameter.default_value, ")");
  for (auto& [models, known] : flag.uses) {
    if (known != meaning) continue;
    absl::StrAppend(&models, ", ", model.name);
    return;
  }
  flag.uses.emplace_back(model.name, meaning);
}

std::vector<ParameterFlag> ParameterFlags() {
  std::vector<ParameterFlag> flags;
  for (const generators::Model& model : generators::AllModels()) {
    for (const generators::Parameter& parameter : model.parameters) {
      for (const std::string& name : {parameter.name, parameter.alias}) {
        if (name.empty()) continue;
        auto flag = std::ranges::find(flags, name, &ParameterFlag::name);
        if (flag == flags.end()) flag = flags.insert(flag, {name});
        flag->whole &= parameter.whole;
        AddUse(model, parameter, *flag);
      }
    }
  }
  return flags;
}

class GenerateCommand final : public Command {
 public:
  CommandHelp Help() const override {
    return {"generate",
            "Write a model network as an edge list, with any lengths",
            {"boxcover generate flower --u 2 --v 2 --generations 7",
             "boxcover generate modular --m 2 --x 1 --e 0 --generations 5 | "
             "boxcover dimension -"}};
  }

  void Declare(Flags& flags) override {
    flags
        .Choice("MODEL", "MODEL", "The model", api::ModelNames(),
                request_.model)
        .required = true;
    for (const ParameterFlag& flag : ParameterFlags()) {
      const std::string help =
          absl::StrJoin(flag.uses, "; ", absl::PairFormatter(": "));
      const auto keep = [this, name = flag.name](double value) {
        request_.parameters.push_back({name, value});
      };
      if (flag.whole) {
        flags.AddInteger("--" + flag.name, "N", help, 0,
                         std::numeric_limits<int>::max(), keep);
      } else {
        flags.Number("--" + flag.name, "X", help, keep);
      }
    }
    DeclareSeed(flags, request_.seed);
    DeclareOut(flags, output_);
  }

  absl::Status Check() const override { return api::Check(request_); }

  absl::Status Run(const Invocation& invocation) override {
    BOXCOVER_ASSIGN_OR_RETURN(api::GenerateResult result,
                              api::Run(request_, invocation.context));
    Note(api::Describe(result));
    return api::Write(api::NetworkOf(std::move(result)), output_,
                      invocation.context);
  }

 private:
  api::GenerateRequest request_;
  api::Output output_;
};

}  // namespace

std::unique_ptr<Command> NewGenerateCommand() {
  return std::make_unique<GenerateCommand>();
}

}  // namespace boxcover::cli

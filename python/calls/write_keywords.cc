// Prints boxcover/_keywords.py: the types and the help of each function's
// keywords, from the schema of the requests.

#include <cstdio>
#include <set>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "python/calls/keywords.h"

namespace boxcover::python {
namespace {

using api::Option;

constexpr char kStart[] =
    R"("""The keywords of each function. The build writes this from api/schema/requests.proto."""

import os
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Literal, TypedDict


class ProgressKeyword(TypedDict, total=False):
    progress: bool | Callable[[str, float], object] | None
)";

template <typename Names>
std::string QuotedList(const Names& names) {
  return absl::StrCat("\"", absl::StrJoin(names, "\", \""), "\"");
}

std::string TypeOf(const Option& option) {
  const proto::OptionTraits& traits = option.traits;
  if (option.kind == Option::kSwitch) return "bool";
  if (option.kind == Option::kWhole) return "int";
  if (option.kind == Option::kNumber) return "float";
  if (option.repeated) return "str | Iterable[str] | Mapping[str, float]";
  if (traits.has_separator()) return "str | float | Iterable[Hashable]";
  if (traits.takes_number()) return "Hashable";
  if (option.Choices().empty()) return "str | os.PathLike[str]";
  if (traits.has_choices_from()) return "str";
  return absl::StrCat(option.IsYesOrNo() ? "bool | " : "", "Literal[",
                      QuotedList(option.Choices()), "]");
}

// A function has a parameter of its own for what it may take by position, or in
// a form that no flag has.
bool IsParameter(const std::string& function, const Option& option) {
  const std::set<std::string> in_other_forms = {
      "verify.witness",      "spectrum.q",       "spectrum.nodes",
      "renormalize.scaling", "experiment.print", "study.groups"};
  return option.traits.positional() || option.traits.required() ||
         in_other_forms.contains(absl::StrCat(function, ".", option.name));
}

std::string KeywordsModule() {
  std::string types = kStart, help;
  std::set<std::string> reading, writing = {"format"};
  for (const api::Subcommand* subcommand : api::AllSubcommands()) {
    const std::string& function = subcommand->traits().name();
    absl::StrAppendFormat(&types,
                          "\n\nclass %c%sKeywords(ProgressKeyword, "
                          "total=False):\n",
                          absl::ascii_toupper(function[0]), function.substr(1));
    absl::StrAppend(&help, "    \"", function, "\": {\n");
    for (const Option& option : KeywordsOf(subcommand->type())) {
      if (option.traits.python_only()) continue;
      if (option.IsIn(proto::Reading::descriptor()) ||
          option.IsIn(proto::Data::descriptor()))
        reading.insert(option.name);
      if (option.traits.output()) writing.insert(option.name);
      if (IsParameter(function, option)) continue;
      absl::StrAppend(&types, "    ", option.name, ": ", TypeOf(option),
                      " | None\n");
      absl::StrAppend(&help, "        \"", option.name, "\": \"", option.Help(),
                      "\",\n");
    }
    help += "    },\n";
  }
  return absl::StrCat(
      types, "\n\n# These decide which edges a network has.\nREADING = {",
      QuotedList(reading), "}\n# These decide only what is written.\n",
      "WRITING = {", QuotedList(writing), "}\nANALYSES = [",
      QuotedList(api::AnalysisNames()), "]\nHELP = {\n", help, "}\n");
}

}  // namespace
}  // namespace boxcover::python

int main() {
  return std::fputs(boxcover::python::KeywordsModule().c_str(), stdout) < 0;
}

#include "api/options.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "api/covering.h"
#include "api/errors.h"
#include "api/generate.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/status_macros.h"
#include "graph/lengths.h"
#include "io/catalogue/catalogue.h"
#include "io/formats/read_network.h"

namespace boxcover::api {
namespace {

using google::protobuf::Descriptor;
using google::protobuf::FieldDescriptor;
using FieldPath = std::vector<const FieldDescriptor*>;

struct ChoiceList {
  // What one of them is called.
  const char* kind = "choice";
  std::vector<std::string> (*names)() = [] {
    return std::vector<std::string>();
  };
};

ChoiceList ChoiceListOf(const proto::OptionTraits& traits) {
  if (!traits.has_choices_from()) return {};
  const std::map<std::string, ChoiceList> lists = {
      {"methods", {"method", [] { return MethodNames(); }}},
      {"connected methods",
       {"method with connected boxes",
        [] { return MethodNames(&MethodTraits::has_corrected_sizes); }}},
      {"formats", {"format", InputFormatNames}},
      {"length rules", {"rule", LengthRuleNames}},
      {"models", {"model", ModelNames}},
      {"flaws", {"flaw", FlawNames}},
      {"networks", {"network", CatalogueNames}},
      {"analyses", {"section", AnalysisNames}}};
  return lists.at(traits.choices_from());
}

Option::Kind KindOf(const FieldDescriptor* field) {
  switch (field->type()) {
    case FieldDescriptor::TYPE_BOOL:
      return Option::kSwitch;
    case FieldDescriptor::TYPE_DOUBLE:
      return Option::kNumber;
    case FieldDescriptor::TYPE_STRING:
      return Option::kText;
    case FieldDescriptor::TYPE_BYTES:
      return Option::kBytes;
    default:
      return Option::kWhole;
  }
}

bool HoldsModelParameters(const FieldDescriptor* field) {
  return field->message_type() == proto::Parameter::descriptor();
}

std::string ParameterName(const Option& option) {
  return absl::StrReplaceAll(option.name, {{"_", "-"}});
}

void AddModelParameters(const FieldPath& path, std::vector<Option>& options) {
  for (const auto& [name, whole, help] : ModelParameterUses()) {
    Option option = {absl::StrReplaceAll(name, {{"-", "_"}}), Option::kNumber};
    option.traits.set_value(whole ? "N" : "X");
    option.traits.set_help(help);
    option.path = path;
    options.push_back(std::move(option));
  }
}

void AddOptions(const Descriptor* type, FieldPath path,
                std::vector<Option>& options) {
  const proto::OptionTraits outer =
      path.empty() ? proto::OptionTraits()
                   : path.back()->options().GetExtension(proto::option);
  path.emplace_back();
  for (int i = 0; i < type->field_count(); ++i) {
    const FieldDescriptor* const field = path.back() = type->field(i);
    const auto is_among = [&](const auto& names) {
      return std::count(names.begin(), names.end(), field->name()) > 0;
    };
    if (outer.only().empty() ? is_among(outer.without())
                             : !is_among(outer.only()))
      continue;
    if (HoldsModelParameters(field)) {
      AddModelParameters(path, options);
    } else if (field->message_type() != nullptr) {
      AddOptions(field->message_type(), path, options);
    } else {
      options.push_back({std::string(field->name()), KindOf(field),
                         field->is_repeated(),
                         field->options().GetExtension(proto::option), path});
    }
  }
}

// The text of a field that is not repeated.
std::string FieldText(const Message& holder, const FieldDescriptor* field) {
  const google::protobuf::Reflection& fields = *holder.GetReflection();
  switch (field->cpp_type()) {
    case FieldDescriptor::CPPTYPE_BOOL:
      return fields.GetBool(holder, field) ? "true" : "false";
    case FieldDescriptor::CPPTYPE_INT32:
      return absl::StrCat(fields.GetInt32(holder, field));
    case FieldDescriptor::CPPTYPE_UINT64:
      return absl::StrCat(fields.GetUInt64(holder, field));
    case FieldDescriptor::CPPTYPE_DOUBLE:
      return ExactText(fields.GetDouble(holder, field));
    default:
      return fields.GetString(holder, field);
  }
}

std::string DefaultText(const Option& option) {
  const FieldDescriptor* const field = option.path.back();
  if (field->has_default_value()) {
    return FieldText(
        *google::protobuf::MessageFactory::generated_factory()->GetPrototype(
            field->containing_type()),
        field);
  }
  if (option.IsIn(proto::Source::descriptor()) && option.name == "component")
    return TraitsOf(option.path.front()->containing_type()).component();
  if (option.IsIn(proto::Covering::descriptor()) && option.name == "parameters")
    return DefaultParametersText();
  return option.traits.by_default();
}

absl::Status WrongNumber(const Option& option, absl::string_view text) {
  const proto::OptionTraits& traits = option.traits;
  const bool whole = option.kind == Option::kWhole;
  std::string limits;
  if (traits.has_most()) {
    limits =
        absl::StrFormat(" from %.15g to %.15g", traits.least(), traits.most());
  } else if (whole || traits.has_least()) {
    limits = absl::StrCat(" of ", traits.least(), " or more");
  }
  return OptionError(option.name,
                     absl::StrCat("\"", text, "\" is not a ",
                                  whole ? "whole " : "", "number", limits));
}

absl::Status CheckOptionValue(const Option& option, const std::string& text) {
  const proto::OptionTraits& traits = option.traits;
  if (option.kind == Option::kWhole || option.kind == Option::kNumber) {
    double number = 0;
    const bool fits = absl::SimpleAtod(text, &number) &&
                      std::isfinite(number) &&
                      (!traits.has_least() || number >= traits.least()) &&
                      (!traits.has_most() || number <= traits.most());
    return fits ? absl::OkStatus() : WrongNumber(option, text);
  }
  if (option.kind != Option::kText || text.empty()) return absl::OkStatus();
  // The system would take the text before it for a whole path.
  if (text.find('\0') != text.npos)
    return OptionError(option.name, "it has a null character");
  const std::vector<std::string> choices = option.Choices();
  if (choices.empty()) return absl::OkStatus();
  std::vector<absl::string_view> items = {text};
  if (traits.has_separator()) items = absl::StrSplit(text, traits.separator());
  for (const absl::string_view item : items) {
    if (std::ranges::count(choices, item) > 0) continue;
    const std::string cause =
        UnknownName(ChoiceListOf(traits).kind, item, choices);
    return traits.positional() ? UsageError(cause)
                               : OptionError(option.name, cause);
  }
  return absl::OkStatus();
}

}  // namespace

std::vector<std::string> Option::Choices() const {
  std::vector<std::string> choices = ChoiceListOf(traits).names();
  choices.insert(choices.begin(), traits.choices().begin(),
                 traits.choices().end());
  return choices;
}

std::string Option::Help() const {
  std::string help = traits.help();
  if (const std::vector<std::string> choices = Choices(); !choices.empty())
    absl::StrAppend(&help, ": ", absl::StrJoin(choices, ", "));
  if (const std::string usual = DefaultText(*this); !usual.empty())
    absl::StrAppend(&help, " (default ", usual, ")");
  return help;
}

bool Option::IsYesOrNo() const {
  return absl::StartsWith(absl::StrJoin(traits.choices(), " "), "yes no");
}

bool Option::IsIn(const Descriptor* type) const {
  return std::ranges::count(path, type, &FieldDescriptor::containing_type) > 0;
}

std::vector<Option> OptionsOf(const Descriptor* request) {
  std::vector<Option> options;
  AddOptions(request, {}, options);
  return options;
}

absl::Status SetOption(const Option& option, absl::string_view text,
                       Message& request) {
  Message* holder = &request;
  const FieldDescriptor* const field = option.path.back();
  for (const FieldDescriptor* outer : option.path) {
    if (outer != field)
      holder = holder->GetReflection()->MutableMessage(holder, outer);
  }
  const google::protobuf::Reflection& fields = *holder->GetReflection();
  if (option.kind == Option::kSwitch) {
    fields.SetBool(holder, field, text == "true");
  } else if (option.kind == Option::kNumber) {
    double number = 0;
    if (!absl::SimpleAtod(text, &number)) return WrongNumber(option, text);
    if (HoldsModelParameters(field)) {
      auto& parameter =
          *static_cast<proto::Parameter*>(fields.AddMessage(holder, field));
      parameter.set_name(ParameterName(option));
      parameter.set_value(number);
    } else {
      fields.SetDouble(holder, field, number);
    }
  } else if (option.kind == Option::kWhole) {
    const bool is_int = field->cpp_type() == FieldDescriptor::CPPTYPE_INT32;
    uint64_t number = 0;
    if (!absl::SimpleAtoi(text, &number) ||
        (is_int && number > std::numeric_limits<int32_t>::max()))
      return WrongNumber(option, text);
    if (is_int) {
      fields.SetInt32(holder, field, static_cast<int32_t>(number));
    } else {
      fields.SetUInt64(holder, field, number);
    }
  } else if (option.repeated) {
    fields.AddString(holder, field, std::string(text));
  } else if (text.empty() && option.kind == Option::kText) {
    return OptionError(option.name, "the value is empty");
  } else {
    fields.SetString(holder, field, std::string(text));
  }
  return absl::OkStatus();
}

std::vector<std::string> ValuesOf(const Option& option,
                                  const Message& request) {
  const Message* holder = &request;
  const FieldDescriptor* const field = option.path.back();
  for (const FieldDescriptor* outer : option.path) {
    if (outer != field)
      holder = &holder->GetReflection()->GetMessage(*holder, outer);
  }
  const google::protobuf::Reflection& fields = *holder->GetReflection();
  if (!field->is_repeated()) {
    if (!fields.HasField(*holder, field)) return {};
    return {FieldText(*holder, field)};
  }
  std::vector<std::string> values;
  for (int i = 0; i < fields.FieldSize(*holder, field); ++i) {
    if (!HoldsModelParameters(field)) {
      values.push_back(fields.GetRepeatedString(*holder, field, i));
      continue;
    }
    const auto& parameter = static_cast<const proto::Parameter&>(
        fields.GetRepeatedMessage(*holder, field, i));
    if (parameter.name() == ParameterName(option))
      values.push_back(ExactText(parameter.value()));
  }
  return values;
}

absl::Status CheckOptions(const Message& request) {
  for (const Option& option : OptionsOf(request.GetDescriptor())) {
    for (const std::string& value : ValuesOf(option, request))
      BOXCOVER_RETURN_IF_ERROR(CheckOptionValue(option, value));
  }
  return absl::OkStatus();
}

}  // namespace boxcover::api

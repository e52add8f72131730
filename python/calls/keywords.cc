#include "python/calls/keywords.h"

#include <algorithm>
#include <optional>

#include "absl/strings/escaping.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "api/errors.h"
#include "api/subcommand.h"

namespace boxcover::python {
namespace {

using api::Option;

// What the option takes, unless that is a value of this kind.
const char* Expected(const Option& option, Value::Kind kind) {
  const bool is_number = kind == Value::kWhole || kind == Value::kReal;
  switch (option.kind) {
    case Option::kSwitch:
      return kind == Value::kSwitch ? nullptr : "True or False";
    case Option::kWhole:
      return kind == Value::kWhole ? nullptr : "an int";
    case Option::kNumber:
      return is_number ? nullptr : "a number";
    case Option::kBytes:
      return kind == Value::kBytes ? nullptr : "bytes";
    case Option::kText:
      break;
  }
  if (kind == Value::kText) return nullptr;
  if (option.traits.has_separator() || option.traits.takes_number())
    return is_number ? nullptr : "numbers or str";
  return "a str";
}

std::string ValueText(const Option& option, const Value& value) {
  if (option.IsYesOrNo() && value.kind == Value::kSwitch)
    return value.text == "true" ? "yes" : "no";
  if (const char* const expected = Expected(option, value.kind)) {
    throw WrongType{absl::StrCat(option.name, "= takes ", expected, ", not ",
                                 value.type_name)};
  }
  return value.text;
}

std::vector<std::string> ValueTexts(const Option& option, const Value& value) {
  const std::string& separator = option.traits.separator();
  if (value.kind != Value::kList || (!option.repeated && separator.empty()))
    return {ValueText(option, value)};
  std::vector<std::string> texts;
  texts.reserve(value.items.size());
  for (const Value& item : value.items)
    texts.push_back(ValueText(option, item));
  if (option.repeated) return texts;
  if (separator != "," && texts.size() != 2)
    OrThrow(api::OptionError(option.name, "it takes two numbers"));
  for (const std::string& text : texts) {
    if (absl::StrContains(text, ',')) {
      OrThrow(api::OptionError(
          option.name, "it cannot name what has a comma; give its number"));
    }
  }
  return {absl::StrJoin(texts, separator)};
}

[[noreturn]] void RefuseKeyword(const std::string& name,
                                const api::Message& request) {
  std::vector<std::string> names;
  for (const Option& option : KeywordsOf(request.GetDescriptor())) {
    if (!option.traits.python_only()) names.push_back(option.name);
  }
  const std::optional<std::string> nearest = api::Suggest(name, names);
  throw WrongType{absl::StrCat(
      api::TraitsOf(request.GetDescriptor()).name(),
      "() got an unexpected keyword argument '", name, "'",
      nearest ? absl::StrCat("; did you mean ", *nearest, "=?") : "")};
}

std::string Quoted(absl::string_view text) {
  return absl::StrCat("\"", absl::Utf8SafeCHexEscape(text), "\"");
}

class KeywordSpeller final : public Spelling {
 public:
  KeywordSpeller() {
    for (const api::Subcommand* subcommand : api::AllSubcommands()) {
      for (const api::Option& option : KeywordsOf(subcommand->type()))
        options_.emplace(option.name, option);
    }
  }

  std::string Option(absl::string_view name,
                     std::optional<absl::string_view> value) const override {
    const auto found = options_.find(std::string(name));
    const api::Option option =
        found == options_.end() ? api::Option() : found->second;
    const std::string keyword = absl::StrCat(name, "=");
    if (option.kind == api::Option::kSwitch) return keyword + "True";
    if (!value) return keyword;
    if (option.IsYesOrNo())
      return keyword + (value == "yes" ? "True" : "False");
    return keyword + (option.kind == api::Option::kText ? Quoted(*value)
                                                        : std::string(*value));
  }

  std::string Call(absl::string_view subcommand, absl::string_view argument,
                   absl::string_view switch_name) const override {
    return absl::StrCat("boxcover.", subcommand, "(", Quoted(argument), ", ",
                        OptionText(switch_name), ")");
  }

 private:
  std::map<std::string, api::Option> options_;
};

}  // namespace

std::vector<Option> KeywordsOf(const google::protobuf::Descriptor* request) {
  std::vector<Option> options = api::OptionsOf(request);
  std::erase_if(options,
                [](const Option& option) { return option.name == "network"; });
  return options;
}

void SetKeywords(const Keywords& keywords, api::Message& request) {
  const std::vector<Option> options = KeywordsOf(request.GetDescriptor());
  for (const auto& [name, value] : keywords) {
    const auto option = std::ranges::find(options, name, &Option::name);
    if (option == options.end()) RefuseKeyword(name, request);
    for (const std::string& text : ValueTexts(*option, value))
      OrThrow(api::SetOption(*option, text, request));
  }
}

Keywords KeywordsIn(const api::Message& request) {
  constexpr Value::Kind kKinds[] = {Value::kSwitch, Value::kWhole, Value::kReal,
                                    Value::kText, Value::kBytes};
  Keywords keywords;
  for (const Option& option : KeywordsOf(request.GetDescriptor())) {
    if (option.traits.python_only()) continue;
    Value list = {Value::kList};
    for (const std::string& text : api::ValuesOf(option, request))
      list.items.push_back({.kind = kKinds[option.kind], .text = text});
    if (list.items.empty()) continue;
    keywords[option.name] = option.repeated ? list : list.items.back();
  }
  return keywords;
}

const Spelling& KeywordSpelling() {
  static const auto* const speller = new KeywordSpeller;
  return *speller;
}

}  // namespace boxcover::python

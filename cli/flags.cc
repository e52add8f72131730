#include "cli/flags.h"

#include <CLI/CLI.hpp>
#include <algorithm>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "api/errors.h"
#include "api/output.h"
#include "base/option_text.h"
#include "base/status_macros.h"

namespace boxcover::cli {
namespace {

constexpr size_t kHelpIndent = 26;
constexpr size_t kHelpWidth = 80;

// Gives `head`, and then `text` in a column that starts at `indent`.
std::string Beside(const std::string& head, absl::string_view text,
                   size_t indent) {
  const std::string new_line = "\n" + std::string(indent, ' ');
  std::string lines = head;
  if (head.empty() || head.size() < indent) {
    lines.resize(indent, ' ');
  } else {
    lines += new_line;
  }
  size_t column = indent;
  for (const absl::string_view word : absl::StrSplit(text, ' ')) {
    if (column > indent) {
      const bool fits = column + 1 + word.size() <= kHelpWidth;
      lines += fits ? " " : new_line;
      column = fits ? column + 1 : indent;
    }
    absl::StrAppend(&lines, word);
    column += word.size();
  }
  return lines + "\n";
}

template <typename Lines>
std::string Examples(const Lines& examples) {
  return "Examples:\n  " + absl::StrJoin(examples, "\n  ");
}

// CLI11's own help has another layout in each release.
std::string HelpOf(const api::Subcommand& subcommand) {
  const proto::SubcommandTraits& traits = subcommand.traits();
  std::string usage =
      absl::StrCat("Usage: boxcover ", traits.name(), " [OPTIONS]");
  std::string positionals;
  std::string options =
      Beside("  -h,--help", "Print this help message and exit", kHelpIndent);
  for (const api::Option& flag : FlagsOf(subcommand)) {
    std::string name = FlagName(flag);
    if (flag.traits.positional()) {
      if (flag.repeated) name += "...";
      absl::StrAppend(
          &usage, " ",
          flag.traits.required() ? name : absl::StrCat("[", name, "]"));
    } else if (flag.kind != api::Option::kSwitch) {
      absl::StrAppend(&name, " ", flag.traits.value());
    }
    (flag.traits.positional() ? positionals : options) += Beside(
        absl::StrCat("  ", name, flag.traits.required() ? " REQUIRED" : ""),
        flag.Help(), kHelpIndent);
  }
  return absl::StrCat(Beside("", traits.summary(), 0), usage,
                      positionals.empty() ? "\n" : "\n\nPositionals:\n",
                      positionals, "\nOptions:\n", options, "\n",
                      Examples(traits.examples()), "\n");
}

CLI::Option* AddFlag(const api::Option& flag, CLI::App& app) {
  if (flag.kind == api::Option::kSwitch)
    return app.add_flag(FlagName(flag))->disable_flag_override();
  CLI::Option* const option = app.add_option(FlagName(flag));
  option->type_name(flag.traits.positional() ? "" : flag.traits.value());
  option->required(flag.traits.required());
  // Of a flag that holds one value, the last that is given counts.
  if (!flag.traits.positional()) {
    option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  } else if (flag.repeated) {
    option->expected(0, -1)->allow_extra_args();
  }
  return option;
}

absl::Status RefuseExtra(const std::string& extra,
                         const api::Subcommand& subcommand) {
  if (!absl::StartsWith(extra, "--")) {
    return api::UsageError(
        absl::StrCat("\"", extra, "\" is one argument too many"));
  }
  std::vector<std::string> names;
  for (const api::Option& flag : FlagsOf(subcommand)) {
    if (!flag.traits.positional()) names.push_back(FlagName(flag));
  }
  return api::UsageError(
      api::UnknownName("flag of " + subcommand.traits().name(),
                       extra.substr(0, extra.find('=')), names));
}

}  // namespace

std::vector<const api::Subcommand*> Subcommands() {
  std::vector<const api::Subcommand*> all = api::AllSubcommands();
  std::erase_if(all, [](const api::Subcommand* subcommand) {
    return subcommand->traits().python_only();
  });
  return all;
}

std::vector<api::Option> FlagsOf(const api::Subcommand& subcommand) {
  std::vector<api::Option> flags = api::OptionsOf(subcommand.type());
  std::erase_if(
      flags, [](const api::Option& flag) { return flag.traits.python_only(); });
  const auto network = std::ranges::find(flags, "network", &api::Option::name);
  if (network != flags.end()) std::rotate(flags.begin(), network, network + 1);
  return flags;
}

std::string FlagName(const api::Option& option) {
  return option.traits.positional() ? option.traits.value()
                                    : OptionText(option.name);
}

std::string Overview() {
  std::string text = absl::StrCat(
      kAbout, "\nUsage: boxcover SUBCOMMAND [OPTIONS]\n\nSubcommands:\n");
  for (const api::Subcommand* subcommand : Subcommands()) {
    constexpr size_t kIndent = 15;
    const proto::SubcommandTraits& traits = subcommand->traits();
    text += Beside("  " + traits.name(), traits.summary(), kIndent);
  }
  const std::vector examples = {
      "boxcover dimension network.csv --report out.html",
      "boxcover count --help", "boxcover --version"};
  return absl::StrCat(text, "\n", Examples(examples), "\n");
}

absl::StatusOr<std::unique_ptr<api::Message>> ParseRequest(
    const api::Subcommand& subcommand,
    const std::vector<std::string>& arguments) {
  CLI::App app("", "boxcover " + subcommand.traits().name());
  app.allow_extras();
  const std::vector<api::Option> flags = FlagsOf(subcommand);
  std::vector<CLI::Option*> options;
  options.reserve(flags.size());
  for (const api::Option& flag : flags) options.push_back(AddFlag(flag, app));

  absl::Status parsed;
  try {
    app.parse(
        std::vector<std::string>(arguments.rbegin(), arguments.rend() - 1));
  } catch (const CLI::CallForHelp&) {
    BOXCOVER_RETURN_IF_ERROR(
        api::WriteTo(api::kStandardOutput, HelpOf(subcommand)));
    return nullptr;
  } catch (const CLI::ParseError& error) {
    parsed = api::UsageError(error.what());
  }
  // A mistyped flag explains a missing one, so it is reported first.
  for (const std::string& extra : app.remaining()) {
    if (extra != "--") return RefuseExtra(extra, subcommand);
  }
  BOXCOVER_RETURN_IF_ERROR(parsed);
  std::unique_ptr<api::Message> request = subcommand.NewRequest();
  for (size_t i = 0; i < flags.size(); ++i) {
    const bool is_switch = flags[i].kind == api::Option::kSwitch;
    for (const std::string& value : options[i]->results()) {
      BOXCOVER_RETURN_IF_ERROR(
          api::SetOption(flags[i], is_switch ? "true" : value, *request));
    }
  }
  return request;
}

}  // namespace boxcover::cli

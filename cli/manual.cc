#include "cli/manual.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "base/version.h"
#include "cli/flags.h"
#include "io/catalogue/catalogue.h"

namespace boxcover::cli {
namespace {

// The empty glyph in front keeps a leading dot from being read as a request.
std::string Roff(absl::string_view text) {
  return "\\&" +
         absl::StrReplaceAll(
             text,
             {{"\\", "\\e"}, {"-", "\\-"}, {"`", "\\(ga"}, {"'", "\\(aq"}});
}

std::string ManualSection(const api::Subcommand& subcommand) {
  const proto::SubcommandTraits& traits = subcommand.traits();
  std::string text = absl::StrCat(".SS boxcover ", traits.name());
  std::string flags;
  for (const api::Option& flag : FlagsOf(subcommand)) {
    const bool positional = flag.traits.positional();
    if (positional) absl::StrAppend(&text, " ", FlagName(flag));
    absl::StrAppend(&flags, ".TP\n\\fB", Roff(FlagName(flag)), "\\fR ",
                    positional ? "" : Roff(flag.traits.value()), "\n",
                    Roff(flag.Help()), "\n");
  }
  absl::StrAppend(&text, "\n", Roff(traits.summary()), ".\n");
  for (const std::string& example : traits.examples())
    absl::StrAppend(&text, ".IP\n", Roff(example), "\n");
  return text + flags;
}

std::string CompletionCase(const api::Subcommand& subcommand) {
  std::string names = "--help";
  std::string arguments;
  if (subcommand.completions != nullptr)
    arguments = absl::StrJoin(subcommand.completions(), " ");
  std::string values;
  for (const api::Option& flag : FlagsOf(subcommand)) {
    const std::string words = absl::StrJoin(
        flag.name == "network" ? CatalogueNames() : flag.Choices(), " ");
    if (flag.traits.positional()) {
      absl::StrAppend(&arguments, " ", words);
      continue;
    }
    absl::StrAppend(&names, " ", FlagName(flag));
    if (flag.kind == api::Option::kSwitch) continue;
    absl::StrAppend(&values, "    ", FlagName(flag), ") words='", words,
                    "' ;;\n");
  }
  return absl::StrCat("  ", subcommand.traits().name(), ")\n    flags='", names,
                      "'\n    case $previous in\n", values, "    *) words='",
                      arguments, "' ;;\n    esac\n    ;;\n");
}

}  // namespace

std::string ManualPage() {
  std::string page =
      absl::StrCat(".TH BOXCOVER 1 \"\" \"boxcover ", kVersion,
                   "\"\n.nh\n.ad l\n.SH NAME\nboxcover \\- ", kAbout, R"(
.SH SYNOPSIS
\fBboxcover\fR \fISUBCOMMAND\fR [\fIARGUMENTS\fR] [\fIOPTIONS\fR]
.SH DESCRIPTION
A box of size L is a set of nodes that are all fewer than L steps apart.
A network is fractal when the number of boxes that cover it falls as a power of L.
Results go to standard output, and notes and progress to standard error.
.SH SUBCOMMANDS
)");
  for (const api::Subcommand* subcommand : Subcommands())
    page += ManualSection(*subcommand);
  return page + R"(.SH ENVIRONMENT
.TP
.B BOXCOVER_DATA
A folder that holds networks of the catalogue.
.TP
.B XDG_CACHE_HOME
Downloads are kept in its folder boxcover; the default is \(ti/.cache.
.SH EXIT STATUS
0 when done, 1 for bad input or a failed check, 2 for wrong usage.
.SH SEE ALSO
C. Song, L. K. Gallos, S. Havlin and H. A. Makse,
How to calculate the fractal dimension of a complex network: the box covering algorithm,
J. Stat. Mech. (2007) P03006.
)";
}

std::string BashCompletion() {
  std::string names;
  std::string cases;
  for (const api::Subcommand* subcommand : Subcommands()) {
    absl::StrAppend(&names, subcommand->traits().name(), " ");
    cases += CompletionCase(*subcommand);
  }
  return absl::StrCat(R"(# Bash completion for boxcover.
_boxcover() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local flags='--help --version' words=')",
                      names, R"('
  ((COMP_CWORD > 1)) && case ${COMP_WORDS[1]} in
)",
                      cases, R"(  esac
  [[ $current == -* ]] && words=$flags
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
  if [[ $COMP_CWORD -gt 1 && $current != -* && $previous != -* ]]; then
    compopt -o filenames 2>/dev/null
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$current")
  fi
}
complete -o default -F _boxcover boxcover
)");
}

}  // namespace boxcover::cli

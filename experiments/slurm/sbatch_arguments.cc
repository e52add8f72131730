#include "experiments/slurm/sbatch_arguments.h"

#include <algorithm>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "experiments/slurm/scripts.h"

namespace boxcover::experiments::slurm {
namespace {

enum class Treatment { kPass, kLeaveOut, kRefuse };

struct Option {
  absl::string_view name;
  char letter;  // It is 0 if the option has no short form.
  bool takes_value;
  Treatment treatment;
};

// An option that is not listed is passed, and may take a value. Those that are
// listed as passed have no value, so further letters may follow, as in -HQ.
constexpr Option kOptions[] = {
    {"array", 'a', true, Treatment::kRefuse},
    {"wrap", 0, true, Treatment::kRefuse},
    {"wait", 'W', false, Treatment::kRefuse},
    {"test-only", 0, false, Treatment::kRefuse},
    {"help", 'h', false, Treatment::kRefuse},
    {"usage", 0, false, Treatment::kRefuse},
    {"version", 'V', false, Treatment::kRefuse},
    {"chdir", 'D', true, Treatment::kLeaveOut},
    {"error", 'e', true, Treatment::kLeaveOut},
    {"output", 'o', true, Treatment::kLeaveOut},
    {"quiet", 'Q', false, Treatment::kLeaveOut},
    {"hold", 'H', false, Treatment::kPass},
    {"overcommit", 'O', false, Treatment::kPass},
    {"oversubscribe", 's', false, Treatment::kPass},
    {"verbose", 'v', false, Treatment::kPass},
};

template <typename Matches>
Option FindOption(Matches matches) {
  const auto found = std::ranges::find_if(kOptions, matches);
  return found == std::end(kOptions) ? Option{"", 0, true, Treatment::kPass}
                                     : *found;
}

class Sorter {
 public:
  absl::Status Add(const std::string& word) {
    const Treatment of_value = value_;
    value_ = Treatment::kRefuse;
    if (absl::StartsWith(word, "--")) return AddLong(word);
    if (word.size() > 1 && word[0] == '-') return AddLetters(word);
    // sbatch would take a stray word for the script, or a colon for the start
    // of a second job.
    if (of_value == Treatment::kRefuse || word == ":") {
      return absl::InvalidArgumentError(absl::StrCat(
          OptionText("sbatch_arg"),
          " takes an option of sbatch or its value, not ", ShellWord(word)));
    }
    if (of_value == Treatment::kPass) sorted.passed.push_back(word);
    return absl::OkStatus();
  }

  SbatchArguments sorted;

 private:
  absl::Status Treat(const Option& option, const std::string& flag,
                     bool value_given) {
    if (option.treatment == Treatment::kRefuse) {
      return absl::InvalidArgumentError(
          absl::StrCat(OptionText("sbatch_arg"), " cannot pass ", flag,
                       ", which boxcover decides"));
    }
    if (option.treatment == Treatment::kLeaveOut)
      sorted.left_out.push_back(flag);
    if (option.takes_value && !value_given) value_ = option.treatment;
    return absl::OkStatus();
  }

  absl::Status AddLong(const std::string& word) {
    const std::string flag = word.substr(0, word.find('='));
    // sbatch accepts any unambiguous start of a long option's name.
    const Option option = FindOption([&](const Option& known) {
      return absl::StartsWith(known.name, flag.substr(2));
    });
    if (option.treatment == Treatment::kPass) sorted.passed.push_back(word);
    return Treat(option, flag, flag != word);
  }

  absl::Status AddLetters(const std::string& word) {
    std::string kept = "-";
    for (size_t i = 1; i < word.size(); ++i) {
      const Option option = FindOption(
          [&](const Option& known) { return known.letter == word[i]; });
      BOXCOVER_RETURN_IF_ERROR(
          Treat(option, {'-', word[i]}, i + 1 < word.size()));
      // The rest of the word is the value of an option that takes one.
      if (option.treatment == Treatment::kPass) {
        kept += word.substr(i, option.takes_value ? std::string::npos : 1);
      }
      if (option.takes_value) break;
    }
    if (kept != "-") sorted.passed.push_back(kept);
    return absl::OkStatus();
  }

  // What becomes of the next word if it is no option.
  Treatment value_ = Treatment::kRefuse;
};

}  // namespace

absl::StatusOr<SbatchArguments> SortSbatchArguments(
    const std::vector<std::string>& arguments) {
  Sorter sorter;
  for (const std::string& word : arguments) {
    BOXCOVER_RETURN_IF_ERROR(sorter.Add(word));
  }
  return sorter.sorted;
}

}  // namespace boxcover::experiments::slurm

#include "io/formats/tables/column_names.h"

#include <algorithm>
#include <optional>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "io/formats/records.h"

namespace boxcover::formats {
namespace {

using Pair = std::array<absl::string_view, 2>;

constexpr size_t kLongestColumnName = 64;

constexpr Pair kRoles[] = {{"source", "target"},
                           {"from", "to"},
                           {"src", "dst"},
                           {"src", "dest"},
                           {"src", "tgt"},
                           {"src", "trg"},
                           {"src", "target"},
                           {"source", "dest"},
                           {"source", "destination"},
                           {"source", "sink"},
                           {"origin", "destination"},
                           {"origin", "dest"},
                           {"sender", "receiver"},
                           {"sender", "recipient"},
                           {"head", "tail"},
                           {"subject", "object"},
                           {"parent", "child"},
                           {"ego", "alter"},
                           {"bait", "prey"},
                           {"predator", "prey"},
                           {"consumer", "resource"},
                           {"pre", "post"},
                           {"citing", "cited"},
                           {"follower", "followee"},
                           {"regulator", "target"},
                           {"tf", "target"},
                           {"von", "nach"},
                           {"quelle", "ziel"},
                           {"source", "cible"},
                           {"origen", "destino"},
                           {"origem", "destino"},
                           {"desde", "hasta"},
                           {"fuente", "destino"},
                           {"origine", "destination"},
                           {"origine", "destinazione"},
                           {"van", "naar"},
                           {"exporter", "importer"},
                           {"reporter", "partner"},
                           {"donor", "recipient"},
                           {"plant", "pollinator"},
                           {"host", "parasite"},
                           {"起点", "终点"},
                           {"u", "v"},
                           {"i", "j"}};

// These name the ends only beside a noun.
constexpr Pair kMarks[] = {{"1", "2"}, {"0", "1"},      {"a", "b"},
                           {"i", "j"}, {"u", "v"},      {"x", "y"},
                           {"f", "t"}, {"start", "end"}};

constexpr absl::string_view kNodeNouns =
    " actor airport author bus character city country disease drug entity "
    "friend gene id interactor item member movie name neighbor neighbour "
    "neuron node page paper person plant pollinator protein species station "
    "stop symbol user vertex word ";

// A noun of each list names the two kinds of node in a two-mode network.
constexpr absl::string_view kChoosers =
    " actor author buyer customer director member parasite patient person "
    "player pollinator reviewer student user ";
constexpr absl::string_view kChosen =
    " album anime article artist book business club company course disease "
    "event film game group host hotel item joke movie paper place plant poi "
    "product project recipe repo restaurant song tag team track venue video ";

std::string Plain(absl::string_view name) {
  std::string plain;
  for (const char c : name.substr(0, kLongestColumnName)) {
    if (absl::ascii_isalnum(c) || (c & 0x80)) plain += absl::ascii_tolower(c);
  }
  return plain;
}

// If the names are one text with the pair at its start or its end, returns that
// text: "id" for "fromid" and "toid".
std::optional<absl::string_view> SharedRest(absl::string_view a,
                                            absl::string_view b,
                                            const Pair& pair) {
  if (a.size() + pair[1].size() != b.size() + pair[0].size())
    return std::nullopt;
  if (auto x = a, y = b; absl::ConsumePrefix(&x, pair[0]) &&
                         absl::ConsumePrefix(&y, pair[1]) && x == y)
    return x;
  if (absl::ConsumeSuffix(&a, pair[0]) && absl::ConsumeSuffix(&b, pair[1]) &&
      a == b)
    return a;
  return std::nullopt;
}

bool EndsInNodeNoun(absl::string_view text) {
  for (const absl::string_view noun :
       absl::StrSplit(kNodeNouns, ' ', absl::SkipEmpty())) {
    // An index may follow, as in "from_stop_I".
    if (absl::EndsWith(text, noun) ||
        absl::EndsWith(text, absl::StrCat(noun, "i")))
      return true;
  }
  return false;
}

bool IsNoun(absl::string_view name) {
  return std::ranges::any_of(
      std::array{kNodeNouns, kChoosers, kChosen}, [&](absl::string_view nouns) {
        return IsOneOf(name, nouns) ||
               IsOneOf(absl::StripSuffix(name, "s"), nouns);
      });
}

EndNames RankOf(absl::string_view a, absl::string_view b) {
  for (const Pair& roles : kRoles) {
    const auto rest = SharedRest(a, b, roles);
    if (rest && (rest->empty() || (rest == "s" && a.size() > 3)))
      return EndNames::kPlain;
    if (rest && EndsInNodeNoun(*rest)) return EndNames::kQualified;
  }
  for (const Pair& marks : kMarks) {
    const auto rest = SharedRest(a, b, marks);
    if (!rest) continue;
    if (IsOneOf(*rest, kNodeNouns) && *rest != "id") return EndNames::kPlain;
    if (EndsInNodeNoun(*rest)) return EndNames::kQualified;
    if (IsOneOf(*rest, " v var x col column ") ||
        (rest->empty() && a == "start"))
      return EndNames::kNouns;
  }
  return IsNoun(a) && (IsNoun(b) || b == "label") ? EndNames::kNouns
                                                  : EndNames::kNone;
}

// Whether one of the words of `name`, as in "combined_score" or "edgeWeight",
// is in the list.
bool HasWord(absl::string_view name, absl::string_view spaced_words) {
  std::string word;
  char previous = 0;
  for (const char c : name.substr(0, kLongestColumnName)) {
    if (!absl::ascii_isalpha(c) ||
        (absl::ascii_isupper(c) && absl::ascii_islower(previous))) {
      if (IsOneOf(word, spaced_words)) return true;
      word.clear();
    }
    if (absl::ascii_isalpha(c)) word += absl::ascii_tolower(c);
    previous = c;
  }
  return IsOneOf(word, spaced_words);
}

}  // namespace

NamedEnds FindNamedEnds(absl::Span<const std::string> names) {
  constexpr size_t kMostColumns = 64;
  std::vector<std::string> plain;
  for (const std::string& name :
       names.first(std::min(names.size(), kMostColumns)))
    plain.push_back(Plain(name));
  NamedEnds best;
  for (size_t a = 0; a < plain.size(); ++a) {
    if (plain[a].empty() || IsDigits(plain[a])) continue;
    for (size_t b = a + 1; b < plain.size(); ++b) {
      const EndNames rank =
          std::max(RankOf(plain[a], plain[b]), RankOf(plain[b], plain[a]));
      if (rank > best.rank) best = {rank};
      if (rank == best.rank && rank > EndNames::kNone)
        best.pairs.push_back({a, b});
    }
  }
  return best;
}

bool NamesRowLabels(absl::string_view name) {
  return name.empty() || IsOneOf(Plain(name), " unnamed0 index ");
}

bool NamesRowNumbers(absl::string_view name) {
  return name == "#" || IsOneOf(absl::StripSuffix(Plain(name), "id"),
                                " arc edge link no nr row sno ");
}

bool NamesNoWeight(absl::string_view name) {
  return NamesRowLabels(name) || HasWord(name,
                                         " directed id key label name oneway "
                                         "osmid reversed selected suid ");
}

bool NamesOccasion(absl::string_view name) {
  return Plain(name) == "t" ||
         HasWord(name,
                 " date datetime day frame hour key layer month period round "
                 "snapshot step time timestamp timestep ts wave week year ");
}

bool NamesTotal(absl::string_view name) {
  return IsOneOf(
      Plain(name),
      " all average gesamt grandtotal mean sum summe total totale totals ");
}

bool NamesType(absl::string_view name) {
  return IsOneOf(Stem(Plain(name)),
                 " category char character chr factor fct int integer object "
                 "str string text varchar ");
}

bool NameTwoKinds(absl::string_view a, absl::string_view b) {
  const auto is_one_of = [](absl::string_view name, absl::string_view nouns) {
    const std::string plain = Plain(name);
    return IsOneOf(absl::StripSuffix(plain, "id"), nouns) ||
           IsOneOf(absl::StripSuffix(plain, "s"), nouns);
  };
  return (is_one_of(a, kChoosers) && is_one_of(b, kChosen)) ||
         (is_one_of(b, kChoosers) && is_one_of(a, kChosen));
}

WeightName NamesWeight(absl::string_view name) {
  const std::string plain = Plain(name);
  if (IsOneOf(plain, " w wt weight weights gewicht peso poids "))
    return WeightName::kWeight;
  if (IsOneOf(plain, " n r value combinedscore ") ||
      HasWord(name,
              " cor corr correlation count flow freq frequency rating rho "
              "score similarity strength weight "))
    return WeightName::kStrength;
  return HasWord(name, " cost dist distance km len length ")
             ? WeightName::kLength
             : WeightName::kNone;
}

absl::string_view Stem(absl::string_view name) {
  while (!name.empty() && absl::ascii_isdigit(name.back()))
    name.remove_suffix(1);
  return name;
}

}  // namespace boxcover::formats

// The command as a user's shell runs it.

#include <array>
#include <cstdlib>
#include <filesystem>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "base/process.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "io/catalogue/catalogue.h"
#include "tests/cli/shell.h"

namespace boxcover {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::MatchesRegex;
using ::testing::Not;
using ::testing::StartsWith;

TEST_F(CommandTest, InfoWritesEachFormat) {
  EXPECT_EQ(Output("boxcover info - < net.txt"),
            "nodes,edges,components,largest_nodes,largest_edges,diameter\n"
            "8,5,3,5,4,4\n");
  EXPECT_THAT(
      Output("boxcover info net.txt --component largest --format table"),
      HasSubstr("diameter\n    5      4           1"));
  EXPECT_THAT(Output("boxcover info net.txt --out i.json; cat i.json"),
              StartsWith("[\n  {\"nodes\": 8, \"edges\": 5, "));
  EXPECT_EQ(Run("boxcover info net.txt --quiet").errors, "");
}

TEST_F(CommandTest, CountTakesEachMethodsOwnSizes) {
  EXPECT_EQ(
      Output("boxcover count net.txt --method optimal,memb | cut -d, -f1-9"),
      "method,box_size,runs,mean,sd,min,max,lower_bound,proof\n"
      "optimal,1,1,8,,8,8,8,witness\noptimal,2,1,5,,5,5,5,witness\n"
      "optimal,3,1,4,,4,4,4,witness\noptimal,4,1,4,,4,4,4,witness\n"
      "optimal,5,1,3,,3,3,3,witness\n"
      "memb,1,1,8,,8,8,,\nmemb,3,1," +
          Output("boxcover count net.txt --method memb --box-size 3 | "
                 "tail -n 1 | cut -d, -f4-9") +
          "memb,5,1,3,,3,3,,\n");
  EXPECT_EQ(Output("boxcover count net.txt --method random --box-size 2-6 | "
                   "cut -d, -f2"),
            "box_size\n3\n5\n");
  EXPECT_THAT(Output("boxcover count net.txt --box-size 1 --format json"),
              HasSubstr("\"sd\": null"));
  EXPECT_THAT(Error(2, "boxcover count net.txt --method memb --box-size 4"),
              HasSubstr("are odd"));
}

TEST_F(CommandTest, ASeedGivesOneCoverWhateverTheThreadsOrMemory) {
  Output(R"(
    boxcover generate ba --nodes 2000 --out ba.txt
    for method in greedy burning burning-through cbb random random-any memb; do
      flags="ba.txt --method $method --box-size 5 --seed 9"
      boxcover cover $flags --threads 1 > one.csv
      boxcover cover $flags --threads 2 --memory 1M | cmp - one.csv
      boxes=$(boxcover verify ba.txt one.csv --box-size 5 | tail -n 1 | cut -d, -f1)
      boxcover count $flags | grep "^$method,5,1,$boxes,"
    done)");
  EXPECT_THAT(Error(1, "boxcover count ba.txt --memory 300K"),
              HasSubstr("--memory"));
}

TEST_F(CommandTest, AwkwardNamesStayTextAndVerify) {
  const ProcessResult cover = Run(R"sh(
    printf '%s\n' source,target '"a,b",=1+1' '=1+1,"say ""hi"""' '@x,Ångström' \
      "'=1+1,東京" '#tag,@x' > names.csv
    boxcover cover names.csv --comments no --method optimal --box-size 2)sh");
  EXPECT_THAT(
      cover.output,
      AllOf(HasSubstr("\n\"a,b\","), HasSubstr("\n'=1+1,"), HasSubstr("\n'@x,"),
            HasSubstr("\n東京,"), HasSubstr("\n\"say \"\"hi\"\"\",")));
  EXPECT_THAT(cover.errors, HasSubstr("apostrophe"));
  EXPECT_THAT(Output(R"(
    flags='names.csv --comments no --box-size 2'
    for form in csv json 'csv --exact-names'; do
      boxcover cover $flags --method optimal --witness w.$form --out c.${form% *}
      boxcover verify $flags c.${form% *} --witness w.$form | tail -n 1
    done)"),
              MatchesRegex("(5,5,5\n){3}"));
}

TEST_F(CommandTest, NamesComeBackFromTheCsvOfANetwork) {
  const std::string names = Output(R"sh(
    printf '%s\n' "-x '-x" "'-x ''=y" "''=y 'tis" "'tis @z'" "@z' -x" > names.txt
    boxcover skeleton names.txt --out 0.csv --betweenness all.csv
    boxcover skeleton 0.csv --out 1.csv
    boxcover skeleton 1.csv --out 2.csv
    boxcover skeleton 2.csv --out exact.csv --exact-names
    for file in 2.csv all.csv exact.csv; do
      boxcover cover $file --box-size 1 --exact-names | cut -d , -f 1 | LC_ALL=C sort | paste -sd ' '
    done)sh");
  const std::string line = "''=y '-x 'tis -x @z' node\n";
  EXPECT_EQ(names, line + line + line);
}

TEST_F(CommandTest, ACoverThatKeptTheGuardsOfItsNetworkVerifies) {
  EXPECT_EQ(Output(R"sh(
    printf '%s\n' source,target "'-x,a" "a,''-x" > guarded.csv
    printf '%s\n' node,box "''-x,0" a,0 "'''-x,1" > old.csv
    printf '%s\n' node,box "'-x,0" a,0 "''-x,1" > exact.csv
    boxcover verify guarded.csv old.csv --box-size 2 | tail -n 1
    boxcover verify guarded.csv exact.csv --box-size 2 --exact-names | tail -n 1
    boxcover cover guarded.csv --box-size 1 --spellings keep | cut -d , -f 1)sh"),
            "2,2,\n2,2,\nnode\n''-x\na\n'''-x\n");
}

TEST_F(CommandTest, NoNameSteersTheTerminal) {
  const ProcessResult shown = Run(R"sh(
    name=$'a\xc2\x9b\xe2\x80\xaeb'
    echo "$name c" > "$name.txt"
    boxcover cover "$name.txt" --box-size 2 --format table
    boxcover info "$name"$'\x9b' || true)sh");
  const std::string name = R"(a\u009b\u202eb)";
  EXPECT_THAT(shown.output, HasSubstr(name));
  EXPECT_THAT(shown.errors,
              AllOf(HasSubstr(name + ".txt"), HasSubstr(name + "\\x9b")));
  EXPECT_EQ((shown.output + shown.errors).find_first_of("\x9b\xae"),
            std::string::npos);
}

TEST_F(CommandTest, NoFileOfTheWorkingFolderIsImportedToDraw) {
  Output(R"(echo 'raise SystemExit(9)' > matplotlib.py
    boxcover generate flower --generations 3 | boxcover dimension - --plot p.svg
    test -s p.svg)");
}

TEST_F(CommandTest, WithoutMatplotlibTheTablesAndScriptsAreWritten) {
  Output(R"(boxcover generate flower --generations 4 --out flower.txt
    mkdir hidden && echo 'raise ModuleNotFoundError' > hidden/matplotlib.py)");
  for (const std::string setting :
       {"BOXCOVER_PYTHON=/no/python ", "PYTHONPATH=hidden "}) {
    for (const std::string command :
         {"dimension", "spectrum", "exponents", "skeleton"}) {
      EXPECT_THAT(
          Error(
              1,
              absl::StrCat(
                  setting, "boxcover ", command,
                  " flower.txt --out table.csv --plot p.svg --report r.html")),
          HasSubstr("install Debian's python3-matplotlib"));
      Output(
          "test -s table.csv; grep -q python3-matplotlib r.html; grep -q "
          "'<table' r.html; rm table.csv r.html");
    }
    EXPECT_THAT(Error(1, setting + "boxcover experiment fig_comp0 --quick"),
                HasSubstr("install Debian's python3-matplotlib"));
    Output(setting + R"(boxcover dimension flower.txt --plot p.py
      test -s out/fig_comp0/summary.csv
      python3 out/fig_comp0/fig_comp0.py && python3 p.py
      rm out/fig_comp0/{summary.csv,fig_comp0.svg} p.svg)");
  }
}

TEST_F(CommandTest, VerifyNamesWhatIsWrong) {
  Output(
      R"(printf '%s\n' node,box a,0 b,0 c,0 d,1 e,1 x,p y,p z,q > good.csv)");
  const std::string verify = " | boxcover verify net.txt - --box-size 3";
  EXPECT_EQ(Output("cat good.csv" + verify),
            "boxes,connected_boxes,lower_bound\n4,4,\n");
  EXPECT_THAT(Error(1, "sed s/d,1/d,0/ good.csv" + verify),
              HasSubstr("\"a\" and \"d\" share a box but are 3 apart"));
  EXPECT_THAT(Error(1, "grep -v ^c good.csv" + verify),
              HasSubstr("missing from the cover: \"c\""));
  EXPECT_THAT(Error(1, "sed /^c/p good.csv" + verify),
              HasSubstr(":5: node \"c\" is listed twice"));
  EXPECT_THAT(Error(1, "sed s/^c/w/ good.csv" + verify),
              HasSubstr(":4: the network has no node \"w\""));
  EXPECT_THAT(Error(1, "tail -n +2 good.csv" + verify), HasSubstr("no header"));
  EXPECT_THAT(Error(1, R"(printf 'node\na\nc\n' > w.csv; cat good.csv)" +
                           verify + " --witness w.csv"),
              HasSubstr("only 2 apart"));
}

TEST_F(CommandTest, ACoverAsGraphmlIsTheNetworkWithItsBoxes) {
  EXPECT_THAT(
      Output("boxcover cover net.txt --box-size 3 --out c.graphml; "
             "grep -c 'attr.name=\"box\"' c.graphml; boxcover info c.graphml"),
      AllOf(StartsWith("1\n"), HasSubstr("8,5,3,5,4,4")));
}

TEST_F(CommandTest, GeneratesEachModel) {
  EXPECT_THAT(
      Output("boxcover generate modular --generations 3 | boxcover info -"),
      HasSubstr("126,125,1,126,125,53"));
  Output(
      R"(for model in er-critical ba configuration flower lattice erdos-renyi; do
              boxcover generate $model | boxcover info -
            done)");
  EXPECT_THAT(Error(2, "boxcover generate flower --nodes 9"),
              HasSubstr("no --nodes"));
  Error(2, "boxcover generate modular --e 2");
  Error(1, "boxcover generate ba --nodes 900000000 --memory 1G");
}

TEST_F(CommandTest, EverySubcommandsHelpHasAnExample) {
  Output(R"(for name in info cover count verify dimension renormalize generate \
                        networks experiment; do
              boxcover --help | grep "^  $name "
              boxcover $name --help | grep "^  .*boxcover $name"
            done)");
}

TEST_F(CommandTest, ASlipGetsASuggestion) {
  EXPECT_THAT(Error(2, "boxcover cuont net.txt"), HasSubstr("mean count?"));
  EXPECT_THAT(Error(2, "boxcover count net.txt --method cbb,gredy"),
              HasSubstr("mean greedy?"));
  EXPECT_THAT(Error(2, "boxcover cover net.txt --boxsize 3"),
              HasSubstr("mean --box-size?"));
  EXPECT_THAT(Error(1, "boxcover info e-coli"), HasSubstr("mean ecoli?"));
  EXPECT_THAT(Error(1, "boxcover info ecoli"), HasSubstr("--download"));
  for (const std::string flags : {"--runs 0", "--seed -1", "--box-size 5-3",
                                  "--memory lots", "--threads 0", "extra"}) {
    Error(2, "boxcover count net.txt " + flags);
  }
}

TEST_F(CommandTest, AClosedPipeEndsQuietly) {
  for (const std::string trap : {"", "trap '' PIPE; "}) {
    EXPECT_EQ(
        Run(trap + "boxcover generate ba --nodes 50000 --quiet | true").errors,
        "");
  }
}

TEST_F(CommandTest, AFailedWriteIsAnErrorAndLeavesTheOldFile) {
  EXPECT_THAT(Error(1, "boxcover info net.txt > /dev/full"),
              HasSubstr("No space"));
  Error(1, "boxcover info net.txt --out nowhere/i.csv");
  Error(1, "ulimit -f 4; boxcover generate ba --out net.txt");
  EXPECT_EQ(Output("ls -A; wc -l < net.txt"), "net.txt\n6\n");
}

TEST_F(CommandTest, NoOutputReplacesAnInput) {
  Output(R"(ln -s net.txt link.svg; ln net.txt hard; mkdir sub
            boxcover cover net.txt --method optimal --box-size 3 --out c.csv --witness w.csv)");
  const std::string before = Output("cat net.txt c.csv w.csv; ls");
  for (const std::string command : {
           "info net.txt --out net.txt",
           "info link.svg --out sub/../net.txt",
           "info net.txt --out hard",
           "info - --out net.txt < net.txt",
           "info net.txt >> net.txt",
           "count net.txt --out link.svg",
           "cover net.txt --box-size 3 --out $PWD/net.txt",
           "cover net.txt --box-size 3 --method optimal --witness net.txt",
           "dimension net.txt --report net.txt",
           "dimension net.txt --plot link.svg",
           "dimension net.txt --counts net.txt",
           "renormalize net.txt --box-size 3 --out net.txt",
           "renormalize net.txt --box-size 3 --map net.txt",
           "renormalize net.txt --box-size 3 --boxes net.txt",
           "verify net.txt c.csv --box-size 3 --out c.csv",
           "verify net.txt c.csv --box-size 3 --witness w.csv --out w.csv",
       }) {
    EXPECT_THAT(Error(2, "boxcover " + command), HasSubstr("would overwrite"))
        << command;
  }
  EXPECT_EQ(Output("cat net.txt c.csv w.csv; ls"), before);
}

TEST_F(CommandTest, NoOutputReplacesTheFileBehindACatalogueName) {
  const std::string file = FindInCatalogue("ecoli")->file;
  EXPECT_THAT(Error(2, "cp net.txt " + file +
                           "; boxcover info ecoli --data-dir . --out " + file),
              HasSubstr("would overwrite the network"));
}

TEST_F(CommandTest, NoResultOfAnExperimentReplacesItsNetwork) {
  EXPECT_THAT(Error(2, R"(
    mkdir e; cp net.txt e/summary.csv
    echo "format_version: 1 methods: 'cbb' networks { file: 'e/summary.csv' }" > e.textproto
    boxcover experiment e.textproto --out .)"),
              HasSubstr("would overwrite a network"));
  Output("cmp net.txt e/summary.csv");
}

TEST_F(CommandTest, NoTwoOutputsShareAFile) {
  Output("ln -s new dangling; mkdir sub");
  const std::string cover =
      "boxcover cover net.txt --box-size 3 --method optimal ";
  for (const std::string& command : std::vector<std::string>{
           cover + "--witness new --out new",
           cover + "--witness ./new --out sub/../new",
           cover + "--witness dangling --out new",
           cover + "--witness redirected > redirected",
           cover + "--witness -",
           "boxcover dimension net.txt --report new --counts new",
           "boxcover renormalize net.txt --box-size 3 --map new --boxes new",
           ("boxcover renormalize net.txt --box-size 3 --map - --boxes - --out "
            "new"),
       }) {
    EXPECT_THAT(Error(2, command), HasSubstr("would both go to")) << command;
  }
  EXPECT_EQ(Output("ls"), "dangling\nnet.txt\nredirected\nsub\n");
  // Nothing is lost on a device, or on a stream that is added to.
  Output(cover + "--witness /dev/null --out /dev/null");
  EXPECT_EQ(Output(cover + "--witness /dev/stdout > both; grep -c ^node both"),
            "2\n");
}

TEST_F(CommandTest, ADashIsStandardOutputForEveryFile) {
  for (const auto& [command, start] : std::vector<std::array<std::string, 2>>{
           {"cover --box-size 3 --method optimal --witness -", "node\n"},
           {"cover --box-size 3 --method optimal --witness - --format json",
            "[\n  {\"node\": "},
           {"dimension --counts -", "box_size,runs,"},
           {"dimension --report -", "<!DOCTYPE html>"},
           {"renormalize --box-size 3 --map -", "node,box\n"},
           {"renormalize --box-size 3 --boxes -", "box,mass,"}}) {
    EXPECT_THAT(Output("boxcover " + command + " net.txt --out main"),
                StartsWith(start));
    EXPECT_EQ(Output("ls"), "main\nnet.txt\n");
  }
}

TEST_F(CommandTest, ANetworkIsJsonWhereJsonIsAskedFor) {
  const std::string command = "boxcover renormalize net.txt --box-size 1 ";
  const std::string json = Output(command + "--format json");
  EXPECT_THAT(
      json,
      MatchesRegex(R"(\[(.  \{"source": [0-7], "target": [0-7]\},?){6}.\].)"));
  EXPECT_EQ(Output(command + "--out boxes.json; cat boxes.json"), json);
  EXPECT_EQ(Output(command +
                   R"(--format json | sed -nE 's/.*: (.),.*: (.).*/\1 \2/p')"),
            Output(command));
}

TEST_F(CommandTest, RenormalizeTakesAllSizesWhereItSaysSo) {
  const std::string command = "boxcover renormalize net.txt --box-size ";
  EXPECT_EQ(Output(command + "all --scaling"),
            Output(command + "1-5 --scaling"));
  EXPECT_THAT(Error(2, command + "all"), HasSubstr("several need --scaling"));
  EXPECT_THAT(Error(2, command + "x"), Not(HasSubstr("all")));
}

TEST_F(CommandTest, TheFirstInterruptGivesTheBestCoverSoFar) {
  // The loop waits until the process catches SIGINT.
  EXPECT_THAT(Output(R"(
    boxcover generate configuration --nodes 1500 --m 5 --exponent 9 --out hard.txt
    set -m
    boxcover cover hard.txt --method optimal --box-size 4 --time-limit 9999 \
      --out c.csv 2> notes &
    until grep -q '^SigCgt:.*[2367abef]$' /proc/$!/status && [[ -s notes ]]; do
      sleep 0.05
    done
    kill -INT $!
    wait $!
    cat notes
    boxcover verify hard.txt c.csv --box-size 4)"),
              HasSubstr("no cover has fewer than"));
}

TEST_F(CommandTest, AnOwnMethodEndsWithBoxcover) {
  // The pipe closes only when the method and its child have both ended.
  EXPECT_EQ(Output(R"(
    echo 'format_version: 2 methods: "optimal" box_sizes: "2" plots { leaderboard {} }
      networks { file: "net.txt" }
      own_methods { name: "a" command: ["sh", "mine.sh", "{box_size}"] }' >e.textproto
    echo 'exec >alive; sleep 100 & echo started; wait' >mine.sh
    mkfifo alive
    for signal in HUP KILL; do
      env --default-signal boxcover experiment e.textproto --allow-commands --quiet &
      { read -r _ && kill -$signal $! && timeout 30 cat && echo ended; } <alive
    done)"),
            "ended\nended\n");
}

}  // namespace
}  // namespace boxcover

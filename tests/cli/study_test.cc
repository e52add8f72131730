#include <string>
#include <utility>

#include "gmock/gmock.h"
#include "tests/cli/shell.h"

namespace boxcover {
namespace {

using ::testing::HasSubstr;

// The folder `in` has two groups of three. `numbers` runs a study with no
// Matplotlib, which saves time and still writes the tables.
class StudyCommandTest : public CommandTest {
 protected:
  StudyCommandTest() {
    Output(R"(
      mkdir -p in/trees in/grids
      for i in 1 2 3; do
        boxcover generate spanning-tree --side 14 --seed $i --out in/trees/t$i.txt
        boxcover generate grid-lengths --side 12 --seed $i --out in/grids/g$i.txt
      done
      cat > numbers <<'END'
#!/bin/sh
BOXCOVER_PYTHON=/none boxcover study "$@" >/dev/null 2>notes ||
  grep -q 'were not drawn' notes || { cat notes >&2; exit 1; }
END
      chmod +x numbers)");
  }
};

TEST_F(StudyCommandTest, EachRowIsWhatDimensionGives) {
  Output(R"(
    same() { # FILE ROW FLAGS
      diff <(sed -n "$2p" out/networks.csv | cut -d, -f7-"$3") <(boxcover dimension "$1" "${@:4}" | tail -n 1)
    }
    ./numbers in --out out --seed 4 --null 3
    same in/grids/g2.txt 3 32 --seed 4 --null 3
    same in/trees/t3.txt 7 32 --seed 4 --null 3
    ./numbers in/grids --out out --lengths direct --keep-strongest 0.5:0.9:0.2
    same in/grids/g1.txt 2 28 --lengths direct --keep-strongest 0.5
    same in/grids/g3.txt 9 28 --lengths direct --keep-strongest 0.7
    ./numbers in --out out --fit-range 3-9 --method greedy
    same in/trees/t1.txt 5 28 --fit-range 3-9 --method greedy
    awk -F, 'NR > 1 && $16 != $29 { exit 1 }' out/networks.csv)");
}

TEST_F(StudyCommandTest, AFaultGetsARowAndStopsNothing) {
  const ProcessResult result = Run(R"(
    printf '\x89PNG\0' > in/trees/picture.png; touch in/.hidden; mkfifo in/trees/pipe
    ln -s .. in/trees/loop
    boxcover study in in/grids/g1.txt in/missing --out in/results --quiet)");
  EXPECT_EQ(result.exit_status, 1);
  EXPECT_THAT(result.output, HasSubstr("grids,trees,"));
  EXPECT_THAT(result.errors, HasSubstr("3 of 9 rows have a fault"));
  EXPECT_EQ(Output("cd in/results; ls | xargs; grep -c ',,,,,,,,,,,,,,,,,,,,' "
                   "networks.csv"),
            "comparison.csv curves.csv curves.py curves.svg groups.py "
            "groups.svg networks.csv "
            "report.html study.textproto work\n3\n");
  // The results are no networks, and a fault is tried again.
  EXPECT_EQ(Output(R"(
    rm in/trees/p*; cp net.txt in/missing; ./numbers in --out in/results; grep reused notes
    wc -l < in/results/networks.csv)"),
            "reused 6 of 7 units of work; --fresh starts over\n8\n");
}

TEST_F(StudyCommandTest, OnlyTheThresholdThatKeepsABadEdgeIsRefused) {
  EXPECT_EQ(Output(R"(
    printf 'a b 2\nb c 3\nc d -1\n' > signed.txt
    ./numbers signed.txt --min-weight=-2,1,3 --lengths inverse --out out
    cut -d, -f3,5 out/networks.csv | xargs; grep -c signed.txt:3: out/networks.csv)"),
            "threshold,edges -2, 1,2 3,1\n1\n");
}

TEST_F(StudyCommandTest, EachComponentOfEnoughNodesIsMeasured) {
  EXPECT_EQ(Output(R"(
    for flags in '--component each' '--component each --min-nodes 3' '--min-nodes 6'; do
      ./numbers net.txt $flags --out out; tail -n +2 out/networks.csv | cut -d, -f4-6,27,28 | xargs
    done)"),
            "1,4,4,5,0.625 2,1,1,2,0.25\n1,4,4,5,0.625\n,4,,5,0.625\n");
}

TEST_F(StudyCommandTest,
       ShardsThreadsAKillAndTheConfigurationGiveTheSameBytes) {
  Output(R"(
    flags=(in/grids --keep-strongest 0.4:1:0.1 --runs 200)
    ./numbers "${flags[@]}" --out whole --threads 1
    for i in 2 0; do boxcover study "${flags[@]}" --out shards --shard $i/3; done
    if ./numbers "${flags[@]}" --out shards --merge 2>/dev/null; then exit 1; fi
    grep -q 'shard 1 of 3 is missing' notes
    boxcover study whole/study.textproto --out shards --shard 1/3
    ./numbers "${flags[@]}" --out shards --merge

    boxcover study "${flags[@]}" --out killed &
    until ls killed/work/runs-* 2>/dev/null; do sleep 0.01; done
    kill -9 $!; wait $! || true
    ./numbers "${flags[@]}" --out killed --threads 4; grep -q reused notes

    ./numbers whole/study.textproto --out again
    BOXCOVER_PYTHON=/none boxcover experiment whole/study.textproto --out figures || true
    for out in shards killed again figures/study; do diff -r -x '.*' -x work whole $out; done

    sed -i '1{h;d};$G' in/grids/g1.txt
    if ./numbers "${flags[@]}" --out shards --merge 2>/dev/null; then exit 1; fi
    grep -q 'cannot merge' notes)");
}

TEST_F(StudyCommandTest, TheMethodsParagraphSaysWhatWasDone) {
  Output(R"(
    ./numbers in/grids --out out --lengths direct --keep-strongest 0.5:0.9:0.2 --method sampled
    grep -q 'edges kept, at 3 values from 0.5 to 0.9. .* rule direct. .* method sampled ' out/report.html
    ./numbers in --out out
    grep -q 'undirected. Distances were counted in hops. .* method memb .* Holm' out/report.html)");
}

TEST_F(StudyCommandTest, SlurmsScriptsRunIt) {
  Output(R"(
    boxcover study in --out whole --plot-format pdf --plot-width 100
    boxcover study in --out jobs --plot-format pdf --plot-width 100 --slurm 2 --dry-run
    for i in 0 1; do (cd /; SLURM_ARRAY_TASK_ID=$i "$OLDPWD/jobs/slurm/1/task.sh"); done
    jobs/slurm/1/merge.sh
    diff -r -x work -x slurm whole jobs)");
}

TEST_F(StudyCommandTest, ATableOfGroupsMayBeWrittenAsPeopleDo) {
  Output(R"(
    printf 'network,group,subject\n' > clean.csv
    for i in 1 2 3; do printf 'trees/t%s.txt,before,s%s\ngrids/g%s.txt,after,s%s\n' $i $i $i $i; done >> clean.csv
    ./numbers in --groups clean.csv --out clean; grep -q ',3,3,.*,paired,' clean/comparison.csv
    printf '\xef\xbb\xbfOur study, 2026\r\n\r\nSubject;Age; GROUP ;Network\r\n' > in/typed.csv
    printf 's3;1;after;G3.TXT\r\n;;;\r\ns1;2;before ;t1\r\ns1;3;after;in\\grids\\g1.txt\r\n' >> in/typed.csv
    printf "s2;4;before;./in/trees/t2.txt\r\ns2;5;after;$PWD/in/grids/g2.txt\r\ns3;6;before;t3.txt\r\n" >> in/typed.csv
    ./numbers in --groups in/typed.csv --out typed
    diff -r -x work clean typed)");
}

TEST_F(StudyCommandTest, ADoubtfulTableOfGroupsIsRefusedByItsLine) {
  Output("cp in/trees/t1.txt in/grids");
  for (const auto& [rows, message] :
       {std::pair("t9,a", "g.csv:2: the study has no network \"t9\""),
        {"t2,a\nt1,a", "g.csv:3: \"t1\" may be grids/t1.txt or trees/t1.txt"},
        {"t2,a\nt2.txt,b",
         "g.csv:3: trees/t2.txt is listed twice; it is also on line 2"},
        {"t2,Aa\nt3,aa",
         "g.csv:3: \"aa\" and \"Aa\" may be the same; settle it with "
         "--spellings"}}) {
    EXPECT_THAT(
        Error(1, std::string("printf 'network,group\n") + rows +
                     "\n' > g.csv; boxcover study in --groups g.csv --out out"),
        HasSubstr(message));
  }
  EXPECT_EQ(Output("ls out 2>/dev/null || true"), "");
  EXPECT_THAT(
      Output(
          "./numbers in --groups g.csv --spellings keep --out out; cat notes"),
      HasSubstr("g.csv gives no group to grids/g1.txt and 4 more"));
}

TEST_F(StudyCommandTest, FoldersAreGroups) {
  EXPECT_EQ(Output(R"(
    mkdir in/trees/more; mv in/trees/t3.txt in/trees/more
    for flags in '' '--group-depth 1'; do
      ./numbers in $flags --out out; cut -d, -f2 out/networks.csv | uniq | xargs
    done)"),
            "group grids more trees\ngroup grids trees\n");
}

TEST_F(StudyCommandTest, NamesStayText) {
  EXPECT_EQ(Output(R"(
    mv in/trees 'in/=1+<b>$x$'; mv in/grids/g1.txt in/grids/$'<i>\e[2J\n\xff.txt'
    boxcover study in --out out --format table > shown 2>&1
    ./numbers out/study.textproto --out again; cmp out/networks.csv again/networks.csv
    iconv -f utf-8 -t utf-8 out/*.csv out/report.html > /dev/null
    cat shown out/report.html out/*.svg | grep -c $'\e' || true
    cat out/report.html out/*.svg | grep -c '<[bi]>' || true
    cat out/*.csv | grep -cE '(^|,)=' || true
    grep -l '>=1+&lt;b&gt;$x$<' out/*.svg | xargs)"),
            "0\n0\n0\nout/curves.svg out/groups.svg\n");
}

TEST_F(StudyCommandTest, RefusesBeforeAnyWork) {
  for (const auto& [flags, message] :
       {std::pair("--min-weight 1,2 --keep-strongest 0.1,0.2",
                  "sweeps one threshold"),
        {"--keep-strongest 0.5:2:0.5", "a share above 0 and up to 1"},
        {"--min-weight 0.5:0.1", "neither a number, nor a rising range"},
        {"--common-range 3", "not a rising range of box sizes"},
        {"--plot-format jpg", "is no choice"},
        {"--out in", "in/networks.csv may be a network"}}) {
    EXPECT_THAT(
        Error(2, std::string("cp net.txt in/networks.csv; boxcover study in ") +
                     flags),
        HasSubstr(message));
  }
}

TEST_F(StudyCommandTest, NoPictureOfAnEarlierStudyStays) {
  EXPECT_EQ(Output(R"(
    ./numbers in/grids --keep-strongest 0.6,1 --out out; touch out/sweep.pdf
    ./numbers in/grids --out out; cd out; ls *.py *.pdf 2>/dev/null | xargs || true)"),
            "curves.py groups.py\n");
}

}  // namespace
}  // namespace boxcover

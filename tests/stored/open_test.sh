#!/usr/bin/env bash
# Checks that the command opens every file in a set of samples. README.md
# describes a set.
#
# usage: open_test.sh BOXCOVER SET
set -Eeuo pipefail
trap 'echo "FAIL at line $LINENO, in ${PWD##*/}"; cat notes' ERR

boxcover=$(realpath "$1")
scratch=$(mktemp -d -p "${TEST_TMPDIR:-/tmp}")
trap 'rm -rf "$scratch"' EXIT
cp -RL "$2"/. "$scratch"
chmod -R u+w "$scratch"

run() { "$boxcover" experiment "$@" --allow-commands >/dev/null 2>notes; }

# STORED TABLE: prints the columns of TABLE that STORED has, since a release may
# add others. Those that hold prose are left out, since it may be reworded.
stored_columns() {
  awk -F , '
    { gsub(/"[^"]*"/, "quoted") }
    NR == 1 { count = split($0, names) }
    NR == FNR { next }
    FNR == 1 { for (i = 1; i <= NF; ++i) place[$i] = i }
    {
      for (i = 1; i <= count; ++i)
        if (names[i] !~ /^(detail|fault|reason)$/) printf "%s,", $place[names[i]]
      print ""
    }' "$1" "$2"
}

same_tables() {
  local table
  for table in *.csv; do
    # A network's file is no result.
    grep -qF "file: \"$table\"" "$name.textproto" && continue
    case $table in
    # These hold the verdicts of an estimator, which a release may improve.
    dimensions.csv | estimates.csv | accuracy.csv) (($(wc -l <"$out/$table") > 1)) ;;
    # These rest on that dimension, and keep their rows.
    spectrum.csv | spectrum_errors.csv | scaling_exponents.csv) diff -u <(cut -d , -f 1,2 "$table") <(cut -d , -f 1,2 "$out/$table") ;;
    *) diff -u <(stored_columns "$table" "$table") <(stored_columns "$table" "$out/$table") ;;
    esac
  done
}

# Puts the saved work in place, with a date that shows what is written later.
restore() {
  rm -rf "$out"
  mkdir -p "$out"
  cp -R work "$out"
  touch -t 200001010000 "$scratch/restored" "$out"/work/*
}

records_written() { find "$out/work" -name 'runs-*' -newer "$scratch/restored" | wc -l; }

earlier_balls=' balls=[12]\b'

merges() {
  local record
  restore
  run "$name.textproto" --merge
  # A dimension is now measured at the command's sizes and by other balls, which the shards may lack.
  added=$(records_written)
  grep -qE 'fit_dimension|accuracy|calibration|spectrum|exponents' "$name.textproto" || ((added == 0))
  for record in work/runs-*; do [[ ! $out/$record -nt $scratch/restored ]]; done
  same_tables
  # The seconds are those of the records, and the hashes are what a run is compared by.
  local kept='seconds|covers|(work_)?sha256'
  # Balls of an earlier kind are measured again, which is other work.
  if grep -qaE "$earlier_balls" work/runs-*; then kept='covers|sha256'; fi
  diff -u <(grep -E "^  ($kept):" run.textproto) <(grep -E "^  ($kept):" "$out/run.textproto")
}

has_the_first_solver() { grep -qx 'sat_solver: "cadical-sc2021"' "$scratch/out/solver/run.textproto"; }

resumes() {
  local record reusable=() to_do=0
  restore
  for record in "$out"/work/runs-*; do
    # Merging has counted these among the added ones.
    grep -qaE "$earlier_balls" "$record" && continue
    # A user's own method runs every time. A release may have had an earlier search, and
    # every release has the SAT solver of Debian 12.
    if grep -qa ' own=' "$record" ||
      { grep -qa ' method=optimal ' "$record" && ! { grep -qa " search=$search_version" "$record" && has_the_first_solver; }; }; then
      to_do=$((to_do + 1))
    else
      reusable+=("$record")
    fi
  done
  # An interrupted run lacks some of its work, and has finished no shard.
  local lost=("${reusable[@]:0:1}")
  rm "${lost[@]}" "$out"/work/shard-*
  run "$name.textproto"
  for record in "${lost[@]}"; do [[ -f $record ]]; done
  for record in "${reusable[@]:1}"; do
    [[ -f $record && ! $record -nt $scratch/restored ]]
  done
  (($(records_written) == ${#lost[@]} + to_do + added))
  cmp summary.csv "$out/summary.csv"
}

# The configuration in run.textproto has the paths of the machine that ran it.
runs_again() {
  sed -n '/^configuration {/,/^}/p' run.textproto |
    sed -E '1d; $d; s|file: ".*/|file: "|; s|folder: ".*"|folder: "."|' >again.textproto
  run again.textproto
  cmp summary.csv out/again/summary.csv
}

cd "$scratch"
echo 'format_version: 2 methods: "greedy" runs: 1 networks { model { ba { nodes: 9 m: 1 } } }' >solver.textproto
run solver.textproto
search_version=$(sed -n 's/^search_version: //p' out/solver/run.textproto)

cd "$scratch/covers"
[[ -s verify.txt ]]
while read -r expected line; do
  echo "verify $line"
  read -ra arguments <<<"$line"
  "$boxcover" verify "${arguments[@]}" >verdict.csv 2>notes
  [[ $(tail -n 1 verdict.csv | cut -d , -f 1-3) == "$expected" ]]
done <verify.txt

for record in "$scratch"/*/run.textproto; do
  cd "${record%/*}"
  name=${PWD##*/}
  out=out/$name
  echo "experiment $name"
  merges
  resumes
  runs_again
done

#!/usr/bin/env bash
# Checks that each method and each model still gives what its seeds gave.
# A line of DIGESTS is a digest, and the call of a function below that it sums up.
#
# usage: seeds_test.sh BOXCOVER DIGESTS
set -euo pipefail
shopt -s inherit_errexit

program=$(realpath "$1")
digests=$(realpath "$2")
scratch=$(mktemp -d -p "${TEST_TMPDIR:-/tmp}")
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

boxcover() { "$program" "$@" --quiet; }

# NETWORK SIZE FLAG...: the counts show the streams of the later runs.
counts() { boxcover count "$1" --box-size "${@:2}" --runs 4 --seed 2 | cut -d , -f 1-8; }
covers() {
  boxcover cover "$1" --box-size "${@:2}" --seed 7 | cut -d , -f 1-3
  counts "$@"
}

hops() {
  covers tree.txt 3 --method "$@"
  covers plane.txt 5 --method "$@"
}
lengths() {
  covers grid.txt 2.5 --lengths direct --method "$@"
  covers hubs.txt 3.25 --lengths inverse --method "$@"
}
edges() { counts plane.txt 3,4 --cover edges --method "$@"; }
model() { boxcover generate "$@" --seed 3; }

boxcover generate ba --nodes 120 --m 1 --out tree.txt
boxcover generate geometric --nodes 120 --mean-degree 6 --out plane.txt
boxcover generate grid-lengths --side 8 --out grid.txt
boxcover generate ba-lengths --nodes 60 --out hubs.txt

while read -r _ line; do
  read -ra call <<<"$line"
  digest=$("${call[@]}" | sha256sum)
  echo "${digest:0:16} $line"
done <"$digests" >digests.txt
[[ -s digests.txt ]]
diff -u "$digests" digests.txt

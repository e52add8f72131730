#!/usr/bin/env bash
# Prints the bounds that `optimal` reaches on hard networks, as CSV: with the
# default budget, and under a time limit.
#
#   benchmarks/optimal_bounds.sh [BOXCOVER]
set -euo pipefail

boxcover=${1:-bazel-bin/cli/boxcover}

# NAME NETWORK SIZES [SECONDS]
measure() {
  "$boxcover" count "$2" --component largest --method optimal --box-size "$3" \
    ${4:+--time-limit "$4"} --quiet --format csv |
    awk -F, -v name="$1" -v limit="${4:-}" \
      'NR > 1 { printf "%s,%s,%s,%d,%d,%.4f,%.1f,%s\n", name, $2, limit, $8, $6, $6 / $8 - 1, $10, $11 }'
}

real() { measure "$1" "$@"; }

# SIZES MODEL FLAG...
model() {
  for limit in '' 10; do
    "$boxcover" generate "${@:2}" --quiet | measure "$2" - "$1" "$limit"
  done
}

echo network,box_size,time_limit,lower_bound,boxes,gap,seconds,certified_bound
model 5,7 ba --nodes 5000
model 5,7,21 triangulation --nodes 20000
model 5,7,21 grid --side 128
real minnesota 5-10 20
real roads-new-york 21,41 60
real roads-new-york 5,21,41,81,161
real roads-california 11,21,41
real roads-florida 21,41,81,201

#!/usr/bin/env bash
# Prints the bounds that `optimal` reaches on road networks, as CSV: with the
# default budget, and under a time limit.
#
#   benchmarks/road_bounds.sh [BOXCOVER]
set -euo pipefail

boxcover=${1:-bazel-bin/cli/boxcover}

# NETWORK SIZES [SECONDS]
measure() {
  "$boxcover" count "$1" --component largest --method optimal --box-size "$2" \
    ${3:+--time-limit "$3"} --quiet --format csv |
    awk -F, -v network="$1" -v limit="${3:-}" \
      'NR > 1 { printf "%s,%s,%s,%d,%d,%.4f,%.1f\n", network, $2, limit, $8, $6, $6 / $8 - 1, $10 }'
}

echo network,box_size,time_limit,lower_bound,boxes,gap,seconds
measure minnesota 5-15 20
measure roads-new-york 21,41 60
measure roads-new-york 5,21,41,81,161
measure roads-california 11,21,41
measure roads-florida 21,41,81,201

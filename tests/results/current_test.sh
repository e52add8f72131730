#!/usr/bin/env bash
# Fails when results/ is of an older version of the methods or of the estimator.
# docs/experiments.md says how to publish them again.
#
# usage: current_test.sh BOXCOVER
set -euo pipefail

boxcover=$(realpath "$1")
scratch=$(mktemp -d -p "${TEST_TMPDIR:-/tmp}")
trap 'rm -rf "$scratch"' EXIT

versions() { grep -E '^(methods|search|balls|analyses)_version:' "$1"; }

echo 'format_version: 2 methods: "greedy" runs: 1 networks { model { ba { nodes: 9 m: 1 } } }' >"$scratch/now.textproto"
"$boxcover" experiment "$scratch/now.textproto" --out "$scratch" --quiet >/dev/null
versions "$scratch/now/run.textproto" >"$scratch/versions"
for record in results/*/run.textproto; do
  echo "$record"
  diff -u <(versions "$record") "$scratch/versions"
done

# The estimator's fit is never stored, and so has no version. One of its answers stands for it.
published=$(grep '^flower-2-2,tuning,[0-9]*,finite-size,default,' results/fig_calibration/estimates.csv | cut -d , -f 6-9)
"$boxcover" generate flower --u 2 --v 2 --generations 7 --quiet | "$boxcover" dimension - --quiet >"$scratch/dimension.csv"
diff -u <(echo "$published") <(tail -n 1 "$scratch/dimension.csv" | cut -d , -f 2-5)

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

echo 'format_version: 2 dimension_defaults: true box_sizes: "3" plots { accuracy {} }
  networks { name: "flower-2-2" group: "tuning" model { flower { u: 2 v: 2 generations: 7 } } }' >"$scratch/now.textproto"
"$boxcover" experiment "$scratch/now.textproto" --out "$scratch" --quiet >/dev/null
versions "$scratch/now/run.textproto" >"$scratch/versions"
for record in results/*/run.textproto; do
  echo "$record"
  diff -u <(versions "$record") "$scratch/versions"
done

# The estimator's fit is never stored, and so has no version. One of its answers stands for it.
estimate() { grep '^flower-2-2,tuning,[0-9]*,finite-size,default,' "$1"; }
published=$(estimate results/fig_calibration/estimates.csv)
diff -u <(echo "$published") <(estimate "$scratch/now/estimates.csv")

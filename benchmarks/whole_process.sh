# shellcheck shell=bash
# What the scripts that time whole processes share. They run under `bazel run`.

boxcover=$PWD/cli/boxcover
edge_list=$PWD/benchmarks/edge_list
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$BUILD_WORKING_DIRECTORY" || exit 1
export LC_ALL=C

# Runs a command, and sets `seconds` to its wall-clock time.
timed() {
  local start=$EPOCHREALTIME status=0
  "$@" || status=$?
  # shellcheck disable=SC2034 # The caller reads it.
  seconds=$(awk -v a="$start" -v b="$EPOCHREALTIME" 'BEGIN { printf "%.4f", b - a }')
  return "$status"
}

ratio() { awk -v a="$1" -v b="$2" 'BEGIN { printf "%.1f", a / b }'; }

floor_seconds() { "$edge_list" "$1" --floor; }

count_boxes() { "$boxcover" count --quiet "$@"; }

# Runs boxcover with the caller's `flags`, and sets `seconds`, `cpu_seconds` and `peak_mib`.
measured() {
  # shellcheck disable=SC2154 # The caller sets it.
  timed command time -f '%M %U %S' -o "$scratch/peak" "$boxcover" "$@" "${flags[@]}" >"$scratch/out.csv"
  # shellcheck disable=SC2034 # The caller reads them.
  read -r peak_mib cpu_seconds < <(awk 'END { print int($1 / 1024), $2 + $3 }' "$scratch/peak")
}

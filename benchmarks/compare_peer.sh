#!/usr/bin/env bash
# Times boxcover and the box_cover program of kenkoooo/graph-sketch-fractality as
# whole processes, in turns, on the same edge list and box sizes. Writes CSV.
set -euo pipefail
# shellcheck source=benchmarks/whole_process.sh
source benchmarks/whole_process.sh

usage() {
  echo "usage: compare_peer PEER_BINARY [--rounds N] [--limit SECONDS] [--sketch RADIUS] NETWORK..." >&2
  echo "With --sketch, only its sketch runs, up to that radius." >&2
  echo "A peer that passes the limit is stopped, and its ratio is then a lower bound." >&2
  exit 2
}

[[ $# -ge 2 && -x $1 ]] || usage
peer=$(realpath "$1")
shift
rounds=3
limit=900
sketch_radius=
while [[ ${1:-} == -* ]]; do
  [[ ${2:-} =~ ^[1-9][0-9]*$ ]] || usage
  case $1 in
  --rounds) rounds=$2 ;;
  --limit) limit=$2 ;;
  --sketch) sketch_radius=$2 ;;
  *) usage ;;
  esac
  shift 2
done

edges=$scratch/edges.tsv
median() { xargs -n 1 <<<"$1" | sort -g | sed -n "$(((rounds + 1) / 2))p"; }

run_peer() (
  # It writes a log into the working folder.
  cd "$scratch" &&
    timeout "$limit" "$peer" -type=tsv -graph="$edges" -method="$1" -rad_max="$2" >peer.log 2>&1
)

# NETWORK PEER_METHOD METHODS SIZES LARGEST_RADIUS FLOOR
compare() {
  local theirs=() stopped=no round status method
  local -A all_cores=() one_thread=()
  for ((round = 0; round < rounds; ++round)); do
    status=0
    timed run_peer "$2" "$5" || status=$?
    theirs+=("$seconds")
    case $status in
    0) ;;
    124) stopped=yes ;;
    *) tail "$scratch/peer.log" >&2 && exit 1 ;;
    esac
    for method in $3; do
      timed count_boxes "$edges" --method "$method" --box-size "$4" >"$scratch/$method.csv"
      all_cores[$method]+="$seconds "
      timed count_boxes "$edges" --method "$method" --box-size "$4" --threads 1 >"$scratch/$method.csv"
      one_thread[$method]+="$seconds "
    done
  done
  local peer_time ours one
  peer_time=$(median "${theirs[*]}")
  for method in $3; do
    ours=$(median "${all_cores[$method]}")
    one=$(median "${one_thread[$method]}")
    printf '%s,' "$1" "$2" "$method" "$4" "$rounds" "$peer_time" "$stopped" "$ours" "$one" \
      "$(ratio "$peer_time" "$ours")" "$(ratio "$peer_time" "$one")" "$6" \
      "$(sed -n 's/.* size = //p' "$scratch/peer.log" | paste -sd ' ')"
    tail -n +2 "$scratch/$method.csv" | cut -d, -f4 | paste -sd ' '
  done
}

echo network,peer_method,method,box_sizes,rounds,peer_seconds,peer_stopped,seconds,one_thread_seconds,ratio,one_thread_ratio,floor_seconds,peer_boxes,boxes
for network in "$@"; do
  "$edge_list" "$network" >"$edges"
  if [[ -n $sketch_radius ]]; then
    compare "$network" sketch sampled "3-$((2 * sketch_radius + 1))" "$sketch_radius" ""
    continue
  fi
  diameter=$("$boxcover" info --quiet "$edges" | tail -n 1 | cut -d, -f6)
  floor=$(floor_seconds "$edges")
  # Its colouring covers the sizes up to twice the radius.
  radius=$((diameter / 2 + 1))
  compare "$network" coloring greedy "1-$((2 * radius))" "$radius" "$floor"
  radius=$(((diameter + 1) / 2))
  compare "$network" memb memb "3-$((2 * radius + 1))" "$radius" "$floor"
  compare "$network" sketch "memb sampled" "3-$((2 * radius + 1))" "$radius" "$floor"
done

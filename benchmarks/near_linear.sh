#!/usr/bin/env bash
# Measures what keeps the dimension nearly linear, as whole processes. Writes CSV.
#
#   dimension  its time in plain searches of the same graph, its gain from a second thread, and its memory
#   largest    the dimension of a hundred million nodes, which needs --memory 21G
#   boxes      the boxes of sampled, thorough and quick, over those of memb, on the catalogue's networks
#   others     info, verify, merge, the skeleton and the report on large networks
#   lengths    the dimension with lengths, and with hops
#   spectrum   the spectrum, the exponents and the skeleton beside the dimension
#   study      a study of ever more networks
set -euo pipefail
# shellcheck source=benchmarks/whole_process.sh
source benchmarks/whole_process.sh

if [[ ! ${1:-} =~ ^(dimension|largest|boxes|others|lengths|spectrum|study)$ ]]; then
  echo "usage: near_linear dimension|largest|boxes|others|lengths|spectrum|study [FLAGS OF BOXCOVER]" >&2
  exit 2
fi
part=$1
shift
flags=(--quiet "$@")
model=$scratch/model

generate() { "$boxcover" generate "$@" --quiet --out "$model"; }

median_of() { cut -d ' ' -f "$1" "$scratch/rounds" | sort -g | sed -n 2p; }

# LABEL NETWORK: the machine's speed drifts, so each figure is the median of three rounds that time all in turn.
# The serial share is the time for which the second core is idle, over that of all the work.
time_dimension() {
  local nodes search alone
  for _ in 1 2 3; do
    read -r nodes search < <("$edge_list" "$2" --search)
    measured dimension "$2" --threads 1
    alone=$seconds
    measured dimension "$2" --threads 2
    awk -v nodes="$nodes" -v search="$search" -v alone="$alone" -v wall="$seconds" -v cpu="$cpu_seconds" -v mib="$peak_mib" 'BEGIN {
      printf "%.3g %.3g %.0f %.2f %.2f %.0f\n", search, alone, alone / search, alone / wall, (2 * wall - cpu) / cpu, mib * 2 ^ 20 / nodes
    }'
  done >"$scratch/rounds"
  echo "$1,$nodes,$(for column in {1..6}; do median_of "$column"; done | paste -sd ,),$(tail -n 1 "$scratch/out.csv" | cut -d, -f2,3)"
}

# LABEL MODEL FLAG...
time_model() {
  generate "${@:2}"
  time_dimension "$1" "$model"
}

# ROADS NODES PLANE_SIDE CUBE_SIDE
time_shapes() {
  time_dimension "$1" "$1"
  time_model plane lattice --side "$3"
  time_model cubic lattice --side "$4" --dim 3
  # Its largest component has 94% of the nodes.
  time_model erdos-renyi erdos-renyi --nodes $(($2 * 106 / 100)) --mean-degree 3
  time_model geometric geometric --nodes "$2" --mean-degree 20
  time_model ba ba --nodes "$2"
}

# NETWORK: MEMB is slow at the largest sizes, so it runs only where there may be 30 boxes.
compare_boxes() {
  local sizes size
  count_boxes "$1" --component largest --method sampled --box-size spaced >"$scratch/sampled.csv"
  sizes=$(awk -F, 'NR > 2 && $4 >= 15 { print $2 }' "$scratch/sampled.csv" | paste -sd ,)
  [[ -n $sizes ]] || return 0
  for size in ${sizes//,/ }; do
    "$boxcover" cover "$1" --component largest --method sampled --box-size "$size" --quiet >"$scratch/cover.csv"
    "$boxcover" verify "$1" "$scratch/cover.csv" --component largest --box-size "$size" --quiet >/dev/null
  done
  count_boxes "$1" --component largest --method sampled --parameters sampled.quick=1 --box-size "$sizes" >"$scratch/quick.csv"
  measured count "$1" --component largest --method memb --box-size "$sizes"
  awk -F, -v network="$1" 'FILENAME ~ /sampled.csv$/ { sampled[$2] = $4; next } FILENAME ~ /quick.csv$/ { quick[$2] = $4; next }
    FNR > 1 && $4 >= 30 {
      printf "%s,%d,%d,%d,%.3f,%d,%.3f\n", network, $2, $4, sampled[$2], sampled[$2] / $4, quick[$2], quick[$2] / $4
    }' "$scratch/sampled.csv" "$scratch/quick.csv" "$scratch/out.csv"
}

# LABEL ARGUMENT...
time_command() {
  measured "${@:2}"
  echo "$1,$seconds,$peak_mib"
}

# LABEL NETWORK
time_analyses() {
  local command row=$1
  for command in dimension spectrum exponents skeleton; do
    measured "$command" "$2"
    row+=,$seconds
  done
  measured spectrum "$2" --nodes "$scratch/nodes.csv"
  echo "$row,$seconds,$peak_mib,$(tail -n 1 "$scratch/out.csv" | cut -d, -f3,12)"
}

case $part in
spectrum)
  echo network,dimension,spectrum,exponents,skeleton,with_nodes,its_peak_mib,dimension_at_10,verdict
  for network in ecoli power minnesota www roads-florida; do time_analyses "$network" "$network"; done
  generate lattice --side 1000
  time_analyses lattice "$model"
  generate flower --u 4 --v 6 --generations 6
  time_analyses flower "$model"
  generate ba --nodes 1000000
  time_analyses ba "$model"
  ;;
dimension)
  echo network,nodes,search_seconds,seconds,searches,speed_up,serial_share,bytes_per_node,verdict,dimension
  time_shapes roads-california 20000 141 27
  time_dimension www www
  time_shapes roads-florida 1000000 1000 100
  time_model flower flower --u 4 --v 6 --generations 6
  time_model expander expander --nodes 1000000
  time_model plane lattice --side 3162
  ;;
largest)
  echo job,seconds,peak_mib
  generate lattice --side 10000 "${flags[@]:1}"
  time_command "dimension of a plane lattice of 100000000" dimension "$model"
  tail -n 1 "$scratch/out.csv" >&2
  ;;
boxes)
  echo network,box_size,memb,sampled,ratio,quick,quick_ratio
  for network in $("$boxcover" networks | tail -n +2 | cut -d, -f1); do
    [[ $network == roads-florida ]] || compare_boxes "$network"
  done
  ;;
others)
  echo job,seconds,peak_mib
  generate lattice --side 200000 --dim 1
  time_command "info of a ring of 200000" info "$model"
  generate lattice --side 999
  time_command "info of a torus of 999 by 999" info "$model"
  generate expander --nodes 1000000
  time_command "info --bounds of an expander of 1000000" info "$model" --bounds
  generate ba --nodes 1000000
  for size in 5 9; do
    "$boxcover" cover "$model" --method sampled --box-size "$size" --quiet >"$scratch/cover.csv"
    time_command "verify of sampled at size $size on ba of 1000000" verify "$model" "$scratch/cover.csv" --box-size "$size"
  done
  "$boxcover" cover roads-florida --method sampled --box-size 257 --quiet >"$scratch/cover.csv"
  time_command "verify of sampled at size 257 on roads-florida" verify roads-florida "$scratch/cover.csv" --box-size 257
  for leaves in 100000 1000000; do
    seq -f '0 %.0f' "$leaves" >"$scratch/star"
    time_command "merge at size 3 on a star of $leaves" count "$scratch/star" --method merge --box-size 3
  done
  for side in 71 224 707; do
    generate lattice --side "$side"
    time_command "skeleton of a plane lattice of side $side" skeleton "$model"
  done
  time_command "dimension --report of roads-florida" dimension roads-florida --report "$scratch/report.html"
  ;;
study)
  echo networks,seconds,peak_mib,without_matplotlib_peak_mib
  made=0
  for networks in 100 1000 10000; do
    for (( ; made < networks; ++made)); do
      model=$scratch/networks/$((made % 2))/$made.txt
      mkdir -p "${model%/*}"
      generate diluted-grid --side 30 --seed "$made"
    done
    # The peak is that of the largest process, which may be the one that draws.
    BOXCOVER_PYTHON=false measured study "$scratch/networks" --out "$scratch/study" --fresh 2>/dev/null || true
    own_peak=$peak_mib
    measured study "$scratch/networks" --out "$scratch/study" --fresh
    echo "$networks,$seconds,$peak_mib,$own_peak"
  done
  ;;
lengths)
  echo job,seconds,peak_mib
  time_command "roads-california direct" dimension roads-california --lengths direct
  time_command "geom inverse" dimension geom --lengths inverse
  time_command "usair97 inverse" dimension usair97 --lengths inverse
  time_command "count of roads-california direct" count roads-california --lengths direct
  "$edge_list" roads-new-york >"$scratch/hops"
  awk 'BEGIN { srand(1) } { print $1, $2, rand() }' "$scratch/hops" >"$scratch/uniform"
  awk 'BEGIN { srand(1) } { print $1, $2, exp(2 * sqrt(-2 * log(1 - rand())) * cos(6.2832 * rand())) }' \
    "$scratch/hops" >"$scratch/log-normal"
  for _ in 1 2 3; do
    time_command "roads-new-york hops" dimension "$scratch/hops"
    time_command "roads-new-york uniform" dimension "$scratch/uniform" --lengths direct
  done
  time_command "roads-new-york log-normal" dimension "$scratch/log-normal" --lengths direct
  ;;
esac

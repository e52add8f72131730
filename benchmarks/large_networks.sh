#!/usr/bin/env bash
# Times whole processes on large networks within --memory 8G. Writes CSV.
#
#   real     four methods at every size on www and internet-routers, and the floor
#   million  each at four sizes on models of over a million nodes
#   verify   the verifier on covers of those models
set -euo pipefail
# shellcheck source=benchmarks/whole_process.sh
source benchmarks/whole_process.sh

if [[ ! ${1:-} =~ ^(real|million|verify)$ ]]; then
  echo "usage: large_networks real|million|verify [FLAGS OF BOXCOVER]" >&2
  exit 2
fi
part=$1
shift
flags=(--quiet --memory 8G "$@")

generate_models() {
  "$boxcover" generate ba --nodes 1000000 --m 2 --quiet --out "$scratch/ba"
  "$boxcover" generate flower --u 2 --v 3 --generations 9 --quiet --out "$scratch/flower"
}

case $part in
real)
  echo network,seconds,peak_mib,floor_seconds,floors
  for network in internet-routers www; do
    floor=$(floor_seconds "$network")
    measured count "$network" --method greedy,cbb,memb,random
    echo "$network,$seconds,$peak_mib,$floor,$(ratio "$seconds" "$floor")"
  done
  ;;
million)
  generate_models
  echo network,method,seconds,peak_mib,boxes_at_3_5_9_17
  for network in flower ba; do
    for method in random greedy cbb memb; do
      measured count "$scratch/$network" --method "$method" --box-size 3,5,9,17
      echo "$network,$method,$seconds,$peak_mib,$(tail -n +2 "$scratch/out.csv" | cut -d, -f4 | paste -sd ' ')"
    done
  done
  ;;
verify)
  generate_models
  echo network,method,box_size,seconds,peak_mib
  for network in flower ba; do
    for size in 5 17; do
      "$boxcover" cover "$scratch/$network" --box-size "$size" "${flags[@]}" >"$scratch/cover.csv"
      measured verify "$scratch/$network" "$scratch/cover.csv" --box-size "$size"
      echo "$network,greedy,$size,$seconds,$peak_mib"
    done
  done
  ;;
esac

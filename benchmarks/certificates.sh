#!/usr/bin/env bash
# For each network of the catalogue, at one box size for each doubling: the bound that `optimal` finds, the one that `verify` confirms from
# its certificate, and the seconds of those two whole commands. Writes CSV.
set -euo pipefail
# shellcheck source=benchmarks/whole_process.sh
source benchmarks/whole_process.sh

# NETWORK SIZE: sets `boxes`.
measure() {
  local flags=(--component largest --box-size "$2" --certificate "$scratch/proof.csv") searched found certified
  timed "$boxcover" cover "$1" --method optimal "${flags[@]}" --out "$scratch/cover.csv" 2>"$scratch/notes"
  searched=$seconds
  boxes=$(sed -nE 's/^([0-9]+) box.*/\1/p' "$scratch/notes")
  found=$(sed -nE 's/.*no cover has fewer than ([0-9]+).*/\1/p' "$scratch/notes")
  timed "$boxcover" verify "$1" "$scratch/singles.csv" "${flags[@]}" --quiet >"$scratch/verdict.csv"
  certified=$(tail -n 1 "$scratch/verdict.csv" | cut -d, -f3)
  echo "$1,$2,$boxes,${found:-$boxes},$certified,$searched,$seconds"
}

echo network,box_size,boxes,lower_bound,certified_bound,search_seconds,check_seconds
for network in $("$boxcover" networks --quiet | tail -n +2 | cut -d, -f1); do
  # A box for each node takes no time to check, which leaves that of reading and of the certificate.
  "$boxcover" cover "$network" --component largest --box-size 1 --quiet --out "$scratch/singles.csv"
  for size in 2 3 5 9 17 33 65 129; do
    measure "$network" "$size"
    if ((boxes < 10)); then break; fi
  done
done

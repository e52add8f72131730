#!/bin/bash
# The subcommands dimension and renormalize, as a user runs them.
set -euo pipefail
binary=$(realpath "$1")
cd "$TEST_TMPDIR"

boxcover() { "$binary" "$@" --quiet; }
cells() { tail -n 1 | cut -d, -f"$1"; }
status() { "$@" >/dev/null 2>&1 && echo 0 || echo $?; }
expect() {
  [[ $2 == "$3" ]] && return
  echo "$1: expected '$3', got '$2'"
  exit 1
}

boxcover generate modular --m 2 --x 1 --e 0 --generations 4 --out modular.txt
printf '1 2\n2 3\n4 5\n' >tiny.txt

expect "the columns" "$(boxcover dimension tiny.txt | sed -n 1p)" \
  method,verdict,dimension,low,high,fit_from,fit_to,sizes,estimator,slope,crossover,slope_below,slope_above,slope_sizes,reason,slope_low,slope_high,slope_from,slope_to,fit_ratio,nodes,share
expect "a tiny network in pieces" "$(boxcover dimension tiny.txt | cells 1-)" \
  memb,undecided,,,,,,,finite-size,1,,,,corrected,too-few-scales,,,1,3,,3,0.6
expect "the slope estimator" "$(boxcover dimension modular.txt --estimator slope)" \
  "$(boxcover dimension modular.txt --estimator slope --method memb --corrected)"
expect "the default method by its name" "$(boxcover dimension modular.txt --method memb)" \
  "$(boxcover dimension modular.txt)"
expect "the default" "$(boxcover dimension modular.txt | cells 2,9,10)" \
  "fractal,finite-size,$(boxcover dimension modular.txt --estimator slope | cells 3)"
expect "balls with another method's slope" \
  "$(boxcover dimension modular.txt --estimator finite-size --method cbb | cells 1,3,9)" \
  "cbb,$(boxcover dimension modular.txt | cells 3),finite-size"
boxcover generate grid --side 24 --out grid.txt
expect "the control" \
  "$(boxcover dimension grid.txt --control-counts control.csv --balls balls.csv | cells 2,14,15)" \
  fractal,576,not-fractal
expect "the control's counts" "$(sed -n 2p control.csv)" 1,10,576,0,1,
expect "the balls' columns" "$(sed -n 1p balls.csv)" box_size,balls,model,weight,radius,crossings
expect "the balls that count, off their line" \
  "$(awk -F, 'NR > 1 && $4 > 0.5 { print ($2 / $3 - 1) ^ 2 < 0.01 }' balls.csv | sort -u)" 1
expect "rewired copies" "$(boxcover dimension grid.txt --null 4 | cells 26)" 0.2
for method in memb greedy optimal; do
  expect "a chosen range by $method" \
    "$(boxcover dimension modular.txt --method $method --fit-range 3-27 | cells 1,2,6-8)" \
    $method,fractal,3,27,plain
done
boxcover dimension modular.txt --counts counts.csv >/dev/null
expect "the counts" "$(grep '^9,' counts.csv)" 9,10,26,0,9,

for usage in "--fit-range 9-3" "--fit-range 5" "--method cbb --corrected" "--plot plot.jpg" \
  "--estimator line" "--estimator finite-size --fit-range 3-9" "--estimator slope --balls balls.csv"; do
  read -ra flags <<<"$usage"
  expect "$usage" "$(status boxcover dimension tiny.txt "${flags[@]}")" 2
done
expect "an unwritable report" "$(status boxcover dimension tiny.txt --report no/page.html)" 1

boxcover dimension tiny.txt --plot plot.pdf --report page.html >/dev/null
expect "a PDF plot" "$(head -c 4 plot.pdf)" %PDF
expect "the report's plots" "$(grep -c '^<figure><svg role="img" aria-label="[^"]*\."' page.html)" 7

expect "two steps back" \
  "$(boxcover renormalize modular.txt --box-size 3 --steps 2 | boxcover info - | cells 1,2,6)" 26,25,17
boxcover renormalize modular.txt --box-size 5 --map map.csv --boxes boxes.csv >/dev/null
expect "the map" "$(<map.csv)" \
  "$(boxcover cover modular.txt --method memb --box-size 5 | cut -d, -f1,2)"
expect "the masses" "$(awk -F, '{ mass += $2 } END { print mass }' boxes.csv)" 626
expect "an even size" "$(boxcover renormalize tiny.txt --box-size 4 | boxcover info - | cells 1,2)" 2,0
expect "the last columns" "$(boxcover renormalize modular.txt --box-size 9 --scaling | cells 6-)" 0.25,0
expect "two sizes" "$(status boxcover renormalize tiny.txt --box-size 3,5)" 2

#!/usr/bin/env bash
# Runs the commands of a transcript again, and fails if anything differs.
# README.md describes the form of a transcript.
#
# usage: replay.sh BOXCOVER TRANSCRIPT

# The transcripts call the functions by name.
# shellcheck disable=SC2317
set -uo pipefail

program=$(realpath "$1") || exit 1
transcript=$(realpath "$2") || exit 1
scratch=$(mktemp -d -p "${TEST_TMPDIR:-/tmp}") || exit 1
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/files" &&
  cp -RL "$(dirname "$2")"/../inputs/* "$scratch/files" &&
  chmod -R u+w "$scratch/files" &&
  cd -P "$scratch/files" || exit 1

# The command finds real networks, and its checkout, through these.
unset BOXCOVER_DATA HOME XDG_CACHE_HOME BOXCOVER_COMMIT \
  BUILD_WORKSPACE_DIRECTORY BUILD_WORKING_DIRECTORY
export LC_ALL=C
# A sanitizer's usual status is 1, which would pass for a refusal of bad input.
export ASAN_OPTIONS=${ASAN_OPTIONS:-}:exitcode=99
export UBSAN_OPTIONS=${UBSAN_OPTIONS:-}:exitcode=99

# The default estimator is a later one, so 1.0's is asked for by name. A call that
# names a method, a range or corrected sizes must get it unasked.
boxcover() {
  if [[ ${1:-} == dimension && ! " $* " =~ \ --(method|corrected|fit-range)\  ]]; then
    set -- "$@" --estimator slope
  fi
  "$program" "$@"
}

# Stands in for output that is too long to read.
digest() { sha256sum | cut -c 1-16; }

# Hides the last column of a table in CSV, JSON or aligned form.
mask_seconds() {
  sed -E 's/("seconds": )[0-9.e+-]+/\1*/
    s/,[0-9.e+-]+$/,*/
    s/ +seconds$/  seconds/
    s/ +[0-9.e+-]+$/  */'
}

# Runs a command of which only the exit status is promised.
status_of() { "$@" >/dev/null 2>&1; }

# SUBCOMMAND FLAG...: prints the flags that the subcommand's help does not list.
unlisted_flags() {
  local help flag
  help=$(boxcover "$1" --help) || return
  for flag in "${@:2}"; do
    grep -qE -- "^ +(-[a-z], ?)?$flag( |,|$)" <<<"$help" || echo "$flag"
  done
}

# Drops the parts of notes and errors that a later release may word otherwise.
mask_wording() {
  sed -E '/published/d
    s/(; choose from|; it takes|catalogue has only|Its fields are) .*/\1 .../
    s/; distances are hops, but the file has weights: .*//
    s/(needs --method memb) or [a-z ]+,/\1,/
    s/(is not among [^:]*:) .*/\1 .../
    s/^(This network is not fractal, so it has no dimension:) .*/\1 .../
    s/^(Whether this network is fractal is undecided, because) .*/\1 .../'
}

# Drops the columns that `dimension` has gained on the right.
mask_later_columns() {
  sed -E 's/(sizes)[, ]+estimator[, ].*/\1/
    s/^([a-z]+,[a-z-]+(,[^,]*){6}),slope,.*/\1/
    s/^([a-z]+ +fractal .* (plain|corrected)) +slope .*/\1/
    s/("sizes": [^,]*), "estimator": "slope".*\}/\1}/'
}

replay() {
  local line status error
  while IFS= read -r line; do
    case $line in
    '## '*) printf '\n%s\n' "$line" ;;
    '$ '*)
      printf '%s\n' "$line"
      (eval "${line:2}") </dev/null 2>"$scratch/errors"
      status=$?
      mask_wording <"$scratch/errors" | while IFS= read -r error; do
        printf '! %s\n' "${error//"$PWD"/.}"
      done
      ((status == 0)) || echo "? $status"
      ;;
    esac
  done <"$transcript"
}

# The blank line before the first heading is not in the transcript.
replay | mask_later_columns | sed '1{/^$/d}' | diff -a -u -F '^\$ ' "$transcript" - &&
  grep -q '^\$ ' "$transcript"

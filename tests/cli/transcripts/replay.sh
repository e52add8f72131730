#!/usr/bin/env bash
# Runs the commands of a transcript again, in a folder with copies of inputs/, and
# fails if anything differs. `patch TRANSCRIPT` takes what it prints.
#
# usage: replay.sh BOXCOVER TRANSCRIPT
#
# A line that starts with   is
#   "## "                   a heading, after a blank line
#   "$ "                    a Bash command, which may use the functions below
#   "? "                    its exit status, unless that is 0
#   "! "                    a part of its standard error
#   anything else           its standard output

# The transcripts call the functions by name.
# shellcheck disable=SC2317
set -uo pipefail

program=$(realpath "$1") || exit 1
transcript=$(realpath "$2") || exit 1
scratch=$(mktemp -d -p "${TEST_TMPDIR:-/tmp}") || exit 1
trap 'rm -rf "$scratch"' EXIT
cp -RL "$(dirname "$2")/inputs" "$scratch" && chmod -R u+w "$scratch" && cd "$scratch/inputs" || exit 1

# The command finds real networks, and its checkout, through these.
unset BOXCOVER_DATA XDG_CACHE_HOME BOXCOVER_COMMIT BUILD_WORKSPACE_DIRECTORY BUILD_WORKING_DIRECTORY
export HOME=$scratch LC_ALL=C
# A sanitizer's usual status is 1, which would pass for a refusal of bad input.
export ASAN_OPTIONS=${ASAN_OPTIONS:-}:exitcode=99
export UBSAN_OPTIONS=${UBSAN_OPTIONS:-}:exitcode=99

boxcover() { "$program" "$@"; }

# Hides the seconds of a table in CSV, JSON or aligned form. They are its last column, or come before certified_bound.
mask_seconds() {
  sed -E 's/("seconds": )[0-9.e+-]+/\1*/
    s/(witness,|search,|,,)[0-9]+\.[0-9]+,([0-9]*)$/\1*,\2/; t
    s/ +seconds +certified_bound$/  seconds  certified_bound/
    s/(witness|search) +[0-9.]+ +([0-9]+)$/\1  *  \2/; t
    s/,[0-9.e+-]+$/,*/
    s/ +seconds$/  seconds/
    s/ +[0-9.e+-]+$/  */'
}

# SUBCOMMAND FLAG...: prints the flags that the subcommand's help does not list.
unlisted_flags() {
  local help flag
  help=$(boxcover "$1" --help) || return
  for flag in "${@:2}"; do
    grep -qE -- "^ +(-[a-z], ?)?$flag( |,|$)" <<<"$help" || echo "$flag"
  done
}

replay() {
  local line
  while IFS= read -r line; do
    case $line in
    '## '*) printf '\n%s\n' "$line" ;;
    '$ '*)
      printf '%s\n' "$line"
      (eval "${line:2}") </dev/null 2>"$scratch/errors" || echo "? $?"
      ;;
    '! '*)
      if grep -qF -- "${line:2}" "$scratch/errors"; then
        printf '%s\n' "$line"
      else
        sed 's/^/! /' "$scratch/errors"
      fi
      ;;
    esac
  done <"$transcript"
}

# The blank line before the first heading is not in the transcript.
replay | sed '1{/^$/d}' | diff -a -u -F '^\$ ' "$transcript" - && grep -q '^\$ ' "$transcript"

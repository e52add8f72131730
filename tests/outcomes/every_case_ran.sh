#!/usr/bin/env bash
# Usage: tests/outcomes/every_case_ran.sh OUTCOMES
# Fails if a GoogleTest case of the sources is not among the outcomes that list.sh
# gave for //..., as when no target has its file.
set -euo pipefail
outcomes=$(realpath "$1")
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# The tests of threads need a build of their own.
written=$(find tests -name '*.cc' ! -path 'tests/threads/*' -exec cat {} + | tr -d ' \n' |
  grep -oE 'TEST(_F|_P)?\(\w+,\w+\)' | sed -E 's/.*\((.*),(.*)\)/\1.\2/' | sort -u)
# A case with parameters is listed as PREFIX/SUITE.NAME/VALUE.
ran=$(cut -d ' ' -f 3 "$outcomes" | grep -oE '\w+\.\w+' | sort -u)

if comm -23 <(echo "$written") <(echo "$ran") | sed 's/.*/FAIL & did not run/' | grep .; then exit 1; fi
echo "PASS each of the $(wc -l <<<"$written") test cases in the sources ran"

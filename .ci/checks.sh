# shellcheck shell=bash
# For the scripts whose PASS and FAIL lines .ci/run counts.

export BOXCOVER_PACKAGES=${BOXCOVER_PACKAGES:-ci} BOXCOVER_CONFIG=ci BOXCOVER_FROM=debian
failures=0

# NAME COMMAND...: the command's output is shown only if it fails. Never call this
# before `||` or in a condition, where bash would go on past the command's failures.
check() {
  local name=$1 output
  shift
  # Not inside the `if`, where bash would ignore the `set -e`.
  output=$(
    set -e
    "$@" 2>&1
  )
  # shellcheck disable=SC2181
  if (($? == 0)); then
    echo "PASS $name"
  else
    printf '%s\nFAIL %s\n' "$output" "$name"
    failures=$((failures + 1))
  fi
}

# PATTERN COMMAND...: passes if the command fails and its output has the pattern.
fails_with() {
  local output status=0
  output=$("${@:2}" 2>&1) || status=$?
  echo "$output"
  ((status != 0)) && grep -qE -- "$1" <<<"$output"
}

# For a script that needs the packages of `.ci/run --all`, and may be run alone.
install_all_packages() {
  BOXCOVER_PACKAGES="ci ci-all" "$(dirname "${BASH_SOURCE[0]}")/../bazelw" --version >/dev/null || exit 1
}

# Makes the environment out/tools, with .ci/requirements.txt. Two scripts may ask at once.
install_python_tools() (
  mkdir -p out && exec 9>out/tools.lock && flock 9 || exit 1
  cmp -s .ci/requirements.txt out/tools/requirements.txt && exit
  /usr/bin/python3 -m venv --clear out/tools &&
    out/tools/bin/pip install --quiet --disable-pip-version-check --no-compile --requirement .ci/requirements.txt &&
    cp .ci/requirements.txt out/tools
)

# ENVIRONMENT: lets it import the packages of out/tools, which are installed once for all.
add_test_tools() {
  local site=("$1"/lib/*/site-packages)
  install_python_tools
  realpath out/tools/lib/*/site-packages >"${site[0]}/tools.pth"
}

# ENVIRONMENT: uses the module and the command in it, with an empty PATH, in an empty folder.
wheel_works() {
  cd "$(mktemp -d -p "$1")" || return
  PATH='' "$1/bin/python" -c 'import boxcover; print(boxcover.cover([(1, 2), (2, 3)], 3).boxes)' | grep -xF '[{1, 2, 3}]'
  PATH='' "$1/bin/boxcover" generate flower --generations 1 | grep -c . | grep -x 4
}

# ROOT FILE: writes the code blocks of docs/library.md here, with FILE to depend on ROOT's last commit.
copy_library_example() {
  local file
  for file in "$2" BUILD.bazel example.cc plugin.cc load.cc; do
    awk -v name="$file" '/^```/ { inside = !inside && $2 == name; next } inside' "$1/docs/library.md" >"$file"
    [[ -s $file ]] || return
  done
  sed -i "s|REPOSITORY_URL|file://$1|; s|COMMIT|$(git -C "$1" rev-parse HEAD)|" "$2"
}

finish() { exit $((failures > 0)); }

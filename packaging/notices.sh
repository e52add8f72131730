#!/usr/bin/env bash
# [LIBRARY...]: writes the notices of the third-party code in boxcover's programs.
#
# That is each library of packages.txt that they are built with, and any further
# shared LIBRARY that is shipped with them, named as in libzstd.so.1.5.4.
set -euo pipefail

built_with() {
  awk '$2 == "build" && $1 ~ /-dev$/ { print $1 }' "$(dirname "${BASH_SOURCE[0]}")/../packages.txt"
}

# Boost's package without a version only depends on the one that has the code.
with_code() {
  local package
  while read -r package; do
    if [[ $package == libboost-* ]]; then
      package=$(dpkg-query -W -f '${Depends}' "$package" | grep -oE '^[^ ,]+')
    fi
    echo "$package"
  done
}

owners() {
  local library
  for library; do dpkg-query --search "*/$library" | sed -n '1s/[:,].*//p'; done
}

heading() { printf '\n%s\n%s\n\n' "$1" "${1//?/=}"; }

echo "boxcover's programs contain, or come with, the third-party libraries below."
if ! command -v dpkg-query >/dev/null; then
  echo "notices.sh: there is no dpkg, so the libraries' licences are missing. Do not pass this build on." >&2
  echo "This build was not made on Debian, and has only their names."
  built_with
  exit
fi
echo "Each is Debian's: \`apt-get source NAME=VERSION\` gives its source."

packages=$({ built_with | with_code && owners "$@"; } | LC_ALL=C sort -u)
declare -A listed
files=()
while read -r package; do
  # shellcheck disable=SC2016 # These are dpkg's variables.
  source=$(dpkg-query -W -f '${source:Package} ${source:Version}\n' "$package" | sed -n 1p)
  [[ -z ${listed[$source]:-} ]] || continue
  listed[$source]=1
  files+=("/usr/share/doc/$package/copyright")
  heading "$source"
  cat "${files[-1]}"
done <<<"$packages"

# Debian keeps the common licences apart from the notices that refer to them.
for licence in /usr/share/common-licenses/*; do
  if grep -qE "$licence([^-.0-9]|\.[^0-9]|\.?$)" "${files[@]}"; then
    heading "$licence"
    cat "$licence"
  fi
done

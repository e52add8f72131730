# shellcheck shell=bash
# The part of ./bazelw that gets its tools and libraries from Debian's packages.

# Earlier releases, and Ubuntu 22.04, have too old a Bazel, Abseil and Highway.
is_debian_12_or_later() {
  local ID='' VERSION_ID=''
  # shellcheck source=/dev/null
  [[ -r /etc/os-release ]] && eval "$(grep -E '^(ID|VERSION_ID)=' /etc/os-release)"
  # Testing and unstable have no number.
  [[ $ID == debian && ${VERSION_ID:-12} -ge 12 ]]
}

may_become_root() {
  ((EUID == 0)) || { command -v sudo && { id -nG | grep -w sudo || sudo -n true; }; }
} &>/dev/null

# LIST GROUPS: prints the packages of those groups that are not installed.
missing_debian_packages() {
  comm -23 <(awk -v groups=" $2 " '!/^#/ && NF && index(groups, " " $2 " ") { print $1 }' "$1" | sort -u) \
    <(dpkg-query -W -f '${db:Status-Status} ${Package}\n' | awk '$1 == "installed" { print $2 }' | sort -u)
}

# PACKAGE...
install_debian_packages() {
  local as_root=()
  if ((EUID != 0)); then as_root=(sudo); fi
  if [[ ${BOXCOVER_INSTALL:-} == no ]] || ! command -v "${as_root[@]:-true}" >/dev/null; then
    echo "boxcover needs Debian packages that are missing. Without root, see docs/installing.md. As root, run:" >&2
    echo "  apt-get update && apt-get install --no-install-recommends $*" >&2
    exit 1
  fi
  echo "bazelw: installing $*" >&2
  "${as_root[@]}" apt-get update -qq >&2 </dev/null
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >&2 </dev/null
}

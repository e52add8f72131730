# shellcheck shell=bash
# The part of ./bazelw that gets its tools and libraries from conda-forge.

# FILE PREFIX: whether the environment has each package of the file, in any version.
has_conda_packages() {
  local package
  while read -r package; do
    compgen -G "$2/conda-meta/$package-[0-9]*.json" >/dev/null || return 1
  done < <(sed -n 's/^  - \([^=]*\)=.*/\1/p' "$1")
}

# Prints the program that can make an environment. Their shell functions name them in variables.
conda_program() {
  local program
  for program in "${MAMBA_EXE:-}" micromamba mamba "${CONDA_EXE:-}" conda pixi; do
    type -P "$program" && return
  done
}

# FILE: prints the folder of its environment, which all checkouts share. It is made if need be.
own_conda_environment() (
  local program prefix
  # Installed programs load their libraries from here, so it is no cache, and other pins get another folder.
  prefix=${XDG_DATA_HOME:-$HOME/.local/share}/boxcover/conda-$(grep '^  - .*=' "$1" | sort | cksum | cut -d ' ' -f 1)
  mkdir -p "${prefix%/*}"
  # A second command waits while the first makes it. Some cluster file systems have no locks.
  exec 9>"$prefix.lock" && { flock 9 || true; }
  if ! has_conda_packages "$1" "$prefix"; then
    if [[ $(uname -sm) != "Linux x86_64" ]]; then
      echo "bazelw: boxcover builds on Debian 12 or later, and on other Linux systems only for x86-64." >&2
      exit 1
    elif ! program=$(conda_program); then
      echo "bazelw: here boxcover gets its tools and libraries from conda-forge, which needs no root." >&2
      echo "Install micromamba (https://mamba.readthedocs.io), or conda, mamba or pixi, and try again." >&2
      exit 1
    fi
    echo "bazelw: making the environment of environment.yml, 2 GB, in $prefix" >&2
    rm -rf "$prefix" "$prefix.pixi"
    if [[ $program == */pixi ]]; then
      "$program" init --import "$1" "$prefix.pixi" &&
        "$program" install --manifest-path "$prefix.pixi/pixi.toml" &&
        ln -s "$prefix.pixi/.pixi/envs/default" "$prefix"
    else
      CONDA_ALWAYS_YES=true MAMBA_ALWAYS_YES=true "$program" env create --prefix "$prefix" --file "$1"
    fi >&2 </dev/null || exit 1
  fi
  realpath "$prefix"
)

# PREFIX
enter_conda_environment() {
  export CONDA_PREFIX=$1 PATH=$1/bin:$PATH JAVA_HOME=$1/lib/jvm CC=$1/bin/gcc
  # A cluster's modules point these at other builds of the same libraries. pkg-config reads PREFIX.
  unset CPATH C_INCLUDE_PATH CPLUS_INCLUDE_PATH LIBRARY_PATH PKG_CONFIG_PATH PREFIX
  # Bazel takes its own files for corrupt unless they are dated nine years ahead, which a package's are for only a year.
  find "$1/share/bazel/install" -type f -writable -uid "$EUID" ! -newermt '+110 months' -exec touch -d '+10 years' {} +
}

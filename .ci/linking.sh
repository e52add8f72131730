# shellcheck shell=bash
# For the scripts that check what a program or a shared object loads.

# FILE: the shared libraries that it loads, as its own header lists them.
libraries_of() { readelf --dynamic "$1" | sed -nE 's/.*\(NEEDED\).*\[(.*)\]/\1/p'; }

# FILE LIBRARY SYMBOL: the shared object loads the library, and has no copy of its own.
shares() {
  libraries_of "$1" | grep "^$2"
  nm --demangle "$1" | grep -E "^ +U $3"
}

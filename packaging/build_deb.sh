#!/usr/bin/env bash
# PROGRAM OUTPUT: builds the Debian package.
set -euo pipefail
umask 022

here=$(dirname "${BASH_SOURCE[0]}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
tree=$scratch/debian/boxcover
program=$tree/usr/bin/boxcover

"$here/install.sh" "$1" --prefix "$tree/usr" >/dev/null
strip "$program"
install -D -m 644 "$here/../README.md" "$tree/usr/share/doc/boxcover/README.md"
"$here/notices.sh" >"$tree/usr/share/doc/boxcover/copyright"

# dpkg-shlibdeps finds the packages that the program loads, but runs only in a source tree.
mkdir "$tree/DEBIAN"
touch "$scratch/debian/control"
libraries=$(cd "$scratch" && dpkg-shlibdeps -O --warnings=0 "$program")

cat >"$tree/DEBIAN/control" <<END
Package: boxcover
Version: $("$program" --version | cut -d ' ' -f 2)
Architecture: $(dpkg --print-architecture)
Maintainer: The boxcover project
Installed-Size: $(du -sk "$tree/usr" | cut -f 1)
Depends: ${libraries#shlibs:Depends=}, python3-matplotlib, curl, ca-certificates
Recommends: graphviz
Suggests: bash-completion, slurm-client
Section: science
Priority: optional
Description: box covering and the fractal dimension of networks
 Covers a network with as few boxes as possible, bounds the optimum from below,
 measures the fractal dimension, and regenerates the figures of Song, Gallos,
 Havlin and Makse (2007).
END
dpkg-deb --root-owner-group --build "$tree" "$2" >/dev/null

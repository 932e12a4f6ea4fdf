#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# packages.sh PACKAGE...: installs those of the Debian packages that the host lacks.

set -euo pipefail

say() { echo "  $*" >&2; }
die() { echo "${0##*/}: $*" >&2; exit 1; }

command -v dpkg-query >/dev/null || die "this needs Debian's apt, to install: $*"

# A native compiler provides the name of its own architecture's cross compiler.
installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}, ${Provides}\n' |
	sed -n 's/^installed //p' | tr , '\n' | awk '{ print $1 }')
missing=()
for package; do
	grep -qxF -e "$package" <<<"$installed" || missing+=("$package")
done
[ ${#missing[@]} -gt 0 ] || exit 0

root=()
if [ "$(id -u)" != 0 ]; then
	command -v sudo >/dev/null || die "there is no sudo; as root, install: ${missing[*]}"
	root=(sudo)
fi
say "INSTALL ${missing[*]}"
"${root[@]}" apt-get -qq update || say "some package lists are stale; going on"
"${root[@]}" env DEBIAN_FRONTEND=noninteractive \
	apt-get -q -y -o DPkg::Lock::Timeout=300 install --no-install-recommends "${missing[@]}" >&2

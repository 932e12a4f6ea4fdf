#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# check-kernel: warns if the running kernel's package has another architecture than the
# system. Its headers need that architecture's compiler, which cannot be installed.

set -eu

kernel=$(uname -r)
theirs=$(dpkg-query -W -f '${Architecture}' "linux-image-$kernel" 2>/dev/null) || exit 0
ours=$(dpkg --print-architecture)
[ -n "$theirs" ] && [ "$theirs" != "$ours" ] && [ ! -d "/lib/modules/$kernel/build" ] || exit 0

# The firmware boots only the 32-bit kernel that is made for the board. If that is missing,
# arm_64bit=0 leaves the board unable to boot.
case $(grep -aos 'brcm,bcm2[0-9]*' /proc/device-tree/compatible || true) in
*brcm,bcm2711*) flavour=v7l ;;
*brcm,bcm2837*) flavour=v7 ;;
*) flavour=none ;;
esac

if dpkg-query -W -f '${db:Status-Status}\n' "linux-image-*rpi-$flavour" 2>/dev/null |
	grep -qx installed; then
	remedy='A 32-bit kernel for this board is installed. To boot it, add "arm_64bit=0" to
config.txt and reboot.'
else
	remedy="No $ours kernel for this board was found, so install a system for $theirs.
On a Raspberry Pi, that is the 64-bit Raspberry Pi OS."
fi

cat >&2 <<END

The drivers cannot be built for the running kernel, $kernel: it is for
$theirs, and this system is $ours.
$remedy

END

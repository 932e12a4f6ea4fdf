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

cat >&2 <<END

The drivers cannot be built for the running kernel, $kernel: it is for
$theirs, and this system is $ours. Boot a kernel for $ours, or use a system for $theirs.
On 32-bit Raspberry Pi OS, add "arm_64bit=0" to config.txt and reboot. If the system
has no 32-bit kernel for the board, as for a Pi 5, install the 64-bit Raspberry Pi OS.

END

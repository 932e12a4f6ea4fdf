#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# leaks.sh COMMAND...: runs in the guest, and fails if the command does or if it leaks.

kmemleak=/sys/kernel/debug/kmemleak

"$@"
status=$?

# An object is reported once it is five seconds old and two scans have missed it.
sleep 6
echo scan >$kmemleak && echo scan >$kmemleak || exit 1
if sed 's/^/# /' $kmemleak | grep .; then
	exit 1
fi
exit $status

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# last_words.sh TEST PATTERN BOOT_COMMAND...: a test of what a reboot does. No program
# is left by then, so the simulator prints its state, which must end in PATTERN.

name=$1 pattern=$2
shift 2

echo "TAP version 13"
echo "1..1"
if console=$("$@") && echo "$console" | grep -q "$pattern\$"; then
	echo "ok 1 $name"
else
	echo "$console" | sed 's/^/# /'
	echo "not ok 1 $name"
	exit 1
fi

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# shutdown_test.sh BOOT_COMMAND...: a reboot must be announced on the display.
# No program is left by then, so the simulator prints the first row.

echo "TAP version 13"
echo "1..1"
if console=$("$@") && echo "$console" | grep -q 'at shutdown: "Rebooting", violations 0$'; then
	echo "ok 1 a_reboot_is_announced"
else
	echo "$console" | sed 's/^/# /'
	echo "not ok 1 a_reboot_is_announced"
	exit 1
fi

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# shutdown_test.sh BOOT_COMMAND...: a reboot must blank the panel and switch it
# off in order. No program is left by then, so the simulator prints its state.

echo "TAP version 13"
echo "1..1"
if console=$("$@") && echo "$console" |
	grep -q 'powered at shutdown: display 0, VEE 0, VDD 0, violations 0$'; then
	echo "ok 1 shutdown_switches_the_panel_off"
else
	echo "$console" | sed 's/^/# /'
	echo "not ok 1 shutdown_switches_the_panel_off"
	exit 1
fi

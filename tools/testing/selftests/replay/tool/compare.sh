#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# compare.sh RESULTS: for each work that a peer did, prints the mean write cycles of
# a frame: the peer's, ours, and the fewest possible. A picture named
# PAINTER.WORK.FRAME counts from frame 1.

awk '
/^#/ { next }
$2 != "right" { print $1 " came out wrong" >"/dev/stderr"; failed = 1 }
split($1, name, ".") == 3 && name[3] > 0 {
	key = name[1] " " name[2]
	if (!frames[key]++ && name[1] != "t6963c" && name[1] != "LCDd-text")
		order[++count] = key
	cycles[key] += $3
	least[key] += $6
}
END {
	if (failed || !count)
		exit 1
	for (i = 1; i <= count; i++) {
		key = ours = order[i]
		sub(/[^ ]*/, "t6963c", ours)
		printf "bench-peer %s %.0f %.0f %.0f\n", key, cycles[key] / frames[key],
			cycles[ours] / frames[ours], least[ours] / frames[ours]
	}
}' "$1"

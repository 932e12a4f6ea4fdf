#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# bench.sh GUEST_DIR DTB KERNEL_DIR CHART: runs the benchmarks, prints their table,
# and draws the write cycles of this driver and its peers in the SVG file CHART.

set -euo pipefail

guest=$1 dtb=$2 kernel=$3 chart=$4

# measure SHIFT PROGRAM [ARGUMENT]: runs it in a guest whose instructions take 2^SHIFT ns.
measure() {
	local output

	echo "  BENCH   ${*:2}" >&2
	output=$("${0%/*}/../rig/boot.sh" -s "$1" -t 1800 "$kernel" "$guest/$2.cpio" "$dtb" \
		"${@:2}") || {
		echo "$output" >&2
		return 1
	}
	echo "$output"
}

panel=$(measure 0 bench-panel)
load=$(measure 0 bench-panel load)
slow=$(measure 4 bench-panel slow)
char=$(measure 0 bench-char)
echo "  BENCH   lcd4linux and LCDd" >&2
peers=$("${MAKE:-make}" -s bench-peers)
awk -f "${0%/*}/chart.awk" <<<"$peers" >"$chart"

echo "All figures are simulated, on Linux $(<"$kernel/release"). The chart is $chart."
printf '%s\n' "$panel" "$load" "$slow"
awk 'function row(name, a, b, c) {
		gsub("_", " ", name)
		printf "%-56s %8s %8s%s\n", name, a, b, c == "" ? "" : sprintf(" %8s", c)
	}
	function heading(name, a, b, c) {
		if ($1 != last) {
			print ""
			row(name, a, b, c)
		}
		last = $1
	}
	$1 == "bench-peer" {
		heading("Write cycles", "theirs", "ours", "least")
		row("  " $2 ": " $3, $4, $5, $6)
	}
	$1 == "bench-char" {
		heading("I2C bytes, character driver", "theirs", "ours")
		row("  mainline: " $2, $4, $3)
	}
	$1 == "bench-posted" {
		heading("Milliseconds, character driver on GPIO", "others", "Pi 5")
		row("  full screen", $2, $3)
	}' <<<"$peers"$'\n'"$char"

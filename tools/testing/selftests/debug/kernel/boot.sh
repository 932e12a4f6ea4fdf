#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Stands in for the rig's boot.sh: two CPUs, every report fatal, and a search for
# leaks after the command. The checkers slow the kernel so much that a guest whose
# tests watch the clock gets the fastest CPU. The stress tests do not, and run in
# real time, where the two CPUs truly race.

options=()
while [[ $1 = -* ]]; do
	options+=("$1" "$2")
	shift 2
done

[[ $4 = debug-* ]] && speed=real || speed=0
exec "${0%/*}/../../../rig/boot.sh" "${options[@]}" -s "$speed" -t "${RIG_TIMEOUT:-3600}" \
	-q "-smp 2 -m 1536" -a "panic_on_warn=1 loglevel=5 rcupdate.rcu_expedited=1 slow_kernel=1" \
	"$1" "$2" "$3" leaks.sh "${@:4}"

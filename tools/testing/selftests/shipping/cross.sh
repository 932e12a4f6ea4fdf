#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2317 # the tests are called by name
#
# cross.sh WORK_DIR KERNEL-ARCH...: the drivers build without a warning, and the
# modules that come out are those that DKMS is told to expect.

set -euo pipefail
# shellcheck source=tools/testing/selftests/shipping/tap.sh
. "${0%/*}/tap.sh"

work=$1
shift

expected() { make -s -f tools/install/modules.mk KDIR="$1" | sort; }

# unresolved KERNEL_DIR OBJECT...: the symbols that nothing provides, such as 64-bit division.
unresolved() {
	{
		echo "- - __this_module"
		awk '{ print "- -", $2 }' "$1/headers/Module.symvers"
		nm --extern-only "${@:2}" || echo "U no_objects"
	} | awk 'NF == 3 { have[$3] } $1 == "U" { want[$2] }
		END { for (symbol in want) if (!(symbol in have)) print symbol }'
}

builds() {
	local kernel messages objects

	kernel=$(tools/testing/rig/fetch-kernel.sh "${1%-*}" "${1#*-}" headers)
	rm -rf "$work"
	mkdir -p "$work"
	cp -R Kbuild drivers "$work"
	mapfile -t objects < <(expected "$kernel/headers" | sed 's/$/.o/')
	# Debian's modpost for a 64-bit host misreads a 32-bit kernel's device tables.
	if [ "${1#*-}" = armhf ]; then
		messages=$(tools/testing/rig/kbuild.sh "$kernel" "$work" -s KCFLAGS=-Werror \
			"${objects[@]}" 2>&1)
		[ -z "$(unresolved "$kernel" "${objects[@]/#/$work/}")" ]
	else
		messages=$(tools/testing/rig/kbuild.sh "$kernel" "$work" -s KCFLAGS=-Werror \
			modules 2>&1)
		diff <(expected "$kernel/headers") \
			<(cd "$work" && find drivers -name '*.ko' | sed 's/.ko$//' | sort)
	fi
	[ -z "$messages" ]
}

# As on Raspberry Pi OS.
leaves_out_parport() {
	local kernel

	kernel=$(tools/testing/rig/fetch-kernel.sh "${1%-*}" "${1#*-}" headers)
	mkdir -p "$work/include/config"
	grep -v CONFIG_PARPORT "$kernel/headers/include/config/auto.conf" >"$work/include/config/auto.conf"
	diff <(expected "$work") <(expected "$kernel/headers" | grep -v parport)
	expected "$work" | grep -q t6963c-gpio
}

unset MAKEFLAGS
for target; do
	check "builds_for_$target" builds "$target"
done
check a_kernel_without_parport leaves_out_parport "$1"
finish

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

builds() {
	local kernel messages

	kernel=$(tools/rig/fetch-kernel.sh "${1%-*}" "${1#*-}" headers)
	rm -rf "$work"
	mkdir -p "$work"
	cp -R Kbuild drivers "$work"
	messages=$(tools/rig/kbuild.sh "$kernel" "$work" -s KCFLAGS=-Werror modules 2>&1)
	[ -z "$messages" ]
	diff <(expected "$kernel/headers") <(cd "$work" && find drivers -name '*.ko' | sed 's/.ko$//' | sort)
}

# As on Raspberry Pi OS.
leaves_out_parport() {
	local kernel

	kernel=$(tools/rig/fetch-kernel.sh "${1%-*}" "${1#*-}" headers)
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

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2317 # the tests are called by name
#
# prerequisites.sh WORK_DIR: which headers "make install" asks for on the two kinds of
# Raspberry Pi OS. dpkg-query reads a database that is made here, and apt only takes notes.
# grep reads the board's name from a file that is made here too.

set -euo pipefail
# shellcheck source=tools/testing/selftests/shipping/tap.sh
. "${0%/*}/tap.sh"

work=$(realpath -m "$1")

program() {
	printf '#!/bin/bash\n%s\n' "$2" >"$work/bin/$1"
	chmod +x "$work/bin/$1"
}

# prepare SOC ARCH RUNNING_KERNEL KERNEL:ARCH...
prepare() {
	local kernel

	rm -rf "$work"
	mkdir -p "$work/bin"
	printf 'raspberrypi,board\0brcm,%s\0' "$1" >"$work/compatible"
	shift
	program grep "exec $(command -v grep) \"\${@/#\\/proc\\/device-tree/$work}\""
	program dpkg "echo $1"
	program uname "echo $2"
	program apt-get "echo \"\$@\" >>'$work/asked'"
	program id 'echo 0'
	for kernel in "${@:3}"; do
		printf 'Package: linux-image-%s\nArchitecture: %s\n' "${kernel%:*}" "${kernel#*:}"
		printf 'Status: install ok installed\nVersion: 1\nMaintainer: -\nDescription: -\n\n'
	done >"$work/status"
	DPKG_ADMINDIR=$work PATH=$work/bin:$PATH tools/install/prerequisites.sh 2>"$work/said"
}

headers() { grep -o 'linux-headers-[^ ]*' "$work/asked" | xargs; }

mixed=(rpi-v6:armhf rpi-v7:armhf rpi-v8:arm64 6.12.1+rpt-rpi-v7:armhf 6.12.1+rpt-rpi-v8:arm64)

a_foreign_kernel_is_skipped() {
	prepare bcm2837 armhf 6.12.1+rpt-rpi-v7 "${mixed[@]}"
	[ "$(headers)" = "linux-headers-rpi-v6 linux-headers-rpi-v7 linux-headers-6.12.1+rpt-rpi-v7" ]
	fails grep arm_64bit "$work/said"
}

a_running_one_gets_the_remedy() {
	prepare bcm2837 armhf 6.12.1+rpt-rpi-v8 "${mixed[@]}"
	[ "$(headers)" = "linux-headers-rpi-v6 linux-headers-rpi-v7" ]
	grep 'running kernel, 6.12.1+rpt-rpi-v8' "$work/said"
	grep arm_64bit=0 "$work/said"
}

a_pi_4_is_sent_to_its_own_32_bit_kernel() {
	prepare bcm2711 armhf 6.12.1+rpt-rpi-v8 "${mixed[@]}" rpi-v7l:armhf
	grep arm_64bit=0 "$work/said"
}

# without_a_32_bit_kernel SOC [KERNEL:ARCH]
without_a_32_bit_kernel() {
	prepare "$1" armhf 6.12.1+rpt-rpi-v8 "${mixed[@]}" "${@:2}"
	grep '64-bit Raspberry Pi OS' "$work/said"
	fails grep arm_64bit "$work/said"
}

the_same_kernel_is_served_on_its_own_system() {
	prepare bcm2711 arm64 6.12.1+rpt-rpi-v8 rpi-v8:arm64 6.12.1+rpt-rpi-v8:arm64
	[ "$(headers)" = "linux-headers-rpi-v8 linux-headers-6.12.1+rpt-rpi-v8" ]
	fails grep arm_64bit "$work/said"
}

check a_foreign_kernel_is_skipped
check a_running_one_gets_the_remedy
check a_pi_4_is_sent_to_its_own_32_bit_kernel
check a_pi_4_without_one_is_sent_to_the_64_bit_system without_a_32_bit_kernel bcm2711
check so_is_a_pi_5 without_a_32_bit_kernel bcm2712 rpi-v7l:armhf
check the_same_kernel_is_served_on_its_own_system
finish

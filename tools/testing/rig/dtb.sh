#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# dtb.sh OUTPUT FRAGMENT...: the device tree of QEMU's "virt" board, extended by
# the fragments. CPUS in the environment says how many it has (1).

# shellcheck source=tools/testing/rig/lib.sh
. "${0%/*}/lib.sh"

output=$1
shift

log=$(qemu-system-aarch64 -M "virt,dumpdtb=$output.virt" -cpu cortex-a53 -m 512 \
	-smp "${CPUS:-1}" -nodefaults -display none 2>&1) || die "$log"
{
	dtc -q -I dtb -O dts "$output.virt"
	cat "$@"
} | dtc -q -@ -I dts -O dtb -o "$output"
rm "$output.virt"

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# build-mainline.sh KERNEL_DIR WORK_DIR FILE...: builds each C file of the
# kernel's own source as a module. The source is that of Linux 6.12.

set -euo pipefail

kernel=$1 work=$2
shift 2

rm -rf "$work"
mkdir -p "$work"
cp "$@" "$work"
{
	for file in "$work"/*.c; do
		echo "obj-m += $(basename "$file" .c).o"
	done
	# Later kernels have only the new name of this callback, and need this header.
	grep -q remove_new "$kernel/common/include/linux/platform_device.h" ||
		echo "ccflags-y += -Dremove_new=remove -include linux/hex.h"
} >"$work/Kbuild"
"${0%/*}/../../rig/kbuild.sh" "$kernel" "$work" -s modules

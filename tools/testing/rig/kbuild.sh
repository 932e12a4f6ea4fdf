#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# kbuild.sh KERNEL_DIR MODULE_DIR ARGUMENT...: runs a cached kernel's Kbuild.

# shellcheck source=tools/testing/rig/lib.sh
. "${0%/*}/lib.sh"

kernel=$1 dir=$2
shift 2

if kernel_has "$kernel" ARM64; then
	cross=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)
elif kernel_has "$kernel" X86_64; then
	cross=(ARCH=x86 CROSS_COMPILE=x86_64-linux-gnu-)
elif kernel_has "$kernel" ARM; then
	cross=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-)
else
	die "no compiler is known for $(<"$kernel/release")"
fi
[ ! -d "$kernel/toolchain" ] || PATH=$(realpath "$kernel/toolchain/usr/bin"):$PATH

# Kbuild would misread the rig's own make variables. BTF is off, because it needs pahole
# and the kernel's vmlinux, which few header packages have.
exec env -u MAKEFLAGS -u MAKELEVEL make --no-print-directory -j"$(nproc)" \
	-C "$(realpath "$kernel/common")" O="$(realpath "$kernel/headers")" \
	M="$(realpath "$dir")" "${cross[@]}" CONFIG_DEBUG_INFO_BTF_MODULES= \
	CONFIG_PAHOLE_VERSION=0 "$@"

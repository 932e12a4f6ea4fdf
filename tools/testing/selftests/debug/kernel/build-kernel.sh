#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# build-kernel.sh: builds a small kernel with the checkers of debug.config from
# Debian's source, caches it and prints its directory, laid out as
# fetch-kernel.sh does.

# shellcheck source=tools/testing/rig/lib.sh
. "${0%/*}/../../../rig/lib.sh"

name=linux-source-6.12
config=$(realpath "${0%/*}/debug.config")

build() {
	local dir=$1 missing
	local make=(env -u MAKEFLAGS -u MAKELEVEL make -s -j"$(nproc)" -C "$dir/common"
		O="$dir/headers" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

	apt_use bookworm "$(dpkg --print-architecture)"
	apt_unpack "$dir/deb" $name
	mkdir "$dir/common"
	tar -C "$dir/common" -I 'xz -T0' -xf "$dir/deb/usr/src/$name.tar.xz" --strip-components=1
	rm -r "$dir/deb"

	"${make[@]}" KCONFIG_ALLCONFIG="$config" allnoconfig
	if missing=$(grep ^CONFIG_ "$config" | grep -vxFf "$dir/headers/.config"); then
		die "the kernel's configuration lacks $missing"
	fi
	say "KBUILD  a debug kernel, which takes a quarter of an hour on two cores"
	"${make[@]}" Image modules
	"${make[@]}" INSTALL_MOD_PATH="$dir" modules_install

	cp "$dir/headers/include/config/kernel.release" "$dir/release"
	ln -s headers/arch/arm64/boot/Image "$dir/vmlinuz"
	ln -s "lib/modules/$(<"$dir/release")" "$dir/modules"
}

dir=$CACHE/linux-debug-$(grep ^CONFIG_ "$config" | cksum | cut -d ' ' -f 1)
cached "$dir" build
echo "$dir"

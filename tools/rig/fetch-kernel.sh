#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# fetch-kernel.sh KERNEL ARCH: caches a stock Debian kernel and prints its
# directory, which holds vmlinuz, modules/, headers/, common/ and release.

# shellcheck source=tools/rig/lib.sh
. "${0%/*}/lib.sh"

kernel=$1 arch=$2

# Meta-packages name the current version; old ones leave the archive.
case $kernel in
6.1) meta=linux-headers-$arch ;;
6.12) meta=linux-headers-6.12-$arch ;;
*) die "KERNEL is '$kernel'; it can be 6.1 or 6.12" ;;
esac

fetch() {
	local dir=$1 headers release common kbuild

	apt_use bookworm "$arch"
	headers=$(apt_depends "$meta" ^linux-headers-)
	release=${headers#linux-headers-}
	common=$(apt_depends "$headers" common$)
	kbuild=$(apt_depends "$headers" ^linux-kbuild-)
	apt_unpack "$dir" "linux-image-$release" "$headers" "$common"
	# Kbuild's helper programs run on the host.
	apt_use bookworm "$(dpkg --print-architecture)"
	apt_unpack "$dir" "$kbuild"

	echo "$release" >"$dir/release"
	ln -s "boot/vmlinuz-$release" "$dir/vmlinuz"
	ln -s "$(cd "$dir" && find . -type d -path "*/modules/$release")" "$dir/modules"
	ln -s "usr/src/$headers" "$dir/headers"
	ln -s "usr/src/$common" "$dir/common"
}

cached "$CACHE/linux-$kernel-$arch" fetch
echo "$CACHE/linux-$kernel-$arch"

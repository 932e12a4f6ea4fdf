#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# fetch-sysroot.sh ARCH PACKAGE...: caches the guest's packages, unpacked and
# without their dependencies, and prints their directory.

# shellcheck source=tools/testing/rig/lib.sh
. "${0%/*}/lib.sh"

arch=$1
packages=("${@:2}")

fetch() {
	apt_use bookworm "$arch"
	apt_unpack "$1" "${packages[@]}"
}

dir=$CACHE/sysroot-$arch-$(cksum <<<"${packages[*]}" | cut -d ' ' -f 1)
cached "$dir" fetch
echo "$dir"

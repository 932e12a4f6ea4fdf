#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# fetch-source.sh: caches the few parts of Debian's kernel source that the tests
# and linters use, and prints their directory.

# shellcheck source=tools/testing/rig/lib.sh
. "${0%/*}/lib.sh"

name=linux-source-6.12
parts=(
	Documentation/devicetree/bindings
	drivers/auxdisplay
	drivers/gpio/gpio-pcf857x.c
	include/dt-bindings
	scripts
	tools/testing/selftests/kselftest.h
	tools/testing/selftests/kselftest_harness.h
)

fetch() {
	apt_use bookworm "$(dpkg --print-architecture)"
	apt_unpack "$1/deb" $name
	say "UNPACK  $name.tar.xz"
	tar -C "$1" -I 'xz -T0' -xf "$1/deb/usr/src/$name.tar.xz" \
		--strip-components=1 "${parts[@]/#/$name/}"
	rm -r "$1/deb"
}

dir=$CACHE/$name-$(cksum <<<"${parts[*]}" | cut -d ' ' -f 1)
cached "$dir" fetch
echo "$dir"

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# fetch-expander.sh: caches the source of gpio-pcf857x, which Debian's arm64
# kernels leave out, and prints its path.

# shellcheck source=tools/rig/lib.sh
. "${0%/*}/../../../rig/lib.sh"

name=linux-source-6.12 file=gpio-pcf857x.c

fetch() {
	apt_use bookworm "$(dpkg --print-architecture)"
	apt_unpack "$1/deb" $name
	tar -C "$1" -xf "$1/deb/usr/src/$name.tar.xz" --occurrence --strip-components=3 \
		$name/drivers/gpio/$file
	rm -r "$1/deb"
}

cached "$CACHE/$name-expander" fetch
echo "$CACHE/$name-expander/$file"

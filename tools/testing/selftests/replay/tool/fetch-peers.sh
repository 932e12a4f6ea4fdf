#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# fetch-peers.sh: caches Debian's amd64 lcd4linux and LCDd, with the libraries that
# they load, and prints the directory of that archive, root.cpio.

# shellcheck source=tools/testing/rig/lib.sh
. "${0%/*}/../../../rig/lib.sh"

libs=usr/lib/x86_64-linux-gnu
programs=(usr/sbin/{lcd4linux,LCDd} "$libs"/lcdproc/{glcd,t6963}.so)

# add FILE PLACE: copies an ELF file and, in turn, what it needs.
add() {
	local name

	[ ! -e "$root/$2" ] || return 0
	install -D "$1" "$root/$2"
	for name in $(readelf -d "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		add "$(find "$all"/{$libs,${libs#usr/}} -name "$name" -print -quit)" "$libs/$name"
	done
}

fetch() {
	local all=$1/all root=$1/root packages file

	apt_use bookworm amd64
	# LCDd needs no library that lcd4linux does not, and its packages would bring Perl.
	packages=$(apt_closure lcd4linux)
	# shellcheck disable=SC2086 # a list of names
	apt_unpack "$all" $packages lcdproc lcdproc-extra-drivers
	for file in "${programs[@]}"; do
		add "$all/$file" "$file"
	done
	add "$all/${libs#usr/}/ld-linux-x86-64.so.2" lib64/ld-linux-x86-64.so.2
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$1/root.cpio"
	rm -r "$all" "$root"
}

dir=$CACHE/peers-$(cksum <<<"${programs[*]}" | cut -d ' ' -f 1)
cached "$dir" fetch
echo "$dir"

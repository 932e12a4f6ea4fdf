#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# initramfs.sh OUTPUT KERNEL_DIR SYSROOT ITEM...: builds a guest's root around
# BusyBox. An item is a module of ours (*.ko), a program for /bin (any other
# path) or the name of a stock module. Modules bring what they depend on.

# shellcheck source=tools/testing/rig/lib.sh
. "${0%/*}/lib.sh"

output=$1 kernel=$2 sysroot=$3
shift 3
release=$(<"$kernel/release")
root=$output.root
modules=$root/lib/modules/$release

add_module() {
	local to=$modules/${1##*/} name

	to=${to%.xz}
	[ ! -e "$to" ] || return 0
	xz -dcf "$1" >"$to"
	for name in $(modinfo -F depends "$to" | tr , ' '); do
		add_stock "$name"
	done
}

# A name that is not found is built in or ours.
add_stock() {
	local file

	file=$(find "$kernel/modules/" -name "${1//[-_]/[-_]}.ko*" -print -quit)
	[ -z "$file" ] || add_module "$file"
}

rm -rf "$root"
mkdir -p "$root"/{bin,dev,proc,run,sys,tmp} "$modules"
cp "$sysroot/bin/busybox" "${0%/*}/judge.sh" "$root/bin"
cp "${0%/*}/init" "$root"
for item; do
	case $item in
	*.ko) add_module "$item" ;;
	*/*) cp "$item" "$root/bin" ;;
	*) add_stock "$item" ;;
	esac
done
cp "$kernel"/modules/modules.{builtin,builtin.modinfo,order} "$modules"
depmod -b "$root" "$release"
(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$output"
rm -r "$root"

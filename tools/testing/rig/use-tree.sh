#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# use-tree.sh TREE ARCH: lays out a built kernel tree as fetch-kernel.sh does a Debian
# kernel, and prints that directory. TREE is where the kernel's objects are.

# shellcheck source=tools/testing/rig/lib.sh
. "${0%/*}/lib.sh"

tree=$(realpath -m "$1") arch=$2
case $arch in
arm64) symbol=ARM64 image=arch/arm64/boot/Image ;;
amd64) symbol=X86_64 image=arch/x86/boot/bzImage ;;
*) die "a kernel tree can be for arm64 or amd64, not $arch" ;;
esac
[ -f "$tree/.config" ] || die "$tree has no .config, so it is not a built kernel tree"
grep -qx "CONFIG_$symbol=y" "$tree/.config" || die "the kernel in $tree is not for $arch"
for file in "$image" Module.symvers modules.order; do
	[ -f "$tree/$file" ] || die "$tree has no $file: build the kernel and its modules first"
done

lay_out() {
	local dir=$1 source=$tree

	[ ! -d "$tree/source" ] || source=$tree/source
	ln -s "$tree" "$dir/headers"
	ln -s "$source" "$dir/common"
	ln -s "headers/$image" "$dir/vmlinuz"
	cp "$tree/include/config/kernel.release" "$dir/release"
	mkdir "$dir/modules"
	cp "$tree"/modules.{builtin,builtin.modinfo,order} "$dir/modules"
	sed -E 's/\.k?o$/.ko/' "$tree/modules.order" | while read -r module; do
		ln -sf "$tree/$module" "$dir/modules"
	done
}

# A tree that has been built again gets a new directory, and so the drivers are built again.
dir=$CACHE/tree-$(stat -c '%n %y' "$tree"/{"$image",modules.order} | cksum | cut -d ' ' -f 1)
cached "$dir" lay_out
echo "$dir"

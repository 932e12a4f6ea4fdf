#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# graft.sh KERNEL_TREE: copies the drivers and their bindings into a kernel's
# sources, and hooks them into its Kconfig and Makefiles. It can be run again.

set -euo pipefail

if [ $# != 1 ] || [ ! -f "$1/drivers/gpu/drm/Kconfig" ]; then
	echo "usage: $0 KERNEL_TREE, which must be the top of a kernel's sources" >&2
	exit 2
fi
tree=$(realpath "$1")
cd "${0%/*}/../.."

# hook FILE LINE
hook() { grep -qxF "$2" "$tree/$1" || echo "$2" >>"$tree/$1"; }

find drivers Documentation/ABI Documentation/devicetree -type f ! -name '*.mod.c' \
	\( -name '*.[ch]' -o -path 'Documentation/*' \) -exec cp --parents -t "$tree" {} +

cp drivers/gpu/drm/t6963c/{Kconfig,Makefile} "$tree/drivers/gpu/drm/t6963c"
hook drivers/gpu/drm/Kconfig 'source "drivers/gpu/drm/t6963c/Kconfig"'
hook drivers/gpu/drm/Makefile 'obj-y += t6963c/'

# This directory is shared with the kernel's own drivers.
for file in Kconfig Makefile; do
	cp drivers/auxdisplay/$file "$tree/drivers/auxdisplay/$file.lcdterm"
done
hook drivers/auxdisplay/Kconfig 'source "drivers/auxdisplay/Kconfig.lcdterm"'
# shellcheck disable=SC2016 # make expands the variable
hook drivers/auxdisplay/Makefile 'include $(srctree)/drivers/auxdisplay/Makefile.lcdterm'

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# refresh-initramfs: rebuilds each initramfs that contains one of the drivers. With
# MODULES=dep, initramfs-tools copies the driver of every framebuffer. DKMS does not
# update that copy, so it would still be loaded after an upgrade or a removal.

set -eu

command -v update-initramfs >/dev/null || exit 0

for image in /boot/initrd.img-*; do
	kernel=${image#/boot/initrd.img-}
	[ -d "/lib/modules/$kernel" ] || continue
	lsinitramfs "$image" | grep -qE '/(t6963c|hd44780u|lcdterm)[^/]*\.ko' || continue
	update-initramfs -u -k "$kernel" ||
		echo "$image still has an old driver; run \"update-initramfs -u -k $kernel\"" >&2
done

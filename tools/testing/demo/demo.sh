#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# demo.sh INITRAMFS DTB GLASS2PNG PNG KERNEL_DIR: the host's half of "make demo".

set -euo pipefail

boot=${0%/*}/../rig/boot.sh
guest=("$5" "$1" "$2" guest.sh)

if [ -t 0 ] && [ -t 1 ]; then
	echo "  BOOT    Linux $(<"$5/release")"
	exec "$boot" -i "${guest[@]}" live
fi

echo "  BOOT    Linux $(<"$5/release"), with a script since there is no terminal"
if ! console=$("$boot" "${guest[@]}" script); then
	grep -v '^glass ' <<<"$console" >&2
	exit 1
fi
sed -n 's/^glass //p' <<<"$console" | base64 -d | gzip -d | "$3" "$4"
echo "  SAVED   $4"

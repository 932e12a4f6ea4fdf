#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# mistakes.sh GLASS2PNG DIR BOOT_COMMAND...: the host's half of "make pictures".

set -euo pipefail

console=$("${@:3}")
for name in $(sed -n 's/^glass \([^ ]*\) .*/\1/p' <<<"$console" | uniq); do
	sed -n "s/^glass $name //p" <<<"$console" | base64 -d | gzip -d | "$1" "$2/pattern-$name.png"
	echo "  SAVED   $2/pattern-$name.png"
done

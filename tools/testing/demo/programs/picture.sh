#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# picture.sh SHEET FILE BOOT_COMMAND...: saves the glasses that programs.sh prints.

set -euo pipefail

console=$("${@:3}") || { echo "$console" >&2; exit 1; }
sed -n 's/^glass //p' <<<"$console" | base64 -d | gzip -d | "$1" 3 "$2"
echo "  SAVED   $2"

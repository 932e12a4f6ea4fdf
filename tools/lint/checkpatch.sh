#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# checkpatch.sh LINUX_SOURCE FILE...: checkpatch --strict, which must find nothing.

set -euo pipefail

checkpatch=(perl "$1/scripts/checkpatch.pl" --no-tree --strict --quiet --terse --no-summary
	--show-types --file)
shift

# check REGEX [OPTION...]: the files whose names match
check() {
	grep -E "$1" <<<"$files" | xargs -r -P "$(nproc)" -n 8 "${checkpatch[@]}" "${@:2}"
}

files=$(printf '%s\n' "$@")
compat='compat\.h$'
status=0

# Telling kernels apart is the whole job of a compatibility header.
check "$compat" --ignore LINUX_VERSION_CODE,CONSTANT_COMPARISON || status=1
files=$(grep -v -E "$compat" <<<"$files")

check '^drivers/|^Documentation/|^dts/' || status=1
# It names the other files that are called Kconfig.
check '^Kconfig$' --ignore EMBEDDED_FILENAME || status=1
# Programs have to use the names of libdrm, and have no macros for attributes.
check '^tools/' --ignore CAMELCASE,PREFER_DEFINED_ATTRIBUTE_MACRO || status=1
exit $status

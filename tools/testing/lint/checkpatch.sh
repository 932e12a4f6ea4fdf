#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# checkpatch.sh LINUX_SOURCE CLEAN_LIST FILE...: checkpatch --strict, which must
# find nothing. It is slow, so CLEAN_LIST remembers the contents that have passed.

set -euo pipefail

checkpatch=(perl "$1/scripts/checkpatch.pl" --no-tree --strict --quiet --terse --no-summary
	--show-types --file)
clean=$2.$(cat "$0" "$1/scripts/checkpatch.pl" | cksum | cut -d ' ' -f 1)
shift 2
mkdir -p "${clean%/*}"
touch "$clean"

# check REGEX [OPTION...]: the files whose names match
check() {
	# shellcheck disable=SC2016 # the inner shell expands these
	{ grep -E "$1" <<<"$files" || true; } | xargs -r -P "$(nproc)" -I {} \
		sh -c 'file=$1 && shift && "$@" "$file" && sha1sum "$file" >>"$0"' \
		"$clean" {} "${checkpatch[@]}" "${@:2}"
}

files=$(sha1sum "$@" | { grep -vxFf "$clean" || true; } | cut -c 43-)
compat='compat\.h$'
status=0

# Telling kernels apart is the whole job of a compatibility header.
check "$compat" --ignore LINUX_VERSION_CODE,CONSTANT_COMPARISON || status=1
files=$(grep -v -E "$compat" <<<"$files" || true)

check '^drivers/|^Documentation/|^dts/' || status=1
# It names the other files that are called Kconfig.
check '^Kconfig$' --ignore EMBEDDED_FILENAME || status=1
# Programs have to use the names of libdrm, and have no macros for attributes.
check '^tools/' --ignore CAMELCASE,PREFER_DEFINED_ATTRIBUTE_MACRO || status=1
exit $status

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# fetch-root.sh SUITE ARCH PACKAGE...: caches the packages and what they depend on,
# unpacked but not configured, and prints their directory. PACKAGE- leaves one out,
# and =PACKAGE adds one without what it depends on.

# shellcheck source=tools/testing/rig/lib.sh
. "${0%/*}/lib.sh"

suite=$1 arch=$2
shift 2
wanted=() unwanted=() alone=()
for package; do
	case $package in
	*-) unwanted+=("${package%-}") ;;
	=*) alone+=("${package#=}") ;;
	*) wanted+=("$package") ;;
	esac
done

fetch() {
	local dir packages

	for dir in bin lib sbin; do
		mkdir -p "$1/usr/$dir"
		ln -s usr/$dir "$1/$dir"
	done
	apt_use "$suite" "$arch"
	packages=$(apt_closure "${wanted[@]}" | grep -vxF -f <(printf '%s\n' "${unwanted[@]}"))
	# shellcheck disable=SC2086 # a list of names
	apt_unpack "$1" $packages "${alone[@]}"
}

dir=$CACHE/root-$suite-$arch-$(cksum <<<"$*" | cut -d ' ' -f 1)
cached "$dir" fetch
echo "$dir"

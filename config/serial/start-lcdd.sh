#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# start-lcdd LINK: runs LCDd on the link of "t6963ctl serial". It fills in the three
# settings of LCDd.conf that differ from one machine to the next.

set -eu

link=${1:?usage: start-lcdd LINK}
config=/etc/t6963c/LCDd.conf
[ -e $config ] || config=${0%/*}/LCDd.conf

for driver in /usr/lib/*/lcdproc/MtxOrb.so /usr/lib/lcdproc/MtxOrb.so ''; do
	[ ! -e "$driver" ] || break
done
[ -n "$driver" ] || { echo "${0##*/}: install the package lcdproc" >&2; exit 1; }

size=$(stty -F "$link" size)
filled=${RUNTIME_DIRECTORY:-$(mktemp -d)}/LCDd.conf
sed "s|@DRIVERS@|${driver%/*}/|; s|@LINK@|$link|; s|@SIZE@|${size#* }x${size% *}|" "$config" \
	>"$filled"
exec /usr/sbin/LCDd -f -c "$filled"

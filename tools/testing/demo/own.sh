#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# own.sh INITRAMFS DTB GLASS2PNG CONFIG PNG KERNEL_DIR PACKAGE...: the host's half of
# "make demo RUN=...". RUN, PACKAGES, VIA and AFTER are in the environment.

set -euo pipefail

die() { echo "make demo: $*" >&2; exit 2; }

rig=${0%/*}/../rig glass2png=$3 png=$5
program=${RUN/#\~\//$HOME/} after=${AFTER:-}
[ -f "$program" ] || die "RUN is \"$RUN\", and there is no such file"
[ -x "$program" ] || die "$RUN cannot be run; use chmod +x"
[[ $after =~ ^([1-9][0-9]{0,4})?$ ]] || die "AFTER is \"$after\", and must be a number of seconds"

# shellcheck disable=SC2086 # a list of names
root=$("$rig/fetch-root.sh" trixie arm64 "${@:7}" ${PACKAGES:-}) ||
	die "cannot fetch the Debian 13 packages${PACKAGES:+; check these names: $PACKAGES}"

exchange=$(mktemp -d)
trap 'rm -rf "$exchange"' EXIT
printf 'program=%q via=%q after=%q\n' "${program##*/}" "${VIA:-}" "$after" >"$exchange/job"
mkdir -p "$root.pycache"
touch "$exchange"/{out,err}
boot=("$rig/boot.sh" -t $((${after:-600} + 300)) -r "$root" -r "$4" -w "$(dirname "$program")"
	-w "$exchange" -w "$root.pycache")
guest=("$6" "$1" "$2" enter-root.sh bash /rig/own-guest.sh)

rm -f "$png"
echo "  BOOT    Linux $(<"$6/release") and Debian 13" >&2
if [ -t 0 ] && [ -t 1 ]; then
	"${boot[@]}" -i "${guest[@]}" live
	cat "$exchange/out"
	cat "$exchange/err" >&2
else
	"${boot[@]}" "${guest[@]}" script >"$exchange/console" &
	tail --pid $! -s 0.2 -n +1 -f "$exchange/err" >&2 &
	tail --pid "$(jobs -p %1)" -s 0.2 -n +1 -f "$exchange/out"
	wait %1 || { cat "$exchange/console" >&2; die "the guest has failed"; }
	wait
fi

[ -s "$exchange/status" ] || die "the guest has failed"
"$glass2png" "$png" <"$exchange/glass"
echo "  SAVED   $png" >&2
exit "$(<"$exchange/status")"

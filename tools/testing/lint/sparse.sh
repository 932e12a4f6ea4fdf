#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# sparse.sh KERNEL_DIR WORK_DIR FILE...: builds the drivers with W=1 and sparse.
# Any message is a failure, those of kernel-doc included.

set -euo pipefail

kernel=$1 work=$2
shift 2

rm -rf "$work"
mkdir -p "$work"
cp --parents "$@" "$work"
check() {
	"${0%/*}/../rig/kbuild.sh" "$kernel" "$work" -s W=1 CF=-Wsparse-error KCFLAGS=-Werror "$@"
}

if ! messages=$({ check C=2 modules && check C=1 T6963C_SIMPLE_PIPE=n modules; } 2>&1) ||
	[ -n "$messages" ]; then
	echo "$messages" >&2
	exit 1
fi

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Copies a guest's console to standard output and exits with the status that the
# guest's init reported. A guest that never reports one has failed.

status=
while IFS= read -r line; do
	line=${line%$'\r'}
	case $line in
	'# rig: exit '*) status=${line##* } ;;
	*'reboot: Restarting system'* | *'reboot: machine restart'*) ;;
	*) printf '%s\n' "$line" ;;
	esac
done
[ -n "$status" ] || echo "# rig: the guest crashed or ran out of time"
exit "${status:-1}"

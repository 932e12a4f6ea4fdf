#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# system.sh monitor|headless COMMAND...: runs in a guest, and does the little of a
# Raspberry Pi's start-up that the clients need. In either case the main DRM device is
# card0, and the panel is card1 and fb1.

set -e

monitor=$1
shift

export SYSTEMD_IGNORE_CHROOT=1
start-udev.sh
mkdir -m 700 /run/member
chown member /run/member

[ "$monitor" = headless ] || pi.sh evict
pi.sh "$monitor"
busybox modprobe -a lcdsim-t6963c-gpio t6963c-gpio
pi.sh evict
udevadm settle --timeout=120

export HOME=/tmp XDG_RUNTIME_DIR=/run/member
exec "$@"

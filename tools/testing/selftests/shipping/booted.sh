#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs in the system that install.sh made, and uses what was installed there.

set -ex

export SYSTEMD_IGNORE_CHROOT=1
/lib/systemd/systemd-udevd --daemon
modprobe parport_pc
modprobe t6963c-parport port=0 wiring=standard write_only=1
udevadm settle --timeout=120

t6963ctl list | grep -q "$(readlink -f /dev/t6963c/card) $(readlink -f /dev/t6963c/fb)"
[ "$(stat -c %G:%a /sys/class/drm/card0/device/invert)" = video:664 ]

echo 'P1 3 2  1 0 1  0 1 1' | t6963ctl fit 240x128 - /tmp/in.ppm
t6963ctl show /tmp/in.ppm &
tries=0
until t6963ctl screenshot - | cmp -s - /tmp/in.ppm; do
	[ $((tries += 1)) -lt 60 ]
	sleep 1
done
kill $!

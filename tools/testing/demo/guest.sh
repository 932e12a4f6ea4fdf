#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# guest.sh live|script: the guest's half of "make demo".

set -e

glasses="/sys/kernel/debug/lcdsim/bench0/glass /sys/kernel/debug/lcdsim/char0/glass"

# What udev would do: the device tree says which modules are needed.
for device in bench0 lcd char-i2c0; do
	modprobe "$(cat /sys/bus/platform/devices/$device/modalias)"
done
modprobe "$(cat /sys/bus/i2c/devices/*-003c/modalias)"
printf '21°C äöü → café\nThis is /dev/lcd\n' >/dev/lcd

# The title replaces BusyBox's banner.
cat >/tmp/shrc <<'EOF'
printf '\033c\033[7m  Linux on a T6963C, 240x128  \033[m\n'
EOF
ENV=/tmp/shrc TERM=linux PS1='# ' setsid sh -c 'exec sh </dev/tty1 >/dev/tty1 2>&1' &
shell=$!

if [ "$1" = live ]; then
	# shellcheck disable=SC2086 # a list of paths
	exec viewer $shell $glasses
fi

while read -r line; do
	sleep 0.3
	viewer -k "$line"
done <<'EOF'
uname -sr
cd /sys/class/graphics/fb0
cat name virtual_size
ls -1 /dev/dri/* /dev/fb*
echo 'Hello from fbcon!'
EOF
printf '\033[?25l' >/dev/tty1
sleep 1

# shellcheck disable=SC2086 # a list of paths
cat $glasses | gzip | base64 | sed 's/^/glass /'
! grep . /sys/kernel/debug/lcdsim/*/log

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs in a guest. Starts real programs on the panel one by one, and prints the
# glass of each under every conversion.

set -e

glass=/sys/kernel/debug/lcdsim/bench0/glass
photograph=/usr/share/matplotlib/mpl-data/sample_data/grace_hopper.jpg
menu='--title Setup --default-item 2 --menu Choose: 13 26 3 1 Network 2 Display 3 Locale'

# settle [CHECKSUM]: waits until the glass is still, and does not have that checksum.
settle() {
	last='' now=$(cksum <$glass) tries=0
	while [ "$now" != "$last" ] || [ "$now" = "${1-}" ]; do
		tries=$((tries + 1))
		[ $tries -lt 60 ] || { cat /tmp/log >&2; exit 1; }
		sleep 4
		last=$now now=$(cksum <$glass)
	done
}

# show COMMAND: runs it on the console, which is on the panel.
show() {
	printf '\033c\033[?25l' >/dev/tty1
	sleep 2
	empty=$(cksum <$glass)
	busybox setsid sh -c "exec <>/dev/tty1 >&0 2>>/tmp/log; exec $1" &
	settle "$empty"
	for name in console dither auto; do
		echo $name >/sys/bus/platform/devices/lcd/conversion
		sleep 1
		cat $glass >>/tmp/glasses
	done
	kill $!
	wait $! || true
}

export TERM=linux LANG=C.UTF-8 WLR_DRM_DEVICES=/dev/t6963c/card WLR_RENDERER=pixman \
	WLR_LIBINPUT_NO_DEVICES=1 SEATD_VTBOUND=0
t6963ctl console 1

show "whiptail $menu"
show "dialog $menu"
setfont -C /dev/tty1 Lat15-Terminus12x6
show 'mc -u /usr /etc'
show 'htop -d 100'
show "fbi -d /dev/t6963c/fb -noverbose -autozoom $photograph"

seatd -g video 2>>/tmp/log &
until [ -S /run/seatd.sock ]; do sleep 1; done
busybox su member -c 'exec sway --config /usr/local/share/t6963c/sway.conf' 2>>/tmp/log &
until [ -S "$XDG_RUNTIME_DIR/wayland-1" ]; do sleep 1; done
settle
export WAYLAND_DISPLAY=wayland-1
show "foot -H -f 'DejaVu Sans Mono:pixelsize=12' ls --color -F / /usr"
show 'gtk-builder-tool preview --id=boiler /rig/boiler.ui'

busybox gzip </tmp/glasses | base64 | sed 's/^/glass /'

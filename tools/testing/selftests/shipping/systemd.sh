#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2317 # the tests are called by name
#
# systemd.sh prepare|test: runs in the system that install.sh made. "prepare" sets it up as the
# manual says, with a simulated module on a parallel port. At its next boot, systemd runs "test".

set -euo pipefail
# shellcheck source=tools/testing/selftests/shipping/tap.sh
. "${0%/*}/tap.sh"

sim=/sys/kernel/debug/lcdsim/pcspkr
examples=/usr/share/doc/t6963c/examples

prepare() {
	useradd -G video member
	useradd stranger
	echo lcd >/etc/hostname
	echo '127.0.0.1 localhost' >/etc/hosts
	: >/etc/issue
	echo 'ATTRS{name}=="pad", KERNEL=="event*", SYMLINK+="input/pad"' >/etc/udev/rules.d/90-pad.rules
	mkdir /etc/t6963c
	printf '%s\n' "COMMAND=$examples/menu.sh" "OPTIONS='--input /dev/input/pad'" >/etc/t6963c/run
	cat >/etc/systemd/system/test.service <<-EOF
		[Unit]
		After=getty.target t6963ctl-run.service
		[Service]
		Environment=PATH=/usr/local/bin:/usr/sbin:/usr/bin:/rig
		ExecStart=/rig/judge.sh $0 test
		StandardOutput=tty
		TTYPath=/dev/ttyS0
		[Install]
		WantedBy=multi-user.target
	EOF
	systemctl enable t6963ctl-run test
	systemctl mask serial-getty@ttyS0
}

# comes_to COMMAND...: it succeeds within two minutes.
comes_to() {
	local end=$((SECONDS + 120))

	until "$@"; do
		[ "$SECONDS" -lt "$end" ] || { journalctl -n 20 -u "t6963ctl-*"; return 1; }
		sleep 1
	done
}

# dots FIRST COUNT: how many dots are on in those rows of the glass.
dots() { tail -c $((240 * (128 - $1))) "$sim/glass" | head -c $((240 * $2)) | tr -dc '\1' | wc -c; }
has_dots() { test "$(dots "$1" "$2")" "$3" "$4"; }
lit() { [ "$(<"$sim/backlight_high")" = "$1" ]; }
as() { setpriv --reuid "$1" --regid "$1" --init-groups "${@:2}"; }

# The PC has no device tree, so the simulator borrows the speaker's device.
the_service_waits_for_the_module() {
	comes_to journalctl -q -u t6963ctl-run --grep 'there is no T6963C'
	modprobe -r pcspkr || true
	echo lcdsim-t6963c-parport >/sys/bus/platform/devices/pcspkr/driver_override
	modprobe -a lcdsim-t6963c-parport
	for pin in wr_pin:1 rd_pin:0 ce_pin:14 cd_pin:16 backlight_pin:17 present:1; do
		echo "${pin#*:}" >"$sim/${pin%:*}"
	done
	plug
	# The menu's first item is a lit bar.
	comes_to has_dots 12 12 -gt 2000
}

plug() { modprobe t6963c-parport port=0 wiring=standard-bg "$@"; }

a_button_moves_the_menu_and_not_the_login_prompt() {
	modprobe uinput
	{
		comes_to sh -c 'ls -l /proc/*/fd/* 2>/dev/null | grep -v "/1/fd" | grep -q "input/event"' >&2
		sleep 10
		printf '44\n108\n'
		sleep 3
	} | press
	comes_to has_dots 24 12 -gt 2000
	grep -q 'login:  *$' /dev/vcs1
}

night_outlasts_a_restart() {
	fails as stranger t6963ctl set power=off
	lit Y
	as member t6963ctl set power=off
	systemctl restart t6963ctl-run
	sleep 15
	has_dots 0 128 = 0
	lit N
	as member t6963ctl set power=on brightness=0
	comes_to has_dots 12 12 -gt 2000
	lit N
	as member t6963ctl set brightness=100
	lit Y
}

the_service_comes_back_with_the_module() {
	rmmod t6963c_parport
	comes_to journalctl -q -u t6963ctl-run --grep 'has gone'
	plug
	comes_to has_dots 12 12 -gt 2000
}

# The last row of Pillow's picture is the frame of a bar.
a_drawing_program_is_left_alone() {
	printf '%s\n' "COMMAND=$examples/status.py" OPTIONS=--draw >/etc/t6963c/run
	systemctl restart t6963ctl-run
	comes_to has_dots 127 1 -ge 175
	pkill -STOP -f status.py
	sleep 2
	cksum <"$sim/glass" >/tmp/before
	echo '<0>a kernel message' >/dev/kmsg
	seq 100 >/dev/tty1
	sleep 3
	cksum <"$sim/glass" | diff /tmp/before -
	pkill -CONT -f status.py
}

# The prompt is in the second row of the console, and the rows below it are empty.
the_login_prompt_is_back_without_the_service() {
	systemctl stop t6963ctl-run
	systemctl restart getty@tty1
	comes_to grep -q 'lcd login:' /dev/vcs1
	comes_to has_dots 24 104 = 0
	comes_to has_dots 0 24 -gt 100
}

# The manual's three commands; the package is installed already. Debian's own LCDd is running.
lcdproc_shows_its_screens() {
	rmmod t6963c_parport
	plug text_layer=1
	systemctl enable --now t6963ctl-lcdd
	comes_to grep -q 'LCDproc Server' /sys/class/misc/lcd/text
	as stranger lcdproc -f K >/dev/null 2>&1 3>&- &
	comes_to grep -q Usr /sys/class/misc/lcd/text
	systemctl restart t6963ctl-serial
	comes_to grep -q 'LCDproc Server' /sys/class/misc/lcd/text
	comes_to has_dots 0 8 -gt 500
}

no_rule_was_broken() { fails grep . "$sim/log"; }

[ "$1" = test ] || { prepare; exit; }
step the_service_waits_for_the_module
check a_button_moves_the_menu_and_not_the_login_prompt
check night_outlasts_a_restart
check the_service_comes_back_with_the_module
check a_drawing_program_is_left_alone
check the_login_prompt_is_back_without_the_service
check lcdproc_shows_its_screens
check no_rule_was_broken
finish

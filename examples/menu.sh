#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# A menu for three buttons, or for a rotary encoder with a button: up, down and Enter.
#
#   t6963ctl run --columns 30 --input /dev/input/by-path/... ./menu.sh

# Each item is a label, and the function that carries it out.
labels=('Status' 'Network' 'Brightness' 'Screen off')
actions=(status network brightness screen_off)

read -r rows columns < <(stty size)
chosen=0 note=''

status() { "$(dirname "$0")/status.sh"; }

network() {
	read -r note _ < <(hostname -I)
	note=${note:-No network}
}

brightness() {
	local now

	now=$(t6963ctl list | awk -F = '/brightness/ { print $2; exit }')
	now=$((now > 80 ? 60 : now > 40 ? 20 : 100))
	t6963ctl set brightness=$now 2>/dev/null && note="Brightness $now%" || note='It cannot dim'
}

screen_off() {
	t6963ctl set power=off
	read_key
	t6963ctl set power=on
}

# Sets key to A for up, B for down, or nothing for Enter. An arrow is ESC, [ and its letter.
read_key() {
	IFS= read -r -s -n 1 key || exit
	[ "$key" != $'\e' ] || read -r -s -n 2 -t 0.1 key || key=Esc
	key=${key#[}
}

# rule LEFT TEXT RIGHT: the top or the bottom of the frame
rule() {
	local text=${2:+ ${2:0:columns-5} } line

	printf -v line '%*s' $((columns - 3 - ${#text})) ''
	printf '%s─%s%s%s' "$1" "$text" "${line// /─}" "$3"
}

# The list scrolls if the chosen item would be below the frame.
screen() {
	local first=$((chosen > rows - 3 ? chosen - rows + 3 : 0)) item

	printf '\e[H'
	rule ╭ "$HOSTNAME" ╮
	for ((item = first; item < first + rows - 2; item++)); do
		printf '\n│\e[%dm %-*.*s\e[m│' $((item == chosen ? 7 : 0)) $((columns - 3)) \
			$((columns - 3)) "${labels[item]}"
	done
	printf '\n'
	rule ╰ "$note" ╯
}

stty -echo -icanon
printf '\e[?25l'
while :; do
	printf %s "$(screen)"
	read_key
	note=''
	case $key in
	A) chosen=$(((chosen + ${#labels[@]} - 1) % ${#labels[@]})) ;;
	B) chosen=$(((chosen + 1) % ${#labels[@]})) ;;
	'')
		"${actions[chosen]}"
		# Drop the rest of an arrow that has ended the action.
		read -r -s -n 8 -t 0.05
		;;
	esac
done

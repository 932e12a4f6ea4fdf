#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# boot.sh [OPTION...] KERNEL_DIR INITRAMFS DTB COMMAND...: boots QEMU's arm64
# "virt" board, runs COMMAND in it and exits with its status.
#
#   -i          interactive: real time, the user's terminal, no time limit
#   -t SECONDS  the time limit (240)
#   -s SHIFT    an instruction takes 2^SHIFT ns of the guest's time (2); the
#               faster its CPU, the longer a busy wait takes to emulate
#   -a TEXT     add TEXT to the kernel's command line
#   -q TEXT     add the words of TEXT to QEMU's command line
#
# RIG_LOGLEVEL=7 in the environment shows the kernel's messages as they come,
# and RIG_TIMEOUT changes the default time limit.

# shellcheck source=tools/rig/lib.sh
. "${0%/*}/lib.sh"

interactive='' limit=${RIG_TIMEOUT:-240} icount=2 append='' extra=()
while getopts it:s:a:q: option; do
	case $option in
	i) interactive=1 append+=" interactive=1 loglevel=0" ;;
	t) limit=$OPTARG ;;
	s) icount=$OPTARG ;;
	a) append+=" $OPTARG" ;;
	q) read -r -a words <<<"$OPTARG" && extra+=("${words[@]}") ;;
	*) exit 2 ;;
	esac
done
shift $((OPTIND - 1))
kernel=$1 initramfs=$2 dtb=$3
shift 3

append="console=ttyAMA0 loglevel=${RIG_LOGLEVEL:-3} oops=panic panic=-1$append"
# The crypto self-tests are a large part of an emulated boot.
append+=" cryptomgr.notests"
qemu=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m 512 -nodefaults -display none -no-reboot
	-kernel "$kernel/vmlinuz" -initrd "$initramfs" -dtb "$dtb" -append "$append -- $*"
	-chardev "stdio,id=console,signal=off" -serial chardev:console "${extra[@]}")

[ -z "$interactive" ] || exec "${qemu[@]}"

# With icount the guest's clock counts instructions and skips idle time,
# so what the simulator measures does not depend on the host's load.
timeout --foreground "$limit" "${qemu[@]}" -icount "shift=$icount,sleep=off" </dev/null |
	"${0%/*}/verdict.sh"

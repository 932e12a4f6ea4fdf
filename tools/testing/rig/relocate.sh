#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# relocate.sh LIBRARY_DIR DIR...: makes the programs under each DIR run on the C
# library in LIBRARY_DIR, which is newer than the host's. Unlike a chroot, this
# takes no privileges.

# shellcheck source=tools/testing/rig/lib.sh
. "${0%/*}/lib.sh"

libraries=$1
shift
loader=$(cd "$libraries" && echo ld-linux*.so.*)

find "$@" -type f -perm -u+x ! -name '*.so*' | sort | while read -r program; do
	[ "$(head -c 4 "$program" | tail -c 3)" = ELF ] || continue
	mv "$program" "$program.elf"
	cat >"$program" <<-EOF
		#!/bin/sh
		self=\$(readlink -f "\$0")
		lib=\${self%/*}/$(realpath --relative-to="${program%/*}" "$libraries")
		exec "\$lib/$loader" --library-path "\$lib" --argv0 "\$0" "\$self.elf" "\$@"
	EOF
	chmod +x "$program"
done

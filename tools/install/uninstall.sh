#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# uninstall.sh PREFIX: removes what install.sh installed.

# shellcheck source=tools/install/lib.sh
. "${0%/*}/lib.sh"

[ -f "$manifest" ] || die "\"make install\" has put nothing under $1"

if systemd_is_running; then systemctl -q stop "${units[@]}" || true; fi
for unit in "${units[@]}"; do rm -f /etc/systemd/system/*.wants/"$unit"; done
remove_installed ""
"${0%/*}/refresh-initramfs.sh"
if systemd_is_running; then systemctl daemon-reload; fi
echo "Removed. Take any dtoverlay line for these displays out of config.txt."

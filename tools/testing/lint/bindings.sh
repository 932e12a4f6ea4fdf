#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# bindings.sh LINUX_SOURCE WORK_DIR BINDING...: checks the bindings and their
# examples with dt-schema. Its tools exit with 0 whatever they find, so any
# message is a failure.

set -euo pipefail

source=$1 work=$2
shift 2
schemas=$work/schemas

check() {
	local binding name

	for binding; do
		install -D -m 644 "$binding" "$schemas/${binding#Documentation/devicetree/bindings/}"
	done
	# The kernel's bindings that ours refer to.
	install -D -m 644 -t "$schemas/display/panel" \
		"$source"/Documentation/devicetree/bindings/display/panel/panel-{common,timing}.yaml \
		"$source"/Documentation/devicetree/bindings/display/panel/display-timings.yaml
	install -D -m 644 -t "$schemas/spi" \
		"$source"/Documentation/devicetree/bindings/spi/*peripheral-props.yaml

	dt-doc-validate -u "$schemas" "${@/#Documentation\/devicetree\/bindings/$schemas}"
	dt-mk-schema -j "$schemas" >"$work/schema.json"
	for binding; do
		name=$work/${binding##*/}
		dt-extract-example "$binding" |
			cpp -nostdinc -undef -x assembler-with-cpp -I "$source/include" |
			dtc -q -I dts -O dtb -o "$name.dtb"
		dt-validate -s "$work/schema.json" "$name.dtb"
	done
}

rm -rf "$work"
if ! messages=$(check "$@" 2>&1) || [ -n "$messages" ]; then
	echo "$messages" >&2
	exit 1
fi

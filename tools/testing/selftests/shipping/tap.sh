# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# TAP for the suites that are scripts. Their tests cannot be run singly.

tap_count=0 tap_failed=0

# check NAME [COMMAND...]: runs COMMAND, or the function NAME, until a command in it
# fails. Only then is its output shown.
check() {
	local tap_name=$1 output status

	[ $# = 1 ] || shift
	set +e
	output=$(
		exec 2>&1 3>&1
		BASH_XTRACEFD=3
		set -e -x
		"$@"
	)
	status=$?
	set -e
	if [ $status = 0 ]; then
		echo "ok $((++tap_count)) $tap_name"
	else
		grep -v '^# \[' <<<"$output" | tail -n 40 | sed 's/^/# /'
		echo "not ok $((++tap_count)) $tap_name"
		tap_failed=1
	fi
}

# step NAME [COMMAND...]: a test without which there is no point in going on.
step() {
	check "$@"
	[ $tap_failed = 0 ] || finish
}

# fails COMMAND...: unlike "!", this ends a test if COMMAND succeeds.
fails() { ! "$@"; }

finish() {
	echo "1..$tap_count"
	exit $tap_failed
}

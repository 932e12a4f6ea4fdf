#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# pi.sh STEP...: runs in a guest, and does to its displays what a Raspberry Pi's boot does.
# virtio-gpu stands in for vc4.
#
#   firmware    back to the start: the firmware's framebuffer is the only other display
#   evict       that framebuffer goes away, as when vc4 loads
#   monitor     the main DRM card comes, with a framebuffer of its own
#   headless    it comes without one, as vc4 does when no monitor is attached

set -e

driver=/sys/bus/platform/drivers/simple-framebuffer
device=5f000000.firmware-fb

emulate_fbdev() {
	echo "$1" | tee /sys/module/drm_*/parameters/fbdev_emulation >/dev/null
}

busybox modprobe -aq virtio_mmio drm_kms_helper drm_client_lib || true
for step; do
	case $step in
	firmware)
		[ ! -d /sys/module/virtio_gpu ] || busybox rmmod virtio_gpu
		[ -e $driver/$device ] || echo $device >$driver/bind
		;;
	evict) [ ! -e $driver/$device ] || echo $device >$driver/unbind ;;
	monitor) busybox modprobe virtio-gpu ;;
	headless)
		emulate_fbdev 0
		busybox modprobe virtio-gpu
		emulate_fbdev 1
		;;
	*) echo "pi.sh: there is no step \"$step\"" >&2 && exit 2 ;;
	esac
done

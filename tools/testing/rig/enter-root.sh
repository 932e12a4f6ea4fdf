#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# enter-root.sh COMMAND...: runs in a guest, and runs COMMAND in the root that
# "boot.sh -r" shares. Changes to it stay in the guest's memory. The programs of
# the initramfs come along, and so do its modules unless the root has its own.

set -e

for module in virtio_mmio virtio_pci 9pnet_virtio 9p overlay; do
	modprobe -q $module || true
done

lower='' i=0
while grep -qs "layer$i" /sys/bus/virtio/devices/*/mount_tag; do
	mkdir /layer$i
	mount -t 9p -o ro,trans=virtio,cache=loose,msize=524288,access=client layer$i /layer$i
	lower=/layer$i${lower:+:$lower}
	i=$((i + 1))
done

mkdir -p /changes /new
mount -t tmpfs -o mode=755 tmpfs /changes
mkdir /changes/upper /changes/work
mount -t overlay -o "lowerdir=$lower,upperdir=/changes/upper,workdir=/changes/work" overlay /new

cd /new
mkdir -p dev proc run sys tmp rig
for dir in dev proc sys; do
	mount -o rbind /$dir $dir
done
mount -t tmpfs -o mode=755 tmpfs run
mount -t tmpfs tmpfs tmp
mkdir -p dev/shm dev/pts
mount -t tmpfs tmpfs dev/shm
mount -t devpts devpts dev/pts
ln -s /proc/self/fd dev/fd
ln -s fd/0 dev/stdin
ln -s fd/1 dev/stdout
ln -s fd/2 dev/stderr
mount -o bind /bin rig
ln -s /rig/busybox bin/busybox 2>/dev/null || true
if [ ! -d "lib/modules/$(uname -r)" ]; then
	mkdir -p lib/modules
	mount -o bind /lib/modules lib/modules
fi
i=0
while grep -qs "share$i" /sys/bus/virtio/devices/*/mount_tag; do
	mkdir share$i
	mount -t 9p -o trans=virtio,cache=mmap,msize=524288,access=any share$i share$i
	i=$((i + 1))
done

# The first process gets a real root, as systemd needs for its sandboxes.
[ $$ != 1 ] || mount -o move . /
exec chroot . /rig/busybox env PATH=/usr/local/bin:/usr/sbin:/usr/bin:/rig "$@"

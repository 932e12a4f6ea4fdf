# SPDX-License-Identifier: GPL-2.0-only

# Debian's own programs, less the large libraries that none of them loads here.
CLIENT_PACKAGES := console-setup-linux coreutils dash fbi fonts-dejavu-core kbd libdrm-tests seatd \
	sway swayimg udev weston x11-apps xserver-xorg-core xserver-xorg-video-fbdev iso-codes- \
	libavcodec59- libcodec2-1.0- libgl1-mesa-dri- libllvm15- libperl5.36- libz3-4- \
	perl-modules-5.36-
CLIENT_ROOT := $(BUILD)/clients/debian
CLIENT_CONFIG := $(BUILD)/clients/config

.PHONY: $(CLIENT_ROOT)
$(CLIENT_ROOT):
	$(Q)mkdir -p $(@D) && root=$$(tools/rig/fetch-root.sh bookworm $(GUEST_ARCH) \
		$(CLIENT_PACKAGES)) && ln -sfn "$$root" $@

$(CLIENT_CONFIG): $(wildcard config/*/*)
	$(Q)rm -rf $@ && $(MAKE) RIG= stage-config DESTDIR=$@ PREFIX=/usr/local

CLIENT_SOURCES := $(addprefix $(SELFTESTS)/,clients/client.c t6963c/guest/picture.c)

# $(call client_suite,NAME,SOURCES): runs in that root, with udev and a second display
define client_suite_rules
$(call guest_program_rules,$(1),$(2) $(CLIENT_SOURCES))
$(GUEST)/$(1).cpio: STOCK_MODULES += $(ROOT_MODULES) virtio-gpu
$(GUEST)/$(1).cpio: tools/rig/enter-root.sh $(SELFTESTS)/clients/system.sh $(GUEST_BIN)/t6963ctl
$(call suite_rules,$(1),$(GUEST)/$(1).cpio $(BUILD)/rig.dtb $(CLIENT_ROOT) $(CLIENT_CONFIG),\
	tools/rig/boot.sh -t $$$${RIG_TIMEOUT:-900} -r $(CLIENT_ROOT)/ -r $(CLIENT_CONFIG) \
	-q "-device virtio-gpu-device -global virtio-mmio.force-legacy=false" \
	$(KERNEL_DIR) $(GUEST)/$(1).cpio $(BUILD)/rig.dtb enter-root.sh system.sh $(1))
endef
client_suite = $(eval $(call client_suite_rules,$(1),$(2)))

$(call client_suite,client-desktop,$(SELFTESTS)/clients/desktop_test.c)
$(call client_suite,client-system,$(SELFTESTS)/clients/system_test.c)

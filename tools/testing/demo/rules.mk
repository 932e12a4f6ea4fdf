# SPDX-License-Identifier: GPL-2.0-only

GLASS2PNG := $(HOST_BIN)/glass2png

.PHONY: demo demo-build
## demo: boot a guest and show its simulated panel here; without a terminal, save build/demo.png
demo:
	$(Q)$(call rig_make,libpng-dev,demo-build)
	$(Q)tools/testing/demo/demo.sh $(GUEST)/demo.cpio $(BUILD)/rig.dtb $(GLASS2PNG) \
		$(BUILD)/demo.png "$$(tools/testing/rig/fetch-kernel.sh $(KERNEL) $(GUEST_ARCH))"

ifdef RIG
demo-build: $(GUEST)/demo.cpio $(BUILD)/rig.dtb $(GLASS2PNG)

$(GUEST)/demo.cpio: $(GUEST_BIN)/viewer tools/testing/demo/guest.sh

$(GUEST_BIN)/viewer: $(addprefix tools/testing/demo/,viewer.c draw.c draw.h glass.c glass.h)
	$(call say,CC,$@)
	$(Q)$(GUEST_CC) -o $@ $(filter %.c,$^) $(GUEST_LDFLAGS)
endif

$(GLASS2PNG): $(addprefix tools/testing/demo/,glass2png.c glass.c glass.h)
	$(call say,CC,$@)
	$(Q)$(CC) -O2 $(WARNINGS) -o $@ $(filter %.c,$^) -lpng

# The manual's picture of real programs under each conversion, a part of "make pictures".
PROGRAMS := tools/testing/demo/programs
PROGRAM_PACKAGES := console-setup-linux coreutils dash dialog fbi fonts-dejavu-core foot htop kbd \
	libc-bin libgtk-3-bin mc ncurses-base python-matplotlib-data seatd sway udev whiptail \
	adwaita-icon-theme- iso-codes- libgl1-mesa-dri- libllvm15- libperl5.36- libz3-4- \
	perl-modules-5.36-

$(HOST_BIN)/sheet: $(PROGRAMS)/sheet.c $(addprefix tools/testing/demo/,glass.c glass.h)
	$(call say,CC,$@)
	$(Q)$(CC) -O2 $(WARNINGS) -o $@ $(filter %.c,$^) -lpng

$(GUEST)/programs.cpio: STOCK_MODULES += $(ROOT_MODULES) virtio-gpu
$(GUEST)/programs.cpio: $(PROGRAMS)/programs.sh $(PROGRAMS)/boiler.ui \
		tools/testing/rig/enter-root.sh \
	tools/testing/selftests/clients/system.sh $(GUEST_BIN)/t6963ctl

.PHONY: pictures-programs
pictures-programs: $(HOST_BIN)/sheet $(GUEST)/programs.cpio $(BUILD)/rig.dtb $(BUILD)/clients/config
	$(Q)root=$$(tools/testing/rig/fetch-root.sh bookworm $(GUEST_ARCH) $(PROGRAM_PACKAGES)) && \
		$(PROGRAMS)/picture.sh $< Documentation/images/conversions.png \
		tools/testing/rig/boot.sh -t 900 -r "$$root" -r $(BUILD)/clients/config \
		$(KERNEL_DIR) \
		$(GUEST)/programs.cpio $(BUILD)/rig.dtb enter-root.sh system.sh programs.sh

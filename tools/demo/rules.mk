# SPDX-License-Identifier: GPL-2.0-only

GLASS2PNG := $(HOST_BIN)/glass2png

.PHONY: demo demo-build
## demo: boot a guest and show its simulated panel here; without a terminal, save build/demo.png
demo:
	$(Q)$(call rig_make,libpng-dev,demo-build)
	$(Q)tools/demo/demo.sh $(GUEST)/demo.cpio $(BUILD)/rig.dtb $(GLASS2PNG) $(BUILD)/demo.png \
		"$$(tools/rig/fetch-kernel.sh $(KERNEL) $(GUEST_ARCH))"

ifdef RIG
demo-build: $(GUEST)/demo.cpio $(BUILD)/rig.dtb $(GLASS2PNG)

$(GUEST)/demo.cpio: $(GUEST_BIN)/viewer tools/demo/guest.sh

$(GUEST_BIN)/viewer: $(addprefix tools/demo/,viewer.c draw.c draw.h glass.c glass.h)
	$(call say,CC,$@)
	$(Q)$(GUEST_CC) -o $@ $(filter %.c,$^) $(GUEST_LDFLAGS)
endif

$(GLASS2PNG): $(addprefix tools/demo/,glass2png.c glass.c glass.h)
	$(call say,CC,$@)
	$(Q)$(CC) -O2 $(WARNINGS) -o $@ $(filter %.c,$^) -lpng

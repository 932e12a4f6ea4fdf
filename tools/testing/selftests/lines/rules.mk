# SPDX-License-Identifier: GPL-2.0-only

LINES_DIR := $(SELFTESTS)/lines

$(call guest_program,guest-lines,$(LINES_DIR)/twice_test.c)
$(GUEST)/guest-lines.cpio: STOCK_MODULES += gpio-shared-proxy
$(call suite,guest-lines,$(GUEST)/guest-lines.cpio $(BUILD)/twice.dtb,\
	tools/testing/rig/boot.sh $(KERNEL_DIR) $(GUEST)/guest-lines.cpio $(BUILD)/twice.dtb \
	guest-lines)

$(BUILD)/twice.dtb: $(LINES_DIR)/twice.dtsi
	$(call say,DTC,$@)
	$(Q)tools/testing/rig/dtb.sh $@ $^

$(call guest_suite,guest-posted,$(SELFTESTS)/lines/posted_test.c \
	$(addprefix $(SELFTESTS)/t6963c/guest/,kms.c panel.c picture.c),\
	-s 0 -a drm_kms_helper.fbdev_emulation=0)

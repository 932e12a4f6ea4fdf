# SPDX-License-Identifier: GPL-2.0-only
#
# These need the kernel of "make test-debug".

ifdef DEBUG_KERNEL
$(call guest_suite,debug-stress,$(SELFTESTS)/debug/stress_test.c \
	$(addprefix $(SELFTESTS)/t6963c/guest/,kms.c panel.c picture.c))
$(GUEST)/debug-stress.cpio: STOCK_MODULES += fixed gpio_backlight
endif

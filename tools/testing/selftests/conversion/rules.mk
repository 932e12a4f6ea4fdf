# SPDX-License-Identifier: GPL-2.0-only

# The conversions, and the plain versions that they are checked against.
CONVERSION_SOURCES := $(addprefix $(SELFTESTS)/conversion/,oracle.c scene.c) \
	$(wildcard drivers/gpu/drm/t6963c/convert/*.c)

$(call host_suite,host-auto,$(SELFTESTS)/conversion/auto_test.c $(CONVERSION_SOURCES))
$(call guest_suite,guest-colours,$(SELFTESTS)/conversion/colours_test.c \
	$(addprefix $(SELFTESTS)/t6963c/guest/,panel.c picture.c))

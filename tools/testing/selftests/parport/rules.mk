# SPDX-License-Identifier: GPL-2.0-only

PARPORT := $(SELFTESTS)/parport
PARPORT_CLIENT := $(PARPORT)/cable.c $(addprefix $(SELFTESTS)/t6963c/guest/,kms.c panel.c picture.c)

$(call guest_suite,guest-parport,$(PARPORT)/port_test.c $(PARPORT_CLIENT),-s 4)
# Without a console, each of its many displays is sent the test's frames alone.
$(call guest_suite,guest-parport-sizes,$(PARPORT)/sizes_test.c $(PARPORT_CLIENT),\
	-s 4 -a drm_kms_helper.fbdev_emulation=0)

$(call host_suite,host-parport,$(PARPORT)/timing_test.c \
	$(addprefix tools/sim/t6963c/,commands.c glass.c pins.c))

# SPDX-License-Identifier: GPL-2.0-only
#
# HOSTKERNEL_CFLAGS build kernel code on the host, once $(HOSTKERNEL) is made.
# Each kernel header that the code names is then an empty file.

HOSTKERNEL := $(HOST_BIN)/include/stamp
HOSTKERNEL_CFLAGS := -std=gnu11 -D_GNU_SOURCE -g $(WARNINGS) \
	$(addprefix -include ,$(wildcard tools/testing/hostkernel/*.h)) -I$(HOST_BIN)/include \
	-Idrivers/auxdisplay -Idrivers/gpu/drm/t6963c

$(HOSTKERNEL): $(filter %.c %.h,$(MODULE_SOURCES)) tools/testing/hostkernel/hostkernel.h
	$(Q)for header in $$(sed -n 's/^#include <\(\(linux\|drm\)\/.*\)>/\1/p' $^ | sort -u); do \
		[ $${header%/*} = linux -a -e /usr/include/$$header ] || \
		{ mkdir -p $(@D)/$${header%/*} && touch $(@D)/$$header; }; done
	$(Q)touch $@

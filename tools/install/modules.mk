# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the kernel modules that Kbuild makes for the headers in KDIR, as
# DIRECTORY/NAME. If the headers are gone, it prints all of them, because DKMS then
# wants to remove them.

ifneq ($(wildcard $(KDIR)/include/config/auto.conf),)
include $(KDIR)/include/config/auto.conf
else
$(foreach symbol,$(shell grep -o 'CONFIG_[A-Z0-9_]*' Kbuild),$(eval $(symbol) := y))
endif

src := .
include Kbuild

modules_of = $(eval obj-m :=)$(eval include $(1)Makefile)$(addprefix $(1),$(obj-m:.o=))
MODULES := $(foreach dir,$(obj-m),$(call modules_of,$(dir)))

list:
	@printf '%s\n' $(MODULES)

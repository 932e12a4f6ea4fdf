# SPDX-License-Identifier: GPL-2.0-only

SHIPPING := $(SELFTESTS)/shipping

# The kernels that build-cross builds for, as KERNEL-ARCH.
CROSS ?= 6.12-armhf 6.12-amd64

$(call slow_suite,build-cross,gcc-arm-linux-gnueabihf gcc-x86-64-linux-gnu,\
	$(SHIPPING)/cross.sh $(BUILD)/cross $(CROSS))
$(call slow_suite,build-in-tree,bc bison flex,$(SHIPPING)/in-tree.sh $(BUILD)/in-tree)

INSTALL_TEST_PACKAGES := git mmdebstrap qemu-system-x86

$(foreach way,clone deb upgrade,$(call slow_suite,install-$(way),$(INSTALL_TEST_PACKAGES),\
	$(SHIPPING)/install.sh $(BUILD)/install-$(way) $(way)))

.PHONY: test-builds test-install
## test-builds: build for armhf and amd64, and inside a kernel tree
test-builds:
	$(Q)$(MAKE) test T=build-%

## test-install: install the last commit into throw-away systems, and boot them
test-install:
	$(Q)$(MAKE) test T=install-%

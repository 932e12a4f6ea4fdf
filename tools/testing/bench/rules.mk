# SPDX-License-Identifier: GPL-2.0-only

.PHONY: bench bench-build
## bench: measure bus cycles, time and memory on the simulator, beside other drivers
bench:
	$(Q)$(call rig_make,$(TEST_PACKAGES),bench-build)
	$(Q)MAKE='$(MAKE)' tools/testing/bench/bench.sh $(GUEST) $(BUILD)/rig.dtb \
		"$$(tools/testing/rig/fetch-kernel.sh $(KERNEL) $(GUEST_ARCH))" $(BUILD)/cycles.svg

bench-build: $(addprefix $(GUEST)/,bench-panel.cpio bench-char.cpio) $(BUILD)/rig.dtb

# SPDX-License-Identifier: GPL-2.0-only

OVERLAYS := $(patsubst dts/%-overlay.dts,$(BUILD)/overlays/%.dtbo,$(wildcard dts/*-overlay.dts))

.PHONY: overlays
## overlays: the Raspberry Pi overlays, in build/overlays
overlays: $(OVERLAYS)

$(BUILD)/overlays/%.dtbo: dts/%-overlay.dts
	$(call say,DTC,$@)
	$(Q)dtc -@ -I dts -O dtb -o $@ $<

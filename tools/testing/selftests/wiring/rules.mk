# SPDX-License-Identifier: GPL-2.0-only

$(call suite,host-wiring,$(OVERLAYS),\
	$(SELFTESTS)/wiring/pins.sh $(BUILD)/overlays)

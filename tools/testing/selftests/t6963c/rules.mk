# SPDX-License-Identifier: GPL-2.0-only

T6963C := drivers/gpu/drm/t6963c/t6963c
T6963C_HOST := $(SELFTESTS)/t6963c/host
T6963C_GUEST := $(SELFTESTS)/t6963c/guest

T6963C_MODEL := $(addprefix tools/sim/t6963c/,commands.c glass.c pins.c)
# The driver from frames down to GPIO lines, wired to the model.
T6963C_BENCH := $(T6963C_MODEL) $(T6963C_HOST)/bench.c \
	$(addprefix $(T6963C)_,chip.c gpio_bus.c plan.c screen.c)
T6963C_CLIENT := $(addprefix $(T6963C_GUEST)/,kms.c panel.c picture.c)

$(call guest_suite,guest-drm,$(T6963C_GUEST)/drm_test.c $(T6963C_CLIENT))
$(call guest_suite,guest-console,$(T6963C_GUEST)/console_test.c $(T6963C_CLIENT))
$(call guest_suite,guest-probe,$(T6963C_GUEST)/probe_test.c $(T6963C_CLIENT),-s 0)

$(call host_suite,host-model,$(T6963C_HOST)/model_test.c $(T6963C_MODEL))
$(call host_suite,host-convert,$(T6963C_HOST)/convert_test.c $(T6963C)_convert.c)
$(call host_suite,host-plan,$(T6963C_HOST)/plan_test.c $(T6963C_BENCH))
$(call host_suite,host-bus,$(T6963C_HOST)/bus_test.c $(T6963C_BENCH))

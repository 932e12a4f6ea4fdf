// SPDX-License-Identifier: GPL-2.0-only
/* Probes that run out of memory. The kernel's checkers do most of the judging. */

#include <kselftest_harness.h>

#include "starve.h"
#include "subject.h"

FIXTURE(memory) {
	struct panel panel;
};

FIXTURE_VARIANT(memory) {
	const char *sim;
};

FIXTURE_VARIANT_ADD(memory, gpio) { "powered" };
FIXTURE_VARIANT_ADD(memory, parport) { "lpt0" };

FIXTURE_SETUP(memory)
{
	/* The allocations of fbdev and of the console are not the driver's. */
	modprobe("t6963c");
	set_fbdev_emulation(false);
	/*
	 * The DRM core mishandles these failures, for any driver: drm_dev_init() puts an
	 * error pointer, and drm_dev_register() leaves the device marked as registered.
	 */
	starve_spare("drm_sysfs_");
	subject_plug(&self->panel, variant->sim, false);
}

FIXTURE_TEARDOWN(memory)
{
	EXPECT_EQ(0, panel_finish(&self->panel));
}

TEST_F_TIMEOUT(memory, every_allocation_of_the_probe_fails, HOUR)
{
	struct starvation starvation = { };
	struct panel *panel = &self->panel;

	do {
		subject_bind(panel, false);
		ASSERT_FALSE(exists("/dev/dri/card0") || exists("/dev/lcd"));
		ASSERT_TRUE(subject_on_parport(panel) || !panel_get(panel, "vdd"));
	} while (starve_write(&starvation, subject_driver(panel, "bind"), panel->node.name));
	EXPECT_LT(20, starvation.refused);
	EXPECT_TRUE(subject_still_works(panel));
}

TEST_HARNESS_MAIN

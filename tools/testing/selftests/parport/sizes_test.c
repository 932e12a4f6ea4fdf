// SPDX-License-Identifier: GPL-2.0-only
/* Every size that is sold, in both cell widths and every rotation, on a parallel port. */

#include <kselftest_harness.h>

#include "cable.h"

FIXTURE(size) {
	struct panel panel;
};

FIXTURE_VARIANT(size) {
	struct spec spec;
};

FIXTURE_VARIANT_ADD(size, 120x64) { { .width = 120, .height = 64 } };
FIXTURE_VARIANT_ADD(size, 128x64) { { .width = 128, .height = 64 } };
FIXTURE_VARIANT_ADD(size, 128x128) { { .width = 128, .height = 128 } };
FIXTURE_VARIANT_ADD(size, 128x160) { { .width = 128, .height = 160 } };
FIXTURE_VARIANT_ADD(size, 160x80) { { .width = 160, .height = 80 } };
FIXTURE_VARIANT_ADD(size, 160x128) { { .width = 160, .height = 128 } };
FIXTURE_VARIANT_ADD(size, 240x64) { { .width = 240, .height = 64 } };
FIXTURE_VARIANT_ADD(size, 240x128) { { .width = 240, .height = 128 } };
FIXTURE_VARIANT_ADD(size, 256x64) { { .width = 256, .height = 64 } };
FIXTURE_VARIANT_ADD(size, 240x128_dual) { { .width = 240, .height = 128, .dual_scan = true } };
FIXTURE_VARIANT_ADD(size, 256x128_dual) { { .width = 256, .height = 128, .dual_scan = true } };

FIXTURE_SETUP(size)
{
	if (!kernel_has_parport())
		SKIP(return, "this kernel has no parallel ports");

	cable_clear_bench();
}

FIXTURE_TEARDOWN(size)
{
}

TEST_F_TIMEOUT(size, cells_and_rotations, 120)
{
	static const struct cable cable = STANDARD;
	struct panel *panel = &self->panel;
	struct spec spec = variant->spec;

	cable_solder("lpt0", &cable, true);
	for (spec.cell = 6; spec.cell <= 8; spec.cell += 2) {
		for (spec.rotation = 0; spec.rotation < 360; spec.rotation += 90) {
			/* Each cell width and each rotation is both read and write-only. */
			spec.readable = (spec.cell / 2 + spec.rotation / 90) % 2;
			cable_prepare(panel, &cable, &spec);
			if (!spec.readable)
				node_flag(&panel->node, "write-only");
			ASSERT_TRUE(node_plug(&panel->node));
			EXPECT_TRUE(cable_carries_pictures(panel, 0))
				TH_LOG("%u-dot cells at %u degrees", spec.cell, spec.rotation);
			EXPECT_EQ(0, panel_finish(panel));
		}
	}
}

TEST_HARNESS_MAIN

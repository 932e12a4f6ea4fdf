// SPDX-License-Identifier: GPL-2.0-only
/* Judges the trace of guest/contest.c: the model under software written for real modules. */

#include <kselftest_harness.h>

#include "results.h"

FIXTURE(painter) {
};

FIXTURE_VARIANT(painter) {
	const char *pattern;
	/* The rule that it is known to break. */
	const char *excuse;
};

/* It turns the display on before it clears the RAM. */
FIXTURE_VARIANT_ADD(painter, lcd4linux) { "lcd4linux.*", "unwritten RAM shown" };
/* One write ends its status read and drives the data lines, within the chip's output hold. */
FIXTURE_VARIANT_ADD(painter, lcdd_graphic_layer) { "LCDd.*", "bus contention" };
FIXTURE_VARIANT_ADD(painter, lcdd_text_layer) { "LCDd-text.*", "bus contention" };
FIXTURE_VARIANT_ADD(painter, t6963c) { "t6963c.*", "" };

FIXTURE_SETUP(painter)
{
}

FIXTURE_TEARDOWN(painter)
{
}

TEST_F(painter, pictures_are_right)
{
	struct results results = results_of(variant->pattern);

	EXPECT_LT(0, results.pictures);
	EXPECT_LT(0, results.writes);
	EXPECT_EQ(0, results.wrong);
	EXPECT_EQ(0, results_violations_but(variant->pattern, variant->excuse));
}

TEST_HARNESS_MAIN

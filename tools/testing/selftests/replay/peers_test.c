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

/* An address takes 3 cycles, an auto write 2 more than its bytes, and moving the picture 3. */
TEST(the_chips_limit_follows_from_its_commands)
{
	EXPECT_EQ(3 + 2 + 3840, results_of("t6963c.every_byte_changes.1").least);
	EXPECT_EQ(0, results_of("t6963c.same_frame_again.1").least);
	EXPECT_EQ(3 + 2 + 240 + 3, results_of("t6963c.scroll_with_newline_first.1").least);
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* Judges the trace of guest/paint.c on a PC, where the driver also reads. */

#include "driver_test.c"

/* A diagnosis reads data without a read command, to see whether anything drives the lines. */
TEST(port_is_turned_round_for_reads)
{
	EXPECT_LT(0, results_of("unanswered").status_reads);
	EXPECT_EQ(0, results_violations_but("unanswered", "data read without a command"));
}

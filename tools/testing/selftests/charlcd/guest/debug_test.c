// SPDX-License-Identifier: GPL-2.0-only
/* The character driver under stress, for a kernel that checks memory and locks. */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "lcd.h"

#define HOUR 3600

FIXTURE(stress) {
	struct lcd lcd;
};

FIXTURE_VARIANT(stress) {
	struct spec spec;
};

FIXTURE_VARIANT_ADD(stress, gpio) { { PARALLEL } };
FIXTURE_VARIANT_ADD(stress, i2c) { { RW1063 } };

FIXTURE_SETUP(stress)
{
	lcd_start(&self->lcd, &variant->spec);
}

FIXTURE_TEARDOWN(stress)
{
	EXPECT_EQ(0, lcd_print(&self->lcd, "\fit works"));
	EXPECT_STREQ("it works", lcd_codes(&self->lcd));
	EXPECT_EQ(0, lcd_finish(&self->lcd));
}

TEST_F_TIMEOUT(stress, a_hundred_unbinds, HOUR)
{
	EXPECT_TRUE(lcd_survives_unbinding(&self->lcd, 100));
}

/* Makes the first allocation of a probe fail, then the second, until one has them all. */
TEST_F_TIMEOUT(stress, every_allocation_of_the_probe_fails, HOUR)
{
	int countdown = open("/proc/thread-self/fail-nth", O_RDWR), nth, refused = 0;
	int bind = open(text("%s/driver/bind", self->lcd.device), O_WRONLY);
	const char *name = variant->spec.kind ? basename(self->lcd.device) : self->lcd.sim;
	char left[16] = "0";

	ASSERT_EQ(0, write_text("/sys/kernel/debug/failslab/ignore-gfp-wait", "0"));
	ASSERT_EQ(0, write_text("/sys/kernel/debug/failslab/verbose", "0"));

	for (nth = 1; !atoi(left); nth++) {
		const char *number = text("%d", nth);

		lcd_bind(&self->lcd, false);
		ASSERT_FALSE(exists("/sys/class/misc/lcd"));
		ASSERT_LT(0, pwrite(countdown, number, strlen(number), 0));
		refused += pwrite(bind, name, strlen(name), 0) < 0;
		memset(left, 0, sizeof(left));
		ASSERT_LT(0, pread(countdown, left, sizeof(left) - 1, 0));
		ASSERT_LT(0, pwrite(countdown, "0", 1, 0));
	}
	TH_LOG("%d allocations, of which %d fail the probe", nth - 2, refused);
	EXPECT_LT(10, refused);
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* A line that the boot tree names twice is refused, also by a kernel that would share it. */

#include <kselftest_harness.h>

#include "lib/guest.h"

FIXTURE(twice) {
};

FIXTURE_VARIANT(twice) {
	const char *device, *driver;
};

FIXTURE_VARIANT_ADD(twice, strobe) { "strobe-twice", "t6963c-gpio" };
FIXTURE_VARIANT_ADD(twice, data_line) { "data-twice", "t6963c-gpio" };
FIXTURE_VARIANT_ADD(twice, character) { "character-twice", "hd44780u-gpio" };

FIXTURE_SETUP(twice)
{
	/* Not every kernel has it. */
	run("modprobe -q gpio-shared-proxy");
	modprobe("lcdsim-t6963c-gpio");
	modprobe("lcdsim-char");
	modprobe(variant->driver);
}

FIXTURE_TEARDOWN(twice)
{
}

TEST_F(twice, is_refused)
{
	kmsg_clear();
	EXPECT_GT(0, write_text(text("/sys/bus/platform/drivers/%s/bind", variant->driver),
				variant->device));
	EXPECT_EQ(1, kmsg_count("is named twice"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* Unbind, suspend and shutdown, at many moments of a scrub that fails and of its retries. */

#include <kselftest_harness.h>

#include "lcd.h"

/* The faults break the model's rules, so its log is not looked at. */
FIXTURE(stop) {
	struct lcd lcd;
};

FIXTURE_VARIANT(stop) {
	struct lcd_spec spec;
	enum fault fault;
};

FIXTURE_VARIANT_ADD(stop, gpio) { { PARALLEL, .busy_flag = true }, STUCK_BUSY };
FIXTURE_VARIANT_ADD(stop, backpack) { { BACKPACK }, UNPLUG };
FIXTURE_VARIANT_ADD(stop, rw1063) { { RW1063 }, UNPLUG };

FIXTURE_SETUP(stop)
{
}

FIXTURE_TEARDOWN(stop)
{
	node_unplug(self->lcd.sim);
}

/* Leaves the driver @ms into a failure, with a flash of the backlight still to end. */
static void begin_failing(struct lcd *lcd, const FIXTURE_VARIANT(stop) * variant, unsigned int ms)
{
	lcd_start(lcd, &variant->spec);
	lcd_print(lcd, "\fkept\033[L*");
	lcd_fault(lcd, variant->fault, 0);
	lcd_scrub_ms(1);
	sleep_ms(ms);
}

/* A scrub gives up within 70 ms, and is tried again 100 ms later. */
#define for_each_moment() for (unsigned int ms = 0; ms < 250; ms += 5 + ms / 3)

static int tell(struct lcd *lcd, const char *action)
{
	return write_text(text(SIM_DIR "/%s", action),
			  lcd->spec.kind == PARALLEL ? lcd->sim : basename(lcd->device));
}

/* Remove the fault, so that the module would accept anything that a worker still sent. */
static bool is_left_alone(struct lcd *lcd)
{
	long long instructions = sim_get(lcd->sim, "instructions");

	lcd_fault(lcd, NO_FAULT, 0);
	lcd_scrub_ms(1);
	sleep_ms(5000);
	return instructions == sim_get(lcd->sim, "instructions");
}

TEST_F_TIMEOUT(stop, unbind, HOUR)
{
	for_each_moment() {
		begin_failing(&self->lcd, variant, ms);
		ASSERT_EQ(0, lcd_bind(&self->lcd, false));
		ASSERT_TRUE(is_left_alone(&self->lcd)) TH_LOG("after %u ms", ms);
	}
}

TEST_F_TIMEOUT(stop, shutdown, HOUR)
{
	for_each_moment() {
		begin_failing(&self->lcd, variant, ms);
		ASSERT_EQ(0, tell(&self->lcd, "shutdown"));
		ASSERT_TRUE(is_left_alone(&self->lcd)) TH_LOG("after %u ms", ms);
	}
}

TEST_F_TIMEOUT(stop, suspend, HOUR)
{
	if (!kernel_can_suspend())
		SKIP(return, "this kernel cannot suspend");

	for_each_moment() {
		begin_failing(&self->lcd, variant, ms);
		ASSERT_EQ(0, tell(&self->lcd, "suspend"));
		ASSERT_TRUE(is_left_alone(&self->lcd)) TH_LOG("after %u ms", ms);
		lcd_scrub_ms(0);
		ASSERT_EQ(0, tell(&self->lcd, "resume"));
		ASSERT_STREQ("kept", lcd_codes(&self->lcd));
	}
}

TEST(the_backlight_goes_off_though_the_chip_is_stuck)
{
	struct lcd lcd;

	if (!kernel_can_suspend())
		SKIP(return, "this kernel cannot suspend");

	lcd_start(&lcd, &(struct lcd_spec){ PARALLEL, .busy_flag = true });
	ASSERT_EQ(1, sim_get(lcd.sim, "backlight"));
	lcd_fault(&lcd, STUCK_BUSY, 0);
	ASSERT_EQ(0, tell(&lcd, "suspend"));
	EXPECT_EQ(0, sim_get(lcd.sim, "backlight"));
	node_unplug(lcd.sim);
}

TEST_HARNESS_MAIN

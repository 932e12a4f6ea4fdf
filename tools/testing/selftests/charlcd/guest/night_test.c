// SPDX-License-Identifier: GPL-2.0-only
/* "t6963ctl set brightness= power=" on a character module, whatever is written to it. */

#include <kselftest_harness.h>

#include "lcd.h"

FIXTURE(night) {
	struct lcd lcd;
};

FIXTURE_SETUP(night)
{
	lcd_prepare(&self->lcd, &(struct lcd_spec){ BACKPACK });
}

FIXTURE_TEARDOWN(night)
{
	EXPECT_EQ(0, lcd_finish(&self->lcd));
}

static bool assign(struct lcd *lcd, const char *assignment)
{
	return run(text("t6963ctl -d /dev/%s set %s 2>/tmp/said", lcd->name, assignment));
}

static bool has_a_dot(struct lcd *lcd)
{
	static char glass[16384];
	ssize_t size = read_file(text(SIM_DIR "/%s/glass", lcd->sim), glass, sizeof(glass));

	if (size <= 0)
		bail("reading the glass");
	return memchr(glass, 1, size);
}

TEST_F(night, power_off_outlasts_writes_and_scrubs)
{
	ASSERT_TRUE(lcd_plug(&self->lcd));
	ASSERT_TRUE(assign(&self->lcd, "power=off"));
	ASSERT_EQ(0, lcd_print(&self->lcd, "\033[LI\033[L+\033[L*night"));
	lcd_scrub_ms(200);
	sleep_ms(1000);
	lcd_scrub_ms(0);
	EXPECT_FALSE(has_a_dot(&self->lcd));
	EXPECT_EQ(0, sim_get(self->lcd.sim, "backlight"));

	ASSERT_TRUE(assign(&self->lcd, "power=on"));
	EXPECT_TRUE(has_a_dot(&self->lcd));
	EXPECT_STREQ("night", lcd_codes(&self->lcd));
	EXPECT_EQ(1, sim_get(self->lcd.sim, "backlight"));
}

TEST_F(night, a_backpack_switches_but_cannot_dim)
{
	ASSERT_TRUE(lcd_plug(&self->lcd));
	EXPECT_FALSE(assign(&self->lcd, "brightness=50"));
	EXPECT_NE(NULL, strstr(read_text("/tmp/said"), "cannot dim"));
	EXPECT_FALSE(assign(&self->lcd, "invert=1"));
	EXPECT_NE(NULL, strstr(read_text("/tmp/said"), "it is a character module"));
	for (int on = 0; on < 2; on++) {
		ASSERT_TRUE(assign(&self->lcd, text("brightness=%d", 100 * on)));
		ASSERT_EQ(0, lcd_print(&self->lcd, "\033[L+text"));
		EXPECT_EQ(on, sim_get(self->lcd.sim, "backlight"));
		EXPECT_TRUE(has_a_dot(&self->lcd));
	}
}

TEST_F(night, a_pwm_backlight_dims)
{
	modprobe("lcdsim-pwm");
	modprobe("pwm_bl");
	node_phandle(&self->lcd.node, "backlight", "pwm-light");
	ASSERT_TRUE(lcd_plug(&self->lcd));
	ASSERT_TRUE(assign(&self->lcd, "brightness=30"));
	ASSERT_EQ(0, lcd_print(&self->lcd, "\033[L-"));
	ASSERT_EQ(0, lcd_print(&self->lcd, "\033[L+"));
	EXPECT_EQ(25, sim_get("pwm", "percent"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* Supplies, backlights and suspend. The model logs any supply that comes in the wrong order. */

#include <kselftest_harness.h>

#include "kms.h"

FIXTURE(power) {
	struct panel panel;
	struct kms kms;
	struct canvas canvas;
};

FIXTURE_VARIANT(power) {
	bool readable, pwm;
};

FIXTURE_VARIANT_ADD(power, write_only_gpio_light) { false, false };
FIXTURE_VARIANT_ADD(power, readable_pwm_light) { true, true };

FIXTURE_SETUP(power)
{
	struct spec spec = { "powered", .readable = variant->readable, .fs_wired = true,
			     .cell = variant->readable ? 6 : 8 };

	panel_prepare(&self->panel, &spec);
	modprobe("lcdsim-pwm");
	modprobe("pwm_bl");
	panel_add_power(&self->panel, variant->pwm ? "pwm-light" : "gpio-light");
	ASSERT_FALSE(panel_get(&self->panel, "vdd"));
	ASSERT_TRUE(node_plug(&self->panel.node));
	kms_open(&self->kms, &self->panel);
	canvas_create(&self->canvas, &self->kms);
	ASSERT_TRUE(kms_survives_damage(&self->kms, &self->canvas, &self->panel, 0, 1));
	panel_settle(&self->panel);
}

FIXTURE_TEARDOWN(power)
{
	EXPECT_EQ(0, panel_finish(&self->panel));
}

/* VDD, VEE and the backlight, as three digits. */
static const char *switches(struct panel *panel, bool pwm)
{
	bool lit = pwm ? sim_get("pwm", "percent") == 60 :
			 panel_get(panel, "levels") >> PIN_BACKLIGHT & 1;

	return text("%lld%lld%d", panel_get(panel, "vdd"), panel_get(panel, "vee"), lit);
}

TEST_F(power, follows_blanking_and_unbinding)
{
	EXPECT_STREQ("111", switches(&self->panel, variant->pwm));
	ASSERT_EQ(0, kms_set_active(&self->kms, false));
	EXPECT_TRUE(panel_goes_blank(&self->panel));
	EXPECT_STREQ("100", switches(&self->panel, variant->pwm));

	ASSERT_EQ(0, kms_set_active(&self->kms, true));
	EXPECT_TRUE(panel_shows(&self->panel, canvas_picture(&self->canvas, &self->kms)));
	/* A PWM backlight takes its time to come on. */
	sleep_ms(100);
	EXPECT_STREQ("111", switches(&self->panel, variant->pwm));

	ASSERT_EQ(0, panel_bind(self->panel.node.name, false));
	EXPECT_STREQ("000", switches(&self->panel, variant->pwm));
}

TEST_F(power, a_restart_takes_vee_away_first)
{
	ASSERT_EQ(0, panel_store(&self->panel, "diagnosis", "test"));
	EXPECT_EQ(2, panel_get(&self->panel, "resets"));
	EXPECT_TRUE(panel_shows(&self->panel, canvas_picture(&self->canvas, &self->kms)));
	EXPECT_STREQ("111", switches(&self->panel, variant->pwm));
}

TEST_F(power, suspend_restores_the_picture)
{
	if (!kernel_can_suspend())
		SKIP(return, "this kernel cannot suspend");

	ASSERT_EQ(0, sleep_and_wake());
	EXPECT_EQ(2, panel_get(&self->panel, "power_ups"));
	EXPECT_TRUE(panel_shows(&self->panel, canvas_picture(&self->canvas, &self->kms)));
	panel_settle(&self->panel);
	EXPECT_STREQ("111", switches(&self->panel, variant->pwm));
}

TEST_F(power, suspend_in_mid_transfer)
{
	long long writes = panel_get(&self->panel, "writes");
	__u64 seed = 2;

	if (!kernel_can_suspend())
		SKIP(return, "this kernel cannot suspend");

	/* A frame now takes a quarter of a second. */
	panel_set(&self->panel, "write_ns", 10000);
	canvas_noise(&self->canvas, NULL, &seed);
	ASSERT_EQ(0, kms_show(&self->kms, &self->canvas));
	while (panel_get(&self->panel, "writes") == writes)
		sleep_ms(1);
	ASSERT_GT(writes + 3000, panel_get(&self->panel, "writes"));

	ASSERT_EQ(0, sleep_and_wake());
	panel_set(&self->panel, "write_ns", 0);
	EXPECT_EQ(2, panel_get(&self->panel, "power_ups"));
	EXPECT_TRUE(panel_shows(&self->panel, canvas_picture(&self->canvas, &self->kms)));
}

TEST(strobes_do_not_float_while_the_supply_stays_on)
{
	struct panel panel;
	long long releases;

	if (!kernel_can_suspend())
		SKIP(return, "this kernel cannot suspend");

	panel_prepare(&panel, &(struct spec){ .height = 16 });
	modprobe("fixed");
	node_phandle(&panel.node, "vdd-supply", "lcd-5v");
	ASSERT_TRUE(node_plug(&panel.node));
	releases = panel_get(&panel, "wr_releases");
	ASSERT_EQ(0, sleep_and_wake());
	EXPECT_EQ(releases, panel_get(&panel, "wr_releases"));
	EXPECT_EQ(0, panel_finish(&panel));
	/* An expander keeps its pins as they are. */
	EXPECT_EQ(releases + !panel_is_on_spi(), panel_get(&panel, "wr_releases"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* Binding: from any state of the chip, on any wiring, and from bad device trees. */

#include <kselftest_harness.h>

#include "kms.h"

FIXTURE(start) {
	struct panel panel;
};

FIXTURE_VARIANT(start) {
	struct spec spec;
};

FIXTURE_VARIANT_ADD(start, auto_write) { { .state = LEFT_WRITING, .no_reset = true } };
FIXTURE_VARIANT_ADD(start, auto_read) { { .state = LEFT_READING, .no_reset = true } };
FIXTURE_VARIANT_ADD(start, auto_write_with_reset) { { .state = LEFT_WRITING } };
FIXTURE_VARIANT_ADD(start, ce_tied_low) { { .ce_tied = true, .no_reset = true } };
FIXTURE_VARIANT_ADD(start, ce_tied_low_readable) { { .ce_tied = true, .readable = true } };
FIXTURE_VARIANT_ADD(start, slowest_oscillator) { { .clock_hz = 400000, .height = 8 } };
FIXTURE_VARIANT_ADD(start, fastest_oscillator) { { .clock_hz = 5500000 } };
FIXTURE_VARIANT_ADD(start, expander) { { "expander", .height = 32 } };
FIXTURE_VARIANT_ADD(start, expander_readable) { { "expander", .height = 32, .readable = true } };

FIXTURE_VARIANT_ADD(start, auto_write_readable) {
	{ .state = LEFT_WRITING, .no_reset = true, .readable = true }
};

FIXTURE_VARIANT_ADD(start, auto_read_readable) {
	{ .state = LEFT_READING, .no_reset = true, .readable = true }
};

FIXTURE_SETUP(start)
{
	panel_start(&self->panel, &variant->spec);
}

/* The model counts it as a violation if RAM that nobody wrote is shown. */
FIXTURE_TEARDOWN(start)
{
	EXPECT_EQ(0, panel_finish(&self->panel));
}

TEST_F(start, shows_the_picture)
{
	struct canvas canvas = { };
	struct kms kms;

	kms_open(&kms, &self->panel);
	canvas_create(&canvas, &kms);
	EXPECT_TRUE(kms_survives_damage(&kms, &canvas, &self->panel, 2, 7));
}

FIXTURE(refuses) {
	struct panel panel;
};

FIXTURE_SETUP(refuses)
{
}

FIXTURE_TEARDOWN(refuses)
{
	EXPECT_EQ(0, panel_finish(&self->panel));
}

static struct node *good_node(struct panel *panel)
{
	panel_prepare(panel, &(struct spec){ });
	return &panel->node;
}

/* The probe must fail without a bus cycle, and with one line that has @message. */
static bool refused(struct panel *panel, const char *message)
{
	kmsg_clear();
	if (!node_plug(&panel->node) && kmsg_count(message) == 1 && kmsg_count("error -E") == 1 &&
	    !panel_get(panel, "writes"))
		return true;

	run("dmesg | sed 's/^/# /'");
	return false;
}

TEST_F(refuses, missing_lines)
{
	node_delete(good_node(&self->panel), "wr-gpios");
	EXPECT_TRUE(refused(&self->panel, "wr-gpios is missing"));
	node_delete(good_node(&self->panel), "cd-gpios");
	EXPECT_TRUE(refused(&self->panel, "cd-gpios is missing"));
	node_delete(good_node(&self->panel), "data-gpios");
	EXPECT_TRUE(refused(&self->panel, "data-gpios has 0 lines, and needs 8"));
	node_gpios(good_node(&self->panel), "data-gpios", "bench1", PIN_D0, 7, false);
	EXPECT_TRUE(refused(&self->panel, "data-gpios has 7 lines, and needs 8"));
}

TEST_F(refuses, wrong_lines)
{
	/* To gpiolib a line that does not exist is one whose chip has yet to come. */
	node_gpios(good_node(&self->panel), "reset-gpios", "bench1", 99, 1, true);
	EXPECT_FALSE(node_plug(&self->panel.node));
	EXPECT_NE(NULL, strstr(read_text("/sys/kernel/debug/devices_deferred"),
			       "reset-gpios: cannot get entry 0"));

	node_gpios(good_node(&self->panel), "cd-gpios", "bench1", PIN_WR, 1, false);
	EXPECT_TRUE(refused(&self->panel, "cd-gpios: entry 0 is named twice"));
	node_gpios(good_node(&self->panel), "cd-gpios", "bench1", PIN_D0 + 3, 1, false);
	EXPECT_TRUE(refused(&self->panel, "data-gpios: entry 3 is named twice"));
}

TEST_F(refuses, wrong_numbers)
{
	static const struct {
		const char *property;
		unsigned int value;
		const char *message;
	} cases[] = {
		{ "toshiba,width", 0, "toshiba,width is 0, and must be from 8 to 640" },
		{ "toshiba,width", 641, "toshiba,width is 641" },
		{ "toshiba,height", 0xffffffff, "toshiba,height is 4294967295" },
		{ "toshiba,font-width", 7, "toshiba,font-width is 7, and must be 6 or 8" },
		{ "toshiba,ram-size", 8, "toshiba,ram-size is 8, and must be from 4096" },
		{ "toshiba,ram-size", 5000, "toshiba,ram-size is 5000, and must be a power" },
		{ "toshiba,threshold", 256, "toshiba,threshold is 256" },
		{ "clock-frequency", 5, "clock-frequency is 5, and must be from 400000" },
		{ "rotation", 45, "rotation is 45, and must be a multiple of 90" },
		{ "width-mm", 0, "width-mm is 0" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		node_u32(good_node(&self->panel), cases[i].property, cases[i].value);
		EXPECT_TRUE(refused(&self->panel, cases[i].message));
	}
}

TEST_F(refuses, wrong_types)
{
	node_string(good_node(&self->panel), "toshiba,width", "two hundred");
	EXPECT_TRUE(refused(&self->panel, "toshiba,width must be one 32-bit number"));
	node_flag(good_node(&self->panel), "rotation");
	EXPECT_TRUE(refused(&self->panel, "rotation must be one 32-bit number"));
	node_string(good_node(&self->panel), "toshiba,conversion", "grey");
	EXPECT_TRUE(refused(&self->panel, "toshiba,conversion is \"grey\""));
}

TEST_F(refuses, geometries_that_do_not_fit)
{
	panel_prepare(&self->panel, &(struct spec){ .cell = 6, .ram_size = 4096 });
	EXPECT_TRUE(refused(&self->panel, "is 4096, and 240x128 dots in 6-dot cells take 5120"));
	panel_prepare(&self->panel, &(struct spec){ .cell = 6, .width = 600 });
	EXPECT_TRUE(refused(&self->panel, "600 takes 100 cells of 6 dots, and the chip has 80"));
	panel_prepare(&self->panel, &(struct spec){ .dual_scan = true, .height = 120 });
	EXPECT_TRUE(refused(&self->panel, "toshiba,dual-scan needs a multiple of 16"));
}

TEST_F(refuses, text_layers_that_cannot_be)
{
	panel_prepare(&self->panel, &(struct spec){ .ram_size = 4096 });
	node_flag(&self->panel.node, "toshiba,text-layer");
	EXPECT_TRUE(refused(&self->panel, "takes 3840 bytes and toshiba,text-layer 1216 more"));
	panel_prepare(&self->panel, &(struct spec){ .rotation = 180 });
	node_flag(&self->panel.node, "toshiba,text-layer");
	EXPECT_TRUE(refused(&self->panel, "rotation is 180, which the font"));
	panel_prepare(&self->panel, &(struct spec){ .height = 100 });
	node_flag(&self->panel.node, "toshiba,text-layer");
	EXPECT_TRUE(refused(&self->panel, "toshiba,text-layer needs a multiple of 8"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* t6963ctl on simulated panels, judged by the screen. */

#include <kselftest_harness.h>

#include "lib/random.h"
#include "tool.h"

/* Writes random black and white as /tmp/in.ppm, each pixel @scale times as wide and high. */
static struct picture *write_noise(unsigned int width, unsigned int height, unsigned int scale)
{
	FILE *file = fopen("/tmp/in.ppm", "w");
	static struct picture picture;
	__u64 seed = width;
	unsigned int x, y;

	picture_clear(&picture, width, height);
	for (x = 0; x < width * height; x++)
		picture.dots[x] = random_below(&seed, 2);

	fprintf(file, "P6\n%u %u\n255\n", width * scale, height * scale);
	for (y = 0; y < height * scale; y++)
		for (x = 0; x < 3 * width * scale; x++)
			putc(*picture_dot(&picture, x / 3 / scale, y / scale) * 255, file);
	fclose(file);
	return &picture;
}

FIXTURE(mounted) {
	struct panel panel;
	unsigned int width, height;
};

FIXTURE_VARIANT(mounted) {
	struct spec spec;
};

FIXTURE_VARIANT_ADD(mounted, plainly) { { } };
FIXTURE_VARIANT_ADD(mounted, sideways) {
	{ .width = 160, .height = 80, .cell = 6, .rotation = 90, .invert = true }
};

FIXTURE_SETUP(mounted)
{
	const struct spec *spec = &self->panel.spec;

	panel_start(&self->panel, &variant->spec);
	self->width = spec->rotation % 180 ? spec->height : spec->width;
	self->height = spec->rotation % 180 ? spec->width : spec->height;
}

FIXTURE_TEARDOWN(mounted)
{
	EXPECT_EQ(0, panel_finish(&self->panel));
}

TEST_F(mounted, show_and_screenshot)
{
	struct picture *noise = write_noise(self->width, self->height, 2);
	pid_t pid = tool_start(&self->panel, "show /tmp/in.ppm");

	EXPECT_TRUE(panel_shows(&self->panel, noise));
	EXPECT_EQ(0, tool("screenshot /tmp/out.ppm"));
	tool_stop(pid);

	write_noise(self->width, self->height, 1);
	EXPECT_TRUE(run("cmp /tmp/in.ppm /tmp/out.ppm"));
}

/* Each step of the stairs must be on its own data line, whichever way the screen is turned. */
TEST_F(mounted, pattern)
{
	const struct spec *spec = &self->panel.spec;
	unsigned int cell = spec->cell, lit = 0, line, x, y;
	unsigned int left = (spec->width / cell / 2 - 1) * cell, top = spec->height / 2 - 3 * cell;
	pid_t pid = tool_start(&self->panel, "pattern");
	static struct picture glass;

	picture_of_glass(&glass, spec->sim);
	tool_stop(pid);
	if (spec->invert)
		picture_invert(&glass);

	for (x = 0; x < glass.width; x++)
		lit += *picture_dot(&glass, x, 0) + *picture_dot(&glass, x, glass.height - 1);
	for (y = 0; y < glass.height; y++)
		lit += *picture_dot(&glass, 0, y) + *picture_dot(&glass, glass.width - 1, y);
	EXPECT_EQ(2 * (glass.width + glass.height), lit);

	for (line = 0; line < cell; line++) {
		unsigned int byte = 0;

		y = top + 6 * (cell - 1 - line);
		for (x = 0; x < cell; x++)
			byte = byte << 1 | *picture_dot(&glass, left + x, y);
		EXPECT_EQ(1 << line, byte);
	}
}

FIXTURE(tool) {
	struct panel panel;
};

FIXTURE_SETUP(tool)
{
	panel_start(&self->panel, &(struct spec){ .width = 128, .height = 64 });
}

FIXTURE_TEARDOWN(tool)
{
	EXPECT_EQ(0, panel_finish(&self->panel));
}

TEST_F(tool, settings_reach_the_glass)
{
	static struct picture dark;
	pid_t pid;

	picture_clear(&dark, 128, 64);
	ASSERT_TRUE(run("echo P2 2 1 255 100 100 >/tmp/grey.pgm"));
	ASSERT_EQ(0, tool("set conversion=console"));
	pid = tool_start(&self->panel, "show /tmp/grey.pgm");

	EXPECT_EQ(0, tool("set conversion=threshold threshold=101"));
	EXPECT_TRUE(panel_shows(&self->panel, &dark));
	EXPECT_EQ(0, tool("set invert=on"));
	picture_invert(&dark);
	EXPECT_TRUE(panel_shows(&self->panel, &dark));
	tool_stop(pid);

	EXPECT_EQ(0, tool("list"));
	EXPECT_TRUE(tool_said("lcd-bench1: /dev/dri/card0 /dev/fb0\n  width=128\n  height=64\n"));
	EXPECT_TRUE(tool_said("  conversion=threshold\n  threshold=101\n  invert=1\n"));
}

TEST_F(tool, a_wrong_setting_changes_nothing)
{
	static const char * const wrong[][2] = {
		{ "threshold=256", "from 1 to 255" },
		{ "threshold=0", "from 1 to 255" },
		{ "conversion=blur", "auto, console, threshold or dither" },
		{ "width=100", "\"width\" cannot be set" },
		{ "invert", "NAME=VALUE" },
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(wrong); i++) {
		EXPECT_EQ(2, tool(text("set invert=1 %s", wrong[i][0])));
		EXPECT_TRUE(tool_said(wrong[i][1]));
	}
	EXPECT_EQ(1, tool("set invert=1 text_layer=or"));
	EXPECT_TRUE(tool_said("has no text_layer"));
	EXPECT_STREQ("0", read_text(node_file("lcd-bench1", "invert")));
}

TEST_F(tool, a_display_is_held_for_as_long_as_asked)
{
	pid_t pid = tool_start(&self->panel, "pattern");
	long long start;

	EXPECT_EQ(1, tool("pattern"));
	EXPECT_TRUE(tool_said("in use by another program"));
	tool_stop(pid);

	start = now_ns();
	EXPECT_EQ(0, tool("--time 2 pattern"));
	EXPECT_EQ(2, (now_ns() - start) / 1000000000);
}

TEST_F(tool, one_of_two_displays_is_chosen)
{
	static const char * const names[] = { "lcd-bench2", "card1", "fb1", "/dev/dri/card1" };
	struct panel second;
	int i;

	panel_start(&second, &(struct spec){ .sim = "bench2", .width = 128, .height = 64 });
	EXPECT_EQ(1, tool("set invert=1"));
	EXPECT_TRUE(tool_said("--display:\n  lcd-bench1\n  lcd-bench2\n"));
	EXPECT_EQ(1, tool("-d /dev/null set invert=1"));
	EXPECT_TRUE(tool_said("/dev/null is not a T6963C display"));

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		EXPECT_EQ(0, tool(text("-d %s set threshold=%d", names[i], i + 1)));
		EXPECT_EQ(i + 1, atoi(read_text(node_file("lcd-bench2", "threshold"))));
	}
	EXPECT_STREQ("128", read_text(node_file("lcd-bench1", "threshold")));
	EXPECT_EQ(0, panel_finish(&second));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* The console in colour under the default conversion, judged by the simulated screen. */

#include <fcntl.h>
#include <linux/kd.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "lib/random.h"
#include "t6963c/guest/panel.h"

FIXTURE(colours) {
	struct panel panel;
	int tty, width, height, columns, rows;
	__u8 glyphs[512][32];
	struct picture glass;
	__u64 seed;
};

FIXTURE_VARIANT(colours) {
	unsigned int depth;
	bool narrow;
};

FIXTURE_VARIANT_ADD(colours, depth_32) { 32 };
FIXTURE_VARIANT_ADD(colours, depth_16) { 16 };
FIXTURE_VARIANT_ADD(colours, font_12x6) { 32, true };

/* The kernel has no font of that size. This one has random pixels where Terminus has letters. */
static void invent_font(FIXTURE_DATA(colours) * self)
{
	struct console_font_op font = { KD_FONT_OP_SET, 0, 6, 12, 256, self->glyphs[0] };
	int glyph, y;

	for (glyph = '!'; glyph <= '~'; glyph++)
		for (y = 2; y < 10; y++)
			self->glyphs[glyph][y] = random_u32(&self->seed) & 0xf8;
	if (ioctl(self->tty, KDFONTOP, &font))
		bail("setting a font");
}

FIXTURE_SETUP(colours)
{
	struct console_font_op font = { KD_FONT_OP_GET, 0, 8, 32, 512, self->glyphs[0] };

	panel_prepare(&self->panel, &(struct spec){ .ram_size = 32768 });
	node_u32(&self->panel.node, "toshiba,fb-depth", variant->depth);
	ASSERT_TRUE(node_plug(&self->panel.node));
	self->tty = open("/dev/tty1", O_RDWR | O_NOCTTY);
	if (variant->narrow)
		invent_font(self);
	ASSERT_EQ(0, ioctl(self->tty, KDFONTOP, &font));
	ASSERT_EQ(variant->narrow ? 12 : 8, font.height);
	self->width = font.width;
	self->height = font.height;
	self->columns = 240 / font.width;
	self->rows = 128 / font.height;
	dprintf(self->tty, "\033c\033[?25l");
}

FIXTURE_TEARDOWN(colours)
{
	close(self->tty);
	EXPECT_EQ(0, panel_finish(&self->panel));
}

/* The escape for one of the 120 pairs of an ink and a ground that differ. */
static const char *pair(int index)
{
	int ground = index % 8, ink = (ground + 1 + index / 8 % 15) % 16;

	return text("\033[0;%d;%dm", ink < 8 ? 30 + ink : 82 + ink, 40 + ground);
}

/* Waits for the screen, and returns the write cycles that it took. */
static long long settle(FIXTURE_DATA(colours) * self, long long before)
{
	sleep_ms(30);
	panel_settle(&self->panel);
	return panel_get(&self->panel, "writes") - before;
}

/* 1 if a cell of the screen has the glyph, -1 if its negative, and otherwise 0. */
static int polarity(FIXTURE_DATA(colours) * self, int column, int row, int glyph)
{
	int same = 0, x, y;

	for (y = 0; y < self->height; y++)
		for (x = 0; x < self->width; x++)
			same += *picture_dot(&self->glass, column * self->width + x,
					     row * self->height + y) ==
				(self->glyphs[glyph][y] >> (7 - x) & 1);
	return same == self->width * self->height ? 1 : same ? 0 : -1;
}

TEST_F(colours, every_pair_beside_others)
{
	int cells = self->columns * self->rows - 1, i;
	char screen[cells];

	for (i = 0; i < cells; i++) {
		screen[i] = ' ' + random_below(&self->seed, 95);
		dprintf(self->tty, "%s%c", pair(i * 7), screen[i]);
	}
	settle(self, 0);
	picture_of_glass(&self->glass, self->panel.spec.sim);
	for (i = 0; i < cells; i++) {
		ASSERT_NE(0, polarity(self, i % self->columns, i / self->columns, screen[i]))
			TH_LOG("cell %d", i);
	}
}

/* No letter of a word may be the negative of the others, however bold it is. */
TEST_F(colours, every_pair_as_a_line)
{
	static const char line[] = "BMW 800 Quick #brown@ fox_*";
	int first, row, i;

	for (first = 0; first < 120; first += self->rows) {
		for (row = 0; row < self->rows; row++)
			dprintf(self->tty, "\033[%dH%s%s\033[K", row + 1, pair(first + row), line);
		settle(self, 0);
		picture_of_glass(&self->glass, self->panel.spec.sim);
		for (row = 0; row < self->rows; row++) {
			int sign = polarity(self, 0, row, line[0]);

			for (i = 0; line[i]; i++) {
				EXPECT_EQ(1, sign * polarity(self, i, row, line[i]))
					TH_LOG("pair %d, column %d", first + row, i);
			}
		}
	}
}

/* A scroll writes the rows that come into view, and those that were the margin below the text. */
TEST_F(colours, scrolling_is_done_in_hardware)
{
	long long writes = 0, before;
	int line, word;

	for (line = -self->rows; line < 5; line++) {
		before = panel_get(&self->panel, "writes");
		dprintf(self->tty, "\033[m\n");
		for (word = 0; word < 3; word++)
			dprintf(self->tty, "%s %07x ", pair(random_below(&self->seed, 120)),
				random_u32(&self->seed) >> 4);
		if (line >= -1)
			writes += settle(self, before) * (line >= 0);
	}
	EXPECT_GE(5 * (10 + 30 * (self->height + 128 % self->height)), writes);
}

/* The same dots change on any ground as on black. */
TEST_F(colours, typing_costs_no_more_in_colour)
{
	static const char * const grounds[] = { "0", "37;44", "30;47", "32;43" };
	long long cost[ARRAY_SIZE(grounds)], before;
	int i;

	for (i = 0; i < ARRAY_SIZE(grounds); i++) {
		dprintf(self->tty, "\033[%sm\033[2J\033[4;9Hab", grounds[i]);
		before = settle(self, 0);
		dprintf(self->tty, "c");
		cost[i] = settle(self, before);
		EXPECT_LT(0, cost[i]);
		EXPECT_EQ(cost[0], cost[i]);
	}
}

TEST_HARNESS_MAIN

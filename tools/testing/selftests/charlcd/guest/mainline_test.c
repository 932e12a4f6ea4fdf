// SPDX-License-Identifier: GPL-2.0-only
/* Our driver and mainline's hd44780 get the same streams, and must show the same. */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "../stream.h"
#include "lcd.h"

#define PIECES 500

/* This comes first, while mainline's driver has yet to be loaded. */
TEST(the_name_is_left_for_a_display_of_mainlines)
{
	struct lcd ours, theirs;

	lcd_start(&ours, &(struct lcd_spec){ });
	EXPECT_STREQ("lcd1", ours.name);

	lcd_build(&theirs, &(struct lcd_spec){ .module = 2, .mainline = true });
	modprobe("hd44780");
	ASSERT_TRUE(run("echo theirs >/dev/lcd && echo ours >/dev/lcd1"));
	EXPECT_STREQ("theirs", lcd_codes(&theirs));
	EXPECT_STREQ("ours", lcd_codes(&ours));
	EXPECT_EQ(0, lcd_finish(&ours));
}

FIXTURE(same) {
	struct lcd ours, theirs;
	int fds[2];
};

FIXTURE_VARIANT(same) {
	struct lcd_spec spec;
};

FIXTURE_VARIANT_ADD(same, gpio_16x2) { { PARALLEL } };
FIXTURE_VARIANT_ADD(same, gpio_8x1) { { PARALLEL, .width = 8, .height = 1 } };
FIXTURE_VARIANT_ADD(same, gpio_16x4) { { PARALLEL, .height = 4, .busy_flag = true } };
FIXTURE_VARIANT_ADD(same, gpio_40x2) { { PARALLEL, .width = 40, .eight_bits = true } };
FIXTURE_VARIANT_ADD(same, backpack_20x4) { { BACKPACK, .width = 20, .height = 4 } };

FIXTURE_SETUP(same)
{
	struct lcd_spec spec = variant->spec;

	lcd_load();
	modprobe("hd44780");
	node_unplug("mainline");
	lcd_start(&self->ours, &spec);
	spec = (struct lcd_spec){ PARALLEL, 2, spec.width, spec.height, .eight_bits = true };
	spec.mainline = true;
	lcd_start(&self->theirs, &spec);
	/* With CONFIG_CHARLCD_BL_FLASH, mainline starts with a flash of four seconds. */
	sleep_ms(4600);
	self->fds[0] = lcd_open(&self->ours);
	self->fds[1] = lcd_open(&self->theirs);

	/* In mainline the glyphs start random, and the backlight as it was built. */
	for (int i = 0; i < 2 * 8; i++)
		dprintf(self->fds[i % 2], "\033[LG%d1b0%d02030405061f;\033[L+", i / 2, i / 2);
}

FIXTURE_TEARDOWN(same)
{
	close(self->fds[0]);
	close(self->fds[1]);
	EXPECT_EQ(0, lcd_finish(&self->ours));
	EXPECT_EQ(0, lcd_finish(&self->theirs));
}

static bool send(int *fds, const char *bytes, size_t size)
{
	return write(fds[0], bytes, size) == size && write(fds[1], bytes, size) == size;
}

static void print_piece(const char *piece, size_t length)
{
	printf("# ");
	for (size_t i = 0; i < length; i++)
		printf(piece[i] >= ' ' && piece[i] <= '~' ? "%c" : "\\x%02x", piece[i] & 0xff);
	printf("\n");
}

/* On a backpack this takes about the harness's usual 30 s of this slow guest's time. */
TEST_F_TIMEOUT(same, glass, 120)
{
	struct lcd *ours = &self->ours, *theirs = &self->theirs;
	unsigned int width = ours->spec.width, height = ours->spec.height;
	struct stream stream = { 100 * width + height, width, height, true };
	static const char * const last[] = {
		"\f\033[LD\033[Lfone\ntwo", "\033[Ln", "\033[LN", "\033[LN\033[L-", "\033[L*",
	};
	char piece[STREAM_PIECE_MAX];

	for (int i = 0; i < PIECES; i++) {
		size_t length = stream_piece(&stream, piece);
		size_t cut = random_below(&stream.random, length + 1);

		if (!length)
			continue;

		ASSERT_TRUE(send(self->fds, piece, cut) &&
			    send(self->fds, piece + cut, length - cut));
		ASSERT_TRUE(lcd_same(ours, theirs)) {
			TH_LOG("piece %d, which leaves the column at %u", i, stream.x);
			print_piece(piece, length);
		}
	}

	for (int i = 0; i < ARRAY_SIZE(last); i++) {
		ASSERT_TRUE(send(self->fds, last[i], strlen(last[i])));
		EXPECT_TRUE(lcd_same(ours, theirs)) print_piece(last[i], strlen(last[i]));
	}
	EXPECT_EQ(1, sim_get(ours->sim, "backlight"));
	sleep_ms(4600);
	EXPECT_TRUE(lcd_same(ours, theirs));
}

TEST_HARNESS_MAIN

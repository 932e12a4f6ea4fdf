// SPDX-License-Identifier: GPL-2.0-only
/* From pixels to dots. */

#include <kselftest_harness.h>

#include "gpu/drm/t6963c/t6963c_convert.h"
#include "lib/random.h"

static const struct t6963c_geometry one_cell = { .width = 8, .height = 8, .cell = 8 };

/* Converts an 8x8 square of one colour, and counts the dots that are on. */
static unsigned int dots_of(u32 colour, struct t6963c_look look, u8 frame[8])
{
	u32 row[8] = { colour, colour, colour, colour, colour, colour, colour, colour };
	struct t6963c_span span = { DRM_FORMAT_XRGB8888, (u8 *)row, .count = 8 };
	unsigned int count = 0;

	for (span.y = 0; span.y < 8; span.y++) {
		t6963c_convert(frame, &one_cell, &look, &span);
		count += hweight8(frame[span.y]);
	}
	return count;
}

#define DOTS(colour, ...) dots_of(colour, (struct t6963c_look){ __VA_ARGS__ }, (u8[8]){ })

TEST(console_colours)
{
	static const u32 colours[] = {
		0xaa0000, 0x00aa00, 0xaa5500, 0x0000aa, 0xaa00aa, 0x00aaaa, 0xaaaaaa, 0x555555,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(colours); i++)
		EXPECT_EQ(64, DOTS(colours[i], T6963C_CONSOLE));
	EXPECT_EQ(0, DOTS(0xff4f4f4f, T6963C_CONSOLE));
	EXPECT_EQ(64, DOTS(0, T6963C_CONSOLE, .invert = true));
}

TEST(threshold)
{
	unsigned int level;

	for (level = 1; level < 256; level++) {
		EXPECT_EQ(64, DOTS(level * 0x010101, T6963C_THRESHOLD, level));
		EXPECT_EQ(0, DOTS((level - 1) * 0x010101, T6963C_THRESHOLD, level));
	}
	EXPECT_EQ(64, DOTS(0x00ff00, T6963C_THRESHOLD, 128));
	EXPECT_EQ(0, DOTS(0xff00ff, T6963C_THRESHOLD, 128));
}

TEST(dither_follows_the_grey)
{
	u8 frame[8] = { }, darker[8] = { };
	struct t6963c_look look = { T6963C_DITHER };
	unsigned int grey, y;

	for (grey = 0; grey < 256; grey++) {
		ASSERT_EQ((grey + 2) / 4, dots_of(grey * 0x010101, look, frame));
		for (y = 0; y < 8; y++)
			ASSERT_EQ(darker[y], darker[y] & frame[y]);
		memcpy(darker, frame, 8);
	}

	dots_of(0x808080, look, frame);
	for (y = 0; y < 8; y++)
		EXPECT_EQ(y % 2 ? 0x55 : 0xaa, frame[y]);
}

TEST(formats)
{
	static const u8 rgb565[] = { 0x00, 0xf8, 0xe0, 0x07, 0x1f, 0x00, 0x49, 0x4a, 0xaa, 0x52 };
	static const u8 r1[] = { 0x05, 0x80 };
	struct t6963c_look look = { };
	u8 frame[8] = { };

	t6963c_convert(frame, &one_cell, &look,
		       &(struct t6963c_span){ DRM_FORMAT_RGB565, rgb565, .count = 5 });
	EXPECT_EQ(0xe8, frame[0]);
	t6963c_convert(frame, &one_cell, &look,
		       &(struct t6963c_span){ DRM_FORMAT_R1, r1, .first = 5, .y = 1, .count = 5 });
	EXPECT_EQ(0xb0, frame[1]);
}

TEST(the_first_pixel_goes_to_the_right_corner)
{
	static const struct t6963c_geometry geometry = { .width = 10, .height = 2, .cell = 6 };
	static const u8 expected[4][4] = { { 0x20 }, { 0, 4 }, { 0, 0, 0, 4 }, { 0, 0, 0x20 } };
	struct t6963c_span span = { DRM_FORMAT_R1, (const u8 *)"\x80", .count = 1 };
	unsigned int turn;

	for (turn = 0; turn < 4; turn++) {
		u8 frame[4] = { };

		t6963c_convert(frame, &geometry, &(struct t6963c_look){ .rotation = 90 * turn },
			       &span);
		EXPECT_EQ(0, memcmp(expected[turn], frame, 4));
	}
}

/* A span is the same as its pixels one by one, and leaves every other dot alone. */
TEST(random_spans)
{
	unsigned int round, i;
	u64 seed = 1;

	for (round = 0; round < 3000; round++) {
		struct t6963c_geometry geometry = {
			8 + random_below(&seed, 60), 8 + random_below(&seed, 60), round % 2 ? 6 : 8,
		};
		struct t6963c_look look = {
			random_below(&seed, 3), 100, 90 * random_below(&seed, 4), round % 3,
		};
		bool sideways = t6963c_look_sideways(&look);
		unsigned int width = sideways ? geometry.height : geometry.width;
		unsigned int size = t6963c_frame_size(&geometry), changed = 0;
		u8 pixels[4 * 68], *whole = malloc(size), *single = malloc(size);
		struct t6963c_span span = { DRM_FORMAT_XRGB8888, pixels }, pixel;

		span.x = random_below(&seed, width);
		span.y = random_below(&seed, sideways ? geometry.width : geometry.height);
		span.count = 1 + random_below(&seed, width - span.x);
		random_fill(&seed, pixels, sizeof(pixels));
		random_fill(&seed, whole, size);
		memcpy(single, whole, size);

		t6963c_convert(whole, &geometry, &look, &span);
		for (i = 0; i < size; i++)
			changed += hweight8(whole[i] ^ single[i]);
		EXPECT_GE(span.count, changed);
		pixel = span;
		for (pixel.count = 1; pixel.first < span.count; pixel.first++, pixel.x++)
			t6963c_convert(single, &geometry, &look, &pixel);
		EXPECT_EQ(0, memcmp(whole, single, size));
		free(whole);
		free(single);
	}
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* From pixels to dots. */

#include <kselftest_harness.h>

#include "conversion/scene.h"
#include "lib/random.h"

static const struct t6963c_geometry one_cell = { .width = 8, .height = 8, .cell = 8 };

/* Converts an 8x8 square of one colour, and counts the dots that are on. */
static unsigned int dots_of(u32 colour, struct t6963c_options opts, u8 frame[8])
{
	struct scene *scene = scene_create(one_cell, opts, DRM_FORMAT_XRGB8888);
	unsigned int count = 0, y;

	scene_fill(scene, scene_all(scene), colour);
	scene_convert(scene, scene_all(scene));
	memcpy(frame, scene->frame, 8);
	for (y = 0; y < 8; y++)
		count += hweight8(frame[y]);
	scene_destroy(scene);
	return count;
}

#define DOTS(colour, ...) dots_of(colour, (struct t6963c_options){ __VA_ARGS__ }, (u8[8]){ })

TEST(console_lights_its_colours)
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
	struct t6963c_options opts = { T6963C_DITHER };
	unsigned int grey, y;

	for (grey = 0; grey < 256; grey++) {
		ASSERT_EQ((grey + 2) / 4, dots_of(grey * 0x010101, opts, frame));
		for (y = 0; y < 8; y++)
			ASSERT_EQ(darker[y], darker[y] & frame[y]);
		memcpy(darker, frame, 8);
	}

	dots_of(0x808080, opts, frame);
	for (y = 0; y < 8; y++)
		EXPECT_EQ(y % 2 ? 0x55 : 0xaa, frame[y]);
}

static u8 five_dots(u32 format, const u8 *pixels, unsigned int first)
{
	struct t6963c_span span = { format, pixels, first, .count = 5 };
	struct scene *scene = scene_create(one_cell, (struct t6963c_options){ }, format);
	u8 byte;

	t6963c_read(scene->picture, &scene->opts, &span);
	t6963c_convert(scene->frame, &one_cell, &scene->opts, scene->picture);
	byte = scene->frame[0];
	scene_destroy(scene);
	return byte;
}

TEST(formats)
{
	static const u8 rgb565[] = { 0x00, 0xf8, 0xe0, 0x07, 0x1f, 0x00, 0x49, 0x4a, 0xaa, 0x52 };
	static const u8 r1[] = { 0x05, 0x80 };

	EXPECT_EQ(0xe8, five_dots(DRM_FORMAT_RGB565, rgb565, 0));
	EXPECT_EQ(0xb0, five_dots(DRM_FORMAT_R1, r1, 5));
}

TEST(the_first_pixel_goes_to_the_right_corner)
{
	static const struct t6963c_geometry geometry = { .width = 10, .height = 2, .cell = 6 };
	static const u8 expected[4][4] = { { 0x20 }, { 0, 4 }, { 0, 0, 0, 4 }, { 0, 0, 0x20 } };
	struct t6963c_options opts = { };

	for (opts.rotation = 0; opts.rotation < 360; opts.rotation += 90) {
		struct scene *scene = scene_create(geometry, opts, DRM_FORMAT_R1);

		scene->colours[0] = 0xffffff;
		scene_convert(scene, scene_all(scene));
		EXPECT_EQ(0, memcmp(expected[opts.rotation / 90], scene->frame, 4));
		scene_destroy(scene);
	}
}

FIXTURE(oracle) { };

FIXTURE_VARIANT(oracle) {
	enum t6963c_conversion conversion;
	unsigned int rounds;
};

/* It takes 32 rounds to meet every format in every rotation and size of cell. */
FIXTURE_VARIANT_ADD(oracle, console) { T6963C_CONSOLE, 64 };
FIXTURE_VARIANT_ADD(oracle, threshold) { T6963C_THRESHOLD, 64 };
FIXTURE_VARIANT_ADD(oracle, dither) { T6963C_DITHER, 64 };
FIXTURE_VARIANT_ADD(oracle, automatic) { T6963C_AUTO, 160 };

FIXTURE_SETUP(oracle) { }
FIXTURE_TEARDOWN(oracle) { }

TEST_F(oracle, every_rgb565_pixel)
{
	struct scene *scene = scene_create((struct t6963c_geometry){ 256, 256, 8 },
					   (struct t6963c_options){ variant->conversion, 100 },
					   DRM_FORMAT_RGB565);
	u32 pixel;

	for (pixel = 0; pixel < 0x10000; pixel++)
		scene->colours[pixel] = scene_round(scene, pixel >> 11 << 19 |
						    (pixel & 0x7e0) << 5 | (pixel & 0x1f) << 3);
	scene_convert(scene, scene_all(scene));
	EXPECT_TRUE(scene_is_right(scene));
	scene_destroy(scene);
}

/* The oracle sees only the last picture, so neither the cuts nor earlier frames may count. */
TEST_F(oracle, however_the_damage_is_cut)
{
	unsigned int round, change;
	u64 seed = 1;

	for (round = 0; round < variant->rounds; round++) {
		struct scene *scene = scene_random(variant->conversion, round, &seed);
		struct rect rect = scene_all(scene), part;

		for (change = 0; change < 6; change++) {
			scene_scribble(scene, rect, &seed);
			for (part = rect; part.x < rect.x + rect.width; part.x += part.width) {
				part.width = 1 + random_below(&seed, rect.x + rect.width - part.x);
				scene_convert(scene, part);
			}
			ASSERT_TRUE(scene_is_right(scene))
				TH_LOG("round %u, change %u", round, change);
			rect = scene_random_rect(scene, &seed);
		}
		scene_destroy(scene);
	}
}

TEST_HARNESS_MAIN

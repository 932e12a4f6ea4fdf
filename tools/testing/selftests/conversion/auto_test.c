// SPDX-License-Identifier: GPL-2.0-only
/* What the auto conversion promises, whatever its rule is. */

#include <kselftest_harness.h>

#include "lib/random.h"
#include "scene.h"

#define WIDTH	240
#define HEIGHT	128
#define GREY(level) ((level) * 0x010101)

enum { BLACK, RED, BLUE = 4, CYAN = 6, LIGHT_GREY, WHITE = 15 };

FIXTURE(legible) {
	struct scene *scene;
	u64 seed;
};

FIXTURE_VARIANT(legible) {
	u32 format;
};

FIXTURE_VARIANT_ADD(legible, xrgb8888) { DRM_FORMAT_XRGB8888 };
FIXTURE_VARIANT_ADD(legible, rgb565) { DRM_FORMAT_RGB565 };

FIXTURE_SETUP(legible)
{
	self->scene = scene_create((struct t6963c_geometry){ WIDTH, HEIGHT, 8 },
				   (struct t6963c_options){ T6963C_AUTO }, variant->format);
}

FIXTURE_TEARDOWN(legible)
{
	scene_destroy(self->scene);
}

static int count_lit(const struct scene *scene, struct rect rect)
{
	int count = 0, i;

	for (i = 0; i < rect.width * rect.height; i++)
		count += scene_lit(scene, rect.x + i % rect.width, rect.y + i / rect.width);
	return count;
}

/* Counts the dots that differ from "lit where the pixel is not @dark". */
static int count_unlike(const struct scene *scene, struct rect rect, u32 dark)
{
	int count = 0, x, y;

	for (y = rect.y; y < rect.y + rect.height; y++)
		for (x = rect.x; x < rect.x + rect.width; x++)
			count += scene_lit(scene, x, y) ==
				 (scene->colours[y * WIDTH + x] == scene_round(scene, dark));
	return count;
}

/* A glyph of random pixels, of which @density in 16 are ink. */
static void draw_cell(struct scene *scene, struct rect cell, int ink, int ground, int density,
		      u64 *seed)
{
	int i;

	for (i = 0; i < cell.width * cell.height; i++) {
		struct rect pixel = { cell.x + i % cell.width, cell.y + i / cell.width, 1, 1 };

		scene_fill(scene, pixel,
			   console_colours[random_below(seed, 16) < density ? ink : ground]);
	}
}

static struct rect cell_at(int index, int width, int height)
{
	int columns = WIDTH / width;

	return (struct rect){ index % columns * width, index / columns * height, width, height };
}

/* Fills the scene with glyphs in random colours, and counts those that are spoiled. */
static int spoiled_glyphs(struct scene *scene, int width, int height, int most, u64 *seed)
{
	int count = WIDTH / width * (HEIGHT / height), grounds[count], spoiled = 0, i;

	for (i = 0; i < count; i++) {
		int ink = 1 + random_below(seed, 15);

		grounds[i] = random_below(seed, 8);
		draw_cell(scene, cell_at(i, width, height), (grounds[i] + ink) % 16, grounds[i],
			  random_below(seed, most + 1), seed);
	}
	scene_convert(scene, scene_all(scene));
	for (i = 0; i < count; i++)
		spoiled += !!(count_unlike(scene, cell_at(i, width, height),
					   console_colours[grounds[i]]) % (width * height));
	return spoiled;
}

TEST_F(legible, any_glyph_in_any_pair_beside_any_other)
{
	int round;

	for (round = 0; round < 6; round++) {
		EXPECT_EQ(0, spoiled_glyphs(self->scene, 8, 8, 16, &self->seed));
		EXPECT_EQ(0, spoiled_glyphs(self->scene, 6, 12, 8, &self->seed));
	}
}

TEST_F(legible, text_on_black_is_lit_in_any_font)
{
	static const struct rect fonts[] = {
		{ 0, 0, 8, 8 }, { 0, 0, 6, 12 }, { 0, 0, 4, 6 }, { 0, 0, 6, 8 }, { 0, 0, 6, 10 },
		{ 0, 0, 8, 14 }, { 0, 0, 8, 16 }, { 0, 0, 10, 18 },
	};
	const struct rect *font;
	int i;

	for (font = fonts; font < fonts + ARRAY_SIZE(fonts); font++) {
		scene_fill(self->scene, scene_all(self->scene), 0);
		for (i = 0; i < WIDTH / font->width * (HEIGHT / font->height); i++)
			draw_cell(self->scene, cell_at(i, font->width, font->height), 1 + i % 15,
				  BLACK, random_below(&self->seed, 9), &self->seed);
		scene_convert(self->scene, scene_all(self->scene));
		EXPECT_EQ(0, count_unlike(self->scene, scene_all(self->scene), 0));
	}
}

TEST_F(legible, bars_of_blocks_on_black_are_lit)
{
	static const struct rect bars[] = {
		{ 0, 0, 16, 8 }, { 0, 24, 240, 8 }, { 40, 48, 160, 16 }, { 216, 40, 8, 64 },
		{ 0, 120, 120, 8 },
	};
	int colour, i;

	for (colour = 1; colour < 16; colour++) {
		for (i = 0; i < ARRAY_SIZE(bars); i++)
			scene_fill(self->scene, bars[i], console_colours[colour]);
		scene_convert(self->scene, scene_all(self->scene));
		EXPECT_EQ(0, count_unlike(self->scene, scene_all(self->scene), 0));
	}
}

/* Words with spaces between them, on a screen of one ground. */
TEST_F(legible, a_ground_is_the_same_under_words_and_spaces)
{
	struct scene *scene = self->scene;
	struct rect line = { 40, 40, 13 * 8, 8 };
	int ink, ground, i;

	for (ground = 0; ground < 8; ground++) {
		scene_fill(scene, scene_all(scene), console_colours[ground]);
		scene_convert(scene, scene_all(scene));
		EXPECT_EQ(0, count_lit(scene, scene_all(scene)) % (WIDTH * HEIGHT));
		for (ink = 0; ink < 16; ink++) {
			for (i = 0; i < 13; i++)
				draw_cell(scene, cell_at(5 * 30 + 5 + i, 8, 8), ink, ground,
					  "one two  four"[i] == ' ' ? 0 : 4, &self->seed);
			scene_convert(scene, line);
			EXPECT_EQ(0, count_unlike(scene, line, console_colours[ground]) %
				     (line.width * line.height));
		}
	}
}

/* The colours are those of whiptail, dialog, mc and mc's menus. */
TEST_F(legible, a_selected_item_is_the_negative_of_the_others)
{
	static const int schemes[][4] = {
		{ BLACK, LIGHT_GREY, LIGHT_GREY, RED }, { BLACK, LIGHT_GREY, WHITE, BLUE },
		{ LIGHT_GREY, BLUE, BLACK, CYAN }, { WHITE, CYAN, WHITE, BLACK },
	};
	struct rect item = { 0, 40, WIDTH, 8 }, above = { 0, 0, WIDTH, 40 };
	int scheme, i;

	for (scheme = 0; scheme < ARRAY_SIZE(schemes); scheme++) {
		const int *colours = schemes[scheme];
		bool light;

		for (i = 0; i < 30 * 16; i++)
			draw_cell(self->scene, cell_at(i, 8, 8), colours[i / 30 == 5 ? 2 : 0],
				  colours[i / 30 == 5 ? 3 : 1], i % 30 < 9 ? 4 : 0, &self->seed);
		scene_convert(self->scene, scene_all(self->scene));
		light = scene_lit(self->scene, WIDTH - 1, 0);
		EXPECT_EQ(light ? WIDTH * 40 : 0,
			  count_unlike(self->scene, above, console_colours[colours[1]]));
		EXPECT_EQ(light ? 0 : WIDTH * 8,
			  count_unlike(self->scene, item, console_colours[colours[3]]));
	}
}

TEST_F(legible, the_ground_beyond_a_dialogs_shadow_is_dark)
{
	int i;

	scene_fill(self->scene, scene_all(self->scene), console_colours[BLUE]);
	scene_fill(self->scene, (struct rect){ 24, 16, 208, 104 }, 0);
	for (i = 0; i < 30 * 16; i++)
		if (i % 30 >= 1 && i % 30 < 27 && i / 30 >= 1 && i / 30 < 14)
			draw_cell(self->scene, cell_at(i, 8, 8), BLACK, LIGHT_GREY, 3, &self->seed);
	scene_convert(self->scene, scene_all(self->scene));
	EXPECT_EQ(count_lit(self->scene, (struct rect){ 8, 8, 208, 104 }),
		  count_lit(self->scene, scene_all(self->scene)));
}

/* One pixel makes a grey cell a part of a dialog, and so a blue bar the ground by its shadow. */
TEST_F(legible, damage_grows_to_the_farthest_dot_that_changes)
{
	struct rect corner = { 208, 32, 1, 1 };
	struct scene *scene = self->scene;

	scene_fill(scene, (struct rect){ 232, 0, 8, HEIGHT }, console_colours[BLUE]);
	scene_fill(scene, (struct rect){ 208, 32, 8, 8 }, console_colours[LIGHT_GREY]);
	scene_convert(scene, scene_all(scene));
	ASSERT_TRUE(scene_lit(scene, corner.x + 31, corner.y + 23));
	scene_fill(scene, corner, 0);
	scene_convert(scene, corner);
	EXPECT_FALSE(scene_lit(scene, corner.x + 31, corner.y + 23));
	EXPECT_TRUE(scene_is_right(scene));
}

/* The border runs through the middle of a row of tiles, and no letter comes near it. */
TEST_F(legible, a_dark_ground_ends_cleanly_in_the_narrow_font)
{
	struct rect text = { 0, 26, 60, 4 };

	scene_fill(self->scene, (struct rect){ 0, 0, WIDTH, 36 }, console_colours[BLUE]);
	draw_cell(self->scene, text, LIGHT_GREY, BLUE, 6, &self->seed);
	scene_convert(self->scene, scene_all(self->scene));
	EXPECT_EQ(0, count_unlike(self->scene, text, console_colours[BLUE]));
	EXPECT_EQ(count_lit(self->scene, text), count_lit(self->scene, scene_all(self->scene)));
}

TEST_F(legible, frames_are_whole_on_clean_grounds)
{
	/* The ground and the frame. */
	static const u32 themes[][2] = {
		{ 0xefefef, 0xababab }, { 0xf6f5f4, 0xcdc7c2 }, { 0xffffff, 0xe0e0e0 },
		{ 0xd9d9d9, 0xb0b0b0 }, { 0xc0c0c0, 0x808080 }, { 0xffffff, 0xaaaaaa },
		{ 0x353535, 0x1b1b1b }, { 0x202020, 0x484848 }, { 0x111111, 0x3daee9 },
	};
	struct scene *scene = self->scene;
	int i;

	for (i = 0; i < ARRAY_SIZE(themes); i++) {
		u32 ground = themes[i][0], frame = themes[i][1];

		scene_fill(scene, scene_all(scene), ground);
		scene_fill(scene, (struct rect){ 13 + i, 9 + i, 100, 50 }, frame);
		scene_fill(scene, (struct rect){ 14 + i, 10 + i, 98, 48 }, ground);
		scene_fill(scene, (struct rect){ 60, 5, 1, 100 }, frame);
		scene_convert(scene, scene_all(scene));
		EXPECT_EQ(0, count_unlike(scene, scene_all(scene),
					  ground > 0x800000 ? frame : ground));
	}
}

/* A line of smoothed text is a dark core between paler sides. */
TEST_F(legible, smoothed_strokes_are_sharp)
{
	scene_fill(self->scene, scene_all(self->scene), GREY(0xef));
	scene_fill(self->scene, (struct rect){ 20, 20, 3, 10 }, GREY(0xb0));
	scene_fill(self->scene, (struct rect){ 21, 20, 1, 10 }, GREY(0x30));
	scene_convert(self->scene, scene_all(self->scene));
	EXPECT_EQ(0, count_unlike(self->scene, scene_all(self->scene), GREY(0x30)));
}

/* Two of the wedge's steps are the console's greys. */
TEST_F(legible, tones_are_in_order)
{
	static const int counts[] = { 16, 60 };
	int wedge, step, tones, last;

	for (wedge = 0; wedge < ARRAY_SIZE(counts); wedge++) {
		int steps = counts[wedge], width = WIDTH / steps;

		for (step = 0; step < steps; step++)
			scene_fill(self->scene, (struct rect){ step * width, 0, width, HEIGHT },
				   GREY(step * 255 / (steps - 1)));
		scene_convert(self->scene, scene_all(self->scene));
		for (step = 0, tones = 0, last = -1; step < steps; step++) {
			int lit = count_lit(self->scene,
					    (struct rect){ step * width + width / 2 - 2, 8, 4, 4 });

			EXPECT_LE(last, lit);
			tones += lit > last;
			last = lit;
		}
		EXPECT_LE(wedge ? 17 : 10, tones);
	}
}

/* Only then does the scroll ring see the frame as the last one shifted. */
TEST_F(legible, dots_move_with_the_picture)
{
	static const int heights[] = { 8, 12, 16 };
	struct scene *scene = self->scene;
	u8 before[30 * HEIGHT];
	int font, i;

	for (font = 0; font < 2 * ARRAY_SIZE(heights); font++) {
		int height = heights[font / 2], kept = HEIGHT / height * height - height;

		if (font % 2)
			spoiled_glyphs(scene, height == 12 ? 6 : 8, height, 6, &self->seed);
		for (i = 0; i < WIDTH * HEIGHT && font % 2 == 0; i++)
			scene_fill(scene, (struct rect){ i % WIDTH, i / WIDTH, 1, 1 },
				   GREY(70 + i % WIDTH / 3 + random_below(&self->seed, 30)));
		scene_convert(scene, scene_all(scene));
		memcpy(before, scene->frame, sizeof(before));
		memmove(scene->colours, scene->colours + height * WIDTH,
			kept * WIDTH * sizeof(u32));
		scene_convert(scene, scene_all(scene));
		/* The top and the bottom have other neighbours now. */
		EXPECT_EQ(0, memcmp(scene->frame + 30 * 16, before + 30 * (16 + height),
				    30 * (kept - 32)));
	}
}

TEST(black_and_white_stay_as_they_are)
{
	unsigned int round, i;
	u64 seed = 1;

	for (round = 0; round < 64; round++) {
		struct scene *scene = scene_random(T6963C_AUTO, round, &seed);

		for (i = 0; i < 40; i++)
			scene_fill(scene, scene_random_rect(scene, &seed), i % 2 ? 0xffffff : 0);
		scene_convert(scene, scene_all(scene));
		for (i = 0; i < scene->width * scene->height; i++)
			ASSERT_EQ(!!scene->colours[i],
				  scene_lit(scene, i % scene->width, i / scene->width));
		scene_destroy(scene);
	}
}

/* Everything is converted each time. This shows that the rule itself is local. */
TEST(a_small_change_stays_local)
{
	unsigned int round, change, i;
	u64 seed = 2;

	for (round = 0; round < 128; round++) {
		struct scene *scene = scene_random(T6963C_AUTO, round, &seed);
		struct scene before = *scene;
		u8 frame[t6963c_frame_size(&scene->geometry)];

		before.frame = frame;
		scene_scribble(scene, scene_all(scene), &seed);
		scene_convert(scene, scene_all(scene));
		for (change = 0; change < 4; change++) {
			struct rect pixel = scene_random_rect(scene, &seed);

			memcpy(frame, scene->frame, sizeof(frame));
			pixel.width = 1;
			pixel.height = 1;
			scene_scribble(scene, pixel, &seed);
			scene_convert(scene, scene_all(scene));
			for (i = 0; i < scene->width * scene->height; i++) {
				int x = i % scene->width, y = i / scene->width;

				if (abs(x - pixel.x) > 31 || abs(y - pixel.y) > 35)
					ASSERT_EQ(scene_lit(&before, x, y), scene_lit(scene, x, y));
			}
		}
		scene_destroy(scene);
	}
}

TEST_HARNESS_MAIN

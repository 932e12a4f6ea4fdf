// SPDX-License-Identifier: GPL-2.0-only
/* A picture that a test draws, and the frame that the driver's conversion makes of it. */

#include <stdio.h>

#include "lib/random.h"
#include "oracle.h"

const u32 console_colours[16] = {
	0x000000, 0xaa0000, 0x00aa00, 0xaa5500, 0x0000aa, 0xaa00aa, 0x00aaaa, 0xaaaaaa,
	0x555555, 0xff5555, 0x55ff55, 0xffff55, 0x5555ff, 0xff55ff, 0x55ffff, 0xffffff,
};

struct scene *scene_create(struct t6963c_geometry geometry, struct t6963c_options opts, u32 format)
{
	int width = t6963c_options_sideways(&opts) ? geometry.height : geometry.width;
	int height = t6963c_options_sideways(&opts) ? geometry.width : geometry.height;
	struct scene *scene = malloc(sizeof(*scene));

	*scene = (struct scene){
		geometry, opts, format, width, height, calloc(width * height, sizeof(u32)),
		t6963c_picture_init(calloc(1, t6963c_picture_size(width, height)), width, height),
		calloc(1, t6963c_frame_size(&geometry)),
	};
	return scene;
}

struct scene *scene_random(enum t6963c_conversion conversion, unsigned int round, u64 *seed)
{
	static const u32 formats[] = {
		DRM_FORMAT_XRGB8888, DRM_FORMAT_RGB565, DRM_FORMAT_ARGB8888, DRM_FORMAT_R1,
	};
	struct t6963c_geometry geometry = { .cell = round / 16 % 2 ? 6 : 8 };
	struct t6963c_options opts = { conversion, .rotation = round / 4 % 4 * 90 };

	geometry.width = 8 + random_below(seed, 90);
	geometry.height = 8 + random_below(seed, 90);
	opts.threshold = 1 + random_below(seed, 255);
	opts.invert = random_below(seed, 2);
	return scene_create(geometry, opts, formats[round % 4]);
}

void scene_destroy(struct scene *scene)
{
	free(scene->colours);
	free(scene->picture);
	free(scene->frame);
	free(scene);
}

u32 scene_round(const struct scene *scene, u32 rgb)
{
	u32 red_blue = rgb & 0xf800f8, green = rgb & 0x00fc00;

	if (scene->format == DRM_FORMAT_R1)
		return rgb & 0x008000 ? 0xffffff : 0;
	if (scene->format == DRM_FORMAT_RGB565)
		return red_blue | (red_blue >> 5 & 0x070007) | green | (green >> 6 & 0x000300);

	return rgb & 0xffffff;
}

void scene_fill(struct scene *scene, struct rect rect, u32 rgb)
{
	int x, y;

	for (y = max(rect.y, 0); y < rect.y + rect.height && y < scene->height; y++)
		for (x = max(rect.x, 0); x < rect.x + rect.width && x < scene->width; x++)
			scene->colours[y * scene->width + x] = scene_round(scene, rgb);
}

/* Blank cells, black and dark grounds are common, since they have rules of their own. */
static u32 console_pixel(int x, int y, u64 style, u32 bits)
{
	static const u8 grounds[] = { 0, 0, 0, 0, 4, 4, 4, 1, 5, 7, 7, 6, 2, 3, 8, 15 };
	u64 cell = style + (style & 1 ? y / 12 * 1000 + x / 6 : y / 8 * 1000 + x / 8);
	u64 run = style & 2 ? cell : cell / 3;
	u32 ground = grounds[random_below(&run, 16)], ink = random_below(&run, 24);
	u32 density = random_below(&cell, 2) ? 0 : random_below(&cell, 11);

	return console_colours[bits % 16 >= density ? ground : ink < 16 ? ink : 0];
}

void scene_scribble(struct scene *scene, struct rect rect, u64 *seed)
{
	u32 kind = random_below(seed, 12), base = random_u32(seed), rgb;
	int x, y;

	for (y = rect.y; y < rect.y + rect.height; y++) {
		for (x = rect.x; x < rect.x + rect.width; x++) {
			u32 bits = random_u32(seed);

			if (kind == 0)
				rgb = bits;
			else if (kind == 1)
				rgb = (base + 3 * x + y) % 256 * 0x010101;
			else if (kind < 5)
				rgb = (base % 200 + bits % 56 * (bits >> 30 == 0)) * 0x010101;
			else if (kind == 5)
				rgb = console_colours[base % 16];
			else if (kind == 6)
				rgb = console_colours[bits % 24 < 16 ? bits % 24 : 0];
			else
				rgb = console_pixel(x, y, base, bits);
			scene_fill(scene, (struct rect){ x, y, 1, 1 }, rgb);
		}
	}
}

struct rect scene_random_rect(const struct scene *scene, u64 *seed)
{
	struct rect rect;

	rect.x = random_below(seed, scene->width);
	rect.y = random_below(seed, scene->height);
	rect.width = random_below(seed, scene->width - rect.x);
	rect.height = random_below(seed, scene->height - rect.y);
	rect.width = 1 + (rect.width >> random_below(seed, 4));
	rect.height = 1 + (rect.height >> random_below(seed, 4));
	return rect;
}

static void encode(u32 format, u8 *bytes, unsigned int index, u32 rgb)
{
	if (format == DRM_FORMAT_R1) {
		bytes[index / 8] |= (rgb & 0x80) >> index % 8;
	} else if (format == DRM_FORMAT_RGB565) {
		bytes[2 * index] = (rgb >> 5 & 0xe0) | (rgb >> 3 & 0x1f);
		bytes[2 * index + 1] = (rgb >> 16 & 0xf8) | (rgb >> 13 & 0x07);
	} else {
		/* The top byte is padding or alpha, and must make no difference. */
		memcpy(bytes + 4 * index, &(u32){ htole32(rgb | index * 37 << 24) }, 4);
	}
}

/* Each row is unaligned, and has no spare byte at its end, so that ASan sees an overrun. */
void scene_convert(struct scene *scene, struct rect rect)
{
	u32 format = scene->format;
	int bits = format == DRM_FORMAT_R1 ? 1 : format == DRM_FORMAT_RGB565 ? 16 : 32, x, y;

	for (y = rect.y; y < rect.y + rect.height; y++) {
		struct t6963c_span span = { format, NULL, y % 8, rect.x, y, rect.width };
		u8 *bytes = calloc(1, 1 + DIV_ROUND_UP((span.first + span.count) * bits, 8));

		for (x = 0; x < rect.width; x++)
			encode(format, bytes + 1, span.first + x,
			       scene->colours[y * scene->width + rect.x + x]);
		span.pixels = bytes + 1;
		t6963c_read(scene->picture, &scene->opts, &span);
		free(bytes);
	}
	t6963c_convert(scene->frame, &scene->geometry, &scene->opts, scene->picture);
}

/* Returns the offset in the frame of the dot that shows a pixel, and gives its bit. */
static int locate(const struct scene *scene, int x, int y, u8 *bit)
{
	int width = scene->width, height = scene->height, cell = scene->geometry.cell, turn, old;

	/* Each quarter turn clockwise takes the left edge to the top. */
	for (turn = 0; turn < scene->opts.rotation / 90; turn++) {
		old = x;
		x = (turn % 2 ? width : height) - 1 - y;
		y = old;
	}
	*bit = 1 << (cell - 1 - x % cell);
	return y * t6963c_stride(&scene->geometry) + x / cell;
}

bool scene_lit(const struct scene *scene, int x, int y)
{
	u8 bit;
	int offset = locate(scene, x, y, &bit);

	return !(scene->frame[offset] & bit) == scene->opts.invert;
}

bool scene_is_right(const struct scene *scene)
{
	int size = t6963c_frame_size(&scene->geometry), i, dots = 0;
	bool *lit = oracle(scene);

	for (i = 0; i < scene->width * scene->height; i++) {
		if (scene_lit(scene, i % scene->width, i / scene->width) != lit[i]) {
			printf("# the first wrong dot is that of %d,%d\n", i % scene->width,
			       i / scene->width);
			free(lit);
			return false;
		}
		dots += lit[i] != scene->opts.invert;
	}
	for (i = 0; i < size; i++)
		dots -= hweight8(scene->frame[i]);
	free(lit);
	return !dots;
}

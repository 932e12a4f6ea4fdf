/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture that a test draws, and the frame that the driver's conversion makes of it. */

#ifndef SELFTEST_SCENE_H
#define SELFTEST_SCENE_H

#include "gpu/drm/t6963c/convert/convert.h"

struct rect {
	int x, y, width, height;
};

struct scene {
	struct t6963c_geometry geometry;
	struct t6963c_options opts;
	u32 format;
	int width, height;
	/* Each pixel as 0xRRGGBB, after the format has rounded it. */
	u32 *colours;
	struct t6963c_picture *picture;
	u8 *frame;
};

extern const u32 console_colours[16];

/* It is black, and has not been converted. */
struct scene *scene_create(struct t6963c_geometry geometry, struct t6963c_options opts, u32 format);
/* Of any small size, in the format, rotation and cell that @round comes to. */
struct scene *scene_random(enum t6963c_conversion conversion, unsigned int round, u64 *seed);
void scene_destroy(struct scene *scene);

static inline struct rect scene_all(const struct scene *scene)
{
	return (struct rect){ 0, 0, scene->width, scene->height };
}

/* What a colour becomes in the scene's format. */
u32 scene_round(const struct scene *scene, u32 rgb);
/* Drawing is clipped to the scene. */
void scene_fill(struct scene *scene, struct rect rect, u32 rgb);
/* Draws noise, a gradient, a flat colour or a piece of a console. */
void scene_scribble(struct scene *scene, struct rect rect, u64 *seed);
struct rect scene_random_rect(const struct scene *scene, u64 *seed);

/* Gives the driver that part of the scene as damage. */
void scene_convert(struct scene *scene, struct rect rect);
/* Whether the frame has the dot that shows a pixel, leaving inversion aside. */
bool scene_lit(const struct scene *scene, int x, int y);
/* Whether the frame is, to its last bit of padding, what the oracle makes of the scene. */
bool scene_is_right(const struct scene *scene);

#endif

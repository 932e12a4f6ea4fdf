/* SPDX-License-Identifier: GPL-2.0-only */
/* The dots that a test expects, worked out without the driver's code. */

#ifndef SELFTEST_PICTURE_H
#define SELFTEST_PICTURE_H

#include <stdbool.h>
#include <asm/types.h>

struct picture {
	unsigned int width, height;
	__u8 dots[640 * 256];
};

void picture_clear(struct picture *picture, unsigned int width, unsigned int height);
/* Turns the picture a quarter clockwise. */
void picture_turn(struct picture *picture);
void picture_invert(struct picture *picture);
/* Reads the screen of the simulated device @sim. */
void picture_of_glass(struct picture *picture, const char *sim);
/* Whether the screen of @sim comes to show @picture. If not, it says where they differ. */
bool picture_appears(const struct picture *picture, const char *sim, unsigned int timeout_ms);

static inline __u8 *picture_dot(struct picture *picture, unsigned int x, unsigned int y)
{
	return &picture->dots[y * picture->width + x];
}

/* A colour from random bits, which the auto conversion lights just as console_lit() does. */
static inline __u32 near_black_or_white(__u32 bits)
{
	return bits & 1 << 24 ? bits | 0xf0f0f0 : bits & ~0xf0f0f0;
}

/* The console conversion, as the manual gives it. */
static inline bool console_lit(__u32 rgb)
{
	return (rgb >> 16 & 0xff) >= 80 || (rgb >> 8 & 0xff) >= 80 || (rgb & 0xff) >= 80;
}

#endif

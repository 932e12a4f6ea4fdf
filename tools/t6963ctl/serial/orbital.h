/* SPDX-License-Identifier: GPL-2.0-only */
/* A Matrix Orbital serial display: what its commands do to its state. It touches no device. */

#ifndef T6963CTL_ORBITAL_H
#define T6963CTL_ORBITAL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ORBITAL_MAX_WIDTH	80
#define ORBITAL_MAX_HEIGHT	32
#define ORBITAL_GLYPHS		8
#define ORBITAL_GLYPH_WIDTH	5
#define ORBITAL_GLYPH_ROWS	8

struct orbital_place {
	unsigned int x, y;
};

struct orbital {
	unsigned int width, height;
	uint8_t cells[ORBITAL_MAX_HEIGHT][ORBITAL_MAX_WIDTH];
	uint8_t glyphs[ORBITAL_GLYPHS][ORBITAL_GLYPH_ROWS];
	/* Where the next character goes, which may be off the screen. */
	struct orbital_place at;
	bool wrap, scroll, underline, blink, backlight;
	/* From 0 to 255, or -1 until the program has set it. */
	int brightness, contrast;

	/* These two are for the frame that is being gathered. Whoever shows it resets them. */
	bool cleared, parked;
	/* LCDd moves to the cursor's place first, and then on to the cells that it changes. */
	struct orbital_place cursor;
	bool just_moved;

	/* The command so far, from its prefix on. */
	uint8_t command[3 + ORBITAL_GLYPH_ROWS];
	unsigned int length;
};

struct orbital_answer {
	/* A program asks for the model first, so what it has not read by then is stale. */
	bool first;
	unsigned int size;
	uint8_t bytes[7];
};

void orbital_start(struct orbital *orbital, unsigned int width, unsigned int height);
/* Takes a byte from the program. The answer is usually empty. */
struct orbital_answer orbital_take(struct orbital *orbital, uint8_t byte);

/* Forgets a command that has been cut off. */
static inline void orbital_abandon(struct orbital *orbital)
{
	orbital->length = 0;
}

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* Keeps a frame in the chip's graphic area. */

#include <linux/string.h>

#include "t6963c_plan.h"
#include "t6963c_screen.h"

/**
 * t6963c_screen_memory - the memory that a screen needs
 * @geometry: its layout
 *
 * Return: bytes.
 */
size_t t6963c_screen_memory(const struct t6963c_geometry *geometry)
{
	return 2 * t6963c_frame_size(geometry);
}

/**
 * t6963c_screen_init - set up the structure, without touching the chip
 * @screen: the screen
 * @chip: whose it is
 * @geometry: its layout
 * @memory: t6963c_screen_memory() zeroed bytes, which must last as long as @screen
 */
void t6963c_screen_init(struct t6963c_screen *screen, struct t6963c_chip *chip,
			const struct t6963c_geometry *geometry, u8 *memory)
{
	*screen = (struct t6963c_screen){
		.chip = chip,
		.geometry = geometry,
		.shadow = memory,
		.steps = memory + t6963c_frame_size(geometry),
	};
}

static void t6963c_screen_patch(struct t6963c_screen *screen, u16 address,
				const u8 *have, const u8 *want, unsigned int len)
{
	struct t6963c_chip *chip = screen->chip;
	u8 *steps = screen->steps;
	unsigned int i, end;

	t6963c_plan(steps, have, want, len);
	for (i = 0; i < len; i = end) {
		end = i + 1;
		switch (steps[i]) {
		case T6963C_BITS:
			t6963c_chip_write_bits(chip, address + i, want[i], have[i] ^ want[i]);
			break;
		case T6963C_BYTE:
			t6963c_chip_write_byte(chip, address + i, want[i]);
			break;
		case T6963C_RUN:
			while (end < len && steps[end] == T6963C_RUN)
				end++;
			t6963c_chip_write_run(chip, address + i, want + i, end - i);
			break;
		}
	}
}

/**
 * t6963c_screen_load - set up the graphic area, whatever the chip held
 * @screen: the screen
 * @frame: what it is to hold
 */
void t6963c_screen_load(struct t6963c_screen *screen, const u8 *frame)
{
	const struct t6963c_geometry *geometry = screen->geometry;
	unsigned int size = t6963c_half_size(geometry), half;

	t6963c_chip_set(screen->chip, T6963C_GRAPHIC_HOME, 0);
	t6963c_chip_set(screen->chip, T6963C_GRAPHIC_AREA, t6963c_stride(geometry));
	for (half = 0; half < geometry->halves; half++)
		t6963c_chip_write_run(screen->chip, half * T6963C_LOWER_HALF,
				      frame + half * size, size);
	memcpy(screen->shadow, frame, t6963c_frame_size(geometry));
}

/**
 * t6963c_screen_update - change a loaded graphic area to another frame
 * @screen: the screen
 * @frame: what it is to hold
 */
void t6963c_screen_update(struct t6963c_screen *screen, const u8 *frame)
{
	const struct t6963c_geometry *geometry = screen->geometry;
	unsigned int size = t6963c_half_size(geometry), half;

	for (half = 0; half < geometry->halves; half++)
		t6963c_screen_patch(screen, half * T6963C_LOWER_HALF, screen->shadow + half * size,
				    frame + half * size, size);
	memcpy(screen->shadow, frame, t6963c_frame_size(geometry));
}

// SPDX-License-Identifier: GPL-2.0-only
/* What a character module shows, and for how long the picture differs from a saved one. */

#include <linux/string.h>

#include "internal.h"

const struct sim_char_controller *sim_char_controller(const struct sim_char *chip,
						      unsigned int row)
{
	return &chip->controllers[row / 2 % chip->controller_count];
}

/*
 * The DDRAM address that a cell shows, or -1. Rows 2 and 3 are on the segments after 0 and 1,
 * or on a second controller. A WS0010's graphics are not modelled, and show nothing.
 */
static int address_of(const struct sim_char *module, unsigned int column, unsigned int row)
{
	const struct sim_char_controller *chip = sim_char_controller(module, row);
	const struct sim_char_build *build = &module->build;
	unsigned int line = row & 1, segment = column;

	if (row & 2 && module->controller_count == 1)
		segment += build->columns;
	if (build->split) {
		line = column / (build->columns / 2);
		segment = column % (build->columns / 2);
	}
	if (!module->powered || !chip->display || chip->drive_off || chip->graphics ||
	    (line && !chip->two_lines))
		return -1;

	return line * 0x40 + (segment + chip->shift) % sim_char_line_length(chip);
}

int sim_char_code(const struct sim_char *chip, unsigned int column, unsigned int row)
{
	int address = address_of(chip, column, row);

	return address < 0 ? -1 : sim_char_controller(chip, row)->ddram[address];
}

/* The cursor follows the address counter even while that points into CGRAM. */
bool sim_char_cursor_at(const struct sim_char *chip, unsigned int column, unsigned int row)
{
	return address_of(chip, column, row) == sim_char_controller(chip, row)->counter;
}

void sim_char_pattern(const struct sim_char_controller *chip, u8 code, u8 *rows)
{
	unsigned int first = chip->large_font && !chip->two_lines ? (code & 6) * 8 : (code & 7) * 8;
	unsigned int i;

	/* Any font table of a WS0010 but the first has other signs. */
	if (code >= 0x10)
		sim_char_rom(chip->module->build.european || chip->font_table, code, rows);
	else
		for (i = 0; i < 8; i++)
			rows[i] = chip->cgram[first + i] & 0x1f;
}

static void cell_rows(const struct sim_char *chip, unsigned int column, unsigned int row, u8 *rows)
{
	int code = sim_char_code(chip, column, row);

	if (code < 0)
		memset(rows, 0, 8);
	else
		sim_char_pattern(sim_char_controller(chip, row), code, rows);
}

void sim_char_glass(const struct sim_char *chip, bool dark, u8 *dots)
{
	unsigned int width = sim_char_width(chip), cell, dot;

	memset(dots, 0, width * sim_char_height(chip));
	for (cell = 0; cell < chip->build.columns * chip->build.rows; cell++) {
		unsigned int column = cell % chip->build.columns, row = cell / chip->build.columns;
		u8 *corner = dots + row * SIM_CHAR_PITCH_Y * width + column * SIM_CHAR_PITCH_X;
		const struct sim_char_controller *owner = sim_char_controller(chip, row);
		u8 rows[8];

		cell_rows(chip, column, row, rows);
		if (owner->cursor && sim_char_cursor_at(chip, column, row))
			rows[7] = 0x1f;
		if (owner->blink && dark && sim_char_cursor_at(chip, column, row))
			memset(rows, 0x1f, 8);
		for (dot = 0; dot < 5 * 8; dot++)
			corner[dot / 5 * width + dot % 5] = rows[dot / 5] >> (4 - dot % 5) & 1;
	}
}

/* The duty, which sets the contrast, and the dots without the cursor. */
static u64 text_digest(const struct sim_char *chip)
{
	const struct sim_char_controller *each = chip->controllers;
	u64 digest = 0, rows;
	unsigned int cell;

	for (; each < chip->controllers + chip->controller_count; each++)
		digest = digest << 8 | (each->two_lines ? 16 : each->large_font ? 11 : 8);
	for (cell = 0; cell < chip->build.columns * chip->build.rows; cell++) {
		cell_rows(chip, cell % chip->build.columns, cell / chip->build.columns,
			  (u8 *)&rows);
		digest = (digest ^ rows ^ digest >> 29) * 0x100000001b3ULL;
	}
	return digest;
}

static u32 cursor_digest(const struct sim_char *chip)
{
	const struct sim_char_controller *each = chip->controllers;
	u32 digest = 0;

	for (; each < chip->controllers + chip->controller_count; each++) {
		u32 shape = each->display ? each->cursor | each->blink << 1 : 0;

		digest = digest << 16 | (shape ? shape << 8 | each->counter : 0);
	}
	return digest;
}

void sim_char_watch(struct sim_char *chip, u64 now)
{
	chip->watching = true;
	chip->watched_text = text_digest(chip);
	chip->watched_cursor = cursor_digest(chip);
	sim_char_observe(chip, now);
	chip->count.text_off_ns = 0;
	chip->count.cursor_off_ns = 0;
}

void sim_char_observe(struct sim_char *chip, u64 now)
{
	if (!chip->watching)
		return;

	if (chip->text_off)
		chip->count.text_off_ns += now - chip->watched_ns;
	if (chip->cursor_off)
		chip->count.cursor_off_ns += now - chip->watched_ns;
	chip->watched_ns = now;
	chip->text_off = text_digest(chip) != chip->watched_text;
	chip->cursor_off = cursor_digest(chip) != chip->watched_cursor;
}

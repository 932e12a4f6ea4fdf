// SPDX-License-Identifier: GPL-2.0-only
/* Keeps characters, their attributes and glyphs in the chip's text layer. */

#include <linux/minmax.h>
#include <linux/sizes.h>
#include <linux/string.h>

#include "lcdterm.h"
#include "ram/text.h"

#define T6963C_ATTR_INHIBIT	0x03
#define T6963C_ATTR_REVERSE	0x05
#define T6963C_ATTR_BLINK	0x08

/* The cursor's first row in the lower half of a dual scan. */
#define T6963C_CURSOR_LOWER	0x10

static u8 t6963c_text_attribute(u8 wanted)
{
	if (wanted & LCDTERM_HIDDEN)
		return T6963C_ATTR_INHIBIT;

	return (wanted & LCDTERM_REVERSE ? T6963C_ATTR_REVERSE : 0) |
	       (wanted & LCDTERM_BLINK ? T6963C_ATTR_BLINK : 0);
}

/**
 * t6963c_text_compose - set what the layer is to show, without touching the chip
 * @text: the layer
 * @screen: the terminal's cells, one for each whole cell of the screen
 */
void t6963c_text_compose(struct t6963c_text *text, const struct lcdterm_screen *screen)
{
	const struct t6963c_geometry *geometry = text->geometry;
	unsigned int columns = geometry->width / geometry->cell, stride = t6963c_stride(geometry);
	unsigned int rows = geometry->height / T6963C_TEXT_HEIGHT / geometry->halves, half, x, y;
	struct t6963c_layout layout = t6963c_layout(geometry);
	u8 *block = text->next;

	for (half = 0; half < geometry->halves; half++, block += layout.block) {
		for (y = 0; y < rows; y++) {
			const u8 *attributes = screen->attributes[half * rows + y];

			for (x = 0; x < columns; x++)
				block[y * stride + x] = t6963c_text_attribute(attributes[x]);
			memcpy(block + layout.text + y * stride, screen->cells[half * rows + y],
			       columns);
		}
		memcpy(block + layout.glyphs, screen->glyphs, layout.block - layout.glyphs);
	}

	text->display = 0;
	if (!screen->display_on)
		return;

	text->display = T6963C_DISPLAY_TEXT;
	/* A hidden cursor is not moved, which saves cycles. */
	if (!screen->cursor_on && !screen->cursor_blink)
		return;

	text->display |= T6963C_DISPLAY_CURSOR | (screen->cursor_blink ? T6963C_DISPLAY_BLINK : 0);
	y = screen->cursor_y / rows * T6963C_CURSOR_LOWER + screen->cursor_y % rows;
	text->cursor = y << 8 | screen->cursor_x;
	text->cursor_pattern = T6963C_CURSOR_PATTERN + screen->cursor_height - 1;
}

/**
 * t6963c_text_load - fill the text block, whatever it held
 * @text: the layer, which is not visible
 */
void t6963c_text_load(struct t6963c_text *text)
{
	unsigned int len = t6963c_layout(text->geometry).block, half;

	for (half = 0; len && half < text->geometry->halves; half++)
		t6963c_chip_write_run(text->chip, half * T6963C_LOWER_HALF + text->address, NULL,
				      text->next + half * len, len);
	memcpy(text->shadow, text->next, len * text->geometry->halves);
}

/**
 * t6963c_text_update - send what has changed in a loaded text block
 * @text: the layer
 */
void t6963c_text_update(struct t6963c_text *text)
{
	unsigned int len = t6963c_layout(text->geometry).block, half;

	for (half = 0; len && half < text->geometry->halves; half++)
		t6963c_patch_ram(text->chip, half * T6963C_LOWER_HALF + text->address,
				 text->shadow + half * len, text->next + half * len, len,
				 text->scratch);
	memcpy(text->shadow, text->next, len * text->geometry->halves);
}

/**
 * t6963c_text_scrub - scrub the next slice of each loaded text block
 * @text: the layer
 * @result: counts the bytes that are read back
 *
 * Return: false if the pass had no slice left.
 */
bool t6963c_text_scrub(struct t6963c_text *text, struct t6963c_scrub_result *result)
{
	unsigned int len = t6963c_layout(text->geometry).block, from = text->scrub_from, half;
	unsigned int slice = min(t6963c_slice_size(text->geometry), len - from);

	for (half = 0; slice && half < text->geometry->halves; half++)
		t6963c_scrub_ram(text->chip, half * T6963C_LOWER_HALF + text->address + from,
				 text->shadow + half * len + from, slice, text->scratch,
				 result);
	text->scrub_from += slice;

	return slice;
}

/**
 * t6963c_text_set_up - tell the chip where the text and the glyphs are
 * @text: the layer
 */
void t6963c_text_set_up(struct t6963c_text *text)
{
	struct t6963c_layout layout = t6963c_layout(text->geometry);

	if (!layout.block)
		return;

	t6963c_chip_set(text->chip, T6963C_TEXT_HOME, text->address + layout.text);
	t6963c_chip_set(text->chip, T6963C_TEXT_AREA, t6963c_stride(text->geometry));
	t6963c_chip_set(text->chip, T6963C_OFFSET, (text->address + layout.glyphs) / SZ_2K);
}

// SPDX-License-Identifier: GPL-2.0-only
/* A terminal's cells, and their dots. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "run/shapes.h"
#include "run/terminal.h"

/* Between magenta and green, so that the usual colours of a selection differ from its menu's. */
#define LIGHT_GROUND	112

/* All that decides a cell's dots. A blank cell is all zeros. */
struct look {
	const __u8 *glyph;
	/* A character that is drawn by geometry, in place of a glyph. */
	__u32 shape;
	bool negative, underline, strike;
};

static int set_property(VTermProp property, VTermValue *value, void *data)
{
	struct terminal *terminal = data;

	if (property == VTERM_PROP_CURSORVISIBLE)
		terminal->cursor_visible = value->boolean;

	return 1;
}

void terminal_send(struct terminal *terminal, const char *bytes, size_t size)
{
	if (size > sizeof(terminal->input) - terminal->input_size)
		return;

	memcpy(terminal->input + terminal->input_size, bytes, size);
	terminal->input_size += size;
}

static void answer(const char *bytes, size_t size, void *terminal)
{
	terminal_send(terminal, bytes, size);
}

void terminal_start(struct terminal *terminal, const struct font *font, unsigned int width,
		    unsigned int height)
{
	static const VTermScreenCallbacks callbacks = { .settermprop = set_property };
	unsigned int columns = width / font->width, rows = height / font->height;
	VTermScreen *screen;

	/* A wide character takes two columns. */
	if (columns < 2 || !rows)
		errx(1, "a font of %ux%u dots is too large for a display of %ux%u",
		     font->width, font->height, width, height);

	*terminal = (struct terminal){
		.columns = columns,
		.rows = rows,
		.image = image_new("the display", width, height),
		.changes = calloc(columns * rows, sizeof(*terminal->changes)),
		.font = font,
		.vterm = vterm_new(rows, columns),
		.looks = calloc(columns * rows, sizeof(*terminal->looks)),
	};
	if (!terminal->changes || !terminal->vterm || !terminal->looks)
		err(1, "cannot make a terminal");

	vterm_set_utf8(terminal->vterm, true);
	vterm_output_set_callback(terminal->vterm, answer, terminal);
	screen = vterm_obtain_screen(terminal->vterm);
	vterm_screen_set_callbacks(screen, &callbacks, terminal);
	vterm_screen_enable_altscreen(screen, true);
	vterm_screen_reset(screen, true);
}

void terminal_free(struct terminal *terminal)
{
	vterm_free(terminal->vterm);
	free(terminal->looks);
	free(terminal->changes);
	free(terminal->image.pixels);
}

/* The background decides, and the text is its opposite. So no pair of colours can hide text. */
static struct look look_at(const struct terminal *terminal, VTermPos position, VTermPos cursor)
{
	VTermScreen *screen = vterm_obtain_screen(terminal->vterm);
	VTermScreenCell cell;
	struct look look;
	bool right_half;
	__u32 ground;

	vterm_screen_get_cell(screen, position, &cell);
	right_half = cell.chars[0] == UINT32_MAX;
	if (right_half && position.col)
		vterm_screen_get_cell(screen, (VTermPos){ position.row, position.col - 1 }, &cell);

	vterm_screen_convert_color_to_rgb(screen, &cell.bg);
	ground = cell.bg.rgb.red << 16 | cell.bg.rgb.green << 8 | cell.bg.rgb.blue;
	look.shape = is_shape(cell.chars[0]) ? cell.chars[0] : 0;
	look.glyph = right_half || look.shape ? NULL :
		     font_glyph(terminal->font, cell.chars, VTERM_MAX_CHARS_PER_CELL);
	look.negative = (luminance(ground) >= LIGHT_GROUND) ^ cell.attrs.reverse ^
			(terminal->cursor_visible && !vterm_pos_cmp(position, cursor));
	look.underline = cell.chars[0] && cell.attrs.underline;
	look.strike = cell.chars[0] && cell.attrs.strike;

	return look;
}

static bool look_alike(const struct look *a, const struct look *b)
{
	return a->glyph == b->glyph && a->shape == b->shape && a->negative == b->negative &&
	       a->underline == b->underline && a->strike == b->strike;
}

static struct drm_clip_rect draw_cell(struct terminal *terminal, VTermPos position,
				      const struct look *look)
{
	const struct font *font = terminal->font;
	unsigned int left = position.col * font->width, top = position.row * font->height, x, y;

	for (y = 0; y < font->height; y++) {
		bool line = (look->underline && y == font->height - 1) ||
			    (look->strike && y == font->height / 2);

		for (x = 0; x < font->width; x++) {
			bool ink = line || font_dot(font, look->glyph, x, y);

			if (look->shape)
				ink |= shape_dot(look->shape, font->width, font->height, left + x,
						 top + y);
			*image_at(&terminal->image, left + x, top + y) =
				ink != look->negative ? WHITE : 0;
		}
	}

	return (struct drm_clip_rect){ left, top, left + font->width, top + font->height };
}

unsigned int terminal_draw(struct terminal *terminal)
{
	struct drm_clip_rect *changes = terminal->changes, rect;
	unsigned int count = 0, i;
	VTermPos cursor;

	vterm_state_get_cursorpos(vterm_obtain_state(terminal->vterm), &cursor);
	for (i = 0; i < terminal->rows * terminal->columns; i++) {
		VTermPos position = { i / terminal->columns, i % terminal->columns };
		struct look look = look_at(terminal, position, cursor);

		if (look_alike(&look, &terminal->looks[i]))
			continue;

		terminal->looks[i] = look;
		rect = draw_cell(terminal, position, &look);
		if (count && changes[count - 1].y1 == rect.y1 && changes[count - 1].x2 == rect.x1)
			changes[count - 1].x2 = rect.x2;
		else
			changes[count++] = rect;
	}

	return count;
}

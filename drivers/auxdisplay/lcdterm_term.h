/* SPDX-License-Identifier: GPL-2.0-only */
/* The terminal: bytes to cells. It has no locks and touches no device. */

#ifndef LCDTERM_TERM_H
#define LCDTERM_TERM_H

#include "lcdterm.h"

/* An escape is dropped once this many bytes have followed ESC. */
#define LCDTERM_ESCAPE_MAX	24

/* At most three bytes for a cell, and a newline for a row. */
#define LCDTERM_TEXT_MAX	(LCDTERM_MAX_HEIGHT * (3 * LCDTERM_MAX_WIDTH + 1))

/**
 * struct lcdterm_term - the state of a terminal
 * @backend: the display, with its defaults filled in
 * @screen: what it is to show; cells, cursor and backlight are set by lcdterm_render()
 * @lines: the codes in each ring, before the shift
 * @line_attributes: their attributes
 * @shift: how many columns the rings are moved to the left
 * @x: the column of the next character, which may be past the end of the row
 * @y: its row
 * @row_filled: the last column has just been written, and the cursor stays on it
 * @after_return: the last byte was a carriage return
 * @x_before_return: @x before that
 * @attribute: that of the next character
 * @cursor_on: the user wants the cursor
 * @cursor_blink: the user wants it to blink
 * @backlight: the user wants the backlight
 * @flash: the backlight is lit for a while, which the terminal's owner ends
 * @flashes: counts the requests for that
 * @text_mode: bytes are UTF-8
 * @in_escape: @escape is being collected
 * @escape_length: the bytes in @escape
 * @escape: what has followed ESC, with a NUL after it
 * @utf8_length: the bytes in @utf8
 * @utf8: the start of a character
 * @blank: the code of a space
 * @placeholder: the code for a character that cannot be shown
 * @user_glyphs: a bit for each glyph that the user has defined
 * @drawn: for each glyph, the character that text mode has drawn there, or 0
 */
struct lcdterm_term {
	struct lcdterm_backend backend;
	struct lcdterm_screen screen;

	u8 lines[LCDTERM_MAX_HEIGHT][LCDTERM_MAX_WIDTH];
	u8 line_attributes[LCDTERM_MAX_HEIGHT][LCDTERM_MAX_WIDTH];
	unsigned int shift;

	unsigned int x, y;
	bool row_filled;
	bool after_return;
	unsigned int x_before_return;
	u8 attribute;
	bool cursor_on, cursor_blink;
	bool backlight, flash;
	unsigned int flashes;
	bool text_mode;

	bool in_escape;
	unsigned int escape_length;
	u8 escape[LCDTERM_ESCAPE_MAX + 1];
	unsigned int utf8_length;
	u8 utf8[4];

	u8 blank, placeholder;
	u8 user_glyphs;
	u16 drawn[LCDTERM_MAX_GLYPHS];
};

/* lcdterm_term.c */
int lcdterm_init(struct lcdterm_term *term, const struct lcdterm_backend *backend);
void lcdterm_feed(struct lcdterm_term *term, const u8 *bytes, size_t count);
bool lcdterm_end_character(struct lcdterm_term *term);

/* lcdterm_escape.c */
bool lcdterm_escape(struct lcdterm_term *term);

/* lcdterm_cells.c */
void lcdterm_move(struct lcdterm_term *term, unsigned int x, unsigned int y);
u8 *lcdterm_advance(struct lcdterm_term *term);
void lcdterm_erase_to_end(struct lcdterm_term *term);
void lcdterm_clear(struct lcdterm_term *term);
const struct lcdterm_screen *lcdterm_render(struct lcdterm_term *term);

/* lcdterm_charset.c */
int lcdterm_rom_code(const struct lcdterm_rom *rom, u32 unicode);
u8 lcdterm_code_of_byte(struct lcdterm_term *term, u8 byte);
u8 lcdterm_code_of_character(struct lcdterm_term *term, u32 unicode);
void lcdterm_define_glyph(struct lcdterm_term *term, unsigned int glyph, const u8 *rows,
			  unsigned int count);
size_t lcdterm_read_text(const struct lcdterm_term *term, u8 *text);

/* lcdterm_font.c */
bool lcdterm_font_draw(u32 unicode, u8 *rows);

#endif

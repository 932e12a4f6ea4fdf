/* SPDX-License-Identifier: GPL-2.0-only */
/* Edits a terminal's cells, and renders them for the back end. It touches no device. */

#ifndef LCDTERM_SCREEN_H
#define LCDTERM_SCREEN_H

#include "lcdterm/screen/term.h"

/* print.c */
void lcdterm_print_byte(struct lcdterm_term *term, u8 byte);
void lcdterm_print_character(struct lcdterm_term *term, u32 unicode);

/* cells.c */
void lcdterm_finish_scroll(struct lcdterm_term *term);
void lcdterm_move(struct lcdterm_term *term, unsigned int x, unsigned int y);
void lcdterm_next_row(struct lcdterm_term *term, unsigned int x);
u16 *lcdterm_cell(struct lcdterm_term *term, unsigned int x, unsigned int y);
u16 *lcdterm_advance(struct lcdterm_term *term);
void lcdterm_erase(struct lcdterm_term *term, unsigned int y, unsigned int from, unsigned int to);
void lcdterm_erase_to_end(struct lcdterm_term *term);
void lcdterm_slide_cells(struct lcdterm_term *term, unsigned int count, bool right);
void lcdterm_slide_rows(struct lcdterm_term *term, unsigned int top, unsigned int count, bool down);
void lcdterm_clear(struct lcdterm_term *term);
const struct lcdterm_screen *lcdterm_render(struct lcdterm_term *term);

/* glyphs.c */
void lcdterm_define_glyph(struct lcdterm_term *term, unsigned int glyph, const u8 *rows,
			  unsigned int count);
void lcdterm_choose_codes(struct lcdterm_term *term,
			  u16 (*cell_at)(const struct lcdterm_term *term, unsigned int index));

/* charset.c */
int lcdterm_rom_code(const struct lcdterm_rom *rom, u32 unicode);
size_t lcdterm_read_text(const struct lcdterm_term *term, u8 *text);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Facts about characters, substitutes for them, and a small font. */

#ifndef LCDTERM_UNICODE_H
#define LCDTERM_UNICODE_H

#include <linux/types.h>

/* tables.c */
bool lcdterm_has_no_width(u32 unicode);
u32 lcdterm_decompose(u32 unicode, u32 *mark);
u32 lcdterm_compose(u32 base, u32 mark);

/* fallback.c */
u32 lcdterm_fallback(u32 unicode, bool *rough);
u32 lcdterm_half_width_kana(u32 unicode, u32 *voicing);

/* blocks.c */
#define LCDTERM_FULL_BLOCK 0x2588

static inline bool lcdterm_is_block(u32 unicode)
{
	return unicode >= 0x2580 && unicode <= 0x259f;
}

bool lcdterm_is_basic_block(u32 unicode);
bool lcdterm_block_draw(u32 unicode, unsigned int width, u8 *rows);

/* font.c */
bool lcdterm_font_draw(u32 unicode, u8 *rows);

#endif

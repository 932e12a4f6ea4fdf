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
u32 lcdterm_fallback(u32 unicode);
u32 lcdterm_half_width_kana(u32 unicode, u32 *voicing);

/* font.c */
bool lcdterm_font_draw(u32 unicode, u8 *rows);

#endif

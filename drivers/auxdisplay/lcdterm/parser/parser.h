/* SPDX-License-Identifier: GPL-2.0-only */
/* Interprets the bytes that are written to a terminal. It touches no device. */

#ifndef LCDTERM_PARSER_H
#define LCDTERM_PARSER_H

#include "lcdterm/screen/screen.h"

/* decode.c */
void lcdterm_detect_encoding(struct lcdterm_term *term, const u8 *bytes, size_t count, bool first);
void lcdterm_feed(struct lcdterm_term *term, const u8 *bytes, size_t count);
bool lcdterm_end_file(struct lcdterm_term *term);
void lcdterm_interrupt(struct lcdterm_term *term);

/* input.c */
int lcdterm_init(struct lcdterm_term *term, const struct lcdterm_backend *backend);
void lcdterm_interpret(struct lcdterm_term *term, u32 character);

/* charlcd.c */
bool lcdterm_charlcd_resume(struct lcdterm_term *term, u32 letter);
void lcdterm_charlcd_add(struct lcdterm_term *term, u32 character);

/* ecma48.c */
bool lcdterm_ecma48_add(struct lcdterm_term *term, u32 character);

/* control.c */
bool lcdterm_control(struct lcdterm_term *term, u32 character);

/* ecma48_functions.c */
void lcdterm_do_escape(struct lcdterm_term *term, u8 final);
void lcdterm_do_csi(struct lcdterm_term *term, u8 final);

/* mode.c */
unsigned int lcdterm_mode_bit(u8 marker, unsigned int number);
void lcdterm_set_modes(struct lcdterm_term *term, unsigned int modes, bool on);
void lcdterm_rendition_add(struct lcdterm_rendition *rendition, unsigned int value);
void lcdterm_save_cursor(struct lcdterm_term *term);
void lcdterm_restore_cursor(struct lcdterm_term *term);
void lcdterm_soft_reset(struct lcdterm_term *term);
void lcdterm_full_reset(struct lcdterm_term *term);

#endif

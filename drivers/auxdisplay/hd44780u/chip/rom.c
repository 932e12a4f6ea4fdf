// SPDX-License-Identifier: GPL-2.0-only
/* The characters of the HD44780U's two standard ROMs, and those that every ROM has. */

#include <linux/kernel.h>

#include "hd44780u/chip/instruction.h"

/* Japanese. The RW1063's standard ROM has the same. */
static const struct lcdterm_range hd44780u_a00[] = {
	{ 0x0020, 0x20, 60 },	/* space to [ */
	{ 0x00a5, 0x5c, 1 },	/* ¥ */
	{ 0x005d, 0x5d, 33 },	/* ] to } */
	{ 0x2192, 0x7e, 1 },	/* → */
	{ 0x2190, 0x7f, 1 },	/* ← */
	{ 0x00b7, 0xa5, 1 },	/* · */
	{ 0x00b0, 0xdf, 1 },	/* ° */
	{ 0xff61, 0xa1, 63 },	/* ｡ to ﾟ */
	{ 0x03b1, 0xe0, 1 },	/* α */
	{ 0x00e4, 0xe1, 1 },	/* ä */
	{ 0x00df, 0xe2, 1 },	/* ß */
	{ 0x03b5, 0xe3, 1 },	/* ε */
	{ 0x00b5, 0xe4, 1 },	/* µ */
	{ 0x03c3, 0xe5, 1 },	/* σ */
	{ 0x03c1, 0xe6, 1 },	/* ρ */
	{ 0x221a, 0xe8, 1 },	/* √ */
	{ 0x00a2, 0xec, 1 },	/* ¢ */
	{ 0x00f1, 0xee, 1 },	/* ñ */
	{ 0x00f6, 0xef, 1 },	/* ö */
	{ 0x03b8, 0xf2, 1 },	/* θ */
	{ 0x221e, 0xf3, 1 },	/* ∞ */
	{ 0x03a9, 0xf4, 1 },	/* Ω */
	{ 0x00fc, 0xf5, 1 },	/* ü */
	{ 0x03a3, 0xf6, 1 },	/* Σ */
	{ 0x03c0, 0xf7, 1 },	/* π */
	{ 0x5343, 0xfa, 1 },	/* 千 */
	{ 0x4e07, 0xfb, 1 },	/* 万 */
	{ 0x5186, 0xfc, 1 },	/* 円 */
	{ 0x00f7, 0xfd, 1 },	/* ÷ */
	{ 0x2588, 0xff, 1 },	/* █ */
	{ 0x03b2, 0xe2, 1 },	/* β */
};

/* European. Its Cyrillic relies on the Latin letters of the same shape. */
static const struct lcdterm_range hd44780u_a02[] = {
	{ 0x0020, 0x20, 95 },	/* space to ~ */
	{ 0x2302, 0x7f, 1 },	/* ⌂ */
	{ 0x25b6, 0x10, 1 },	/* ▶ */
	{ 0x25c0, 0x11, 1 },	/* ◀ */
	{ 0x23eb, 0x14, 2 },	/* ⏫ to ⏬ */
	{ 0x25cf, 0x16, 1 },	/* ● */
	{ 0x21b2, 0x17, 1 },	/* ↲ */
	{ 0x2191, 0x18, 1 },	/* ↑ */
	{ 0x2193, 0x19, 1 },	/* ↓ */
	{ 0x2192, 0x1a, 1 },	/* → */
	{ 0x2190, 0x1b, 1 },	/* ← */
	{ 0x2264, 0x1c, 2 },	/* ≤ to ≥ */
	{ 0x25b2, 0x1e, 1 },	/* ▲ */
	{ 0x25bc, 0x1f, 1 },	/* ▼ */
	{ 0x0411, 0x80, 1 },	/* Б */
	{ 0x0414, 0x81, 1 },	/* Д */
	{ 0x0416, 0x82, 4 },	/* Ж to Й */
	{ 0x041b, 0x86, 1 },	/* Л */
	{ 0x041f, 0x87, 1 },	/* П */
	{ 0x0423, 0x88, 1 },	/* У */
	{ 0x0426, 0x89, 6 },	/* Ц to Ы */
	{ 0x042d, 0x8f, 1 },	/* Э */
	{ 0x03b1, 0x90, 1 },	/* α */
	{ 0x266a, 0x91, 1 },	/* ♪ */
	{ 0x0393, 0x92, 1 },	/* Γ */
	{ 0x03c0, 0x93, 1 },	/* π */
	{ 0x03a3, 0x94, 1 },	/* Σ */
	{ 0x03c3, 0x95, 1 },	/* σ */
	{ 0x266c, 0x96, 1 },	/* ♬ */
	{ 0x03c4, 0x97, 1 },	/* τ */
	{ 0x0398, 0x99, 1 },	/* Θ */
	{ 0x03a9, 0x9a, 1 },	/* Ω */
	{ 0x03b4, 0x9b, 1 },	/* δ */
	{ 0x221e, 0x9c, 1 },	/* ∞ */
	{ 0x2665, 0x9d, 1 },	/* ♥ */
	{ 0x03b5, 0x9e, 1 },	/* ε */
	{ 0x2229, 0x9f, 1 },	/* ∩ */
	{ 0x00a1, 0xa1, 7 },	/* ¡ to § */
	{ 0x00a9, 0xa9, 3 },	/* © to « */
	{ 0x00ae, 0xae, 1 },	/* ® */
	{ 0x00b0, 0xb0, 4 },	/* ° to ³ */
	{ 0x00b5, 0xb5, 3 },	/* µ to · */
	{ 0x00b9, 0xb9, 31 },	/* ¹ to × */
	{ 0x00d9, 0xd9, 31 },	/* Ù to ÷ */
	{ 0x00f9, 0xf9, 7 },	/* ù to ÿ */
	{ 0x0192, 0xa8, 1 },	/* ƒ */
	{ 0x042e, 0xac, 2 },	/* Ю to Я */
	{ 0x03c9, 0xb8, 1 },	/* ω */
};

/* ROMs also differ in the backslash, and Cyrillic ones in the four characters after z. */
static const struct lcdterm_range hd44780u_ascii[] = {
	{ 0x0020, 0x20, 60 },	/* space to [ */
	{ 0x005d, 0x5d, 30 },	/* ] to z */
};

const struct lcdterm_rom hd44780u_rom_ascii = {
	.ranges = hd44780u_ascii,
	.range_count = ARRAY_SIZE(hd44780u_ascii),
	.code_count = 256,
};

const struct lcdterm_rom hd44780u_rom_a00 = {
	.ranges = hd44780u_a00,
	.range_count = ARRAY_SIZE(hd44780u_a00),
	.code_count = 256,
};

const struct lcdterm_rom hd44780u_rom_a02 = {
	.ranges = hd44780u_a02,
	.range_count = ARRAY_SIZE(hd44780u_a02),
	.code_count = 256,
};

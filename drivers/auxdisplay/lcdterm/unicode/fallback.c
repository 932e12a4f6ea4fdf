// SPDX-License-Identifier: GPL-2.0-only
/* Substitutes for characters that a display does not have. */

#include <linux/kernel.h>

#include "lcdterm/unicode/unicode.h"

#define HALF_WIDTH		0xff60
#define HALF_WIDTH_VOICED	0xff9e
#define HALF_WIDTH_SEMI_VOICED	0xff9f
#define FIRST_KATAKANA		0x30a1
#define HIRAGANA_TO_KATAKANA	0x60
#define FULL_WIDTH_TO_ASCII	0xfee0

#define KANA_OFFSET		GENMASK(5, 0)
#define KANA_VOICED		BIT(6)
#define KANA_SEMI_VOICED	BIT(7)

static const u16 lcdterm_lookalikes[][2] = {
	/* Spaces, dashes, quotes and signs */
	{ 0x00a0, ' ' }, { 0x202f, ' ' }, { 0x205f, ' ' }, { 0x3000, ' ' },
	{ 0x2212, '-' }, { 0x2018, '\'' }, { 0x2019, '\'' }, { 0x201a, ',' },
	{ 0x201c, '"' }, { 0x201d, '"' }, { 0x201e, '"' }, { 0x301c, '~' },
	{ 0xffe5, 0x00a5 }, { 0x2592, '#' }, { 0x25c6, '*' },
	/* Latin letters that Unicode does not decompose */
	{ 0x00c6, 'A' }, { 0x00e6, 'a' }, { 0x00d0, 'D' }, { 0x00f0, 'd' },
	{ 0x00d8, 'O' }, { 0x00f8, 'o' }, { 0x00df, 's' }, { 0x0110, 'D' },
	{ 0x0111, 'd' }, { 0x0126, 'H' }, { 0x0127, 'h' }, { 0x0131, 'i' },
	{ 0x0141, 'L' }, { 0x0142, 'l' }, { 0x0152, 'O' }, { 0x0153, 'o' },
	{ 0x00b5, 'u' },
	/* Greek */
	{ 0x0391, 'A' }, { 0x0392, 'B' }, { 0x0395, 'E' }, { 0x0396, 'Z' },
	{ 0x0397, 'H' }, { 0x0399, 'I' }, { 0x039a, 'K' }, { 0x039c, 'M' },
	{ 0x039d, 'N' }, { 0x039f, 'O' }, { 0x03a1, 'P' }, { 0x03a4, 'T' },
	{ 0x03a5, 'Y' }, { 0x03a7, 'X' }, { 0x03a0, 0x041f }, { 0x03aa, 0x00cf },
	{ 0x03ab, 0x0178 }, { 0x03b9, 'i' }, { 0x03ba, 'k' }, { 0x03bc, 0x00b5 },
	{ 0x03bd, 'v' }, { 0x03bf, 'o' }, { 0x03c1, 'p' }, { 0x03c2, 0x03c3 },
	{ 0x03c5, 'u' }, { 0x03c7, 'x' }, { 0x03cc, 0x00f3 },
	/* Cyrillic */
	{ 0x0410, 'A' }, { 0x0412, 'B' }, { 0x0413, 0x0393 }, { 0x0415, 'E' },
	{ 0x041a, 'K' }, { 0x041c, 'M' }, { 0x041d, 'H' }, { 0x041e, 'O' },
	{ 0x0420, 'P' }, { 0x0421, 'C' }, { 0x0422, 'T' }, { 0x0424, 0x03a6 },
	{ 0x0425, 'X' }, { 0x0405, 'S' }, { 0x0406, 'I' }, { 0x0408, 'J' },
	{ 0x0401, 0x00cb }, { 0x0407, 0x00cf }, { 0x0430, 'a' }, { 0x0435, 'e' },
	{ 0x043e, 'o' }, { 0x0440, 'p' }, { 0x0441, 'c' }, { 0x0443, 'y' },
	{ 0x0445, 'x' }, { 0x0455, 's' }, { 0x0456, 'i' }, { 0x0458, 'j' },
	{ 0x0451, 0x00eb }, { 0x0457, 0x00ef }, { 0x0439, 0x0419 }, { 0x045e, 0x040e },
	{ 0x0491, 0x0490 }, { 0x0490, 0x0393 },
	/* Japanese signs, and the voicing marks both combining and on their own */
	{ 0x3001, 0xff64 }, { 0x3002, 0xff61 }, { 0x300c, 0xff62 }, { 0x300d, 0xff63 },
	{ 0x3099, 0xff9e }, { 0x309a, 0xff9f }, { 0x309b, 0xff9e }, { 0x309c, 0xff9f },
};

/*
 * For each katakana: the offset of its half-width form from HALF_WIDTH, and its voicing.
 * The few that have no such form, such as small ka, use the one with the same sound.
 */
static const u8 lcdterm_katakana[] = {
	0x07, 0x11, 0x08, 0x12, 0x09, 0x13, 0x0a, 0x14, 0x0b, 0x15, 0x16, 0x56, 0x17, 0x57,
	0x18, 0x58, 0x19, 0x59, 0x1a, 0x5a, 0x1b, 0x5b, 0x1c, 0x5c, 0x1d, 0x5d, 0x1e, 0x5e,
	0x1f, 0x5f, 0x20, 0x60, 0x21, 0x61, 0x0f, 0x22, 0x62, 0x23, 0x63, 0x24, 0x64, 0x25,
	0x26, 0x27, 0x28, 0x29, 0x2a, 0x6a, 0xaa, 0x2b, 0x6b, 0xab, 0x2c, 0x6c, 0xac, 0x2d,
	0x6d, 0xad, 0x2e, 0x6e, 0xae, 0x2f, 0x30, 0x31, 0x32, 0x33, 0x0c, 0x34, 0x0d, 0x35,
	0x0e, 0x36, 0x37, 0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3c, 0x12, 0x14, 0x06, 0x3d, 0x53,
	0x16, 0x19, 0x7c, 0x52, 0x54, 0x46, 0x05, 0x10,
};

static u32 lcdterm_lookalike(u32 unicode)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcdterm_lookalikes); i++)
		if (lcdterm_lookalikes[i][0] == unicode)
			return lcdterm_lookalikes[i][1];

	return 0;
}

static bool lcdterm_among(u32 unicode, u32 first, u32 last)
{
	return unicode >= first && unicode <= last;
}

static u32 lcdterm_box_drawing(u32 unicode)
{
	/* Straight lines come in pairs, light and heavy. The pairs alternate: across, then down. */
	if (unicode <= 0x250b || lcdterm_among(unicode, 0x254c, 0x254f))
		return unicode & 2 ? '|' : '-';

	/* Double lines and half lines alternate: across, then down. */
	if (unicode == 0x2550 || unicode == 0x2551 || unicode >= 0x2574)
		return unicode & 1 ? '|' : '-';

	return '+';
}

/**
 * lcdterm_fallback - find a simpler character that looks like a given one
 * @unicode: the character
 *
 * Return: the substitute, which may have a fallback of its own, or 0.
 */
u32 lcdterm_fallback(u32 unicode)
{
	u32 mark, plainer = lcdterm_lookalike(unicode) ?: lcdterm_decompose(unicode, &mark);

	if (plainer)
		return plainer;

	/* Small Greek and Cyrillic letters become capitals. */
	if (lcdterm_among(unicode, 0x03b1, 0x03c9) || lcdterm_among(unicode, 0x0430, 0x044f))
		return unicode - 0x20;
	if (lcdterm_among(unicode, 0x0450, 0x045f))
		return unicode - 0x50;

	if (lcdterm_among(unicode, 0x2000, 0x200a))
		return ' ';
	if (lcdterm_among(unicode, 0x2010, 0x2015))
		return '-';
	if (lcdterm_among(unicode, 0x2500, 0x257f))
		return lcdterm_box_drawing(unicode);

	return lcdterm_among(unicode, 0xff01, 0xff5e) ? unicode - FULL_WIDTH_TO_ASCII : 0;
}

/**
 * lcdterm_half_width_kana - spell a kana as a Japanese ROM has it
 * @unicode: any character
 * @voicing: gets the half-width sign that has to follow the result, or 0
 *
 * Return: the half-width katakana, or 0 if the character is no full-width kana.
 */
u32 lcdterm_half_width_kana(u32 unicode, u32 *voicing)
{
	u8 entry;

	*voicing = 0;
	if (lcdterm_among(unicode, 0x3099, 0x309a))
		return lcdterm_lookalike(unicode);

	if (lcdterm_among(unicode, 0x3041, 0x3096))
		unicode += HIRAGANA_TO_KATAKANA;
	if (unicode - FIRST_KATAKANA >= ARRAY_SIZE(lcdterm_katakana))
		return 0;

	entry = lcdterm_katakana[unicode - FIRST_KATAKANA];
	if (entry & (KANA_VOICED | KANA_SEMI_VOICED))
		*voicing = entry & KANA_VOICED ? HALF_WIDTH_VOICED : HALF_WIDTH_SEMI_VOICED;

	return HALF_WIDTH + (entry & KANA_OFFSET);
}

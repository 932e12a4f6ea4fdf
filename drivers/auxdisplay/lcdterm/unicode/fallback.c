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
	{ 0xffe5, 0x00a5 }, { 0x25c6, '*' },
	{ 0x00b4, '\'' }, { 0x2032, '\'' }, { 0x02bc, '\'' }, { 0x02bb, '\'' },
	{ 0x201b, '\'' }, { 0x2035, '\'' }, { 0x2033, '"' }, { 0x201f, '"' },
	{ 0x2039, '<' }, { 0x203a, '>' }, { 0x2044, '/' }, { 0x2215, '/' },
	{ 0x2217, '*' }, { 0x2236, ':' }, { 0x2223, '|' }, { 0x00a6, '|' },
	{ 0x02c6, '^' }, { 0x02dc, '~' }, { 0x223c, '~' }, { 0x2024, '.' },
	{ 0x2027, 0x00b7 }, { 0x2219, 0x00b7 }, { 0x22c5, 0x00b7 }, { 0x02da, 0x00b0 },
	{ 0x00aa, 'a' }, { 0x00ba, 'o' }, { 0x2113, 'l' }, { 0x017f, 's' },
	{ 0x2211, 0x03a3 }, { 0x2206, 0x0394 }, { 0x220f, 0x03a0 },
	/* Other forms of the symbols in the font */
	{ 0x25ba, 0x25b6 }, { 0x25b8, 0x25b6 }, { 0x25b7, 0x25b6 }, { 0x23f5, 0x25b6 },
	{ 0x23ef, 0x25b6 }, { 0x25c4, 0x25c0 }, { 0x25c2, 0x25c0 }, { 0x25c1, 0x25c0 },
	{ 0x23f4, 0x25c0 }, { 0x25b4, 0x25b2 }, { 0x25b3, 0x25b2 }, { 0x23f6, 0x25b2 },
	{ 0x25be, 0x25bc }, { 0x25bd, 0x25bc }, { 0x23f7, 0x25bc }, { 0x23f9, 0x25a0 },
	{ 0x25fc, 0x25a0 }, { 0x25aa, 0x25a0 }, { 0x2610, 0x25a1 }, { 0x23fa, 0x25cf },
	{ 0x25ef, 0x25cb }, { 0x25e6, 0x25cb }, { 0x2016, 0x23f8 }, { 0x275a, '|' },
	{ 0x266b, 0x266c }, { 0x2669, 0x266a }, { 0x2764, 0x2665 }, { 0x2661, 0x2665 },
	{ 0x2714, 0x2713 }, { 0x2611, 0x2713 }, { 0x2705, 0x2713 }, { 0x2718, 0x2717 },
	{ 0x2715, 0x2717 }, { 0x2716, 0x2717 }, { 0x274c, 0x2717 }, { 0x2606, 0x2605 },
	{ 0x2b50, 0x2605 }, { 0x2b05, 0x2190 }, { 0x21d0, 0x2190 }, { 0x2b06, 0x2191 },
	{ 0x21d1, 0x2191 }, { 0x27a1, 0x2192 }, { 0x21d2, 0x2192 }, { 0x2794, 0x2192 },
	{ 0x2b07, 0x2193 }, { 0x21d3, 0x2193 },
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

/* These only hint at the character, so it keeps its glyph for longer. */
static const u16 lcdterm_hints[][2] = {
	/* ASCII that some ROMs lack */
	{ 0x005c, '/' }, { 0x007e, '-' }, { 0x007b, '(' }, { 0x007d, ')' },
	{ 0x007c, '!' },
	/* Signs */
	{ 0x00a1, '!' }, { 0x00a2, 'c' }, { 0x00a3, 'L' }, { 0x00a5, 'Y' },
	{ 0x00a7, 'S' }, { 0x00a9, 'c' }, { 0x00ab, '<' }, { 0x00ae, 'R' },
	{ 0x00b0, 'o' }, { 0x00b1, '+' }, { 0x00b2, '2' }, { 0x00b3, '3' },
	{ 0x00b9, '1' }, { 0x00b7, '.' }, { 0x00bb, '>' }, { 0x00bc, '/' },
	{ 0x00bd, '/' }, { 0x00be, '/' }, { 0x00d7, 'x' }, { 0x00f7, '/' },
	{ 0x00de, 'P' }, { 0x00fe, 'p' }, { 0x2022, 0x00b7 }, { 0x2026, '.' },
	{ 0x2030, '%' }, { 0x2070, '0' }, { 0x20ac, 'E' }, { 0x2103, 'C' },
	{ 0x2109, 'F' }, { 0x2116, 'N' }, { 0x2122, 'T' },
	/* Symbols */
	{ 0x2190, '<' }, { 0x2191, '^' }, { 0x2192, '>' }, { 0x2193, 'v' },
	{ 0x2194, '-' }, { 0x23e9, '>' }, { 0x23ea, '<' }, { 0x23eb, 0x25b2 },
	{ 0x23ec, 0x25bc }, { 0x23ed, '>' }, { 0x23ee, '<' }, { 0x23f8, '"' },
	{ 0x25a0, '#' }, { 0x25a1, 'o' }, { 0x25b2, '^' }, { 0x25b6, '>' },
	{ 0x25bc, 'v' }, { 0x25c0, '<' }, { 0x25cb, 'o' }, { 0x25cf, '*' },
	{ 0x2605, '*' }, { 0x2665, '*' }, { 0x266a, '*' }, { 0x266c, 0x266a },
	{ 0x2713, 'v' }, { 0x2717, 'x' },
	/* Greek and Cyrillic */
	{ 0x0393, 'r' }, { 0x0394, 'D' }, { 0x0398, 'O' }, { 0x039b, 'L' },
	{ 0x039e, 'E' }, { 0x03a3, 'S' }, { 0x03a6, 'F' }, { 0x03a8, 'Y' },
	{ 0x03a9, 'W' }, { 0x0402, 'h' }, { 0x0404, 'E' }, { 0x0409, 'L' },
	{ 0x040a, 'H' }, { 0x040b, 'h' }, { 0x040f, 'U' }, { 0x0411, 'b' },
	{ 0x0414, 'D' }, { 0x0416, 'X' }, { 0x0417, 'Z' }, { 0x0418, 'U' },
	{ 0x041b, 'L' }, { 0x041f, 'n' }, { 0x0423, 'Y' }, { 0x0426, 'u' },
	{ 0x0427, 'y' }, { 0x0428, 'W' }, { 0x0429, 'W' }, { 0x042a, 'b' },
	{ 0x042b, 'b' }, { 0x042c, 'b' }, { 0x042d, 'E' }, { 0x042e, 'U' },
	{ 0x042f, 'R' },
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

static u32 lcdterm_look_up(const u16 (*pairs)[2], unsigned int count, u32 unicode)
{
	while (count--)
		if (pairs[count][0] == unicode)
			return pairs[count][1];

	return 0;
}

static u32 lcdterm_lookalike(u32 unicode)
{
	return lcdterm_look_up(lcdterm_lookalikes, ARRAY_SIZE(lcdterm_lookalikes), unicode);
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
 * @rough: is set to true if the substitute only hints at it, and is otherwise left alone
 *
 * Return: the substitute, which may have a fallback of its own, or 0.
 */
u32 lcdterm_fallback(u32 unicode, bool *rough)
{
	u32 mark, plainer = lcdterm_lookalike(unicode) ?: lcdterm_decompose(unicode, &mark);

	if (plainer)
		return plainer;

	plainer = lcdterm_look_up(lcdterm_hints, ARRAY_SIZE(lcdterm_hints), unicode);
	if (plainer) {
		*rough = true;
		return plainer;
	}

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

	/* Superscript, subscript and circled digits */
	if (lcdterm_among(unicode, 0x2074, 0x2079) || lcdterm_among(unicode, 0x2080, 0x2089))
		return '0' + unicode % 16;
	if (lcdterm_among(unicode, 0x2460, 0x2468))
		return '1' + unicode % 16;

	/* The emoji of notes and hearts, and the thirteen styled alphabets */
	if (lcdterm_among(unicode, 0x1f3b5, 0x1f3b6))
		return 0x266c;
	if (lcdterm_among(unicode, 0x1f493, 0x1f49f))
		return 0x2665;
	if (lcdterm_among(unicode, 0x1d400, 0x1d6a3))
		return "Aa"[(unicode - 0x1d400) / 26 % 2] + (unicode - 0x1d400) % 26;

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

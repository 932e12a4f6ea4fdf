// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzzes the terminal, with the model as oracle. The first byte picks the wiring, the
 * second the length of a write, and the rest is written. After each write the simulated
 * glass must be what the terminal wants, with no rule broken. A terminal that got the
 * bytes all at once must agree, and one of the largest size must survive them.
 */

#include <assert.h>

#include "charlcd/host/bench.h"

static const struct lcdterm_range ascii = { ' ', 0, 95 };
static const struct lcdterm_rom panel_rom = { &ascii, 1, 0x20, 0x80 };
static const struct lcdterm_backend panel = {
	80, 32, &panel_rom, .glyph_code = 0x80, .glyph_count = 64, .has_attributes = true,
};

static size_t text_of(struct lcdterm_term *term, u8 *text)
{
	const struct lcdterm_screen *screen = lcdterm_render(term);

	assert(screen->cursor_x < term->backend.width && screen->cursor_y < term->backend.height);
	return lcdterm_read_text(term, text);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static u8 text[LCDTERM_TEXT_MAX], other_text[LCDTERM_TEXT_MAX];
	static struct lcdterm_term other;
	size_t done, length;

	if (size < 2)
		return 0;

	bench_start(&bench_wirings[data[0] % bench_wiring_count]);
	bench.term.text_mode = data[0] & 0x80;
	other = bench.term;

	for (done = 2; done < size; done += length) {
		length = min_t(size_t, size - done, 1 + data[1]);
		assert(!bench_write(data + done, length));
		assert(bench_is_right());
	}
	assert(!bench_violations());

	lcdterm_feed(&other, data + 2, size - 2);
	length = text_of(&bench.term, text);
	assert(length == text_of(&other, other_text) && !memcmp(text, other_text, length));

	assert(!lcdterm_init(&other, &panel));
	other.text_mode = data[0] & 0x80;
	lcdterm_feed(&other, data + 2, size - 2);
	text_of(&other, text);
	return 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzzes the terminal, with the model as oracle. The first byte picks the wiring, the
 * second wrapping, scrolling and the length of a write, and the rest is written. After each
 * write the simulated screen must be what the terminal wants, with no rule broken. A terminal
 * that got the bytes all at once must agree, and one of the largest size must survive them.
 */

#include <assert.h>

#include "charlcd/host/bench.h"
#include "charlcd/host/terminal.h"

static void start(struct lcdterm_term *of, const u8 *data, size_t size)
{
	of->text_mode = data[0] & 0x80;
	of->wrap = data[1] & 0x80;
	of->scroll = data[1] & 0x40;
	lcdterm_detect_encoding(of, data + 2, size - 2, true);
}

/* After any input, a newline must end an open sequence, and a reset must clear the state. */
static void check_recovery(struct lcdterm_term *of)
{
	static const char bytes[] = "\n\033[LU\033c\033[1;3Hok";

	lcdterm_end_file(of);
	lcdterm_feed(of, (const u8 *)bytes, sizeof(bytes) - 1);
	assert(!strcmp("  ok", terminal_text(of)));
}

static size_t text_of(struct lcdterm_term *of, u8 *text)
{
	const struct lcdterm_screen *screen = lcdterm_render(of);

	assert(screen->cursor_x < of->backend.width && screen->cursor_y < of->backend.height);
	assert(of->top <= of->bottom && of->bottom < of->backend.height);
	return lcdterm_read_text(of, text);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static u8 text[LCDTERM_TEXT_MAX], other_text[LCDTERM_TEXT_MAX];
	static struct lcdterm_term other;
	size_t done, length;

	if (size < 2)
		return 0;

	bench_start(&bench_wirings[data[0] % bench_wiring_count]);
	start(&bench.term, data, size);
	other = bench.term;

	for (done = 2; done < size; done += length) {
		length = min_t(size_t, size - done, 1 + data[1] % 64);
		assert(!bench_write(data + done, length));
		assert(bench_is_right());
	}
	assert(!bench_violations());

	lcdterm_feed(&other, data + 2, size - 2);
	length = text_of(&bench.term, text);
	assert(length == text_of(&other, other_text) && !memcmp(text, other_text, length));
	check_recovery(&other);

	assert(!lcdterm_init(&other, &terminal_panel));
	start(&other, data, size);
	lcdterm_feed(&other, data + 2, size - 2);
	text_of(&other, text);
	check_recovery(&other);
	return 0;
}

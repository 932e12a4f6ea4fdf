// SPDX-License-Identifier: GPL-2.0-only
/* Seeded streams of what this terminal shares with a VT220, with libvterm as the judge. */

#include <kselftest_harness.h>
#include <vterm.h>

#include "lib/random.h"
#include "terminal.h"

#define STREAMS		40
#define PIECES		500

static __u64 seed;

static unsigned int below(unsigned int bound)
{
	return random_below(&seed, bound);
}

#define PICK(...) ({								\
	static const char * const choices[] = { __VA_ARGS__ };			\
	choices[below(ARRAY_SIZE(choices))];					\
})

/* Left out, 0, small or beyond the screen. */
static const char *number(void)
{
	return PICK("", "", "0", "1", "2", "2", "3", "04", "7", "15", "99");
}

static const char *formatted(const char *format, const char *first, const char *second)
{
	static char piece[32];

	snprintf(piece, sizeof(piece), format, first, second);
	return piece;
}

/*
 * What differs is left out. Here a full row's last cell is safe from erasing, a newline
 * erases, and cells can be inserted and deleted outside the rows that scroll.
 */
static const char *make_piece(void)
{
	bool all_scroll = !term.top && term.bottom == term.backend.height - 1;
	unsigned int kind = below(16);

	if (kind <= 4 && term.insert && !all_scroll && term.x < term.backend.width)
		return "\033[4l";
	if (kind <= 4 && (!term.insert || all_scroll))
		return PICK("a", "word ", "21°C", "ä", "The quick brown fox", "[###  ] 50%");
	if (term.x == term.backend.width)
		return PICK("\r", "\r\n");
	if (kind == 5)
		return PICK("\r", "\033[K\r\n", "\033D", "\033E", "\033M", "\0337", "\0338");
	if (kind == 6)
		return formatted(PICK("\033[%s;%sH", "\033[%s;%sf"), number(), number());
	if (kind <= 8)
		return formatted("\033[%s%.1s", number(), &"ABCDEFG`adejk"[below(13)]);
	if (kind == 9)
		return PICK("\033[K", "\033[1K", "\033[2K", "\033[J", "\033[1J", "\033[3J",
			    "\033[2J\033[H");
	if (kind == 10 && term.y >= term.top && term.y <= term.bottom)
		return formatted("\033[%s%s", number(), PICK("@", "P", "X"));
	if (kind == 11)
		return formatted("\033[0%s%s", number(), PICK("L", "M", "S", "T"));
	if (kind == 12)
		return formatted("\033[%s%sm", PICK("", "1;31;", "38;5;7;", "48;2;5;7;0;"),
				 PICK("0", "7", "5", "27", "25", "4:3"));
	if (kind == 13 && term.backend.height > 2 && below(2))
		return formatted("\033[%s;%sr\033[H", PICK("1", "2"), PICK("3", "4", "9"));
	if (kind == 13)
		return PICK("\033[r\033[H", "\033[4h", "\033[4l", "\033[4l");

	return PICK("\033]0;title\a", "\033]2;x\033\\", "\033P+q544e\033\\", "\033(B", "\033=",
		    "\033[?2004h", "\033[2 q", "\033[>4;2m", "\033[22;0;0t", "\017",
		    "\033[1;\030");
}

static bool agrees(VTerm *judge)
{
	static u8 text[LCDTERM_TEXT_MAX];
	static struct lcdterm_term settled;
	const u8 *next = text;
	VTermScreenCell cell;
	VTermPos at;

	settled = term;
	lcdterm_finish_scroll(&settled);
	lcdterm_render(&settled);
	lcdterm_read_text(&settled, text);
	for (at.row = 0; at.row < term.backend.height; at.row++, next++) {
		for (at.col = 0; at.col < term.backend.width; at.col++) {
			u8 attributes = settled.screen.attributes[at.row][at.col];
			u32 ours = *next++;

			if (ours > 0x7f)
				ours = (ours & 0x1f) << 6 | (*next++ & 0x3f);
			vterm_screen_get_cell(vterm_obtain_screen(judge), at, &cell);
			if (ours != (cell.chars[0] ?: ' '))
				return false;
			if (cell.chars[0] && term.backend.has_attributes &&
			    attributes != cell.attrs.reverse * LCDTERM_REVERSE +
					  cell.attrs.blink * LCDTERM_BLINK)
				return false;
		}
	}
	vterm_state_get_cursorpos(vterm_obtain_state(judge), &at);
	return at.col == settled.screen.cursor_x && at.row == settled.screen.cursor_y;
}

TEST(seeded_streams_agree)
{
	static const unsigned int sizes[][2] = { { 16, 2 }, { 20, 4 }, { 8, 1 }, { 30, 16 } };

	for (int stream = 0; stream < STREAMS; stream++) {
		const unsigned int *size = sizes[stream % ARRAY_SIZE(sizes)];
		VTerm *judge = vterm_new(size[1], size[0]);
		const char *piece = "\033[?7h\033[?44780h\0337";

		vterm_set_utf8(judge, true);
		vterm_screen_reset(vterm_obtain_screen(judge), true);
		terminal_start(size[0], size[1]);
		seed = stream;
		for (int i = 0; i < PIECES; i++, piece = make_piece()) {
			vterm_input_write(judge, piece, strlen(piece));
			lcdterm_feed(&term, (u8 *)piece, strlen(piece));
			ASSERT_TRUE(agrees(judge))
				TH_LOG("stream %d, piece %d, ending %s", stream, i, piece + 1);
		}
		vterm_free(judge);
	}
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* The terminal: text mode, glyphs, and what it offers a display that is no HD44780. */

#include <kselftest_harness.h>

#include "../stream.h"
#include "bench.h"
#include "terminal.h"

#define TEXT_MODE	"\033[LU"
#define HEART		"000a1f1f0e040000;"

static const u8 heart[8] = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04 };
static const u8 e_acute[8] = { 0x02, 0x04, 0x0e, 0x11, 0x1f, 0x10, 0x0e };
static const u8 backslash[8] = { 0x00, 0x10, 0x08, 0x04, 0x02, 0x01 };
static const u8 blank[8];

static void start(bool european, const char *text)
{
	bench_start(&(struct wiring){ { SIM_CHAR_RW1063, .european = european } });
	bench_print(text);
}

static bool shows_dots(unsigned int column, const u8 *rows)
{
	u8 shown[8];

	sim_char_pattern(bench.model.controllers, sim_char_code(&bench.model, column, 0), shown);
	return !memcmp(shown, rows, sizeof(shown));
}

TEST(text_takes_the_codes_of_the_rom)
{
	start(false, TEXT_MODE "21°C äöü →ｱμΩ");
	EXPECT_STREQ("21\337C \xe1\xef\xf5 \x7e\xb1\xe4\xf4   ", bench_row(0));
	EXPECT_STREQ("21°C äöü →ｱµΩ", terminal_text(&bench.term));

	start(true, TEXT_MODE "21°C äöü →ÉЖА\\~");
	EXPECT_STREQ("21\260C \xe4\xf6\xfc \x1a\xc9\202A\\~ ", bench_row(0));
}

TEST(without_text_mode_bytes_are_codes)
{
	start(false, "ä\\~\xef\xbb\xbf");
	EXPECT_STREQ("\xc3\xa4\\~\xef\xbb\xbf         ", bench_row(0));
	bench_print("\f" TEXT_MODE "ä\033[Luä");
	EXPECT_STREQ("\xe1\xc3\xa4             ", bench_row(0));
}

TEST(missing_letters_are_drawn)
{
	start(false, TEXT_MODE "é\\é");
	EXPECT_TRUE(shows_dots(0, e_acute));
	EXPECT_TRUE(shows_dots(1, backslash));
	EXPECT_EQ(bench_row(0)[0], bench_row(0)[2]);
	EXPECT_STREQ("é\\é", terminal_text(&bench.term));
}

TEST(anything_else_is_one_placeholder)
{
	start(false, TEXT_MODE "a漢b😀c\u0601d");
	EXPECT_STREQ("a?b?c?d         ", bench_row(0));
}

TEST(glyphs_run_out_and_come_back)
{
	start(false, TEXT_MODE "àáâãåèéêë");
	EXPECT_STREQ("àáâãåèéêe", terminal_text(&bench.term));
	bench_print("\rë");
	EXPECT_STREQ("ëáâãåèéêë", terminal_text(&bench.term));
	bench_print("\fÀÁÂÃÅÈÉÊ");
	EXPECT_STREQ("ÀÁÂÃÅÈÉÊ", terminal_text(&bench.term));
	EXPECT_TRUE(bench_is_right());
}

TEST(the_users_glyphs_are_left_alone)
{
	/* Glyph 7 is not visible while the letters look for room. */
	start(false, TEXT_MODE "\033[LG7" HEART "àáâãåèéê\x07\ue007");
	EXPECT_STREQ("àáâãåèée\ue007\ue007", terminal_text(&bench.term));
	EXPECT_TRUE(shows_dots(8, heart));

	bench_print("\033[LG7;\fàáâãåèéê");
	EXPECT_STREQ("àáâãåèéê", terminal_text(&bench.term));
}

TEST(a_letter_makes_way_for_the_users_glyph)
{
	u8 letter[8];

	start(false, TEXT_MODE "éé");
	ASSERT_EQ(7, bench_row(0)[0]);
	sim_char_pattern(bench.model.controllers, 7, letter);
	bench_print("\033[LG7" HEART "\x07\x06");
	EXPECT_TRUE(shows_dots(0, letter) && shows_dots(1, letter));
	EXPECT_TRUE(shows_dots(2, heart));
	EXPECT_TRUE(shows_dots(3, blank));

	start(false, TEXT_MODE "àáâãåèéê\033[LG7" HEART);
	EXPECT_STREQ("àáâãåèée", terminal_text(&bench.term));
}

TEST(crlf_is_one_newline_and_a_bom_is_skipped)
{
	start(false, "previous content" TEXT_MODE "\r\ufeffone\r");
	bench_print("\ntwo\r\r\n");
	EXPECT_STREQ("one             ", bench_row(0));
	EXPECT_STREQ("two             ", bench_row(1));

	/* Outside text mode it erases the row, as in mainline. */
	start(false, "one\r\ntwo");
	EXPECT_STREQ("                ", bench_row(0));
}

TEST(a_byte_that_is_not_utf8_is_a_code)
{
	/* Stray bytes, a cut character, an overlong one, a surrogate and one past U+10FFFF. */
	static const char bytes[] = "\337C\xff\xa5\xe2\x82x\xc0\xaf\xe0\x80\xed\xa0\xf4\x90\xdf";

	start(false, TEXT_MODE);
	bench_print(bytes);
	EXPECT_TRUE(lcdterm_end_file(&bench.term));
	bench_print("");
	EXPECT_STREQ(bytes, bench_row(0));
}

TEST(the_alphabets_of_europe_are_there)
{
	static const char * const words[] = {
		"ÄÖÜäöüß€", "àâçéèêëî", "ïôùûÿœŒÉ",
		"áíóúñÑ¿¡", "ãõÃÕÇÀÈÊ", "åæøÅÆØ",
		"ąćęłńśźż", "ĄĆĘŁŃŚŹŻ", "čďěňřšťů",
		"žýČŘŠŽőű", "ğışİĞŞăș",
	};

	for (int i = 0; i < 2 * ARRAY_SIZE(words); i++) {
		start(i % 2, TEXT_MODE);
		bench_print(words[i / 2]);
		EXPECT_STREQ(words[i / 2], terminal_text(&bench.term));
	}
}

TEST(a_stream_may_be_cut_anywhere)
{
	static struct lcdterm_term whole, cut;
	struct stream stream = { 3, 16, 2 };
	char piece[STREAM_PIECE_MAX];

	start(false, "");
	whole = bench.term;
	cut = bench.term;
	for (int i = 0; i < 5000; i++) {
		size_t length = stream_piece(&stream, piece);

		lcdterm_feed(&whole, (u8 *)piece, length);
		lcdterm_render(&whole);
		for (size_t at = 0; at < length; at++) {
			lcdterm_feed(&cut, (u8 *)piece + at, 1);
			lcdterm_render(&cut);
		}
		for (int cell = 0; cell < 32; cell++)
			ASSERT_EQ(terminal_look(&whole, cell % 16, cell / 16),
				  terminal_look(&cut, cell % 16, cell / 16));
		ASSERT_EQ(whole.x, cut.x);
	}
}

TEST(an_endless_escape_ends)
{
	start(false, "\033[Lx");
	for (int i = 0; i < LCDTERM_ESCAPE_MAX - 3; i++)
		bench_print("9");
	bench_print("ok\033[Lx99999999999999999;no\033[Lx5y4294967296;!");
	EXPECT_STREQ("ok              ", bench_row(0));
	EXPECT_STREQ("     !          ", bench_row(1));
}

TEST(where_mainline_differs)
{
	start(false, "0123456789abcdef\b");
	EXPECT_STREQ("0123456789abcde ", bench_row(0));
	bench_print("f\033[Ll!");
	EXPECT_STREQ("0123456789abcde!", bench_row(0));
	bench_print("\033[Lx0y3;wrapped");
	EXPECT_STREQ("wrapped         ", bench_row(1));
	bench_print("\033[LIhome");
	EXPECT_STREQ("home            ", bench_row(0));
	EXPECT_EQ(2, bench.model.count.starts);
}

static const struct lcdterm_screen *on_panel(const char *text)
{
	lcdterm_init(&term, &terminal_panel);
	lcdterm_feed(&term, (const u8 *)text, strlen(text));
	return lcdterm_render(&term);
}

TEST(a_panel_has_its_own_codes)
{
	const struct lcdterm_screen *screen = on_panel("A \x02\x9f\xa0\x10\033[LG2ff81;");

	EXPECT_EQ(0, memcmp(screen->cells[0], "\x21\x00\x82\x7f\x1f\x1f\x00", 7));
	EXPECT_EQ(0, memcmp(screen->glyphs[2], "\xff\x81\x00", 3));

	on_panel(TEXT_MODE "21°C äöü → àáâãåèéêëÀÁÂ");
	EXPECT_STREQ("21°C äöü → àáâãåèéêëÀÁÂ", terminal_text(&term));
}

TEST(a_panel_has_attributes_and_a_cursor_height)
{
	const u8 all = LCDTERM_REVERSE | LCDTERM_BLINK | LCDTERM_HIDDEN;
	const u8 expected[] = { 0, LCDTERM_REVERSE, all, LCDTERM_BLINK, 0, 0, LCDTERM_BLINK, 0 };
	const struct lcdterm_screen *screen;

	screen = on_panel("a\033[7mb\033[5;8mc\033[27;28md\033[me\033[38;5;7mf\033[48;2;7;8;0;5mg");
	EXPECT_EQ(0, memcmp(expected, screen->attributes[0], sizeof(expected)));

	screen = on_panel("\033[Lh8;\033[Lh9;\033[Lx79y31;\033[LCz");
	EXPECT_EQ(8, screen->cursor_height);
	EXPECT_TRUE(screen->cursor_on && screen->cursor_x == 79 && screen->cursor_y == 31);

	screen = on_panel("\033[7ma\033[mb\033[LL");
	EXPECT_EQ('b' - ' ', screen->cells[0][0]);
	EXPECT_EQ(LCDTERM_REVERSE, screen->attributes[0][79]);
}

TEST(a_back_end_that_does_not_fit_is_refused)
{
	struct lcdterm_backend bad[6] = { [0 ... 5] = terminal_panel };

	bad[0].width = 81;
	bad[1].height = 33;
	bad[2].width = 0;
	bad[3].glyph_count = 7;
	bad[4].glyph_code = 0xf0;
	bad[5].folded = true;
	for (int i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(-EINVAL, lcdterm_init(&term, &bad[i]));
}

TEST_HARNESS_MAIN

/* SPDX-License-Identifier: GPL-2.0-only */
/* Turns cells into instructions for one chip. The caller serialises the calls, which may sleep. */

#ifndef HD44780U_INSTRUCTION_H
#define HD44780U_INSTRUCTION_H

#include "hd44780u/bus/bus.h"
#include "lcdterm.h"

#define HD44780U_CELLS		80
#define HD44780U_LINE_LENGTH	40
#define HD44780U_GLYPHS		8
#define HD44780U_CGRAM_SIZE	(HD44780U_GLYPHS * LCDTERM_GLYPH_ROWS)

/* The instruction Display Control, with everything off. */
#define HD44780U_DISPLAY_OFF	0x08

/* The time that the supply of an ST7032 or an ST7036 needs before the display is switched on. */
#define HD44780U_DRIVE_SETTLE_MS 200

/**
 * struct hd44780u_layout - the screen, and where its cells are in DDRAM
 * @width: columns
 * @height: rows
 * @fold: the distance in DDRAM from rows 0 and 1 to rows 2 and 3
 * @split: the right half of the only row is the chip's second line
 * @oled: the chip is a WS0010 or an RS0010
 * @drive: the chip's own supply for the liquid crystal
 */
struct hd44780u_layout {
	unsigned int width, height;
	unsigned int fold;
	bool split, oled;
	struct hd44780u_drive drive;
};

/**
 * struct hd44780u_state - the contents of a chip; -1 is a value that is unknown
 * @cells: the cells of the screen, row after row
 * @cgram: the glyphs
 * @function: the last Function Set
 * @control: the last Display Control
 * @address: the address counter, if it is in DDRAM
 * @backlight: 0 if the backlight is off; or else bit 0, and its colours above that
 * @contrast: that of a chip with its own supply
 */
struct hd44780u_state {
	s16 cells[HD44780U_CELLS];
	s16 cgram[HD44780U_CGRAM_SIZE];
	s16 function, control, address, backlight, contrast;
};

/**
 * struct hd44780u_chip - a chip, and what it should hold
 * @bus: its wiring
 * @index: which of the module's chips it is
 * @layout: its part of the screen
 * @want: what it should hold
 * @have: what it has been sent
 * @resets: the last &lcdterm_screen.resets
 * @started: it has been initialised, and nothing has failed since
 * @disturbed: the last step of a scrub found it in an unexpected state
 * @error: the first error of the current operation
 * @count: the words in @words
 * @words: what has yet to be given to the bus
 */
struct hd44780u_chip {
	struct hd44780u_bus *bus;
	unsigned int index;
	struct hd44780u_layout layout;
	struct hd44780u_state want, have;
	unsigned int resets;
	bool started, disturbed;
	int error;
	unsigned int count;
	u16 words[HD44780U_MAX_WORDS];
};

extern const struct lcdterm_rom hd44780u_rom_a00, hd44780u_rom_a02, hd44780u_rom_ascii;

unsigned int hd44780u_power_on_ms(const struct hd44780u_layout *layout);
void hd44780u_chip_want(struct hd44780u_chip *chip, const struct lcdterm_screen *screen);
int hd44780u_chip_refresh(struct hd44780u_chip *chip);
int hd44780u_chip_scrub(struct hd44780u_chip *chip, unsigned int step);
bool hd44780u_chip_shows_cursor(const struct hd44780u_chip *chip);
int hd44780u_chip_blank(struct hd44780u_chip *chip);

#endif

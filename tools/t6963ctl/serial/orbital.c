// SPDX-License-Identifier: GPL-2.0-only
/* The commands that LCDd's MtxOrb driver and lcd4linux's MatrixOrbital driver send. */

#include <string.h>
#include <sys/param.h>

#include "serial/orbital.h"

#define PREFIX 0xfe

enum {
	READ_SERIAL_NUMBER = '5', READ_VERSION = '6', READ_MODEL = '7', READ_FAN = 0xc1,
	BACKLIGHT_ON = 'B', BACKLIGHT_OFF = 'F', WRAP_ON = 'C', WRAP_OFF = 'D',
	GO_TO = 'G', GO_HOME = 'H', GO_LEFT = 'L', GO_RIGHT = 'M',
	UNDERLINE_ON = 'J', UNDERLINE_OFF = 'K', BLINK_ON = 'S', BLINK_OFF = 'T',
	SCROLL_ON = 'Q', SCROLL_OFF = 'R', DEFINE_GLYPH = 'N', CLEAR = 'X',
	OUTPUT_OFF = 'V', OUTPUT_ON = 'W', OUTPUT_PWM = 0xc0,
	CONTRAST = 'P', SAVED_CONTRAST = 0x91,
	BRIGHTNESS = 0x99, SAVED_BRIGHTNESS = 0x98, VFD_BRIGHTNESS = 'Y',
};

static const struct form {
	uint8_t arguments;
	/* The last argument may be any byte. Elsewhere the prefix begins a new command. */
	bool ends_in_level;
} forms[256] = {
	[BACKLIGHT_ON] = { 1, true }, [GO_TO] = { 2 }, [DEFINE_GLYPH] = { 1 + ORBITAL_GLYPH_ROWS },
	[CONTRAST] = { 1, true }, [SAVED_CONTRAST] = { 1, true }, [VFD_BRIGHTNESS] = { 1 },
	[BRIGHTNESS] = { 1, true }, [SAVED_BRIGHTNESS] = { 1, true }, [READ_FAN] = { 1 },
	/* A model with one output takes no number. The next command then drops this one. */
	[OUTPUT_OFF] = { 1 }, [OUTPUT_ON] = { 1 }, [OUTPUT_PWM] = { 2, true },
};

/* lcd4linux takes the size from the model. They are in order of size. */
static const struct model {
	uint8_t width, height, code;
} models[] = {
	{ 8, 2, 0x01 }, { 16, 2, 0x34 }, { 20, 2, 0x08 }, { 16, 4, 0x04 }, { 40, 2, 0x33 },
	{ 20, 4, 0x09 }, { 40, 4, 0x0a }, { }
};

void orbital_start(struct orbital *orbital, unsigned int width, unsigned int height)
{
	*orbital = (struct orbital){
		.width = width, .height = height, .wrap = true, .backlight = true,
		.brightness = -1, .contrast = -1,
	};
	memset(orbital->cells, ' ', sizeof(orbital->cells));
}

static void clear(struct orbital *orbital)
{
	memset(orbital->cells, ' ', sizeof(orbital->cells));
	orbital->at = (struct orbital_place){ };
	orbital->cleared = true;
}

static void next_row(struct orbital *orbital)
{
	const size_t row = sizeof(*orbital->cells);

	orbital->at.x = 0;
	if (++orbital->at.y != orbital->height)
		return;

	orbital->at.y = orbital->scroll ? orbital->height - 1 : 0;
	if (orbital->scroll) {
		memmove(orbital->cells, orbital->cells + 1, orbital->at.y * row);
		memset(orbital->cells + orbital->at.y, ' ', row);
	}
}

static void put(struct orbital *orbital, uint8_t byte)
{
	struct orbital_place *at = &orbital->at;

	if (at->x == orbital->width && orbital->wrap)
		next_row(orbital);
	if (at->x < orbital->width && at->y < orbital->height)
		orbital->cells[at->y][at->x++] = byte;
}

static void take_text(struct orbital *orbital, uint8_t byte)
{
	orbital->just_moved = false;
	if (byte == '\f')
		clear(orbital);
	else if (byte == '\r')
		orbital->at.x = 0;
	else if (byte == '\n')
		next_row(orbital);
	else if (byte == '\b')
		orbital->at.x -= !!orbital->at.x;
	else
		put(orbital, byte);
}

/* They count from 1. LCDd sends 0 for a cursor that is nowhere. */
static void go_to(struct orbital *orbital, unsigned int column, unsigned int row)
{
	if (orbital->just_moved) {
		orbital->cursor = orbital->at;
		orbital->parked = true;
	}
	orbital->at = (struct orbital_place){ MAX(column, 1) - 1, MAX(row, 1) - 1 };
	orbital->just_moved = true;
}

/* Switching the backlight off leaves its level for when it comes on again. */
static void set_brightness(struct orbital *orbital, int level)
{
	orbital->backlight = level;
	if (level)
		orbital->brightness = level;
}

/* Whether @letter is one of the two that switch @setting. */
static bool turn(bool *setting, uint8_t letter, uint8_t on, uint8_t off)
{
	if (letter == on || letter == off)
		*setting = letter == on;

	return letter == on || letter == off;
}

static void carry_out(struct orbital *orbital, uint8_t letter, const uint8_t *arguments)
{
	if (turn(&orbital->backlight, letter, BACKLIGHT_ON, BACKLIGHT_OFF) ||
	    turn(&orbital->wrap, letter, WRAP_ON, WRAP_OFF) ||
	    turn(&orbital->scroll, letter, SCROLL_ON, SCROLL_OFF) ||
	    turn(&orbital->blink, letter, BLINK_ON, BLINK_OFF))
		return;

	switch (letter) {
	case UNDERLINE_ON:
	case UNDERLINE_OFF:
		orbital->underline = letter == UNDERLINE_ON;
		orbital->just_moved = false;
		orbital->parked = false;
		break;
	case GO_TO:
		go_to(orbital, arguments[0], arguments[1]);
		break;
	case GO_HOME:
		go_to(orbital, 1, 1);
		break;
	case GO_LEFT:
		take_text(orbital, '\b');
		break;
	case GO_RIGHT:
		orbital->at.x += orbital->at.x < orbital->width;
		break;
	case CLEAR:
		take_text(orbital, '\f');
		break;
	case DEFINE_GLYPH:
		if (arguments[0] < ORBITAL_GLYPHS)
			memcpy(orbital->glyphs[arguments[0]], arguments + 1, ORBITAL_GLYPH_ROWS);
		break;
	case CONTRAST:
	case SAVED_CONTRAST:
		orbital->contrast = arguments[0];
		break;
	case BRIGHTNESS:
	case SAVED_BRIGHTNESS:
		set_brightness(orbital, arguments[0]);
		break;
	case VFD_BRIGHTNESS:
		set_brightness(orbital, MIN(arguments[0], 3) * 255 / 3);
		break;
	}
}

static uint8_t model_code(const struct orbital *orbital)
{
	const struct model *model, *best = models;

	for (model = models; model->code; model++)
		if (model->width <= orbital->width && model->height <= orbital->height)
			best = model;

	return best->code;
}

/* LCDd takes a late answer for a key, so those that it asks for are below 'A'. */
static struct orbital_answer answer(const struct orbital *orbital, uint8_t letter, uint8_t fan)
{
	switch (letter) {
	case READ_MODEL:
		return (struct orbital_answer){ true, 1, { model_code(orbital) } };
	case READ_VERSION:
		return (struct orbital_answer){ false, 1, { 0x10 } };
	case READ_SERIAL_NUMBER:
		return (struct orbital_answer){ false, 2 };
	case READ_FAN:
		/* There is no fan. lcd4linux divides by the period, so it gets the longest. */
		return (struct orbital_answer){ false, 7, { '#', '*', 3, 'R', fan, 0xff, 0xff } };
	default:
		return (struct orbital_answer){ };
	}
}

struct orbital_answer orbital_take(struct orbital *orbital, uint8_t byte)
{
	const struct form *form = &forms[orbital->command[1]];
	uint8_t *command = orbital->command;

	if (byte == PREFIX && !(form->ends_in_level && orbital->length == 1 + form->arguments))
		orbital_abandon(orbital);
	if (byte != PREFIX && !orbital->length) {
		take_text(orbital, byte);
		return (struct orbital_answer){ };
	}

	command[orbital->length++] = byte;
	if (orbital->length < 2 + forms[command[1]].arguments)
		return (struct orbital_answer){ };

	orbital->length = 0;
	carry_out(orbital, command[1], command + 2);

	return answer(orbital, command[1], command[2]);
}

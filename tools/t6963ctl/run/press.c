// SPDX-License-Identifier: GPL-2.0-only
/* Turns the keys of an input device into those of a terminal. Letters are as on a US keyboard. */

#include <linux/input-event-codes.h>

#include "run/terminal.h"

static const VTermKey special[KEY_CNT] = {
	[KEY_UP] = VTERM_KEY_UP, [KEY_DOWN] = VTERM_KEY_DOWN,
	[KEY_LEFT] = VTERM_KEY_LEFT, [KEY_RIGHT] = VTERM_KEY_RIGHT,
	[BTN_DPAD_UP] = VTERM_KEY_UP, [BTN_DPAD_DOWN] = VTERM_KEY_DOWN,
	[BTN_DPAD_LEFT] = VTERM_KEY_LEFT, [BTN_DPAD_RIGHT] = VTERM_KEY_RIGHT,
	[KEY_ENTER] = VTERM_KEY_ENTER, [KEY_KPENTER] = VTERM_KEY_ENTER,
	[KEY_OK] = VTERM_KEY_ENTER, [KEY_SELECT] = VTERM_KEY_ENTER,
	[KEY_ESC] = VTERM_KEY_ESCAPE, [KEY_BACK] = VTERM_KEY_ESCAPE,
	[KEY_EXIT] = VTERM_KEY_ESCAPE, [KEY_CANCEL] = VTERM_KEY_ESCAPE,
	[KEY_TAB] = VTERM_KEY_TAB, [KEY_BACKSPACE] = VTERM_KEY_BACKSPACE,
	[KEY_HOME] = VTERM_KEY_HOME, [KEY_END] = VTERM_KEY_END,
	[KEY_PAGEUP] = VTERM_KEY_PAGEUP, [KEY_PAGEDOWN] = VTERM_KEY_PAGEDOWN,
	[KEY_INSERT] = VTERM_KEY_INS, [KEY_DELETE] = VTERM_KEY_DEL,
	[KEY_F11] = VTERM_KEY_FUNCTION(11), [KEY_F12] = VTERM_KEY_FUNCTION(12),
};

static const VTermModifier modifiers[KEY_CNT] = {
	[KEY_LEFTSHIFT] = VTERM_MOD_SHIFT, [KEY_RIGHTSHIFT] = VTERM_MOD_SHIFT,
	[KEY_LEFTCTRL] = VTERM_MOD_CTRL, [KEY_RIGHTCTRL] = VTERM_MOD_CTRL,
	[KEY_LEFTALT] = VTERM_MOD_ALT,
};

/* Keys whose codes follow each other. */
static const struct row {
	unsigned int first, last;
	const char *plain, *shifted;
} rows[] = {
	{ KEY_1, KEY_EQUAL, "1234567890-=", "!@#$%^&*()_+" },
	{ KEY_Q, KEY_RIGHTBRACE, "qwertyuiop[]", "QWERTYUIOP{}" },
	{ KEY_A, KEY_GRAVE, "asdfghjkl;'`", "ASDFGHJKL:\"~" },
	{ KEY_BACKSLASH, KEY_SLASH, "\\zxcvbnm,./", "|ZXCVBNM<>?" },
	{ KEY_SPACE, KEY_SPACE, " " },
	{ KEY_KPASTERISK, KEY_KPASTERISK, "*" },
	{ KEY_KPSLASH, KEY_KPSLASH, "/" },
	{ KEY_KP7, KEY_KPDOT, "789-456+1230." },
	{ BTN_0, BTN_9, "0123456789" },
	{ KEY_NUMERIC_0, KEY_NUMERIC_POUND, "0123456789*#" },
	{ }
};

static void press_character(struct terminal *terminal, unsigned int code)
{
	bool shift = terminal->modifiers & VTERM_MOD_SHIFT;
	const struct row *row = rows;
	char byte;

	while (row->plain && (code < row->first || code > row->last))
		row++;
	if (!row->plain)
		return;

	byte = (shift && row->shifted ? row->shifted : row->plain)[code - row->first];
	if (terminal->modifiers & VTERM_MOD_CTRL && byte >= '@')
		byte &= 0x1f;
	if (terminal->modifiers & VTERM_MOD_ALT)
		terminal_send(terminal, "\033", 1);
	terminal_send(terminal, &byte, 1);
}

void terminal_press(struct terminal *terminal, unsigned int code, int value)
{
	if (code >= KEY_CNT)
		return;
	if (!value) {
		terminal->modifiers &= ~modifiers[code];
		return;
	}

	terminal->modifiers |= modifiers[code];
	if (code >= KEY_F1 && code <= KEY_F10)
		vterm_keyboard_key(terminal->vterm, VTERM_KEY_FUNCTION(code - KEY_F1 + 1),
				   terminal->modifiers);
	else if (special[code])
		vterm_keyboard_key(terminal->vterm, special[code], terminal->modifiers);
	else
		press_character(terminal, code);
}

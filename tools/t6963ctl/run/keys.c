// SPDX-License-Identifier: GPL-2.0-only
/*
 * The user's terminal is of another type than the program expects, and never sees the modes
 * that the program sets. So this translates the keys whose sequences differ between
 * terminals.
 */

#include <string.h>

#include "run/terminal.h"

static const struct key {
	const char *bytes;
	VTermKey key;
} keys[] = {
	{ "\033[A", VTERM_KEY_UP }, { "\033OA", VTERM_KEY_UP },
	{ "\033[B", VTERM_KEY_DOWN }, { "\033OB", VTERM_KEY_DOWN },
	{ "\033[C", VTERM_KEY_RIGHT }, { "\033OC", VTERM_KEY_RIGHT },
	{ "\033[D", VTERM_KEY_LEFT }, { "\033OD", VTERM_KEY_LEFT },
	{ "\033[H", VTERM_KEY_HOME }, { "\033OH", VTERM_KEY_HOME }, { "\033[1~", VTERM_KEY_HOME },
	{ "\033[F", VTERM_KEY_END }, { "\033OF", VTERM_KEY_END }, { "\033[4~", VTERM_KEY_END },
	/* The Linux console's. */
	{ "\033[[A", VTERM_KEY_FUNCTION(1) }, { "\033[[B", VTERM_KEY_FUNCTION(2) },
	{ "\033[[C", VTERM_KEY_FUNCTION(3) }, { "\033[[D", VTERM_KEY_FUNCTION(4) },
	{ "\033[[E", VTERM_KEY_FUNCTION(5) },
	{ }
};

static const struct key *key_at(const char *bytes, size_t size)
{
	const struct key *key;

	for (key = keys; key->bytes; key++)
		if (strlen(key->bytes) <= size && !memcmp(bytes, key->bytes, strlen(key->bytes)))
			return key;

	return NULL;
}

void terminal_type(struct terminal *terminal, const char *bytes, size_t size)
{
	while (size) {
		const struct key *key = key_at(bytes, size);
		size_t used = key ? strlen(key->bytes) : 1;

		if (key)
			vterm_keyboard_key(terminal->vterm, key->key, VTERM_MOD_NONE);
		else
			terminal_send(terminal, bytes, used);
		bytes += used;
		size -= used;
	}
}

// SPDX-License-Identifier: GPL-2.0-only
/* A terminal program on a display. */

#include "common/scanout.h"
#include "run/run.h"
#include "run/session.h"

int run_program(const struct display *display, const char *font_name, char * const *command)
{
	struct terminal terminal;
	struct scanout scanout;
	struct session session;
	struct font font;

	font_load(&font, font_name);
	scanout_open(&scanout, display);
	terminal_start(&terminal, &font, scanout.width, scanout.height);
	session_start(&session, &terminal, command);
	while (session.status < 0) {
		scanout_show(&scanout, &terminal.image, terminal.changes, terminal_draw(&terminal));
		session_wait(&session);
	}
	scanout_close(&scanout);
	terminal_free(&terminal);

	return session.status;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* A program on a pseudo-terminal. Any failure ends t6963ctl with a message. */

#ifndef T6963CTL_SESSION_H
#define T6963CTL_SESSION_H

#include <sys/types.h>

#include "run/terminal.h"

struct session {
	/* The exit status as a shell gives it, or -1 while the program runs. */
	int status;

	struct terminal *terminal;
	pid_t pid;
	int master, signals, keyboard;
};

/* From here on, signals go to the program, and so do keys if standard input is a terminal. */
void session_start(struct session *session, struct terminal *terminal, char * const *command);
/* Serves the program until the terminal is worth drawing, or until the program has ended. */
void session_wait(struct session *session);

#endif

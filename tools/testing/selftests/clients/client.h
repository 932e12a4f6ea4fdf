/* SPDX-License-Identifier: GPL-2.0-only */
/* Running real programs on the boot tree's panel, in real time. */

#ifndef SELFTEST_CLIENT_H
#define SELFTEST_CLIENT_H

#include "lib/guest.h"
#include "t6963c/guest/picture.h"

#define CONFIG_DIR	"/usr/local/share/t6963c"
#define PANEL_SIM	"bench0"
#define CLIENT_LOG	"/tmp/clients.log"

#define AS_MEMBER(command) "exec busybox su member -c 'exec " command "'"

/* Seconds, for an emulated CPU on a busy host. */
#define CLIENT_PATIENCE	180
#define CLIENT_TIMEOUT	(3 * CLIENT_PATIENCE)

/* Starts a shell command in the background. Its output is kept for when a wait fails. */
pid_t client_start(const char *command);
/* These end the program that was started last, and every program, the latest first. */
void client_stop_last(void);
void client_stop_all(void);

/* A line of text in the font that a console says it has, on an otherwise blank screen. */
struct picture *client_typeset(const char *console, const char *line);

/* These give up early if one of the programs has ended. */
bool client_awaits(const char *condition);
bool client_draws(const struct picture *picture, const char *sim);
/* The same, for the top @rows alone. */
bool client_draws_rows(const struct picture *picture, const char *sim, unsigned int rows);
/* How many dots are on in that part of the glass. */
unsigned int client_dots(const char *sim, int left, int top, int width, int height);

/* Writes noise as /tmp/noise.{ppm,png,xwd}, and returns its dots. */
struct picture *client_noise(__u64 seed);

#endif

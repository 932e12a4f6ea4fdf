// SPDX-License-Identifier: GPL-2.0-only
/*
 * Starts a program that draws on /dev/fb. A program that has mapped the framebuffer never
 * learns that the module has gone, so a second process ends it then.
 */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/fbcon.h"
#include "common/watch.h"
#include "run/run.h"

#define GRACE_MS 5000

static _Noreturn void guard(const struct display *display, int fb, int program)
{
	struct pollfd fds[] = { { program, POLLIN }, { watch_open(fb_path(display->fb)), POLLIN } };

	while (!watch_has_gone(fds[1].fd, fb))
		if (poll(fds, 2, -1) > 0 && fds[0].revents)
			_exit(0);

	warnx("%s has gone", display->name);
	syscall(SYS_pidfd_send_signal, program, SIGTERM, NULL, 0);
	if (poll(fds, 1, GRACE_MS) <= 0)
		syscall(SYS_pidfd_send_signal, program, SIGKILL, NULL, 0);
	_exit(0);
}

void run_drawing(const struct display *display, char * const *command)
{
	int fb = fb_claim(display), self = syscall(SYS_pidfd_open, getpid(), 0);
	pid_t child;

	if (fbcon_where(fb, 1) == display->fb)
		warnx("a console can draw over this; use \"sudo t6963ctl autoconsole off\"");
	fb_wipe(display->fb);

	/* The guard is a grandchild, so that the program does not find it among its children. */
	child = self < 0 ? -1 : fork();
	if (child < 0)
		err(1, "cannot start %s", command[0]);
	if (!child && setsid() > 0 && !fork())
		guard(display, fb, self);
	if (!child)
		_exit(0);
	waitpid(child, NULL, 0);

	setenv("FRAMEBUFFER", fb_path(display->fb), true);
	execvp(command[0], command);
	err(errno == ENOENT ? 127 : 126, "cannot run %s", command[0]);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Moving a virtual console from one framebuffer to another. */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <xf86drm.h>

#include "common/fbcon.h"
#include "console/console.h"

#define SWITCH_LIMIT_MS	5000
#define SWITCH_POLL_MS	20

/* Poll, because VT_WAITACTIVE waits for ever if the active program refuses to switch. */
static void bring_to_front(int tty, unsigned int vt)
{
	struct vt_stat state;
	unsigned int waited;

	if (ioctl(tty, VT_ACTIVATE, vt))
		err(1, "cannot switch to console %u", vt);

	for (waited = 0; waited < SWITCH_LIMIT_MS; waited += SWITCH_POLL_MS) {
		if (ioctl(tty, VT_GETSTATE, &state))
			err(1, "cannot tell which console is in front");
		if (state.v_active == vt)
			return;

		usleep(SWITCH_POLL_MS * 1000);
	}

	errx(1, "console %u has moved, but the program on console %u keeps the screen",
	     vt, state.v_active);
}

/* Whoever opens a DRM device first is its master, unless it has one already. */
static bool has_a_master(const struct display *display)
{
	char path[32];
	bool has;
	int card;

	snprintf(path, sizeof(path), "/dev/dri/card%d", display->card);
	card = open(path, O_RDWR);
	if (card < 0)
		display_fail(path);

	has = !drmIsMaster(card);
	close(card);

	return has;
}

void console_move(const struct display *display, unsigned int vt)
{
	int number = display ? display->fb : fb_other(), tty, fb;
	struct fb_var_screeninfo screen;
	char path[32];

	if (number < 0 && !display)
		errx(1, "there is no other display to move the console to");
	if (number < 0)
		errx(1, "%s has no /dev/fb: the kernel's fbdev emulation is off", display->name);

	/* Opening a console creates it. */
	snprintf(path, sizeof(path), "/dev/tty%u", vt);
	tty = open(path, O_RDWR | O_NOCTTY);
	if (tty < 0)
		err(1, "%s (moving a console takes sudo)", path);

	fb = fb_open(number);
	fbcon_move(fb, vt, vt, number);
	bring_to_front(tty, vt);
	if (display && has_a_master(display))
		errx(1, "console %u has moved, but %s is in use by another program", vt,
		     display->name);

	/* The display may be off, or still hold the buffer of a client that has gone. */
	if (ioctl(fb, FBIOGET_VSCREENINFO, &screen))
		err(1, "/dev/fb%d", number);
	screen.activate = FB_ACTIVATE_NOW | FB_ACTIVATE_FORCE;
	if (ioctl(fb, FBIOPUT_VSCREENINFO, &screen) || ioctl(fb, FBIOBLANK, FB_BLANK_UNBLANK))
		err(1, "cannot repaint /dev/fb%d", number);

	close(fb);
	close(tty);
}

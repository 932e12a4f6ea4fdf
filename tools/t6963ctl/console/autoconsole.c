// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides which display gets the consoles. udev runs this when a framebuffer is added or
 * removed.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/vt.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "common/fbcon.h"
#include "console/console.h"

#define CHOICE_FILE	"/etc/t6963c/console"
#define LOCK_FILE	"/run/t6963c-console.lock"
#define LOCK_LIMIT_MS	20000
#define LOCK_POLL_MS	50

enum choice { AUTO, PANEL, KERNEL, CHOICES };

static bool kernel_was_told(void)
{
	FILE *file = fopen("/proc/cmdline", "r");
	bool told = false;
	char word[256];

	if (!file)
		return false;

	while (fscanf(file, "%255s", word) == 1)
		told |= !strncmp(word, "fbcon=", 6) && strstr(word, "map:");
	fclose(file);

	return told;
}

static enum choice read_choice(void)
{
	static const char * const names[CHOICES] = { "auto", "panel", "kernel" };
	FILE *file = fopen(CHOICE_FILE, "r");
	enum choice choice;
	char word[32];

	if (!file && errno == ENOENT)
		return kernel_was_told() ? KERNEL : AUTO;
	if (!file)
		err(1, CHOICE_FILE);

	if (fscanf(file, "%31s", word) != 1)
		word[0] = 0;
	fclose(file);
	for (choice = 0; choice < CHOICES; choice++)
		if (!strcmp(word, names[choice]))
			return choice;

	errx(1, CHOICE_FILE " says \"%s\", and must say auto, panel or kernel", word);
}

/* udev can run this twice at once, so take a lock. It lasts until the program ends. */
static void wait_for_turn(void)
{
	int lock = open(LOCK_FILE, O_RDWR | O_CREAT, 0600);
	unsigned int waited;

	if (lock < 0)
		err(1, LOCK_FILE " (moving a console takes sudo)");

	for (waited = 0; flock(lock, LOCK_EX | LOCK_NB); waited += LOCK_POLL_MS) {
		if (waited > LOCK_LIMIT_MS)
			errx(1, "another t6963ctl keeps " LOCK_FILE);
		usleep(LOCK_POLL_MS * 1000);
	}
}

/* Of several panels, the overlay's first. */
static int first_panel(void)
{
	static struct display displays[DISPLAY_MAX];
	unsigned int count = display_scan(displays), i;
	int number = -1;

	for (i = 0; i < count; i++)
		if (number < 0 || !strcmp(displays[i].name, "t6963c"))
			number = displays[i].fb;

	return number;
}

/* Otherwise the last lines of the boot would stay on the screen. */
static void wipe(int number)
{
	static const char black[1 << 16];
	int fb = fb_open(number);

	while (write(fb, black, sizeof(black)) == sizeof(black))
		;
	close(fb);
}

void console_place(void)
{
	enum choice choice = read_choice();
	int panel, target, now, fb;

	if (choice == KERNEL)
		return;

	wait_for_turn();
	panel = first_panel();
	if (panel < 0)
		return;

	target = choice == AUTO ? fb_other() : -1;
	if (target < 0)
		target = panel;

	/*
	 * If tty1 is already on the right kind of display, keep any moves that the user has
	 * made.
	 */
	fb = fb_open(target);
	now = fbcon_where(fb, 1);
	if (now < 0 || fb_is_a_panel(now) != fb_is_a_panel(target)) {
		fbcon_move(fb, 1, MAX_NR_CONSOLES, target);
		if (now >= 0 && target != panel)
			wipe(now);
	}
	close(fb);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * contest FRAMES: has lcd4linux, LCDd and our driver show the same pictures. Each
 * work is a picture to start from, frame 0, and the frames that count.
 */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/random.h"
#include "painter.h"

static struct frame frame;
static __u64 seed;
static pid_t peer;

void peer_start(const char *configuration, const char *command)
{
	FILE *file = fopen("/tmp/peer.conf", "w");

	/* lcd4linux refuses a configuration that others can read. */
	if (!file || fputs(configuration, file) < 0 || fclose(file) ||
	    !run("chmod 600 /tmp/peer.conf"))
		bail("writing the configuration");

	peer = fork();
	if (peer < 0)
		bail("starting %s", command);
	if (!peer)
		_exit(execl("/bin/sh", "sh", "-c", text("exec %s >/dev/kmsg 2>&1", command), NULL));
}

void peer_stop(void)
{
	kill(peer, SIGKILL);
	waitpid(peer, NULL, 0);
}

static struct show show;

static void driver_start(void)
{
	if (!run("modprobe t6963c scrub_ms=0") ||
	    !run("modprobe t6963c-parport port=0 wiring=standard write_only=1 ram_size=8192"))
		bail("loading the driver");
	show_open(&show, "t6963c-parport.0");
}

static void driver_paint(struct frame *next)
{
	show_picture(&show, &next->picture);
}

static void driver_stop(void)
{
	show_close(&show);
}

static const struct painter driver = {
	"t6963c", "standard", 8, false, driver_start, driver_paint, driver_stop
};

/* Any printable characters but those that LCDd's protocol would need escaped. */
static void write_line(unsigned int row, unsigned int length)
{
	unsigned int i;

	memset(frame.text[row], ' ', COLUMNS);
	for (i = 0; i < length; i++) {
		char character = ' ' + random_below(&seed, 95);

		frame.text[row][i] = strchr("\"\\{}", character) ? ' ' : character;
	}
}

static void write_page(unsigned int number)
{
	unsigned int row;

	for (row = 0; row < ROWS; row++)
		write_line(row, COLUMNS);
}

static void keep_page(unsigned int number)
{
	if (!number)
		write_page(0);
}

static void type(unsigned int number)
{
	keep_page(number);
	if (!number)
		write_line(ROWS - 1, 0);
	else
		frame.text[ROWS - 1][(number - 1) % COLUMNS] = 'a' + number % 26;
}

static void tick(unsigned int number)
{
	unsigned int seconds = 34 * 60 + 50 + number;

	keep_page(number);
	memcpy(&frame.text[7][16], text("12:%02u:%02u", seconds / 60, seconds % 60), 8);
}

static void move_up(void)
{
	memmove(frame.text[0], frame.text[1], (ROWS - 1) * sizeof(frame.text[0]));
	write_line(ROWS - 1, 0);
}

/* As echo does it: the text, and then the newline. */
static void scroll(unsigned int number)
{
	unsigned int lines = number ? 1 : ROWS;

	while (lines--) {
		write_line(ROWS - 1, 18 + random_below(&seed, 12));
		move_up();
	}
}

static void scroll_newline_first(unsigned int number)
{
	unsigned int lines = number ? 1 : ROWS;

	while (lines--) {
		move_up();
		write_line(ROWS - 1, 18 + random_below(&seed, 12));
	}
}

static void negate(unsigned int number)
{
	unsigned int i;

	for (i = 0; i < WIDTH * HEIGHT; i++)
		frame.picture.dots[i] = number ? !frame.picture.dots[i] : random_below(&seed, 2);
}

static const struct work {
	const char *name;
	void (*make)(unsigned int number);
	bool is_text, many_frames;
} works[] = {
	{ "every_byte_changes", negate },
	{ "new_page_of_text", write_page, true },
	{ "same_frame_again", keep_page, true },
	{ "typing_one_character", type, true, true },
	{ "clock_ticks", tick, true, true },
	{ "scroll_one_line", scroll, true, true },
	{ "scroll_with_newline_first", scroll_newline_first, true, true },
	{ }
};

static void compete(const struct painter *painter, unsigned int frames)
{
	const struct work *work;
	unsigned int i;

	order_module(painter->wiring, painter->cell);
	painter->start();
	for (work = works; work->name; work++) {
		if (painter->text_only && !work->is_text)
			continue;

		seed = work - works;
		for (i = 0; i <= (work->many_frames ? frames : 1); i++) {
			/* A peer that has died or hung ends the run. */
			alarm(60);
			work->make(i);
			if (work->is_text)
				lcdd_typeset(&frame);
			painter->paint(&frame);
			order_glass(text("%s.%s.%u", painter->name, work->name, i), &frame.picture);
		}
	}
	painter->stop();
}

int main(int argc, char **argv)
{
	int frames = argc == 2 ? atoi(argv[1]) : 0;

	if (frames < 1)
		bail("usage: contest FRAMES");

	modprobe("parport_pc");
	picture_clear(&frame.picture, WIDTH, HEIGHT);
	compete(&lcd4linux, frames);
	compete(&lcdd_graphic, frames);
	compete(&lcdd_text, 1);
	compete(&driver, frames);
	return 0;
}

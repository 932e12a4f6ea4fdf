// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcd4linux, with one image widget that it reloads for ever. The image is a FIFO,
 * so it has drawn one frame when it opens that for the next.
 */

#include <png.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "painter.h"

#define FIFO "/tmp/frame.png"

static const char configuration[] =
	"Display 'module'\n"
	"Layout 'page'\n"
	"Display module {\n Driver 'T6963'\n Model 'T6963'\n"
	" Port '/dev/parport0'\n Size '240x128'\n Cell 8\n}\n"
	"Widget frame {\n class 'Image'\n file '" FIFO "'\n reload 1\n update 10\n}\n"
	"Layout page {\n Layer 1 {\n X1.Y1 'frame'\n }\n}\n";

static FILE *waiting;

static void make_fifo(void)
{
	unlink(FIFO);
	if (mkfifo(FIFO, 0600))
		bail("making " FIFO);
}

static void await_reader(void)
{
	waiting = fopen(FIFO, "w");
	if (!waiting)
		bail("opening " FIFO);
	make_fifo();
}

static void start(void)
{
	modprobe("ppdev");
	make_fifo();
	peer_start(configuration, "/usr/sbin/lcd4linux -F -q -f /tmp/peer.conf");
	alarm(60);
	await_reader();
}

/* To lcd4linux a dot that is on is black. */
static void paint(struct frame *frame)
{
	static png_image image = { .version = PNG_IMAGE_VERSION, .width = WIDTH, .height = HEIGHT };
	static __u8 grey[WIDTH * HEIGHT];
	unsigned int i;

	for (i = 0; i < sizeof(grey); i++)
		grey[i] = frame->picture.dots[i] ? 0 : 255;
	if (!png_image_write_to_stdio(&image, waiting, 0, grey, 0, NULL) || fclose(waiting))
		bail("sending an image");
	await_reader();
}

static void stop(void)
{
	peer_stop();
	fclose(waiting);
}

const struct painter lcd4linux = { "lcd4linux", "windows", 8, false, start, paint, stop };

// SPDX-License-Identifier: GPL-2.0-only
/* Pictures shown through our driver in a traced guest, and orders to the replay tool. */

#include <stdio.h>
#include <termios.h>
#include <unistd.h>

#include "replay/tool/orders.h"
#include "show.h"

/* An order must be in the trace before whatever the guest does next. */
static void send_order(void)
{
	if (fflush(stdout) || tcdrain(STDOUT_FILENO))
		bail("draining the console");
}

void order_module(const char *wiring, unsigned int cell)
{
	printf(ORDER_MODULE "%s %u\n", wiring, cell);
	send_order();
}

void order_glass(const char *name, const struct picture *picture)
{
	printf(ORDER_GLASS "%s %llx\n", name, replay_digest(picture->dots, WIDTH * HEIGHT));
	send_order();
}

void show_open(struct show *show, const char *device)
{
	*show = (struct show){ };
	snprintf(show->panel.node.name, sizeof(show->panel.node.name), "%s", device);
	kms_open(&show->kms, &show->panel);
	canvas_create(&show->canvas, &show->kms);
}

void show_close(struct show *show)
{
	canvas_destroy(&show->canvas, &show->kms);
	kms_close(&show->kms);
}

/*
 * Two full frames, at the pace of the CPU budget, take a quarter of this.
 * A screenshot then waits for the bus to be free.
 */
void show_settle(struct show *show)
{
	char start[16];

	sleep_ms(2000);
	if (read_file(node_file(show->panel.node.name, "screenshot"), start, sizeof(start)) <= 0)
		bail("taking a screenshot");
}

void show_picture(struct show *show, struct picture *picture)
{
	unsigned int x, y;

	for (y = 0; y < HEIGHT; y++)
		for (x = 0; x < WIDTH; x++)
			canvas_put(&show->canvas, x, y, *picture_dot(picture, x, y) ? WHITE : 0);
	if (kms_show(&show->kms, &show->canvas))
		bail("committing a picture");
	show_settle(show);
}

// SPDX-License-Identifier: GPL-2.0-only
/* The driver's memory, allocations and wake-ups, from the kernel's trace events. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "meter.h"
#include "t6963c/guest/kms.h"

#define TRACING "/sys/kernel/tracing"

static void trace(const char *events)
{
	if (!run(text("cd " TRACING " && : >trace && echo '%s' >set_event && echo 1 >tracing_on",
		      events)))
		bail("tracing %s", events);
}

/* Stops the trace and opens it. */
static FILE *traced(void)
{
	FILE *file = write_text(TRACING "/tracing_on", "0") ? NULL : fopen(TRACING "/trace", "r");

	if (!file)
		bail("reading the trace");
	return file;
}

static int count_traced(const char *needle)
{
	FILE *file = traced();
	char line[512];
	int count = 0;

	while (fgets(line, sizeof(line), file))
		count += !!strstr(line, needle);
	fclose(file);
	return count;
}

/* What kmalloc() has handed out during the trace and has not been given back. */
static long kept_bytes(void)
{
	static struct { char address[32]; long bytes; } blocks[4096];
	char line[512], address[32], *field, *size;
	unsigned int count = 0, i;
	FILE *file = traced();
	long sum = 0;

	while (fgets(line, sizeof(line), file) && count < 4096) {
		field = strstr(line, " ptr=");
		if (!field || sscanf(field, " ptr=%31s", address) != 1)
			continue;
		for (i = 0; i < count && strcmp(blocks[i].address, address); i++)
			;
		count += i == count;
		size = strstr(line, "bytes_alloc=");
		memcpy(blocks[i].address, address, sizeof(address));
		blocks[i].bytes = size ? atol(size + strlen("bytes_alloc=")) : 0;
	}
	fclose(file);
	while (count--)
		sum += blocks[count].bytes;
	return sum;
}

static void print(const char *what, double value)
{
	printf("  %-54s %8.1f\n", what, value);
}

void measure_footprint(void)
{
	struct canvas canvas = { };
	struct panel panel;
	struct kms kms;
	__u64 seed = 0;
	int frame;

	if (!run("mount -t tracefs none " TRACING))
		bail("mounting tracefs");
	printf("\nFootprint of one 240x128 module\n");

	panel_prepare(&panel, &(struct spec){ .ram_size = 8192, .clock_hz = 4915200 });
	set_fbdev_emulation(false);
	node_plug(&panel.node);
	panel_bind(panel.node.name, false);
	trace("kmem:kmalloc kmem:kfree");
	panel_bind(panel.node.name, true);
	print("KiB kept by the probe, DRM core's objects included", kept_bytes() / 1024.0);
	set_fbdev_emulation(true);

	kms_open(&kms, &panel);
	canvas_create(&canvas, &kms);
	trace("kmem:kmalloc kmem:kmem_cache_alloc");
	for (frame = 0; frame < 4; frame++) {
		canvas_scroll(&canvas, 8, &seed);
		kms_show(&kms, &canvas);
		panel_settle(&panel);
	}
	print("allocations by the driver in 4 frames", count_traced("[t6963c"));

	trace("workqueue:workqueue_execute_start timer:hrtimer_expire_entry");
	sleep_ms(60000);
	print("wake-ups in an idle minute, scrub off", count_traced("t6963c"));
	set_scrub_ms(-1);
	sleep_ms(100);
	trace("workqueue:workqueue_execute_start timer:hrtimer_expire_entry");
	sleep_ms(60000);
	print("wake-ups in an idle minute, default scrub", count_traced("t6963c"));
	set_scrub_ms(0);

	if (panel_finish(&panel))
		bail("the footprint was measured with violations");
}

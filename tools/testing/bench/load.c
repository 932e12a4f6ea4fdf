// SPDX-License-Identifier: GPL-2.0-only
/* The driver's share of the CPU, and its frame rate, under clients that never stop drawing. */

#include <stdio.h>

#include "meter.h"
#include "t6963c/guest/load.h"

#define SAMPLE_MS	50
#define SAMPLES		41
#define SECOND		1000000000LL

enum wiring { GPIO, PI5, SPI };

struct sample {
	long long ns, cpu_ns, client_ns;
};

static double percent(const struct sample *from, const struct sample *to)
{
	return 100.0 * (to->cpu_ns - from->cpu_ns) / (to->ns - from->ns);
}

static double worst_second(const struct sample *samples)
{
	double worst = 0;

	for (int from = 0, to = 0; from < SAMPLES; from++) {
		while (to < SAMPLES && samples[to].ns - samples[from].ns < SECOND)
			to++;
		if (to < SAMPLES && worst < percent(&samples[from], &samples[to]))
			worst = percent(&samples[from], &samples[to]);
	}
	return worst;
}

/* A DRM client converts frames in its commits, so it counts. The console's writer does not. */
static struct sample take_sample(pid_t client, enum load load)
{
	struct sample sample = { .client_ns = load == LOAD_CONSOLE ? 0 : process_ns(client) };

	sample.cpu_ns = workers_ns() + sample.client_ns;
	sample.ns = now_ns();
	return sample;
}

/* Recording leaves the model's own time out. It cannot be switched while the bus is busy. */
static void measure(const char *work, enum load load, enum wiring wiring, bool scrub)
{
	struct spec spec = { wiring == PI5 ? "rp1" : NULL, wiring == SPI ? panel_wire_spi : NULL };
	struct sample samples[SAMPLES], *last = &samples[SAMPLES - 1];
	long long frames;
	struct panel panel;
	pid_t client;

	bench_plug(&panel, spec, wiring == PI5);
	write_text("/dev/tty1", "\033c\033[?25l");
	sleep_ms(2000);
	panel_set(&panel, "record", wiring == GPIO ? 64 : 0);
	client = load_start(&panel, load);
	sleep_ms(500);

	frames = -panel_get(&panel, "selects");
	for (int i = 0; i < SAMPLES; i++) {
		samples[i] = take_sample(client, load);
		/* This starts a pass at once. */
		if (scrub && i == SAMPLES / 4)
			set_scrub_ms(-1);
		if (i < SAMPLES - 1)
			sleep_ms(SAMPLE_MS);
	}
	frames += panel_get(&panel, "selects");
	load_stop(client);
	set_scrub_ms(0);
	sleep_ms(2000);
	panel_set(&panel, "record", 0);
	bench_unplug(&panel);

	printf("  %-44s %6.1f %6.1f %6.1f", work, percent(samples, last), worst_second(samples),
	       100.0 * (last->client_ns - samples->client_ns) / (last->ns - samples->ns));
	/* Each slice of a scrub selects the chip too. */
	if (scrub)
		printf("\n");
	else
		printf(" %6.1f\n", (double)frames * SECOND / (last->ns - samples->ns));
}

static void measure_each(const char *title, enum wiring wiring)
{
	printf("\n%-46s %6s %6s %6s %6s\n", title, "CPU %", "worst", "client", "frames");
	measure("video, by page flips", LOAD_FLIPS, wiring, false);
	measure("video, by damage at 200 Hz", LOAD_DAMAGE, wiring, false);
	measure("a flood of console output", LOAD_CONSOLE, wiring, false);
	measure("a pointer that moves at 125 Hz", LOAD_POINTER, wiring, false);
	measure("video, by page flips, with a scrub pass", LOAD_FLIPS, wiring, true);
}

void measure_loads(bool slow_cpu)
{
	if (slow_cpu) {
		measure_each("Endless drawing, CPU 16 times slower", GPIO);
		return;
	}

	measure_each("Endless drawing", GPIO);
	set_cpu_percent(100);
	measure("video, by damage, with cpu_percent=100", LOAD_DAMAGE, GPIO, false);
	set_cpu_percent(30);
	measure_each("Endless drawing, Pi 5", PI5);
	measure_each("Endless drawing, SPI expander", SPI);
}

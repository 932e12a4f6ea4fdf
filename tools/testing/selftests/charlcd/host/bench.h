/* SPDX-License-Identifier: GPL-2.0-only */
/* The character driver from bytes down to wires, on the host, wired to the model. */

#ifndef CHARLCD_BENCH_H
#define CHARLCD_BENCH_H

#include "auxdisplay/hd44780u/chip/display.h"
#include "auxdisplay/hd44780u/bus/gpio.h"
#include "auxdisplay/hd44780u/bus/i2c.h"
#include "auxdisplay/lcdterm/parser/parser.h"
#include "sim/char/model.h"
#include "sim/core/link.h"

/* What is left at 0 is a 16x2 module, on four lines or at 100 kHz, at its slowest. */
struct wiring {
	struct sim_char_build build;
	bool eight_bits, busy_flag, posted;
	unsigned int hz, max_length;
	/* What the driver is told of a backpack that is not wired as usual. */
	const char *pin_map;
};

struct bench {
	struct wiring wiring;
	struct sim_char model;
	struct lcdterm_term term;
	struct hd44780u_display display;
	struct hd44780u_gpio gpio;
	struct hd44780u_i2c i2c;
	struct sim_char_pins pins;
	struct sim_link link;
};

/* There is only one bench, because the replacements for kernel functions have no context. */
extern struct bench bench;

/* Every bus and screen of interest. */
extern const struct wiring bench_wirings[];
extern const unsigned int bench_wiring_count;

/* Puts in a module that has just got its power, with a terminal that has yet to show anything. */
void bench_start(const struct wiring *wiring);
/* As the node's write(). Returns 0 or a negative errno. */
int bench_write(const void *bytes, size_t count);
int bench_print(const char *text);
/* A whole scrub, with the pauses that the driver makes for a cursor. */
int bench_scrub(void);
void bench_inject(enum sim_char_fault fault, unsigned int after);

/* Whether the screen and the backlight are what the terminal wants. */
bool bench_is_right(void);
/* The codes in a row of the screen, with a NUL after them. */
const char *bench_row(unsigned int row);
/* How many rules have been broken; they are also printed. */
unsigned int bench_violations(void);

#endif

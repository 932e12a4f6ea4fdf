/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated character module, built to order and declared to a driver. */

#ifndef CHARLCD_LCD_H
#define CHARLCD_LCD_H

#include "lib/guest.h"
#include "lib/node.h"

/* As in the simulator's model.h. */
enum kind { PARALLEL, BACKPACK, RW1063, MCP23008, AIP31068, PLATE, ST7032, ST7036 };
enum fault { NO_FAULT, DROP, CORRUPT, GLITCH, RESET, BROWN_OUT, NAK, UNPLUG, STUCK_BUSY };

enum { LINE_RS = 8, LINE_RW, LINE_E, LINE_BACKLIGHT, LINE_E2 };

/* The module whose GPIO lines are those of a Raspberry Pi 5. */
#define ON_RP1 3

/* What is left at 0 is module 1, of 16x2, on four lines or on plain I2C at 100 kHz. */
struct lcd_spec {
	enum kind kind;
	unsigned int module, width, height;
	bool split, european, text_mode;
	bool eight_bits, busy_flag, oled, five_volts;
	/* A backpack that is not wired as usual: as the model takes it, and as the driver does. */
	unsigned int wires;
	const char *pin_map;
	/* Declared to mainline's hd44780 instead. */
	bool mainline;
	/* The adapter. With @no_clock it runs at 400 kHz and does not say so. */
	unsigned int hz, smbus, max_length;
	bool no_clock, print_at_shutdown;
};

struct lcd {
	struct lcd_spec spec;
	/* The display's node, or its adapter's with the offset at the display. */
	struct node node;
	char sim[16];
	/* Once it is plugged: its directory in sysfs, and its node in /dev. */
	char device[128], name[16];
};

/* Loads the modules, and sets scrub_ms to 0 so that repair does not hide a fault. */
void lcd_load(void);
void lcd_scrub_ms(unsigned int ms);

void lcd_build(struct lcd *lcd, const struct lcd_spec *spec);
/* Builds the module and writes its node, which the caller may then spoil. */
void lcd_prepare(struct lcd *lcd, const struct lcd_spec *spec);
/* Returns whether a driver took the display. */
bool lcd_plug(struct lcd *lcd);
void lcd_start(struct lcd *lcd, const struct lcd_spec *spec);
/* Unplugs it, and returns how many rules were broken. */
long long lcd_finish(struct lcd *lcd);
/* These return 0, a descriptor or a negative errno. */
int lcd_bind(struct lcd *lcd, bool bind);
int lcd_print(struct lcd *lcd, const char *text);
int lcd_open(struct lcd *lcd);

void lcd_fault(struct lcd *lcd, enum fault fault, unsigned int after);
/* The codes on the screen, a line for each row, without the spaces and lines at the end. */
const char *lcd_codes(struct lcd *lcd);
/* Whether two modules have the same dots, in both phases of a blink, and the same light. */
bool lcd_same(struct lcd *one, struct lcd *other);
/* A file in the class device's directory, lasting as text()'s result does. */
const char *lcd_file(struct lcd *lcd, const char *file);
long long lcd_counter(struct lcd *lcd, const char *name);
void lcd_inhibit_buttons(struct lcd *lcd, bool inhibited);

/* Hands @fd to a process that writes until that fails, and then tells its errno. */
pid_t lcd_start_writer(int fd);
int lcd_writer_error(pid_t writer);
/* Unbinds and binds it under such a writer, and under scrubs that never rest. */
bool lcd_survives_unbinding(struct lcd *lcd, unsigned int rounds);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* The instruction set that the HD44780 and the RW1063 share, and its times. */

#include <linux/math64.h>
#include <linux/string.h>

#include "internal.h"

#define US 1000ULL
#define MS 1000000ULL

struct times {
	u32 typical_khz, instruction_ns, data_ns, clear_ns;
};

static const struct times hd44780 = { 270, 39000, 43000, 1530000 };
static const struct times rw1063 = { 210, 48000, 48000, 1980000 };

static const struct times *times(const struct sim_char *chip)
{
	return chip->build.kind == SIM_CHAR_RW1063 ? &rw1063 : &hd44780;
}

static u64 scaled(const struct sim_char *chip, u64 typical_ns)
{
	u32 typical_khz = times(chip)->typical_khz;

	return div_u64(typical_ns * typical_khz, chip->build.osc_khz ?: typical_khz);
}

static void clear(struct sim_char *chip)
{
	memset(chip->ddram, 0x20, sizeof(chip->ddram));
	chip->in_cgram = false;
	chip->counter = 0;
	chip->shift = 0;
	chip->increment = true;
}

void sim_char_power_on(struct sim_char *chip, u64 now, bool reset_works)
{
	bool serial = chip->build.kind == SIM_CHAR_RW1063;
	unsigned int i, bits = 1;

	chip->powered = true;
	chip->powered_ns = now;
	chip->busy_until_ns = now;
	chip->starting = serial;
	chip->wakes = reset_works || serial ? 0 : 3;
	for (i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = sim_char_random(chip);
	clear(chip);

	if (!reset_works) {
		for (i = 0; i < sizeof(chip->ddram); i++)
			chip->ddram[i] = sim_char_random(chip);
		chip->counter = sim_char_random(chip) % 40;
		chip->shift = sim_char_random(chip) % 80;
		bits = sim_char_random(chip);
	}
	chip->eight_bits = true;
	chip->second_nibble = false;
	chip->increment = bits & 1;
	chip->shift_on_write = bits & 2;
	chip->two_lines = bits & 4;
	chip->large_font = bits & 8;
	chip->display = bits & 16;
	chip->cursor = bits & 32;
	chip->blink = bits & 64;
}

bool sim_char_init(struct sim_char *chip, const struct sim_char_build *build)
{
	if (build->kind > SIM_CHAR_RW1063 || !build->columns || build->columns > 40 ||
	    !build->rows || build->rows > 4 || build->columns * build->rows > 80 ||
	    (build->rows > 2 && build->columns > 20) ||
	    (build->split && (build->rows != 1 || build->columns % 2)))
		return false;

	memset(chip, 0, sizeof(*chip));
	chip->build = *build;
	chip->random = build->seed;
	sim_char_power_on(chip, 0, !build->slow_supply);
	if (build->kind == SIM_CHAR_BACKPACK) {
		chip->port = 0xff;
		chip->pins = (struct sim_char_pins){ .rs = true, .rw = true, .e = true };
		chip->backlight = true;
	}
	return true;
}

bool sim_char_busy(const struct sim_char *chip, u64 now)
{
	return chip->stuck || now < chip->powered_ns + 40 * MS || now < chip->busy_until_ns;
}

/* Says whether a write is accepted now, and logs why not. */
bool sim_char_ready(struct sim_char *chip, u64 now)
{
	if (!sim_log_elapsed(&chip->log, now, chip->powered_ns, 40 * MS, "write during power-on"))
		return false;

	if (now < chip->busy_until_ns)
		sim_log_add(&chip->log, now, "write while busy, early by",
			    chip->busy_until_ns - now);
	return !sim_char_busy(chip, now);
}

static bool in_ddram(const struct sim_char *chip, u8 address)
{
	return chip->two_lines ? (address & 0x3f) < 0x28 : address < 0x50;
}

static void step_counter(struct sim_char *chip, bool up)
{
	u8 mask = chip->in_cgram ? 0x3f : 0x7f;

	do {
		chip->counter = (chip->counter + (up ? 1 : -1)) & mask;
	} while (!chip->in_cgram && !in_ddram(chip, chip->counter));
}

static void step_display(struct sim_char *chip, bool left)
{
	chip->shift = (chip->shift + (left ? 1 : 79)) % 80;
}

static void write_ram(struct sim_char *chip, u64 now, u8 byte)
{
	if (chip->in_cgram) {
		chip->cgram[chip->counter] = byte;
	} else if (in_ddram(chip, chip->counter)) {
		chip->ddram[chip->counter] = byte;
		if (chip->shift_on_write)
			step_display(chip, chip->increment);
	} else {
		sim_log_add(&chip->log, now, "write outside DDRAM", chip->counter);
	}
	step_counter(chip, chip->increment);
}

static void function_set(struct sim_char *chip, u64 now, u8 byte)
{
	if (chip->build.kind != SIM_CHAR_RW1063)
		chip->eight_bits = byte & 0x10;
	else if (!(byte & 0x10))
		sim_log_add(&chip->log, now, "DL must be 1 on I2C", byte);
	chip->two_lines = byte & 0x08;
	chip->large_font = byte & 0x04;
}

static void instruction(struct sim_char *chip, u64 now, u8 byte)
{
	if (byte & 0x80) {
		chip->in_cgram = false;
		chip->counter = byte & 0x7f;
	} else if (byte & 0x40) {
		chip->in_cgram = true;
		chip->counter = byte & 0x3f;
	} else if (byte & 0x20) {
		function_set(chip, now, byte);
	} else if ((byte & 0x18) == 0x18) {
		step_display(chip, !(byte & 0x04));
	} else if (byte & 0x10) {
		step_counter(chip, byte & 0x04);
	} else if (byte & 0x08) {
		chip->display = byte & 0x04;
		chip->cursor = byte & 0x02;
		chip->blink = byte & 0x01;
	} else if (byte & 0x04) {
		chip->increment = byte & 0x02;
		chip->shift_on_write = byte & 0x01;
		chip->starting = false;
	} else if (byte & 0x02) {
		chip->in_cgram = false;
		chip->counter = 0;
		chip->shift = 0;
	} else if (byte) {
		clear(chip);
		chip->count.starts++;
	}
}

static u64 duration(const struct sim_char *chip, bool rs, u8 byte)
{
	bool slow = !rs && byte >= 0x01 && byte <= 0x03;

	/* The RW1063's start-up, which ends with Entry Mode Set. */
	if (chip->starting)
		return slow ? 10 * MS : 100 * US;

	return scaled(chip, slow ? times(chip)->clear_ns :
			    rs ? times(chip)->data_ns : times(chip)->instruction_ns);
}

void sim_char_execute(struct sim_char *chip, u64 now, bool rs, u8 byte)
{
	chip->old_counter = chip->counter;
	chip->busy_until_ns = now + duration(chip, rs, byte);
	chip->count.instructions++;

	if (chip->wakes) {
		/* Initialisation by instruction, until which all else is ignored. */
		if (!rs && byte >> 4 == 3 && --chip->wakes)
			chip->busy_until_ns = now + (chip->wakes == 2 ? 4100 * US : 100 * US);
	} else if (rs) {
		write_ram(chip, now, byte);
	} else {
		instruction(chip, now, byte);
	}
	sim_char_observe(chip, now);
}

/* The counter moves a clock and a half after the busy flag has fallen. */
u8 sim_char_status(struct sim_char *chip, u64 now)
{
	bool moved = now >= chip->busy_until_ns + scaled(chip, 5555);

	chip->count.status_reads++;
	return sim_char_busy(chip, now) << 7 | (moved ? chip->counter : chip->old_counter);
}

// SPDX-License-Identifier: GPL-2.0-only
/* The instruction set of the HD44780 and its compatibles, with the execution times. */

#include <linux/math64.h>
#include <linux/string.h>

#include "internal.h"

#define US 1000ULL
#define MS 1000000ULL

struct times {
	u32 typical_khz, instruction_ns, data_ns, clear_ns, power_on_ms;
};

static const struct times hd44780 = { 270, 39000, 43000, 1530000, 40 };
static const struct times rw1063 = { 210, 48000, 48000, 1980000, 40 };
static const struct times aip31068 = { 270, 39000, 43000, 1530000, 15 };
static const struct times sitronix = { 0, 26300, 26300, 1080000, 40 };
/* This chip's clock is fixed, not chosen by the module's maker. The short times are assumed. */
static const struct times ws0010 = { 0, 39000, 43000, 6200000, 500 };

static const struct times *times(const struct sim_char_controller *chip)
{
	const struct sim_char_build *build = &chip->module->build;

	if (sim_char_is_sitronix(build))
		return &sitronix;

	return build->kind == SIM_CHAR_RW1063 ? &rw1063 :
	       build->kind == SIM_CHAR_AIP31068 ? &aip31068 : build->oled ? &ws0010 : &hd44780;
}

static u64 scaled(const struct sim_char_controller *chip, u64 typical_ns)
{
	u32 typical_khz = times(chip)->typical_khz;

	if (!typical_khz)
		return typical_ns;

	return div_u64(typical_ns * typical_khz, chip->module->build.osc_khz ?: typical_khz);
}

static void clear(struct sim_char_controller *chip)
{
	memset(chip->ddram, 0x20, sizeof(chip->ddram));
	chip->in_cgram = false;
	chip->counter = 0;
	chip->shift = 0;
	chip->increment = true;
}

void sim_char_reset(struct sim_char_controller *chip, u64 now, bool reset_works)
{
	const struct sim_char_build *build = &chip->module->build;
	unsigned int i, bits = 1;

	chip->busy_until_ns = now;
	chip->starting = build->kind == SIM_CHAR_RW1063;
	chip->wakes = reset_works || sim_char_is_serial(build) || build->oled ? 0 : 3;
	for (i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = sim_char_random(chip->module);
	clear(chip);

	if (!reset_works) {
		for (i = 0; i < sizeof(chip->ddram); i++)
			chip->ddram[i] = sim_char_random(chip->module);
		chip->counter = sim_char_random(chip->module) % 40;
		chip->shift = sim_char_random(chip->module) % 80;
		bits = sim_char_random(chip->module);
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
	chip->graphics = build->oled && bits & 128;
	chip->drive_off = build->oled;
	chip->font_table = 0;
	chip->zeros = 0;
	if (sim_char_is_sitronix(build))
		sim_char_sitronix_reset(chip);
}

bool sim_char_busy(const struct sim_char_controller *chip, u64 now)
{
	return chip->module->stuck || now < chip->busy_until_ns ||
	       now < chip->module->powered_ns + times(chip)->power_on_ms * MS;
}

/* Says whether a write is accepted now, and logs why not. */
bool sim_char_ready(struct sim_char_controller *chip, u64 now)
{
	if (!sim_log_elapsed(&chip->module->log, now, chip->module->powered_ns,
			     times(chip)->power_on_ms * MS, "write during power-on"))
		return false;

	if (now < chip->busy_until_ns)
		sim_log_add(&chip->module->log, now, "write while busy, early by",
			    chip->busy_until_ns - now);
	return !sim_char_busy(chip, now);
}

unsigned int sim_char_line_length(const struct sim_char_controller *chip)
{
	return (chip->module->build.oled ? 128 : 80) / (chip->two_lines ? 2 : 1);
}

static bool in_ddram(const struct sim_char_controller *chip, u8 address)
{
	return (chip->two_lines ? address & 0x3f : address) < sim_char_line_length(chip);
}

static void step_counter(struct sim_char_controller *chip, bool up)
{
	u8 mask = chip->in_cgram ? 0x3f : 0x7f;

	do {
		chip->counter = (chip->counter + (up ? 1 : -1)) & mask;
	} while (!chip->in_cgram && !in_ddram(chip, chip->counter));
}

static void step_display(struct sim_char_controller *chip, bool left)
{
	unsigned int ring = chip->module->build.oled ? 128 : 80;

	chip->shift = (chip->shift + (left ? 1 : ring - 1)) % ring;
}

static void write_ram(struct sim_char_controller *chip, u64 now, u8 byte)
{
	if (chip->in_cgram) {
		chip->cgram[chip->counter] = byte;
	} else if (in_ddram(chip, chip->counter)) {
		chip->ddram[chip->counter] = byte;
		if (chip->shift_on_write)
			step_display(chip, chip->increment);
	} else {
		sim_log_add(&chip->module->log, now, "write outside DDRAM", chip->counter);
	}
	step_counter(chip, chip->increment);
}

static void function_set(struct sim_char_controller *chip, u64 now, u8 byte)
{
	struct sim_char *module = chip->module;

	/* Owners of these chips report garbage after the HD44780's start-up sequence. */
	if (module->build.oled && chip->eight_bits && byte & 0x10 && !(chip->pins.driven & 0x0f))
		sim_log_add(&module->log, now, "a WS0010 on four lines is told eight", byte);
	if (module->build.kind == SIM_CHAR_RW1063 && !(byte & 0x10))
		sim_log_add(&module->log, now, "DL must be 1 on I2C", byte);

	if (!sim_char_is_serial(&module->build))
		chip->eight_bits = byte & 0x10;
	chip->font_table = module->build.oled ? byte & 0x03 : 0;
	chip->two_lines = byte & 0x08;
	chip->large_font = byte & 0x04;
}

static void instruction(struct sim_char_controller *chip, u64 now, u8 byte)
{
	if (byte & 0x80) {
		chip->in_cgram = false;
		chip->counter = byte & 0x7f;
	} else if (byte & 0x40) {
		chip->in_cgram = true;
		chip->counter = byte & 0x3f;
	} else if (byte & 0x20) {
		function_set(chip, now, byte);
	} else if ((byte & 0x13) == 0x13 && chip->module->build.oled) {
		chip->graphics = byte & 0x08;
		chip->drive_off = !(byte & 0x04);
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
		chip->module->count.starts++;
	}
}

static u64 duration(const struct sim_char_controller *chip, bool rs, u8 byte)
{
	bool slow = !rs && byte >= 0x01 && byte <= 0x03;

	/* The RW1063's start-up, which ends with Entry Mode Set. */
	if (chip->starting)
		return slow ? 10 * MS : 100 * US;

	return scaled(chip, slow ? times(chip)->clear_ns :
			    rs ? times(chip)->data_ns : times(chip)->instruction_ns);
}

void sim_char_execute(struct sim_char_controller *chip, u64 now, bool rs, u8 byte)
{
	chip->old_counter = chip->counter;
	chip->busy_until_ns = now + duration(chip, rs, byte);
	chip->module->count.instructions++;

	if (chip->wakes) {
		/* Initialisation by instruction, until which all else is ignored. */
		if (!rs && byte >> 4 == 3 && --chip->wakes)
			chip->busy_until_ns = now + (chip->wakes == 2 ? 4100 * US : 100 * US);
	} else if (rs) {
		write_ram(chip, now, byte);
	} else if (!sim_char_is_sitronix(&chip->module->build) ||
		   !sim_char_sitronix_execute(chip, now, byte)) {
		instruction(chip, now, byte);
	}
	sim_char_observe(chip->module, now);
}

/* The counter moves a clock and a half after the busy flag has fallen. */
u8 sim_char_status(struct sim_char_controller *chip, u64 now)
{
	bool moved = now >= chip->busy_until_ns + scaled(chip, 5555);

	chip->module->count.status_reads++;
	return sim_char_busy(chip, now) << 7 | (moved ? chip->counter : chip->old_counter);
}

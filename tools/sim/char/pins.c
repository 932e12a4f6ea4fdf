// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780's parallel bus. The times are the HD44780U's at 3 V, which are the longest. */

#include "internal.h"

#define CYCLE_NS	1000
#define PULSE_NS	450
#define ADDRESS_SETUP_NS 60
#define ADDRESS_HOLD_NS	20
#define DATA_SETUP_NS	195
#define DATA_HOLD_NS	10
#define DATA_DELAY_NS	360

static u8 levels(const struct sim_char_controller *chip)
{
	u8 idle = chip->module->build.grounded ? 0x00 : 0xff;

	return (chip->pins.data & chip->pins.driven) | (idle & ~chip->pins.driven);
}

/* A write strobe, as the controller takes it. Reads and writes share the count of nibbles. */
void sim_char_latch(struct sim_char_controller *chip, u64 now, bool rs, u8 levels)
{
	chip->zeros = rs || levels >> 4 || chip->eight_bits ? 0 : chip->zeros + 1;
	if (chip->eight_bits) {
		sim_char_execute(chip, now, rs, levels);
		return;
	}

	chip->second_nibble = !chip->second_nibble;
	if (chip->second_nibble)
		chip->held = levels;
	else
		sim_char_execute(chip, now, rs, (chip->held & 0xf0) | levels >> 4);

	/* Five zeros leave a WS0010 waiting for a low nibble, whichever it waited for. */
	if (chip->module->build.oled && chip->zeros >= 5) {
		chip->second_nibble = true;
		chip->held = 0;
	}
}

static void rise(struct sim_char_controller *chip, u64 now)
{
	struct sim_log *log = &chip->module->log;

	sim_log_elapsed(log, now, chip->rise_ns, CYCLE_NS, "E cycle");
	sim_log_elapsed(log, now, chip->control_ns, ADDRESS_SETUP_NS, "RS or R/W set-up");
	chip->rise_ns = now;

	if (!chip->pins.rw)
		chip->refused = !sim_char_ready(chip, now);
	else if (chip->pins.rs)
		sim_log_add(log, now, "read of RAM, which is not modelled", 0);
	else if (!chip->second_nibble)
		chip->held = sim_char_status(chip, now);
}

static void fall(struct sim_char_controller *chip, u64 now)
{
	struct sim_log *log = &chip->module->log;
	/* On a backpack the events are the bytes that it is sent. */
	enum sim_char_fault fault = SIM_CHAR_NO_FAULT;
	u8 byte = levels(chip);

	sim_log_elapsed(log, now, chip->rise_ns, PULSE_NS, "E pulse");
	chip->fall_ns = now;
	if (chip->pins.rw) {
		/* A pulse that began before the chip had power is ignored. */
		if (!chip->eight_bits && chip->rise_ns > chip->module->powered_ns)
			chip->second_nibble = !chip->second_nibble;
		return;
	}

	sim_log_elapsed(log, now, chip->data_ns, DATA_SETUP_NS, "data set-up");
	if (chip->module->build.kind == SIM_CHAR_PARALLEL)
		fault = sim_char_event(chip->module, now);
	if (fault == SIM_CHAR_CORRUPT)
		byte = sim_char_corrupt(chip->module, byte);
	if (fault != SIM_CHAR_DROP && !chip->refused && chip->module->powered &&
	    !sim_char_busy(chip, now))
		sim_char_latch(chip, now, chip->pins.rs, byte);
}

static void see_pins(struct sim_char_controller *chip, u64 now, const struct sim_char_pins *pins)
{
	struct sim_log *log = &chip->module->log;
	struct sim_char_pins old = chip->pins;
	u8 old_levels = levels(chip);

	if (chip->module->powered && old.e && !pins->e)
		fall(chip, now);

	chip->pins = *pins;
	if (!chip->module->powered)
		return;

	if (old.rs != pins->rs || old.rw != pins->rw) {
		if (old.e && pins->e)
			sim_log_add(log, now, "RS or R/W moved while E was high", 0);
		sim_log_elapsed(log, now, chip->fall_ns, ADDRESS_HOLD_NS, "RS or R/W hold");
		chip->control_ns = now;
	}
	if (old_levels != levels(chip)) {
		if (!old.rw)
			sim_log_elapsed(log, now, chip->fall_ns, DATA_HOLD_NS, "data hold");
		chip->data_ns = now;
	}
	if (pins->e && !old.e)
		rise(chip, now);
	if (pins->e && pins->rw && pins->driven & (chip->eight_bits ? 0xff : 0xf0))
		sim_log_add(log, now, "both sides drive the data lines", pins->driven);
}

void sim_char_drive(struct sim_char *module, u64 now, const struct sim_char_pins *pins)
{
	struct sim_char_pins lower = *pins;

	see_pins(&module->controllers[0], now, pins);
	if (module->controller_count == 1)
		return;

	lower.e = pins->e2;
	see_pins(&module->controllers[1], now, &lower);
	if (module->powered && pins->rw && pins->e && pins->e2)
		sim_log_add(&module->log, now, "both controllers drive the data lines", 0);
}

static u8 sample(struct sim_char_controller *chip, u64 now)
{
	struct sim_log *log = &chip->module->log;

	if (!sim_log_elapsed(log, now, chip->rise_ns, DATA_DELAY_NS, "read too early"))
		return sim_char_random(chip->module);

	return chip->second_nibble ? chip->held << 4 : chip->held;
}

u8 sim_char_sample(struct sim_char *module, u64 now)
{
	unsigned int i;

	for (i = 0; module->powered && i < module->controller_count; i++)
		if (module->controllers[i].pins.e && module->controllers[i].pins.rw)
			return sample(&module->controllers[i], now);

	return levels(&module->controllers[0]);
}

// SPDX-License-Identifier: GPL-2.0-only
/* The I2C side of a module: the RW1063's own interface, or a PCF8574 backpack. */

#include <linux/errno.h>

#include "internal.h"

enum { P_RS = 0x01, P_RW = 0x02, P_E = 0x04, P_LED = 0x08, P_DATA = 0xf0 };

/* What the RW1063 takes the next byte of a message for. */
struct message {
	bool expects_data, last_control, a0;
};

/* A PCF8574 pulls a pin low or lets a weak current raise it, so only a low pin can clash. */
void sim_char_set_port(struct sim_char *chip, u64 now, u8 port)
{
	struct sim_char_pins pins = {
		.data = port & P_DATA,
		.driven = port & P_RW ? ~port & P_DATA : P_DATA,
		.rs = port & P_RS, .rw = port & P_RW, .e = port & P_E,
	};

	chip->port = port;
	chip->backlight = port & P_LED;
	sim_char_drive(chip, now, &pins);
}

/* The base of the backlight's transistor holds its pin low. */
static u8 read_port(struct sim_char *chip, u64 now)
{
	u8 data = chip->pins.e && chip->pins.rw ? sim_char_sample(chip, now) : P_DATA;

	return chip->port & (P_RS | P_RW | P_E | (data & P_DATA));
}

static void rw1063_byte(struct sim_char *chip, u64 now, struct message *message, u8 byte)
{
	if (!message->expects_data) {
		if (byte & 0x3f)
			sim_log_add(&chip->log, now, "unknown bits in a control byte", byte);
		*message = (struct message){ true, !(byte & 0x80), byte & 0x40 };
		return;
	}

	message->expects_data = message->last_control;
	if (sim_char_ready(chip, now))
		sim_char_execute(chip, now, message->a0, byte);
}

static void clocks(struct sim_char *chip, u64 *now, u32 hz, unsigned int count)
{
	u32 ns = count * (1000000000 / hz);

	*now += ns;
	chip->count.bus_ns += ns;
	chip->count.bytes += count / 9;
}

static int write_byte(struct sim_char *chip, u64 now, struct message *message, u8 byte)
{
	u64 powered_ns = chip->powered_ns;
	enum sim_char_fault fault = sim_char_event(chip, now);

	/* A chip that has lost its supply has forgotten that it was addressed. */
	if (fault == SIM_CHAR_NAK || !chip->powered || chip->powered_ns != powered_ns)
		return -EIO;
	if (fault == SIM_CHAR_DROP)
		return 0;
	if (fault == SIM_CHAR_CORRUPT)
		byte = sim_char_corrupt(chip, byte);

	if (chip->build.kind == SIM_CHAR_RW1063)
		rw1063_byte(chip, now, message, byte);
	else
		sim_char_set_port(chip, now, byte);
	return 0;
}

int sim_char_i2c_message(struct sim_char *chip, u64 *now, u32 hz, u8 address, bool read,
			 u8 *bytes, unsigned int length)
{
	struct message message = { };
	unsigned int i;
	int err = 0;

	clocks(chip, now, hz, 1 + 9);
	if (!chip->powered || chip->build.kind == SIM_CHAR_PARALLEL ||
	    address != chip->build.address || (read && chip->build.kind == SIM_CHAR_RW1063))
		return -ENXIO;

	if (hz > 400000)
		sim_log_add(&chip->log, *now, "SCL above 400 kHz", hz);

	for (i = 0; i < length && !err; i++) {
		clocks(chip, now, hz, 9);
		if (read)
			bytes[i] = read_port(chip, *now);
		else
			err = write_byte(chip, *now, &message, bytes[i]);
	}
	return err;
}

void sim_char_i2c_stop(struct sim_char *chip, u64 *now, u32 hz)
{
	clocks(chip, now, hz, 1);
	chip->count.transfers++;
}

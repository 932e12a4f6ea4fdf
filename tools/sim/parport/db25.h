/* SPDX-License-Identifier: GPL-2.0-only */
/* From the registers of a PC's printer port, through a cable, to a T6963C's header. */

#ifndef SIM_DB25_H
#define SIM_DB25_H

#include "../t6963c/model.h"

/* Bit 5 of the control register turns the data lines into inputs. */
#define SIM_DB25_INPUT 0x20

/* The DB25 pin that each line is soldered to. With 0 it is tied: /CE low, the others high. */
struct sim_db25_cable {
	u32 wr, rd, ce, cd, reset;
};

/* Bits 0 to 3 of the control register are pins 1, 14, 16 and 17. Only 16 is not inverted. */
static inline bool sim_db25_level(u8 control, u32 pin, bool tied)
{
	switch (pin) {
	case 1:
		return !(control & 1);
	case 14:
		return !(control & 2);
	case 16:
		return control & 4;
	case 17:
		return !(control & 8);
	default:
		return tied;
	}
}

static inline struct sim_t6963c_pins sim_db25_pins(const struct sim_db25_cable *cable, u8 data,
						   u8 control)
{
	return (struct sim_t6963c_pins){
		.data = data,
		.driven = control & SIM_DB25_INPUT ? 0 : 0xff,
		.cd = sim_db25_level(control, cable->cd, true),
		.wr = sim_db25_level(control, cable->wr, true),
		.rd = sim_db25_level(control, cable->rd, true),
		.ce = sim_db25_level(control, cable->ce, false),
		.reset = sim_db25_level(control, cable->reset, true),
	};
}

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Brings a range of the chip's RAM up to date. */

#ifndef T6963C_AREA_H
#define T6963C_AREA_H

#include "chip/command.h"

/**
 * struct t6963c_findings - what repair has read back, in bytes
 * @checked: all that it has read
 * @wrong: those that were wrong
 * @stuck: those that were still wrong after they had been rewritten
 */
struct t6963c_findings {
	unsigned int checked, wrong, stuck;
};

void t6963c_area_patch(struct t6963c_chip *chip, u16 address, const u8 *have, const u8 *want,
		       unsigned int len, u8 *scratch);
void t6963c_area_repair(struct t6963c_chip *chip, u16 address, const u8 *want, unsigned int len,
			u8 *scratch, struct t6963c_findings *findings);

#endif

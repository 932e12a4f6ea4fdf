/* SPDX-License-Identifier: GPL-2.0-only */
/* Brings a range of the chip's RAM up to date. */

#ifndef T6963C_PATCH_H
#define T6963C_PATCH_H

#include "chip/command.h"

/**
 * struct t6963c_scrub_result - the numbers of bytes that a scrub has read back
 * @checked: all that it has read
 * @wrong: those that were wrong
 * @stuck: those that were still wrong after they had been rewritten
 */
struct t6963c_scrub_result {
	unsigned int checked, wrong, stuck;
};

void t6963c_patch_ram(struct t6963c_chip *chip, u16 address, const u8 *have, const u8 *want,
		      unsigned int len, u8 *scratch);
void t6963c_scrub_ram(struct t6963c_chip *chip, u16 address, const u8 *want, unsigned int len,
		      u8 *scratch, struct t6963c_scrub_result *result);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the character model share. */

#ifndef SIM_CHAR_INTERNAL_H
#define SIM_CHAR_INTERNAL_H

#include "model.h"

static inline u8 sim_char_random(struct sim_char *chip)
{
	chip->random = chip->random * 6364136223846793005ULL + 1442695040888963407ULL;
	return chip->random >> 56;
}

/* module.c */
void sim_char_power_on(struct sim_char *module, u64 now, bool reset_works);

/* controller.c */
void sim_char_reset(struct sim_char_controller *chip, u64 now, bool reset_works);
unsigned int sim_char_line_length(const struct sim_char_controller *chip);
bool sim_char_busy(const struct sim_char_controller *chip, u64 now);
bool sim_char_ready(struct sim_char_controller *chip, u64 now);
void sim_char_execute(struct sim_char_controller *chip, u64 now, bool rs, u8 byte);
u8 sim_char_status(struct sim_char_controller *chip, u64 now);

/* sitronix.c: the second returns false for an instruction that is the same as an HD44780's */
void sim_char_sitronix_reset(struct sim_char_controller *chip);
bool sim_char_sitronix_execute(struct sim_char_controller *chip, u64 now, u8 byte);

/* pins.c */
void sim_char_latch(struct sim_char_controller *chip, u64 now, bool rs, u8 levels);

/* backpack.c: @first is for the first byte of a message */
void sim_char_backpack_reset(struct sim_char *module, u64 now);
void sim_char_backpack_write(struct sim_char *module, u64 now, bool first, u8 byte);
u8 sim_char_backpack_read(struct sim_char *module, u64 now);

/* faults.c: counts an event, and returns the fault that spoils it, if any */
enum sim_char_fault sim_char_event(struct sim_char *chip, u64 now);
u8 sim_char_corrupt(struct sim_char *chip, u8 byte);

/* glass.c: the screen may have changed */
void sim_char_observe(struct sim_char *chip, u64 now);

/* font.c */
void sim_char_rom(bool european, u8 code, u8 *rows);

#endif

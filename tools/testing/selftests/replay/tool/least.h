/* SPDX-License-Identifier: GPL-2.0-only */
/* The fewest write cycles in which the chip's commands can turn one picture into another. */

#ifndef REPLAY_LEAST_H
#define REPLAY_LEAST_H

#include "sim/t6963c/model.h"

/* @from and @to have one byte for each dot. */
unsigned int least_cycles(const struct sim_t6963c_build *build, const u8 *from, const u8 *to);

#endif

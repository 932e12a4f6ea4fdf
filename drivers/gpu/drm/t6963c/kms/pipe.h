/* SPDX-License-Identifier: GPL-2.0-only */
/* The display pipe: one plane, CRTC, encoder and connector. */

#ifndef T6963C_PIPE_H
#define T6963C_PIPE_H

#include "kms/device.h"

int t6963c_pipe_init(struct t6963c *lcd);

#endif

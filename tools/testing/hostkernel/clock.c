// SPDX-License-Identifier: GPL-2.0-only
/* The host's stand-in for the kernel's clock. */

#include "hostkernel.h"

struct host_clock host_clock;

/* SPDX-License-Identifier: GPL-2.0-only */
/* "t6963ctl serial". Any failure ends the program with a message. */

#ifndef T6963CTL_SERIAL_H
#define T6963CTL_SERIAL_H

/* Is a serial display at @link until a signal ends it. @inputs ends with NULL. */
void serial_serve(const char *wanted, const char * const *inputs, const char *link);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of "t6963ctl doctor". */

#ifndef T6963CTL_DOCTOR_H
#define T6963CTL_DOCTOR_H

#include <stdbool.h>

/* A module's bus, and for a parallel port whether parameters or a node declared it. */
enum hookup { HOOKUP_GPIO, HOOKUP_PORT, HOOKUP_PORT_NODE, HOOKUP_EXPANDER, HOOKUPS };

/* doctor.c. Returns whether no fault was found. */
bool doctor(const char *wanted);

/* declared.c. Returns whether the device at @dir in sysfs is a T6963C, and if so sets @hookup. */
bool hookup_find(const char *dir, enum hookup *hookup);
/* Says why there is no display. */
void explain_absence(void);

/* clash.c. Prints a warning and returns true if another setting clashes with the backlight. */
bool explain_clash(void);

/* findings.c. Prints what @diagnosis means. Returns true if it is not a fault. */
bool explain_finding(const char *diagnosis, enum hookup hookup);

#endif

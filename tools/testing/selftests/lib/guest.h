/* SPDX-License-Identifier: GPL-2.0-only */
/* What every guest test needs: files, modules, the clock and the kernel's log. */

#ifndef SELFTEST_GUEST_H
#define SELFTEST_GUEST_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#define SIM_DIR "/sys/kernel/debug/lcdsim"

/* A time limit for a test, in seconds. */
#define HOUR 3600

#ifndef __printf
#define __printf(string, first) __attribute__((__format__(printf, string, first)))
#endif

/* Fails the test because a step that only prepares it has failed. */
_Noreturn __printf(1, 2) void bail(const char *format, ...);
/* The text lasts until the eighth call after this one. */
__printf(1, 2) const char *text(const char *format, ...);

/* These return a size or a negative errno. What is read is NUL-terminated. */
ssize_t read_file(const char *path, void *buffer, size_t size);
ssize_t write_file(const char *path, const void *data, size_t size);
/* Returns 0 or a negative errno. */
int write_text(const char *path, const char *string);
/* The file without its last newline, lasting as text()'s result does. */
const char *read_text(const char *path);
bool exists(const char *path);
/* Runs a shell command and returns whether it succeeded. */
bool run(const char *command);
void modprobe(const char *module);
/* Whether the rig has said that the kernel's checkers make it many times slower. */
bool kernel_is_slow(void);
/* Raspberry Pi's kernel has neither of these. */
bool kernel_can_suspend(void);
bool kernel_has_parport(void);
/*
 * Whether the DRM devices that come from now on get a /dev/fb and a console. None may have
 * them when this is switched off: the kernel would then skip their clean-up.
 */
void set_fbdev_emulation(bool on);

/* Suspends every device and resumes it. Returns 0 or a negative errno. */
int sleep_and_wake(void);

long long now_ns(void);
/* The CPU time on a clock, that of a process, and that of all kernel workers. */
long long cpu_ns(clockid_t clock);
long long process_ns(pid_t process);
long long workers_ns(void);
void sleep_ms(unsigned int ms);
/* Has a harmless signal arrive that much later. */
void interrupt_in_ms(unsigned int ms);

/* A number in the debugfs directory of the simulated device @sim. */
long long sim_get(const char *sim, const char *file);
void sim_set(const char *sim, const char *file, long long value);
/* How many rules have been broken against @sim; they are also printed. */
long long sim_violations(const char *sim);

/* Counts the kernel's messages since kmsg_clear() that contain @needle. */
void kmsg_clear(void);
int kmsg_count(const char *needle);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* What every guest test needs: files, modules, the clock and the kernel's log. */

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include "guest.h"

#define TEXT_SIZE	512
#define LOAD_MODULE	"modprobe %s"

#define KLOG_READ_ALL	3
#define KLOG_CLEAR	5

void bail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	printf("# cannot go on: ");
	vprintf(format, args);
	printf(" (last error: %m)\n");
	va_end(args);
	fflush(stdout);
	abort();
}

static char *next_text(void)
{
	static char ring[8][TEXT_SIZE];
	static unsigned int next;

	return ring[next++ % 8];
}

const char *text(const char *format, ...)
{
	char *result = next_text();
	va_list args;

	va_start(args, format);
	vsnprintf(result, TEXT_SIZE, format, args);
	va_end(args);
	return result;
}

ssize_t read_file(const char *path, void *buffer, size_t size)
{
	int fd = open(path, O_RDONLY);
	ssize_t done = 0, got;

	if (fd < 0)
		return -errno;

	while ((got = read(fd, (char *)buffer + done, size - 1 - done)) > 0)
		done += got;
	((char *)buffer)[done] = 0;
	if (got < 0)
		done = -errno;
	close(fd);
	return done;
}

ssize_t write_file(const char *path, const void *data, size_t size)
{
	int fd = open(path, O_WRONLY | O_NOCTTY);
	ssize_t done;

	if (fd < 0)
		return -errno;

	done = write(fd, data, size);
	if (done < 0)
		done = -errno;
	close(fd);
	return done;
}

int write_text(const char *path, const char *string)
{
	ssize_t done = write_file(path, string, strlen(string));

	return done < 0 ? done : 0;
}

const char *read_text(const char *path)
{
	char *result = next_text();
	ssize_t size = read_file(path, result, TEXT_SIZE);

	if (size < 0)
		bail("reading %s", path);
	if (size && result[size - 1] == '\n')
		result[size - 1] = 0;
	return result;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

bool run(const char *command)
{
	fflush(stdout);
	return !system(command);
}

void modprobe(const char *module)
{
	char *name = strdup(text("/sys/module/%s", module)), *dash;

	while ((dash = strchr(name, '-')))
		*dash = '_';
	if (!exists(name) && !run(text(LOAD_MODULE, module)))
		bail("loading %s", module);
	free(name);
}

bool kernel_is_slow(void)
{
	return getenv("slow_kernel");
}

bool kernel_can_suspend(void)
{
	return exists("/sys/power/pm_test");
}

bool kernel_has_parport(void)
{
	return run("grep -q '\\<parport.ko' /lib/modules/*/modules.dep /lib/modules/*/*.builtin");
}

/* The parameter has moved from one module to another. */
void set_fbdev_emulation(bool on)
{
	if (!run(text("echo %d | tee /sys/module/drm_*/parameters/fbdev_emulation >/dev/null", on)))
		bail("switching fbdev emulation");
}

int sleep_and_wake(void)
{
	return write_text("/sys/module/suspend/parameters/pm_test_delay", "0") ?:
	       write_text("/sys/power/pm_test", "devices") ?:
	       write_text("/sys/power/state", "freeze");
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

long long cpu_ns(clockid_t clock)
{
	struct timespec time = { };

	clock_gettime(clock, &time);
	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

long long process_ns(pid_t process)
{
	clockid_t clock;

	return clock_getcpuclockid(process, &clock) ? 0 : cpu_ns(clock);
}

/* Nothing else runs in these guests, so all the time of kernel workers is the display's. */
long long workers_ns(void)
{
	DIR *processes = opendir("/proc");
	struct dirent *entry;
	long long sum = 0;
	char name[64];

	while ((entry = readdir(processes)))
		if (atoi(entry->d_name) &&
		    read_file(text("/proc/%s/comm", entry->d_name), name, sizeof(name)) > 0 &&
		    !strncmp(name, "kworker", 7))
			sum += process_ns(atoi(entry->d_name));
	closedir(processes);
	return sum;
}

void sleep_ms(unsigned int ms)
{
	nanosleep(&(struct timespec){ ms / 1000, ms % 1000 * 1000000 }, NULL);
}

static void ignore(int signal)
{
}

void interrupt_in_ms(unsigned int ms)
{
	struct itimerval timer = { .it_value = { ms / 1000, ms % 1000 * 1000 } };

	signal(SIGALRM, ignore);
	setitimer(ITIMER_REAL, &timer, NULL);
}

/* These two leave the ring of text() alone, so that they can be mixed with it freely. */
long long sim_get(const char *sim, const char *file)
{
	char path[256], value[32];

	snprintf(path, sizeof(path), SIM_DIR "/%s/%s", sim, file);
	if (read_file(path, value, sizeof(value)) <= 0)
		bail("reading %s", path);

	return value[0] == 'Y' ? 1 : atoll(value);
}

void sim_set(const char *sim, const char *file, long long value)
{
	char path[256], digits[32];

	snprintf(path, sizeof(path), SIM_DIR "/%s/%s", sim, file);
	snprintf(digits, sizeof(digits), "%lld", value);
	if (write_text(path, digits))
		bail("writing %s to %s", digits, path);
}

long long sim_violations(const char *sim)
{
	long long count = sim_get(sim, "violations");

	if (count)
		run(text("sed 's/^/# %s: /' " SIM_DIR "/%s/log", sim, sim));
	return count;
}

/* A WARN that this hides from init's search still shows in the kernel's taint. */
void kmsg_clear(void)
{
	if (klogctl(KLOG_CLEAR, NULL, 0) < 0)
		bail("clearing the kernel's log");
}

int kmsg_count(const char *needle)
{
	static char log[1 << 17];
	int size = klogctl(KLOG_READ_ALL, log, sizeof(log) - 1), count = 0;
	char *rest = log, *line;

	if (size < 0)
		bail("reading the kernel's log");

	log[size] = 0;
	while ((line = strsep(&rest, "\n")))
		count += !!strstr(line, needle);
	return count;
}

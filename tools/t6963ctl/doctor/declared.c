// SPDX-License-Identifier: GPL-2.0-only
/* Finds out how each module is declared to the kernel, and why it has not become a display. */

#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "doctor/doctor.h"

#define GPIO_DRIVER	"/sys/bus/platform/drivers/t6963c-gpio"
#define PORT_DRIVER	"/sys/bus/platform/drivers/t6963c-parport"
#define EXPANDER_DRIVER	"/sys/module/t6963c_mcp23x17"
#define PORTS		"/sys/bus/parport/devices/"

static bool exists(const char *path)
{
	return !access(path, F_OK);
}

bool hookup_find(const char *dir, enum hookup *hookup)
{
	char path[PATH_MAX + 16], alias[1024] = "";
	bool got;
	FILE *file;

	/* This has the alias, and the compatibles that the alias of an SPI device leaves out. */
	snprintf(path, sizeof(path), "%s/uevent", dir);
	file = fopen(path, "r");
	if (!file)
		return false;

	got = fread(alias, 1, sizeof(alias) - 1, file);
	fclose(file);
	if (!got)
		return false;

	if (strstr(alias, "platform:t6963c-parport"))
		*hookup = HOOKUP_PORT;
	else if (strstr(alias, "=toshiba,t6963c-mcp23"))
		*hookup = HOOKUP_EXPANDER;
	else if (strstr(alias, "Ctoshiba,t6963c-parport"))
		*hookup = HOOKUP_PORT_NODE;
	else if (strstr(alias, "Ctoshiba,t6963c"))
		*hookup = HOOKUP_GPIO;
	else
		return false;

	return true;
}

static void list_ports(void)
{
	unsigned int i;
	glob_t found;

	if (glob(PORTS "parport[0-9]*", 0, NULL, &found)) {
		puts("The kernel knows no parallel port. Load the port's driver, usually with\n"
		     "\"sudo modprobe parport_pc\", and see that the BIOS has the port enabled.");
	} else {
		fputs("Parallel ports:", stdout);
		for (i = 0; i < found.gl_pathc; i++)
			printf(" %s", found.gl_pathv[i] + strlen(PORTS));
		putchar('\n');
	}
	globfree(&found);
}

/* The device that the parameters declare is called t6963c-parport.N, after its port. */
static void explain_parameters(const char *name)
{
	const char *dot = strrchr(name, '.'), *number = dot ? dot + 1 : "";
	char port[64];

	snprintf(port, sizeof(port), PORTS "parport%s", number);
	if (exists(port)) {
		printf("parport%s exists, but t6963c-parport has not taken it. Another driver may\n"
		       "have it for itself alone: \"dmesg | grep t6963c\" says.\n", number);
	} else {
		printf("t6963c-parport is waiting for parport%s, which port= names.\n", number);
		list_ports();
	}
}

static void explain_node(const char *name, enum hookup hookup)
{
	const char *driver = hookup == HOOKUP_GPIO ? GPIO_DRIVER : EXPANDER_DRIVER;
	bool on_port = hookup == HOOKUP_PORT_NODE;

	printf("%s is declared, but ", name);
	if (!exists(on_port ? PORT_DRIVER : driver)) {
		puts("the driver is not loaded.\n"
		     "\"dkms status\" shows whether it is built for this kernel; if not, install it\n"
		     "again.");
	} else if (on_port) {
		puts("the driver has not taken it.\n"
		     "It waits for the port that toshiba,port names. If that is there,\n"
		     "\"dmesg | grep t6963c\" names the fault.");
		list_ports();
	} else {
		puts("the driver has not taken it.\n"
		     "\"dmesg | grep t6963c\" names the property or the pin at fault.");
	}
}

void explain_absence(void)
{
	bool any = false, any_port = false;
	enum hookup hookup;
	unsigned int i;
	glob_t found;

	glob("/sys/bus/{platform,spi,i2c}/devices/*", GLOB_BRACE, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++) {
		const char *name = strrchr(found.gl_pathv[i], '/') + 1;

		if (!hookup_find(found.gl_pathv[i], &hookup))
			continue;

		any = true;
		any_port |= hookup == HOOKUP_PORT || hookup == HOOKUP_PORT_NODE;
		if (hookup == HOOKUP_PORT)
			explain_parameters(name);
		else
			explain_node(name, hookup);
	}
	globfree(&found);

	if (!any_port && exists(PORT_DRIVER)) {
		puts("t6963c-parport was loaded without port=, so it touches no port. Parameters\n"
		     "count only as it loads: run \"sudo modprobe -r t6963c-parport\", and load it\n"
		     "again with port= and wiring=. parport.rst tells the wirings apart.");
		list_ports();
	} else if (!any) {
		puts("No display is declared. On a Raspberry Pi, add \"dtoverlay=t6963c\" to\n"
		     "config.txt and reboot. On a PC, load t6963c-parport with port= and wiring=.");
	}
}

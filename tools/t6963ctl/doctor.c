// SPDX-License-Identifier: GPL-2.0-only
/* Explaining the driver's self-test, or why there is no display to test. */

#include <glob.h>
#include <string.h>
#include <unistd.h>

#include "display.h"

#define SILENT_BUS \
	"The bus cannot tell these apart, so check them in turn:\n" \
	"  - the module is not plugged in, or its header is the wrong way round\n" \
	"  - it has no 5 V, or shares no ground with the computer\n" \
	"  - /CE is not connected\n" \
	"  - /RD is not connected, or the level shifter does not turn round\n" \
	"  - /RESET is tied low\n"

#define UNSEEN_GLASS \
	"  - Contrast: the glass needs a negative voltage on V0, commonly from a\n" \
	"    potentiometer between VEE and 5 V. Turn it through its whole range.\n" \
	"  - Backlight: negative (blue or black) glass shows nothing without it.\n"

#define READ_THE_PATTERN \
	"Run \"t6963ctl pattern\". It is right if a frame touches all four edges, the\n" \
	"ring is round and whole, the stairs descend evenly, and TOP is at the top left.\n" \
	"  - Squeezed, with an echo on the right: the cells are 6 dots; set font-width=6.\n" \
	"  - Stretched, with gaps: the cells are 8 dots; set font-width=8.\n" \
	"  - Cut off, or whole with an echo or noise beside it: set width and height.\n" \
	"  - TOP is in another corner: set rotation.\n"

/* A text takes as many of the diagnosis's numbers as it needs, in order. */
static const struct finding {
	const char *keyword;
	bool fault;
	const char *text;
} findings[] = {
	{ "ok", false,
	  "The controller answers, and its RAM holds what is written. If nothing shows:\n"
	  UNSEEN_GLASS READ_THE_PATTERN },
	{ "unknown", false,
	  "The wiring is write-only, so nothing can be tested: the driver cannot know\n"
	  "whether a module is there, has power, or receives what is sent.\n"
	  READ_THE_PATTERN
	  "  - Noise, or every dot on: two data lines are swapped, or one is loose.\n"
	  "  - Torn or speckled: the oscillator is slow; set a lower clock-frequency.\n"
	  "If nothing shows:\n" UNSEEN_GLASS
	  "  - Wiring: /RD must be at 5 V. Follow C/D, /WR, /CE, /RESET and each data line\n"
	  "    from end to end, since a single wrong one garbles the commands too.\n" },
	{ "floats-high", true, "Nothing answers: every data line reads high.\n" SILENT_BUS },
	{ "floats-low", true, "Nothing answers: every data line reads low.\n" SILENT_BUS },
	{ "ce-inverted", true,
	  "/CE is inverted. Look for an inverting buffer, or a wrong flag in ce-gpios.\n" },
	{ "reset-inverted", true,
	  "/RESET is inverted, which holds the controller in reset. Look for an inverting\n"
	  "buffer, or a wrong flag in reset-gpios.\n" },
	{ "cd-inverted", true,
	  "C/D is inverted: the status appears where data should. It must be high for a\n"
	  "command. Look for an inverting buffer, or a wrong flag in cd-gpios.\n" },
	{ "no-write", true,
	  "The controller answers, but takes no notice of what is written. Check /WR, and\n"
	  "then each data line: a broken one can spoil every command.\n" },
	{ "busy", true,
	  "The controller answers, but stays busy. Check its 5 V supply and /RESET, and\n"
	  "that /HALT is high if the module has that pin. Then switch it off and on.\n" },
	{ "stuck-high", true,
	  "D%u is always high. Look for a broken wire, or a bridge to the supply.\n" },
	{ "stuck-low", true,
	  "D%u is always low. Look for a broken wire, or a bridge to ground.\n" },
	{ "shorted", true,
	  "D%u and D%u always have the same level. Look for a bridge between them.\n" },
	{ "swapped", true,
	  "D%u and D%u are swapped. Exchange the two wires, or their pin numbers.\n" },
	{ "bad-data", true,
	  "What is read back is not what was written, and no single fault explains it.\n"
	  "Check the order of D0-D7, the ground wire and the level shifter, and try\n"
	  "shorter wires.\n" },
	{ "small-ram 0", true,
	  "There is no RAM for a lower half, so the module is not dual-scan. Remove that.\n" },
	{ "small-ram", true,
	  "The module has only %u bytes of RAM, fewer than were declared. Set ram-size to\n"
	  "that. If a frame does not fit, width, height or font-width is wrong.\n" },
	{ "slow-clock", true,
	  "The oscillator is slower than assumed. The picture is right, but every byte\n"
	  "has to wait for the status. Set a lower clock-frequency.\n" },
	{ "bus-error", true,
	  "The computer's own side of the bus failed: the GPIO controller, the expander or\n"
	  "the port. \"dmesg | grep t6963c\" has the error.\n" },
	{ }
};

static bool explain(const char *diagnosis)
{
	unsigned int first = 0, second = 0;
	const struct finding *finding;
	char keyword[32];
	int words = sscanf(diagnosis, "%31s %u %u", keyword, &first, &second);

	for (finding = findings; words > 0 && finding->keyword; finding++) {
		if (!strcmp(finding->keyword, keyword) || !strcmp(finding->keyword, diagnosis)) {
			printf(finding->text, first, second);

			return !finding->fault;
		}
	}
	puts("This finding is newer than t6963ctl. \"dmesg | grep t6963c\" describes it.");

	return false;
}

static bool examine(const struct display *display)
{
	unsigned int errors = display_get_number(display, "errors");
	unsigned int repairs = display_get_number(display, "repairs");
	bool readable = display_get_number(display, "readable");
	const char *diagnosis;
	bool well;

	display_put(display, "diagnosis", "again");
	diagnosis = display_get(display, "diagnosis");
	printf("%s: %s\n", display->name, diagnosis);
	/* Where the bus can be read, only its errors keep a test from ending. */
	if (!strcmp(diagnosis, "unknown") && readable)
		diagnosis = "bus-error";
	well = explain(diagnosis);

	printf("Since the driver started: errors %u, repairs %u.\n", errors, repairs);
	if (well && (errors || repairs))
		puts("If these keep rising, suspect a loose or long wire, or a weak supply.");

	return well;
}

static bool is_declared(const char *modalias)
{
	FILE *file = fopen(modalias, "r");
	char line[512];
	bool ours;

	if (!file)
		return false;

	ours = fgets(line, sizeof(line), file) && strstr(line, "Ctoshiba,t6963c");
	fclose(file);

	return ours;
}

static void explain_absence(void)
{
	bool declared = false;
	unsigned int i;
	glob_t found;

	glob("/sys/bus/platform/devices/*/modalias", 0, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++)
		declared |= is_declared(found.gl_pathv[i]);
	globfree(&found);

	if (!declared)
		puts("No display is declared. On a Raspberry Pi, add \"dtoverlay=t6963c\" to\n"
		     "config.txt and reboot. On a PC, load t6963c-parport with port= and wiring=.");
	else if (access("/sys/module/t6963c", F_OK))
		puts("A display is declared, but the driver is not loaded. \"dkms status\" shows\n"
		     "whether it is built for this kernel; if not, install it again.");
	else
		puts("A display is declared, but the driver has not taken it.\n"
		     "\"dmesg | grep t6963c\" names the property or the pin at fault.");
}

bool doctor(const char *wanted)
{
	static struct display displays[DISPLAY_MAX];
	unsigned int count = display_scan(displays), i;
	bool well = count;

	if (!count)
		explain_absence();
	else if (wanted)
		return examine(display_choose(wanted));

	for (i = 0; i < count; i++) {
		if (i)
			putchar('\n');
		well &= examine(&displays[i]);
	}

	return well;
}

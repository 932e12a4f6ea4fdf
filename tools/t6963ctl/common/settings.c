// SPDX-License-Identifier: GPL-2.0-only
/* Listing and changing a display's settings. */

#include <err.h>
#include <regex.h>
#include <string.h>
#include <unistd.h>

#include "common/settings.h"

static const struct setting {
	const char *name, *pattern, *choices;
} settings[] = {
	{ "conversion", "^(auto|console|threshold|dither)$", "auto, console, threshold or dither" },
	{ "threshold", "^([1-9][0-9]?|1[0-9][0-9]|2[0-4][0-9]|25[0-5])$", "from 1 to 255" },
	{ "invert", "^(0|1|no|yes|off|on)$", "0 or 1" },
	{ "text_layer", "^(or|xor|and|attribute)$", "or, xor, and, or attribute" },
	{ }
};

static bool has(const struct display *display, const struct setting *setting)
{
	return !access(display_path(display, setting->name), F_OK);
}

void settings_list(const struct display *display)
{
	static const char * const facts[] = {
		"width", "height", "font_width", "rotation", "ram_size", "readable", NULL
	};
	const struct setting *setting;
	const char * const *fact;

	printf("%s: /dev/dri/card%d", display->name, display->card);
	if (display->fb >= 0)
		printf(" /dev/fb%d", display->fb);
	putchar('\n');
	for (fact = facts; *fact; fact++)
		printf("  %s=%s\n", *fact, display_get(display, *fact));
	for (setting = settings; setting->name; setting++)
		if (has(display, setting))
			printf("  %s=%s\n", setting->name, display_get(display, setting->name));
}

static bool matches(const char *pattern, const char *value)
{
	regex_t regex;
	bool match;

	if (regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB))
		errx(1, "no memory to check \"%s\"", value);

	match = !regexec(&regex, value, 0, NULL, 0);
	regfree(&regex);

	return match;
}

static const struct setting *parse(const char *assignment)
{
	size_t length = strcspn(assignment, "=");
	const struct setting *setting;

	if (!assignment[length])
		errx(2, "\"%s\" is not of the form NAME=VALUE", assignment);

	for (setting = settings; setting->name; setting++) {
		if (strlen(setting->name) != length || strncmp(setting->name, assignment, length))
			continue;
		if (!matches(setting->pattern, assignment + length + 1))
			errx(2, "%s is \"%s\", and must be %s",
			     setting->name, assignment + length + 1, setting->choices);

		return setting;
	}

	errx(2, "\"%.*s\" cannot be set; conversion, threshold, invert and text_layer can",
	     (int)length, assignment);
}

/* One bad assignment leaves every setting as it was. */
void settings_change(const struct display *display, char * const *assignments, int count)
{
	int i;

	for (i = 0; i < count; i++)
		if (!has(display, parse(assignments[i])))
			errx(1, "%s has no %s; its overlay parameter turns it on",
			     display->name, parse(assignments[i])->name);
	for (i = 0; i < count; i++)
		display_put(display, parse(assignments[i])->name, strchr(assignments[i], '=') + 1);
}

// SPDX-License-Identifier: GPL-2.0-only
/* t6963ctl: the command line. */

#include <err.h>
#include <getopt.h>
#include <linux/vt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/settings.h"
#include "console/console.h"
#include "doctor/doctor.h"
#include "pictures/fit.h"
#include "pictures/save.h"
#include "pictures/show.h"
#include "run/run.h"

#define MAX_SECONDS	86400
#define MAX_PREVIEW	4096

static const char help[] =
	"Usage: t6963ctl [OPTION]... COMMAND\n"
	"Set up and use T6963C graphic LCDs.\n"
	"\n"
	"  list                     the displays and their settings\n"
	"  set NAME=VALUE...        conversion=auto|console|threshold|dither,\n"
	"                           threshold=1..255, invert=0|1,\n"
	"                           text_layer=or|xor|and|attribute\n"
	"  doctor                   test the wiring and explain the result\n"
	"  pattern                  show the test pattern\n"
	"  show FILE                show a PNG, JPEG, GIF, BMP, XBM or PNM, scaled to fit\n"
	"  fit WIDTHxHEIGHT IN OUT  scale a picture as show does, into a file\n"
	"  run PROGRAM [ARG]...     run a terminal program on the display\n"
	"  screenshot FILE          save what was last sent to the display\n"
	"  console N                move virtual console N to the display, and switch to it\n"
	"  unconsole N              move it back to the main display\n"
	"  autoconsole              put the consoles on the monitor, or without one on the\n"
	"                           display; udev runs this\n"
	"\n"
	"  -d, --display=NAME       which display, if there are several: its name,\n"
	"                           cardN, fbN or a device node\n"
	"  -t, --time=SECONDS       end pattern or show after this long, not only at Enter\n"
	"  -k, --keep               end pattern or show at once, and leave the picture\n"
	"  -g, --ground=COLOUR      behind a transparent picture: auto, black or white\n"
	"  -p, --preview            have fit save the very dots that show would light\n"
	"  -f, --font=FILE          the PSF font for run, or the name of a console font\n"
	"  -h, --help               this text\n"
	"\n"
	"A file to write ends in .png or .ppm. \"-\" is standard input or output.\n";

static const char *wanted, *font;
static unsigned int seconds;
static bool keeping, previewing;
static const char *ground;

static unsigned int parse(const char *what, const char *text, unsigned int max)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (*end || value < 1 || value > max)
		errx(2, "%s is \"%s\", and must be a number from 1 to %u", what, text, max);

	return value;
}

static enum ground parse_ground(enum ground usual)
{
	if (!ground)
		return usual;
	if (!strcmp(ground, "auto"))
		return GROUND_AUTO;
	if (!strcmp(ground, "black"))
		return GROUND_BLACK;
	if (!strcmp(ground, "white"))
		return GROUND_WHITE;

	errx(2, "the ground is \"%s\", and must be auto, black or white", ground);
}

static int run_list(char **args, int count)
{
	static struct display displays[DISPLAY_MAX];
	unsigned int found = display_scan(displays), i;

	if (wanted || !found)
		settings_list(display_choose(wanted));
	else
		for (i = 0; i < found; i++)
			settings_list(&displays[i]);

	return 0;
}

static int run_set(char **args, int count)
{
	settings_change(display_choose(wanted), args, count);

	return 0;
}

static int run_doctor(char **args, int count)
{
	return !doctor(wanted);
}

static int present(const struct display *display, struct film film)
{
	if (keeping)
		keep(display, &film);
	else
		show(display, &film, seconds);
	film_free(&film);

	return 0;
}

static int run_pattern(char **args, int count)
{
	const struct display *display = display_choose(wanted);
	struct image image = image_pattern(display_get_number(display, "width"),
					   display_get_number(display, "height"),
					   display_get_number(display, "font_width"),
					   display_get_number(display, "rotation"));
	struct film film = { image.width, image.height };

	film_add(&film, "the pattern", image, 0);

	return present(display, film);
}

/* The display is not touched until all of the file has been read. */
static int run_show(char **args, int count)
{
	struct fitting to = { .ground = parse_ground(GROUND_AUTO), .still = keeping };
	const struct display *display = display_choose(wanted);
	bool sideways = display_get_number(display, "rotation") % 180;

	to.width = display_get_number(display, sideways ? "height" : "width");
	to.height = display_get_number(display, sideways ? "width" : "height");
	to.dots = !strcmp(display_get(display, "conversion"), "auto");

	return present(display, fit_file(args[0], to));
}

static struct image load_still(const char *path, struct fitting to)
{
	struct image image;
	struct film film;

	to.still = true;
	film = fit_file(path, to);
	image = film_frame(&film, 0);
	film_free(&film);

	return image;
}

static int run_run(char **args, int count)
{
	return run_program(display_choose(wanted), font, args);
}

static int run_fit(char **args, int count)
{
	struct fitting to = {
		.ground = parse_ground(previewing ? GROUND_AUTO : GROUND_BLACK), .dots = previewing,
	};
	char *times = strchr(args[0], 'x');
	struct image image;

	if (!times)
		errx(2, "the size is \"%s\", and must be like 240x128", args[0]);

	*times = 0;
	to.width = parse("the width", args[0], MAX_PREVIEW);
	to.height = parse("the height", times + 1, MAX_PREVIEW);
	image = load_still(args[1], to);
	image_save(&image, args[2]);
	free(image.pixels);

	return 0;
}

/* The driver's screenshot is unrotated, with black for on. Convert it to the picture as drawn. */
static int run_screenshot(char **args, int count)
{
	const struct display *display = display_choose(wanted);
	unsigned int rotation = display_get_number(display, "rotation"), i;
	__u32 flip = display_get_number(display, "invert") ? 0 : WHITE;
	struct fitting glass = {
		display_get_number(display, "width"), display_get_number(display, "height"),
	};
	const char *path = display_path(display, "screenshot");
	struct image image;

	if (access(path, R_OK))
		display_fail(path);

	image = load_still(path, glass);
	for (i = 0; i < image.width * image.height; i++)
		image.pixels[i] ^= flip;
	for (; rotation >= 90; rotation -= 90)
		image = image_turn_left(image);
	image_save(&image, args[0]);
	free(image.pixels);

	return 0;
}

static int run_console(char **args, int count)
{
	unsigned int vt = parse("the console", args[0], MAX_NR_CONSOLES);

	console_move(display_choose(wanted), vt);

	return 0;
}

static int run_unconsole(char **args, int count)
{
	console_move(NULL, parse("the console", args[0], MAX_NR_CONSOLES));

	return 0;
}

static int run_autoconsole(char **args, int count)
{
	console_place();

	return 0;
}

static const struct command {
	const char *name, *usage;
	int least, most;
	int (*run)(char **args, int count);
} commands[] = {
	{ "list", "no argument", 0, 0, run_list },
	{ "set", "NAME=VALUE...", 1, INT_MAX, run_set },
	{ "doctor", "no argument", 0, 0, run_doctor },
	{ "pattern", "no argument", 0, 0, run_pattern },
	{ "show", "one FILE", 1, 1, run_show },
	{ "fit", "WIDTHxHEIGHT IN OUT", 3, 3, run_fit },
	{ "run", "a PROGRAM and its arguments", 1, INT_MAX, run_run },
	{ "screenshot", "one FILE", 1, 1, run_screenshot },
	{ "console", "a console's number", 1, 1, run_console },
	{ "unconsole", "a console's number", 1, 1, run_unconsole },
	{ "autoconsole", "no argument", 0, 0, run_autoconsole },
	{ }
};

static int dispatch(const char *name, char **args, int count)
{
	const struct command *command;

	for (command = commands; command->name; command++) {
		if (strcmp(command->name, name))
			continue;
		if (count < command->least || count > command->most)
			errx(2, "%s takes %s", name, command->usage);

		return command->run(args, count);
	}

	errx(2, "there is no command \"%s\"; try --help", name);
}

/*
 * Moves the words that are no options to @argv[1] onwards, and returns how many there are.
 * Options may be anywhere, but those after the program of "run" are the program's own.
 */
static int parse_options(int argc, char **argv)
{
	static const struct option options[] = {
		{ "display", required_argument, NULL, 'd' },
		{ "time", required_argument, NULL, 't' },
		{ "font", required_argument, NULL, 'f' },
		{ "ground", required_argument, NULL, 'g' },
		{ "keep", no_argument, NULL, 'k' },
		{ "preview", no_argument, NULL, 'p' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	char **words = argv + 1;
	int option, count = 0;

	while ((count < 2 || strcmp(words[0], "run")) &&
	       (option = getopt_long(argc, argv, "-d:t:f:g:kph", options, NULL)) != -1) {
		switch (option) {
		case 1:
			words[count++] = optarg;
			break;
		case 'd':
			wanted = optarg;
			break;
		case 't':
			seconds = parse("the time", optarg, MAX_SECONDS);
			break;
		case 'f':
			font = optarg;
			break;
		case 'g':
			ground = optarg;
			break;
		case 'k':
			keeping = true;
			break;
		case 'p':
			previewing = true;
			break;
		case 'h':
			fputs(help, stdout);
			exit(0);
		default:
			errx(2, "try --help");
		}
	}
	while (optind < argc)
		words[count++] = argv[optind++];
	words[count] = NULL;

	return count;
}

int main(int argc, char **argv)
{
	int count = parse_options(argc, argv), status;

	if (!count) {
		fputs(help, stderr);
		return 2;
	}
	if (keeping && seconds)
		errx(2, "--keep leaves a picture for good, and cannot go with --time");

	status = dispatch(argv[1], argv + 2, count - 1);
	if (fflush(stdout))
		err(1, "standard output");

	return status;
}

// SPDX-License-Identifier: GPL-2.0-only
/* A simulated character module, built to order and declared to a driver. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcd.h"

static unsigned int address_of(const struct lcd_spec *spec)
{
	return spec->kind == RW1063 ? 0x3c + spec->module :
	       spec->kind >= AIP31068 && spec->kind != PLATE ? 0x3e : 0x27;
}

void lcd_scrub_ms(unsigned int ms)
{
	if (write_text("/sys/module/hd44780u/parameters/scrub_ms", text("%u", ms)))
		bail("setting scrub_ms");
}

void lcd_load(void)
{
	/* The display of the boot tree would take the name "lcd". */
	modprobe("lcdsim-char");
	node_unplug("char-i2c0");
	modprobe("hd44780u-gpio");
	modprobe("hd44780u-i2c");
	lcd_scrub_ms(0);
}

void lcd_build(struct lcd *lcd, const struct lcd_spec *wanted)
{
	struct lcd_spec *spec = &lcd->spec;
	static unsigned int seed;

	*spec = *wanted;
	spec->module = spec->module ?: 1;
	spec->width = spec->width ?: 16;
	spec->height = spec->height ?: 2;
	snprintf(lcd->sim, sizeof(lcd->sim), "char%u", spec->module);

	/* A failed test may have left its display. */
	node_unplug(lcd->sim);
	sim_set(lcd->sim, "bus_error", 0);
	sim_set(lcd->sim, "build/kind", spec->kind);
	sim_set(lcd->sim, "build/address", address_of(spec));
	sim_set(lcd->sim, "build/columns", spec->width);
	sim_set(lcd->sim, "build/rows", spec->height);
	sim_set(lcd->sim, "build/split", spec->split);
	sim_set(lcd->sim, "build/european", spec->european);
	sim_set(lcd->sim, "build/oled", spec->oled);
	sim_set(lcd->sim, "build/five_volts", spec->five_volts);
	sim_set(lcd->sim, "build/wires", spec->wires);
	/* Only our driver is tested against the slowest chip on the worst supply. */
	sim_set(lcd->sim, "build/osc_khz", spec->mainline ? 0 : 190);
	sim_set(lcd->sim, "build/slow_supply", !spec->mainline);
	sim_set(lcd->sim, "build/seed", ++seed);
	sim_set(lcd->sim, "replace", 1);
	if (spec->mainline)
		sleep_ms(40);
}

static void wire_gpio(struct lcd *lcd)
{
	const struct lcd_spec *spec = &lcd->spec;
	struct node *node = &lcd->node;
	char chip[16];

	snprintf(chip, sizeof(chip), "char-gpio%u", spec->module);
	node_begin(node, lcd->sim, spec->mainline ? "hit,hd44780" : "hit,hd44780u");
	node_gpios(node, "data-gpios", chip, spec->eight_bits ? 0 : 4, spec->eight_bits ? 8 : 4, 0);
	node_gpios(node, "rs-gpios", chip, LINE_RS, 1, false);
	node_gpios(node, "enable-gpios", chip, LINE_E, 1, false);
	if (spec->width * spec->height > 80) {
		fdt32_t lines[6];

		memcpy(lines, fdt_getprop(node->tree, node->offset, "enable-gpios", NULL), 12);
		memcpy(lines + 3, lines, 12);
		lines[4] = cpu_to_fdt32(LINE_E2);
		node_bytes(node, "enable-gpios", lines, sizeof(lines));
	}
	node_gpios(node, "backlight-gpios", chip, LINE_BACKLIGHT, 1, false);
	if (spec->busy_flag) {
		node_gpios(node, "rw-gpios", chip, LINE_RW, 1, false);
		node_flag(node, "hit,use-busy-flag");
	}
}

static void wire_i2c(struct lcd *lcd)
{
	static const char * const compatibles[] = {
		[BACKPACK] = "hit,hd44780u-pcf8574", [RW1063] = "rockworks,rw1063",
		[MCP23008] = "hit,hd44780u-mcp23008", [AIP31068] = "i-core,aip31068",
		[PLATE] = "adafruit,rgb-lcd-plate", [ST7032] = "sitronix,st7032",
		[ST7036] = "sitronix,st7036",
	};
	const struct lcd_spec *spec = &lcd->spec;
	struct node *node = &lcd->node;

	node_begin(node, lcd->sim, "lcdsim,char-i2c");
	node_u32(node, "lcdsim,module", spec->module);
	node_u32(node, "lcdsim,smbus", spec->smbus);
	node_u32(node, "lcdsim,max-length", spec->max_length);
	if (spec->print_at_shutdown)
		node_flag(node, "lcdsim,print-at-shutdown");
	if (!spec->no_clock)
		node_u32(node, "clock-frequency", spec->hz ?: 100000);

	node->offset = fdt_add_subnode(node->tree, node->offset, "display");
	node_string(node, "compatible", compatibles[spec->kind]);
	if (spec->pin_map)
		node_string(node, "hit,pin-map", spec->pin_map);
	node_u32(node, "reg", address_of(spec));
}

void lcd_prepare(struct lcd *lcd, const struct lcd_spec *wanted)
{
	struct lcd_spec *spec = &lcd->spec;
	struct node *node = &lcd->node;

	lcd_load();
	lcd_build(lcd, wanted);
	(spec->kind == PARALLEL ? wire_gpio : wire_i2c)(lcd);
	node_u32(node, "display-width-chars", spec->width);
	node_u32(node, "display-height-chars", spec->height);
	if (spec->split)
		node_flag(node, "display-split-row");
	if (spec->european)
		node_string(node, "display-character-rom", "a02");
	if (spec->oled)
		node_string(node, "display-chip", "ws0010");
	if (spec->five_volts)
		node_flag(node, "sitronix,no-booster");
	if (spec->text_mode)
		node_flag(node, "display-text-mode");
}

/* Copies the one path that matches, or its last part. */
static bool find(const char *pattern, bool whole, char *result, size_t size)
{
	glob_t paths;

	if (glob(pattern, 0, NULL, &paths))
		return false;

	snprintf(result, size, "%s", whole ? paths.gl_pathv[0] : basename(paths.gl_pathv[0]));
	globfree(&paths);
	return true;
}

static bool find_name(struct lcd *lcd)
{
	return find(text("%s/misc/*", lcd->device), false, lcd->name, sizeof(lcd->name));
}

bool lcd_plug(struct lcd *lcd)
{
	bool bound = node_plug(&lcd->node);

	snprintf(lcd->name, sizeof(lcd->name), "lcd");
	return bound &&
	       find(node_file(lcd->sim, lcd->spec.kind == PARALLEL ? "" : "i2c-*/[0-9]*-00*"), true,
		    lcd->device, sizeof(lcd->device)) && (lcd->spec.mainline || find_name(lcd));
}

void lcd_start(struct lcd *lcd, const struct lcd_spec *spec)
{
	lcd_prepare(lcd, spec);
	if (!lcd_plug(lcd))
		bail("no driver took %s", lcd->sim);
}

long long lcd_finish(struct lcd *lcd)
{
	node_unplug(lcd->sim);
	return sim_violations(lcd->sim);
}

int lcd_bind(struct lcd *lcd, bool bind)
{
	bool parallel = lcd->spec.kind == PARALLEL;
	int err;

	err = write_text(text("/sys/bus/%s/%s", parallel ? "platform/drivers/hd44780u-gpio" :
			      "i2c/drivers/hd44780u-i2c", bind ? "bind" : "unbind"),
			 parallel ? lcd->sim : basename(lcd->device));
	return err ?: bind && !find_name(lcd) ? -ENOENT : 0;
}

int lcd_print(struct lcd *lcd, const char *string)
{
	return write_text(text("/dev/%s", lcd->name), string);
}

int lcd_open(struct lcd *lcd)
{
	int fd = open(text("/dev/%s", lcd->name), O_WRONLY);

	return fd < 0 ? -errno : fd;
}

void lcd_fault(struct lcd *lcd, enum fault fault, unsigned int after)
{
	sim_set(lcd->sim, "fault_after", after);
	sim_set(lcd->sim, "fault", fault);
}

const char *lcd_codes(struct lcd *lcd)
{
	static char codes[256];
	const char *from = read_text(text(SIM_DIR "/%s/codes", lcd->sim));
	char *end = codes;

	for (; *from; from++) {
		while (*from == '\n' && end > codes && end[-1] == ' ')
			end--;
		*end++ = *from;
	}
	while (end > codes && strchr("\n ", end[-1]))
		end--;
	*end = 0;
	return codes;
}

bool lcd_same(struct lcd *one, struct lcd *other)
{
	static char dots[2][20000];
	ssize_t size = read_file(text(SIM_DIR "/%s/phases", one->sim), dots[0], sizeof(*dots));

	return size > 0 &&
	       size == read_file(text(SIM_DIR "/%s/phases", other->sim), dots[1], sizeof(*dots)) &&
	       !memcmp(dots[0], dots[1], size) &&
	       sim_get(one->sim, "backlight") == sim_get(other->sim, "backlight");
}

const char *lcd_file(struct lcd *lcd, const char *file)
{
	return text("/sys/class/misc/%s/%s", lcd->name, file);
}

long long lcd_counter(struct lcd *lcd, const char *name)
{
	return atoll(read_text(text("%s/%s", lcd->device, name)));
}

void lcd_inhibit_buttons(struct lcd *lcd, bool inhibited)
{
	if (!run(text("echo %d | tee %s/input/*/inhibited >/dev/null", inhibited, lcd->device)))
		bail("inhibiting the buttons");
}

pid_t lcd_start_writer(int fd)
{
	pid_t writer = fork();

	for (int i = 0; !writer; i++) {
		if (dprintf(fd, "\f%d\033[L*", i) < 0)
			_exit(errno);
		sleep_ms(1);
	}
	close(fd);
	return writer;
}

int lcd_writer_error(pid_t writer)
{
	int status;

	return waitpid(writer, &status, 0) == writer && WIFEXITED(status) ? WEXITSTATUS(status) : 0;
}

bool lcd_survives_unbinding(struct lcd *lcd, unsigned int rounds)
{
	lcd_scrub_ms(1);
	while (rounds--) {
		pid_t writer = lcd_start_writer(lcd_open(lcd));

		sleep_ms(rounds * 3 % 31);
		if (lcd_bind(lcd, false) || lcd_writer_error(writer) != ENODEV ||
		    lcd_bind(lcd, true))
			return false;
	}
	return true;
}

// SPDX-License-Identifier: GPL-2.0-only
/* What the controller shows, from start-up to repair. */

#include <linux/errno.h>
#include <linux/minmax.h>

#include "t6963c_display.h"

#define T6963C_SECOND_CHANCES 2

/**
 * t6963c_display_memory - the memory that a display needs
 * @geometry: its layout
 *
 * Return: bytes.
 */
size_t t6963c_display_memory(const struct t6963c_geometry *geometry)
{
	return 3 * t6963c_frame_size(geometry);
}

/**
 * t6963c_display_init - set up the structure, without touching the bus
 * @display: the display
 * @bus: its wiring
 * @geometry: its layout
 * @clock_hz: the slowest that its oscillator may be
 * @memory: t6963c_display_memory() zeroed bytes, which must last as long as @display
 */
void t6963c_display_init(struct t6963c_display *display, struct t6963c_bus *bus,
			 const struct t6963c_geometry *geometry, u32 clock_hz, u8 *memory)
{
	*display = (struct t6963c_display){
		.geometry = geometry,
		.ram_size = geometry->ram_size,
		.screen = {
			.chip = &display->chip,
			.geometry = geometry,
			.shadow = memory,
			.scratch = memory + t6963c_frame_size(geometry),
		},
	};
	t6963c_chip_init(&display->chip, bus, clock_hz);
}

/* Tests a readable module, and says in @ram what can be used of its RAM. */
static int t6963c_display_test(struct t6963c_display *display, struct t6963c_ram *ram)
{
	struct t6963c_diagnosis *diagnosis = &display->diagnosis;
	struct t6963c_chip *chip = &display->chip;
	struct t6963c_ram found;
	bool keeps_up;
	int err;

	/* One failure may be a glitch, or a module that was being plugged in. */
	chip->bursts = false;
	if (t6963c_selftest_bits(chip) && t6963c_selftest_bits(chip)) {
		*diagnosis = t6963c_diagnose(chip);
		return -ENXIO;
	}

	t6963c_chip_begin(chip);
	found = t6963c_selftest_ram(chip, display->geometry->halves);
	keeps_up = t6963c_selftest_pace(chip);
	err = t6963c_chip_end(chip);
	if (err)
		return err;

	display->second_chances = keeps_up ? T6963C_SECOND_CHANCES : 0;
	if (found.size < ram->size)
		*diagnosis = (struct t6963c_diagnosis){ T6963C_SMALL_RAM, { found.size } };
	else
		*diagnosis = (struct t6963c_diagnosis){ keeps_up ? T6963C_OK : T6963C_SLOW_CLOCK };
	if (found.size <= ram->size || display->ram_assumed)
		*ram = found;

	return 0;
}

/**
 * t6963c_display_start - take the chip from any state to a known one, with the display off
 * @display: the display
 *
 * Return: 0, -ENXIO if the diagnosis is that the module cannot be used, or a transfer's error.
 */
int t6963c_display_start(struct t6963c_display *display)
{
	const struct t6963c_geometry *geometry = display->geometry;
	struct t6963c_ram ram = { .size = geometry->ram_size };
	int err;

	err = t6963c_chip_reset(&display->chip);
	if (!err && display->chip.bus->readable)
		err = t6963c_display_test(display, &ram);
	if (err)
		return err;

	if (ram.size < t6963c_half_size(geometry))
		return -ENXIO;

	display->ram_size = ram.size;
	t6963c_ring_init(&display->screen.ring, geometry, ram.size, ram.mirrored);

	return t6963c_display_hide(display);
}

/* Sends every register that matters. The one that turns the display on comes last. */
static void t6963c_display_set_up(struct t6963c_display *display)
{
	struct t6963c_chip *chip = &display->chip;

	t6963c_chip_command(chip, T6963C_MODE_OR);
	t6963c_chip_set(chip, T6963C_GRAPHIC_HOME, display->screen.ring.home);
	t6963c_chip_set(chip, T6963C_GRAPHIC_AREA, t6963c_stride(display->geometry));
	t6963c_chip_command(chip, T6963C_DISPLAY | T6963C_DISPLAY_GRAPHIC);
}

/**
 * t6963c_display_show - put a frame on the glass
 * @display: the display
 * @frame: the frame
 *
 * Return: 0, or the transfer's error.
 */
int t6963c_display_show(struct t6963c_display *display, const u8 *frame)
{
	t6963c_chip_begin(&display->chip);
	if (display->shown) {
		t6963c_screen_update(&display->screen, frame);
	} else {
		t6963c_chip_sync(&display->chip);
		t6963c_screen_load(&display->screen, frame);
		t6963c_display_set_up(display);
		display->shown = true;
	}

	return t6963c_chip_end(&display->chip);
}

/**
 * t6963c_display_hide - turn the display off, whatever state the chip is in
 * @display: the display
 *
 * Return: 0, or the transfer's error.
 */
int t6963c_display_hide(struct t6963c_display *display)
{
	display->shown = false;
	t6963c_chip_begin(&display->chip);
	t6963c_chip_sync(&display->chip);
	t6963c_chip_command(&display->chip, T6963C_DISPLAY);

	return t6963c_chip_end(&display->chip);
}

/**
 * t6963c_display_repair - undo whatever has befallen the chip, unseen if nothing has
 * @display: the display
 *
 * A chip that was reset or lost its power has its display off, and RAM is put
 * right before it comes on again.
 *
 * Return: 0, or the transfer's error.
 */
int t6963c_display_repair(struct t6963c_display *display)
{
	if (!display->shown)
		return t6963c_display_hide(display);

	t6963c_chip_begin(&display->chip);
	t6963c_chip_sync(&display->chip);
	display->repairs += t6963c_screen_repair(&display->screen);
	t6963c_display_set_up(display);

	/* One glitch should not end bursts for good. Each is checked, so this is safe. */
	if (!display->chip.bursts && display->second_chances) {
		display->second_chances--;
		display->chip.bursts = true;
	}

	return t6963c_chip_end(&display->chip);
}

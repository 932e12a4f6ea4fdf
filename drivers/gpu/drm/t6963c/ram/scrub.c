// SPDX-License-Identifier: GPL-2.0-only
/*
 * A pass of repair, which recovers from lost bytes, resets and brown-outs.
 *
 * It goes through the text layer and the graphic area in slices, each with its own
 * address, and then sends the registers. A chip that was reset or lost its power has
 * its display off, so its RAM is right before the display comes on again. On a chip
 * that was right, a pass cannot be seen.
 */

#include <linux/errno.h>

#include "ram/display.h"

static void t6963c_repair_begin(struct t6963c_display *display)
{
	display->repairing = true;
	display->findings = (struct t6963c_findings){ };
	display->text.repair_from = 0;
	display->screen.repair_from = 0;
	display->screen.repair_to = t6963c_half_size(display->geometry);
	t6963c_chip_sync(&display->chip);
}

static void t6963c_repair_finish(struct t6963c_display *display)
{
	const struct t6963c_findings *findings = &display->findings;
	struct t6963c_chip *chip = &display->chip;

	display->repairing = false;
	display->repairs += !!findings->wrong;
	/* A bus with no module on it can look ready. A few bad cells are lived with. */
	if (findings->stuck > findings->checked / 16)
		t6963c_chip_fail(chip, -EILSEQ);

	/* If the last slice lost its Auto Reset, the chip would take the registers for dots. */
	t6963c_chip_sync(chip);
	t6963c_display_set_up(display);

	/* One glitch should not end bursts for good. Each is checked, so this is safe. */
	if (!chip->bursts && display->second_chances) {
		display->second_chances--;
		chip->bursts = true;
	}
}

/**
 * t6963c_repair_slice - take one step of a pass of repair, beginning one if need be
 * @display: the display
 *
 * Frames may be shown between the steps.
 *
 * Return: 1 if the pass has more steps, 0 if it is over, or the transfer's error.
 */
int t6963c_repair_slice(struct t6963c_display *display)
{
	struct t6963c_findings *findings = &display->findings;
	bool sliced;

	if (!t6963c_display_is_on(display)) {
		display->repairing = false;
		*findings = (struct t6963c_findings){ };

		return t6963c_display_hide(display);
	}

	t6963c_chip_begin(&display->chip);
	if (!display->repairing)
		t6963c_repair_begin(display);

	sliced = t6963c_text_repair(&display->text, findings);
	if (!sliced && t6963c_registers_show_frame(&display->sent))
		sliced = t6963c_screen_repair(&display->screen, findings);
	if (!sliced)
		t6963c_repair_finish(display);

	return t6963c_display_end(display) ?: sliced;
}

// SPDX-License-Identifier: GPL-2.0-only
/* The console on a CPU whose instructions take 16 ns, which is slower than any Raspberry Pi. */

#include <kselftest_harness.h>

#include "load.h"

#define LINES 12

/* A line that is scrolled in hardware: its 240 bytes, their address, and the home address. */
#define SCROLL_CYCLES 250
/* The most that text in a visible row adds: one auto write of 240 bytes, and its address. */
#define ROW_CYCLES 246

FIXTURE(slow) {
	struct panel panel;
	__u64 seed;
};

FIXTURE_SETUP(slow)
{
	panel_start(&self->panel, &(struct spec){ .ram_size = 32768, .clock_hz = 4915200 });
	set_scrub_ms(0);
	ASSERT_EQ(0, write_text("/dev/tty1", "\033c\033[?25l"));
}

FIXTURE_TEARDOWN(slow)
{
	EXPECT_EQ(0, panel_finish(&self->panel));
}

/* The budget lets this CPU pause for longer than panel_settle() waits. */
static long long writes_when_quiet(struct panel *panel)
{
	sleep_ms(400);
	panel_settle(panel);
	return panel_get(panel, "writes");
}

static long long cycles_to_scroll(FIXTURE_DATA(slow) * self, enum line_order order)
{
	long long before, after;

	for (int line = 0; line < 16; line++)
		write_text("/dev/tty1", random_line(&self->seed, order));
	sleep_ms(1000);
	before = writes_when_quiet(&self->panel);
	for (int line = 0; line < LINES; line++) {
		write_text("/dev/tty1", random_line(&self->seed, order));
		after = writes_when_quiet(&self->panel);
	}
	return after - before;
}

TEST_F(slow, half_a_scroll_is_never_sent)
{
	if (kernel_is_slow())
		SKIP(return, "a scroll takes longer than the driver waits");

	EXPECT_EQ(LINES * SCROLL_CYCLES, cycles_to_scroll(self, NEWLINE_FIRST));
	EXPECT_GE(LINES * (SCROLL_CYCLES + ROW_CYCLES), cycles_to_scroll(self, TEXT_FIRST));
}

TEST_F(slow, nor_beside_a_busy_process)
{
	pid_t spinner;

	if (kernel_is_slow())
		SKIP(return, "a scroll takes longer than the driver waits");

	spinner = load_start(&self->panel, LOAD_SPIN);
	EXPECT_EQ(LINES * SCROLL_CYCLES, cycles_to_scroll(self, NEWLINE_FIRST));
	EXPECT_GE(LINES * (SCROLL_CYCLES + ROW_CYCLES), cycles_to_scroll(self, TEXT_FIRST));
	load_stop(spinner);
}

TEST_F(slow, endless_output_is_shown_as_it_goes)
{
	long long before = writes_when_quiet(&self->panel);
	pid_t writer = load_start(&self->panel, LOAD_CONSOLE);

	for (int i = 0; i < 200 && panel_get(&self->panel, "writes") - before < 2 * 3840; i++)
		sleep_ms(100);
	EXPECT_LE(2 * 3840, panel_get(&self->panel, "writes") - before);
	load_stop(writer);
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* "t6963ctl show" on simulated panels: its own dots, animations, and pictures that stay. */

#include <kselftest_harness.h>

#include "tool.h"

#define WIDTH	128
#define HEIGHT	64

FIXTURE(show) {
	struct panel panel;
};

FIXTURE_SETUP(show)
{
	/* The console would draw its cursor on a picture that is kept. */
	ASSERT_EQ(0, write_text("/dev/tty1", "\033[?25l"));
	panel_prepare(&self->panel, &(struct spec){ .width = WIDTH, .height = HEIGHT });
}

FIXTURE_TEARDOWN(show)
{
	EXPECT_EQ(0, panel_finish(&self->panel));
}

/* A row of squares of 16 dots, in which a 1 is lit. */
static struct picture *squares(const char *row)
{
	static struct picture picture;
	unsigned int i;

	picture_clear(&picture, WIDTH, HEIGHT);
	for (i = 0; i < 16 * 16 * strlen(row); i++)
		*picture_dot(&picture, i / 16, i % 16) = row[i / 16 / 16] == '1';
	return &picture;
}

static bool write_squares(const char *row)
{
	return run(text("echo P1 8 4 $(echo %s | tr 01 10) 111111111111111111111111 >/tmp/in",
			row));
}

TEST_F_TIMEOUT(show, it_dithers_only_under_auto, HOUR)
{
	static char preview[3 * WIDTH * HEIGHT + 32];
	static struct picture dots;
	ssize_t size;
	pid_t pid;
	int i;

	ASSERT_TRUE(node_plug(&self->panel.node));
	ASSERT_TRUE(run("echo P2 4 2 255 90 100 110 120 130 150 170 190 >/tmp/in"));
	ASSERT_EQ(0, tool("set conversion=threshold threshold=80"));
	pid = tool_start(&self->panel, "show /tmp/in");
	picture_clear(&dots, WIDTH, HEIGHT);
	picture_invert(&dots);
	EXPECT_TRUE(panel_shows(&self->panel, &dots));
	tool_stop(pid);

	ASSERT_EQ(0, tool("fit --preview 128x64 /tmp/in /tmp/dots.ppm"));
	size = read_file("/tmp/dots.ppm", preview, sizeof(preview));
	for (i = 0; i < WIDTH * HEIGHT; i++)
		dots.dots[i] = !!preview[size - 3 * (WIDTH * HEIGHT - i)];

	ASSERT_EQ(0, tool("set conversion=auto"));
	pid = tool_start(&self->panel, "show /tmp/in");
	EXPECT_TRUE(panel_shows(&self->panel, &dots));
	tool_stop(pid);
}

static const char * const frames[] = { "1000", "0100", "0110", "0101" };

/* Follows the frames after the first, and returns for how many ms the second stayed. */
static long long follow(struct panel *panel, unsigned int count)
{
	long long began[3] = { };
	unsigned int i, tries;

	for (i = 1; i < count; i++) {
		static struct picture glass;

		for (tries = 0; tries < 100; tries++) {
			picture_of_glass(&glass, panel->spec.sim);
			if (!memcmp(glass.dots, squares(frames[i % 4])->dots, WIDTH * HEIGHT))
				break;
			sleep_ms(20);
		}
		if (!picture_appears(squares(frames[i % 4]), panel->spec.sim, 0))
			return -1;
		if (i < ARRAY_SIZE(began))
			began[i] = now_ns();
	}
	return (began[2] - began[1]) / 1000000;
}

TEST_F_TIMEOUT(show, an_animation_is_played_as_often_as_it_asks, HOUR)
{
	long long ms;
	pid_t pid;

	ASSERT_TRUE(node_plug(&self->panel.node));
	pid = tool_start(&self->panel, "show /bin/repeats-1.gif");
	ms = follow(&self->panel, 8);
	EXPECT_TRUE(ms > 900 && ms < 1100) TH_LOG("%lld ms", ms);
	sleep_ms(1200);
	EXPECT_TRUE(picture_appears(squares(frames[3]), self->panel.spec.sim, 0));
	tool_stop(pid);

	pid = tool_start(&self->panel, "show /bin/repeats-0.gif");
	EXPECT_LT(0, follow(&self->panel, 10));
	tool_stop(pid);

	ms = now_ns() / 1000000;
	EXPECT_EQ(0, tool("--time 3 show /bin/repeats-0.gif"));
	EXPECT_EQ(3, (now_ns() / 1000000 - ms) / 1000);
}

static void keeps(struct __test_metadata *_metadata, struct panel *panel, const char *row)
{
	ASSERT_TRUE(write_squares(row));
	EXPECT_EQ(0, tool("show --keep /tmp/in"));
	sleep_ms(1000);
	EXPECT_TRUE(panel_shows(panel, squares(row)));
}

TEST_F_TIMEOUT(show, a_picture_is_kept, HOUR)
{
	struct panel *panel = &self->panel;
	pid_t pid;

	ASSERT_TRUE(node_plug(&panel->node));
	keeps(_metadata, panel, "10100001");
	ASSERT_EQ(0, write_text("/sys/class/graphics/fb0/blank", "4"));
	keeps(_metadata, panel, "01100010");

	/* Neither a bad file nor a display that is in use changes what is kept. */
	ASSERT_TRUE(run("head -c -8 /bin/repeats-0.gif >/tmp/cut"));
	EXPECT_EQ(1, tool("show /tmp/cut"));
	EXPECT_EQ(1, tool("show --keep /tmp/cut"));
	EXPECT_TRUE(tool_said("cut short"));
	EXPECT_TRUE(picture_appears(squares("01100010"), panel->spec.sim, 0));
	pid = tool_start(panel, "pattern");
	EXPECT_EQ(1, tool("show --keep /bin/repeats-0.gif"));
	EXPECT_TRUE(tool_said("in use by another program"));
	tool_stop(pid);
	EXPECT_TRUE(panel_shows(panel, squares("01100010")));
}

TEST_F_TIMEOUT(show, a_picture_is_kept_at_16_bits_without_a_console, HOUR)
{
	struct panel first;

	panel_start(&first, &(struct spec){ .sim = "bench2", .width = 64, .height = 16 });
	node_u32(&self->panel.node, "toshiba,fb-depth", 16);
	ASSERT_TRUE(node_plug(&self->panel.node));
	ASSERT_STREQ("16", read_text("/sys/class/graphics/fb1/bits_per_pixel"));
	EXPECT_EQ(0, panel_finish(&first));
	keeps(_metadata, &self->panel, "11010011");
}

TEST_HARNESS_MAIN

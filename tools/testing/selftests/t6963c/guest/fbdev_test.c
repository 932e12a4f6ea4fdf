// SPDX-License-Identifier: GPL-2.0-only
/* /dev/fb1 on a Raspberry Pi, where no console has ever set the panel's mode. */

#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "kms.h"
#include "lib/random.h"

#define WIDTH	240
#define HEIGHT	32

FIXTURE(fbdev) {
	struct panel panel;
	int fb;
	size_t size;
	__u64 seed;
};

FIXTURE_VARIANT(fbdev) {
	const char *pi;
	unsigned int depth;
};

FIXTURE_VARIANT_ADD(fbdev, with_a_monitor) { "pi.sh evict monitor" };
FIXTURE_VARIANT_ADD(fbdev, without_one_at_16_bits) { "pi.sh evict headless", 16 };

FIXTURE_SETUP(fbdev)
{
	ASSERT_TRUE(run("pi.sh firmware"));
	panel_prepare(&self->panel, &(struct spec){ .height = HEIGHT, .clock_hz = 4915200 });
	if (variant->depth)
		node_u32(&self->panel.node, "toshiba,fb-depth", variant->depth);
	ASSERT_TRUE(node_plug(&self->panel.node));
	ASSERT_TRUE(run(variant->pi));
	ASSERT_TRUE(exists(node_file(self->panel.node.name, "graphics/fb1")));

	self->fb = open("/dev/fb1", O_RDWR | O_CLOEXEC);
	self->size = WIDTH * HEIGHT * (variant->depth ?: 32) / 8;
}

FIXTURE_TEARDOWN(fbdev)
{
	close(self->fb);
	EXPECT_EQ(0, panel_finish(&self->panel));
}

/* Fills a frame with black and white noise. */
static struct picture *paint(FIXTURE_DATA(fbdev) * self, char *pixels)
{
	size_t bytes = self->size / (WIDTH * HEIGHT), i;
	static struct picture picture;

	picture_clear(&picture, WIDTH, HEIGHT);
	for (i = 0; i < WIDTH * HEIGHT; i++) {
		picture.dots[i] = random_below(&self->seed, 2);
		memset(pixels + i * bytes, picture.dots[i] ? 0xff : 0, bytes);
	}
	return &picture;
}

static struct picture *draw(FIXTURE_DATA(fbdev) * self, unsigned int frame)
{
	static char pixels[WIDTH * HEIGHT * 4];
	struct picture *picture = paint(self, pixels);

	if (pwrite(self->fb, pixels, self->size, frame * self->size) != self->size)
		bail("writing to /dev/fb1");
	return picture;
}

TEST_F(fbdev, a_plain_write_shows)
{
	struct fb_var_screeninfo screen;

	EXPECT_TRUE(panel_shows(&self->panel, draw(self, 0)));
	ASSERT_EQ(0, ioctl(self->fb, FBIOGET_VSCREENINFO, &screen));
	EXPECT_EQ(variant->depth ?: 32, screen.bits_per_pixel);
	EXPECT_EQ(variant->depth ? 6 : 8, screen.green.length);
}

/* Many of these begin or end at the edge of a row. Bursts of them are merged by the kernel. */
TEST_F_TIMEOUT(fbdev, a_write_of_any_size_at_any_offset_shows, 300)
{
	size_t bytes = self->size / (WIDTH * HEIGHT);
	static char pixels[WIDTH * HEIGHT * 4];
	static struct picture shown;

	shown = *draw(self, 0);
	for (int round = 0; round < 40; round++) {
		struct picture *noise = paint(self, pixels);

		for (int burst = round % 3; burst >= 0; burst--) {
			unsigned int row = WIDTH * random_below(&self->seed, HEIGHT);
			unsigned int from = row + random_below(&self->seed, WIDTH), to;

			if (!random_below(&self->seed, 4))
				from = row;
			to = row + WIDTH;
			if (!random_below(&self->seed, 2))
				to = from + 1 + random_below(&self->seed, 2 * WIDTH);
			to = to < WIDTH * HEIGHT ? to : WIDTH * HEIGHT;

			memcpy(shown.dots + from, noise->dots + from, to - from);
			ASSERT_LT(0, pwrite(self->fb, pixels + from * bytes, (to - from) * bytes,
					    from * bytes));
		}
		ASSERT_TRUE(panel_shows(&self->panel, &shown)) TH_LOG("round %d", round);
	}
}

/* The teardown shows that a buffer which has been mapped can be freed. */
TEST_F(fbdev, a_plain_mapping_shows)
{
	char *mapped = mmap(NULL, self->size, PROT_READ | PROT_WRITE, MAP_SHARED, self->fb, 0);

	ASSERT_NE(MAP_FAILED, mapped);
	EXPECT_TRUE(panel_shows(&self->panel, paint(self, mapped)));
	munmap(mapped, self->size);
}

TEST_F(fbdev, a_mapping_outlives_the_panel)
{
	char *mapped = mmap(NULL, self->size, PROT_READ | PROT_WRITE, MAP_SHARED, self->fb, 0);

	ASSERT_NE(MAP_FAILED, mapped);
	ASSERT_TRUE(panel_shows(&self->panel, paint(self, mapped)));
	node_unplug(self->panel.node.name);
	paint(self, mapped);
	sleep_ms(200);
	EXPECT_TRUE(panel_goes_blank(&self->panel));
	munmap(mapped, self->size);
}

/* While another file is open, the kernel does not give the panel back to fbdev by itself. */
TEST_F(fbdev, a_drm_master_keeps_the_panel_until_it_goes)
{
	struct canvas canvas = { };
	struct kms master, other;

	ASSERT_TRUE(panel_shows(&self->panel, draw(self, 0)));
	kms_open(&master, &self->panel);
	kms_open(&other, &self->panel);
	canvas_create(&canvas, &master);
	ASSERT_TRUE(kms_survives_damage(&master, &canvas, &self->panel, 0, 1));
	draw(self, 0);
	sleep_ms(200);
	EXPECT_TRUE(panel_shows(&self->panel, canvas_picture(&canvas, &master)));

	canvas_destroy(&canvas, &master);
	kms_close(&master);
	ASSERT_TRUE(panel_goes_blank(&self->panel));
	EXPECT_TRUE(panel_shows(&self->panel, draw(self, 0)));

	kms_close(&other);
	EXPECT_TRUE(panel_shows(&self->panel, draw(self, 0)));
}

TEST_F(fbdev, a_blank_is_respected)
{
	for (int round = 0; round < 2; round++) {
		struct picture *picture;

		ASSERT_EQ(0, ioctl(self->fb, FBIOBLANK, FB_BLANK_POWERDOWN));
		picture = draw(self, 0);
		sleep_ms(200);
		EXPECT_TRUE(panel_goes_blank(&self->panel));
		ASSERT_EQ(0, ioctl(self->fb, FBIOBLANK, FB_BLANK_UNBLANK));
		EXPECT_TRUE(panel_shows(&self->panel, picture));
	}
}

TEST_F(fbdev, drawing_does_not_wake_a_suspended_panel)
{
	char *mapped = mmap(NULL, self->size, PROT_READ | PROT_WRITE, MAP_SHARED, self->fb, 0);
	const char *name = self->panel.node.name;

	if (!kernel_can_suspend())
		SKIP(return, "this kernel cannot suspend");

	ASSERT_NE(MAP_FAILED, mapped);
	ASSERT_EQ(0, write_text(SIM_DIR "/suspend", name));
	paint(self, mapped);
	munmap(mapped, self->size);
	sleep_ms(200);
	EXPECT_TRUE(run(text("grep -qx disabled %s", node_file(name, "drm/card*/card*/enabled"))));
	ASSERT_EQ(0, write_text(SIM_DIR "/resume", name));
	EXPECT_TRUE(panel_shows(&self->panel, draw(self, 0)));
}

/* This suite boots with drm_kms_helper.drm_fbdev_overalloc=200, as the manual says to. */
TEST_F(fbdev, double_buffering_by_panning)
{
	static struct picture front;
	struct fb_var_screeninfo screen;

	if (!run("grep -q drm_fbdev_shmem /proc/kallsyms"))
		SKIP(return, "before Linux 6.11, the emulation never shows the second buffer");

	ASSERT_EQ(0, ioctl(self->fb, FBIOGET_VSCREENINFO, &screen));
	ASSERT_EQ(2 * HEIGHT, screen.yres_virtual);
	front = *draw(self, 0);
	for (int frame = 1; frame < 5; frame++) {
		struct picture *back = draw(self, frame % 2);

		sleep_ms(200);
		EXPECT_TRUE(panel_shows(&self->panel, &front));
		screen.yoffset = frame % 2 * HEIGHT;
		ASSERT_EQ(0, ioctl(self->fb, FBIOPAN_DISPLAY, &screen));
		ASSERT_TRUE(panel_shows(&self->panel, back));
		front = *back;
	}
}

TEST_F(fbdev, waiting_for_vsync_takes_a_frame)
{
	long long start;
	__u32 crtc = 0;

	ASSERT_TRUE(panel_shows(&self->panel, draw(self, 0)));
	ASSERT_EQ(0, ioctl(self->fb, FBIO_WAITFORVSYNC, &crtc));
	start = now_ns();
	for (int i = 0; i < 60; i++)
		ASSERT_EQ(0, ioctl(self->fb, FBIO_WAITFORVSYNC, &crtc));
	EXPECT_EQ(10, (now_ns() - start + 50000000) / 100000000);
}

/* The kernel warns if such a wait is left to time out, and that fails the suite. */
TEST_F(fbdev, a_wait_for_vsync_ends_when_the_panel_stops)
{
	const char *name = self->panel.node.name;
	__u32 crtc = 0;
	pid_t waiter;

	if (!kernel_can_suspend())
		SKIP(return, "this kernel cannot suspend");

	ASSERT_TRUE(panel_shows(&self->panel, draw(self, 0)));
	kmsg_clear();
	waiter = fork();
	while (!waiter) {
		ioctl(self->fb, FBIO_WAITFORVSYNC, &crtc);
		usleep(100);
	}
	for (int round = 0; round < 3; round++) {
		sleep_ms(50);
		EXPECT_EQ(0, write_text(SIM_DIR "/suspend", name));
		sleep_ms(1100);
		EXPECT_EQ(0, write_text(SIM_DIR "/resume", name));
	}
	sleep_ms(50);
	node_unplug(name);
	kill(waiter, SIGKILL);
	waitpid(waiter, NULL, 0);
	EXPECT_EQ(0, kmsg_count("vblank wait timed out"));
}

/* With the console on the panel, its cursor blinks through a picture. These stop that. */
TEST_F(fbdev, the_cursor_can_be_kept_out_of_a_picture)
{
	static const char * const recipes[] = {
		"echo 0 >/sys/class/graphics/fbcon/cursor_blink",
		"printf '\\033[?25l' >/dev/tty1",
	};

	ASSERT_TRUE(run("t6963ctl console 1"));
	for (int recipe = -1; recipe < 2; recipe++) {
		unsigned int spoiled = 0;
		static struct picture glass;
		struct picture *picture;

		ASSERT_TRUE(run("printf '\\033c' >/dev/tty1; "
				"echo 1 >/sys/class/graphics/fbcon/cursor_blink"));
		ASSERT_TRUE(recipe < 0 || run(recipes[recipe]));
		sleep_ms(300);
		picture = draw(self, 0);
		if (recipe >= 0)
			ASSERT_TRUE(panel_shows(&self->panel, picture));
		for (int look = 0; look < 6; look++) {
			sleep_ms(170);
			picture_of_glass(&glass, "bench1");
			spoiled += !!memcmp(glass.dots, picture->dots, WIDTH * HEIGHT);
		}
		EXPECT_EQ(recipe < 0, spoiled > 0) TH_LOG("recipe %d", recipe);
	}
}

TEST_F(fbdev, the_console_is_not_moved_in_silence_under_a_master)
{
	struct kms kms;

	kms_open(&kms, &self->panel);
	EXPECT_FALSE(run("t6963ctl console 1 2>/tmp/said"));
	EXPECT_TRUE(run("grep -q 'in use by another program' /tmp/said"));
	kms_close(&kms);
}

TEST(another_depth_is_refused)
{
	struct panel panel;

	panel_prepare(&panel, &(struct spec){ });
	node_u32(&panel.node, "toshiba,fb-depth", 24);
	kmsg_clear();
	EXPECT_FALSE(node_plug(&panel.node));
	EXPECT_EQ(1, kmsg_count("toshiba,fb-depth is 24, and must be 16 or 32"));
	node_unplug(panel.node.name);
}

TEST(the_depth_is_a_parameter_on_a_parallel_port)
{
	if (!kernel_has_parport())
		SKIP(return, "this kernel has no parallel ports");

	modprobe("lcdsim-t6963c-parport");
	sim_set("lpt0", "present", 1);
	ASSERT_TRUE(run("modprobe t6963c-parport port=0 wiring=standard height=8 fb_depth=16"));
	EXPECT_TRUE(run(text("grep -qx 16 %s",
			     node_file("t6963c-parport.0", "graphics/fb*/bits_per_pixel"))));
	EXPECT_TRUE(run("rmmod t6963c_parport"));
}

TEST_HARNESS_MAIN

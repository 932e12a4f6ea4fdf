// SPDX-License-Identifier: GPL-2.0-only
/* Nobody waits for a fence, a lock or a slow bus that is no concern of theirs. */

#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "kms.h"

/* After libdrm's drm.h, which has to win over the kernel's. */
#include <drm/vgem_drm.h>

#define CLOCK_HZ 4915200

FIXTURE(stall) {
	struct panel panel;
	struct kms kms;
	struct canvas canvas;
	__u64 seed;
};

FIXTURE_SETUP(stall)
{
}

FIXTURE_TEARDOWN(stall)
{
	set_cpu_percent(30);
	panel_set(&self->panel, "write_ns", 0);
	EXPECT_EQ(0, panel_finish(&self->panel));
}

static void plug(FIXTURE_DATA(stall) * self, const char *sim, unsigned int height)
{
	panel_prepare(&self->panel, &(struct spec){ sim, .height = height, .clock_hz = CLOCK_HZ });
	node_flag(&self->panel.node, "toshiba,text-layer");
	if (!node_plug(&self->panel.node))
		bail("no driver took the panel");
	kms_open(&self->kms, &self->panel);
}

static long long ms_since(long long start)
{
	return (now_ns() - start) / 1000000;
}

/* vgem signals a fence by itself after 10 s. */
TEST_F_TIMEOUT(stall, a_fence_on_a_buffer_that_has_been_read, 120)
{
	struct drm_vgem_fence_attach writer = { .flags = VGEM_FENCE_WRITE };
	struct canvas other = { };
	struct foreign foreign;
	long long start;

	plug(self, NULL, 16);
	foreign = canvas_import(&self->canvas, &self->kms);
	canvas_create(&other, &self->kms);
	ASSERT_TRUE(kms_survives_damage(&self->kms, &self->canvas, &self->panel, 0, 1));
	set_cpu_percent(kernel_is_slow() ? 30 : 5);
	for (int i = 0; i < 4; i++) {
		canvas_noise(&self->canvas, NULL, &self->seed);
		ASSERT_EQ(0, drmModeDirtyFB(self->kms.fd, self->canvas.fb, NULL, 0));
		sleep_ms(i < 3 ? 20 : 0);
	}
	writer.handle = foreign.handle;
	ASSERT_EQ(0, drmIoctl(foreign.device, DRM_IOCTL_VGEM_FENCE_ATTACH, &writer));

	start = now_ns();
	EXPECT_TRUE(panel_shows(&self->panel, canvas_picture(&self->canvas, &self->kms)));
	set_cpu_percent(100);
	EXPECT_EQ(0, write_text("/dev/lcd", " "));
	EXPECT_TRUE(kms_survives_damage(&self->kms, &other, &self->panel, 0, 2));
	node_unplug(self->panel.node.name);
	EXPECT_GT(5000, ms_since(start));
}

/* The console is locked meanwhile. The open file keeps the kernel from restoring fbdev itself. */
TEST_F(stall, the_console_comes_back_in_a_frame_and_a_blank)
{
	struct kms bystander;
	long long start, bus_ns;
	int fb;

	plug(self, NULL, 32);
	fb = open("/dev/fb0", O_RDWR);
	kms_open(&bystander, &self->panel);
	canvas_create(&self->canvas, &self->kms);
	ASSERT_TRUE(kms_survives_damage(&self->kms, &self->canvas, &self->panel, 0, 1));
	ASSERT_EQ(0, drmDropMaster(self->kms.fd));
	set_cpu_percent(100);
	panel_settle(&self->panel);

	bus_ns = panel_get(&self->panel, "active_ns");
	start = now_ns();
	ASSERT_EQ(0, ioctl(fb, FBIOBLANK, FB_BLANK_UNBLANK));
	bus_ns = panel_get(&self->panel, "active_ns") - bus_ns;
	EXPECT_LT(0, bus_ns);
	/* A blank is 17 ms. The rest is for redrawing the console and converting it. */
	EXPECT_GT(bus_ns / 1000000 + (kernel_is_slow() ? 150 : 30), ms_since(start));
}

/* Starts a frame that takes over 10 s, and a writer of the text layer that has to wait for it. */
static pid_t start_slow_write(FIXTURE_DATA(stall) * self)
{
	pid_t writer;

	plug(self, "expander", 64);
	canvas_create(&self->canvas, &self->kms);
	if (kms_show(&self->kms, &self->canvas))
		bail("setting the mode");
	panel_settle(&self->panel);
	panel_set(&self->panel, "write_ns", 2000000);
	canvas_noise(&self->canvas, NULL, &self->seed);
	if (drmModeDirtyFB(self->kms.fd, self->canvas.fb, NULL, 0))
		bail("reporting damage");
	sleep_ms(100);

	writer = fork();
	if (!writer)
		_exit(-write_text("/dev/lcd", " "));
	sleep_ms(500);
	if (waitpid(writer, NULL, WNOHANG))
		bail("the write did not wait");
	return writer;
}

TEST_F_TIMEOUT(stall, a_killed_writer_dies_at_once, 120)
{
	pid_t writer = start_slow_write(self);
	long long start = now_ns();

	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
	EXPECT_GT(100, ms_since(start));
}

TEST_F_TIMEOUT(stall, open_does_not_wait_for_a_writer, 120)
{
	pid_t writer = start_slow_write(self);
	long long start = now_ns();

	EXPECT_EQ(-EBUSY, write_text("/dev/lcd", "x"));
	EXPECT_GT(100, ms_since(start));
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
}

TEST_F_TIMEOUT(stall, suspend_waits_for_neither_a_writer_nor_its_frame, 120)
{
	long long start;
	pid_t writer;
	int status;

	if (!kernel_can_suspend()) {
		plug(self, NULL, 16);
		SKIP(return, "this kernel cannot suspend");
	}

	writer = start_slow_write(self);
	start = now_ns();
	ASSERT_EQ(0, write_text("/sys/module/suspend/parameters/pm_test_delay", "0"));
	ASSERT_EQ(0, write_text("/sys/power/pm_test", "freezer"));
	EXPECT_EQ(0, write_text("/sys/power/state", "freeze"));
	EXPECT_EQ(0, write_text(SIM_DIR "/suspend", self->panel.node.name));
	waitpid(writer, &status, 0);
	EXPECT_GT(1500, ms_since(start));
	EXPECT_EQ(0, status);
	EXPECT_TRUE(panel_goes_blank(&self->panel));

	panel_set(&self->panel, "write_ns", 0);
	ASSERT_EQ(0, write_text(SIM_DIR "/resume", self->panel.node.name));
	EXPECT_TRUE(panel_shows(&self->panel, canvas_picture(&self->canvas, &self->kms)));
}

TEST_F_TIMEOUT(stall, a_flip_on_a_slow_bus_completes_after_half_a_second, 120)
{
	pid_t writer = start_slow_write(self);
	long long start = now_ns();

	ASSERT_EQ(0, drmModePageFlip(self->kms.fd, self->kms.crtc, self->canvas.fb,
				     DRM_MODE_PAGE_FLIP_EVENT, NULL));
	ASSERT_LT(0, kms_await_flip(&self->kms));
	EXPECT_LE(500, ms_since(start));
	EXPECT_GT(650, ms_since(start));
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
}

TEST_HARNESS_MAIN

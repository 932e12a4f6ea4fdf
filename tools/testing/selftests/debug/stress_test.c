// SPDX-License-Identifier: GPL-2.0-only
/* Races and error paths. The kernel's checkers do most of the judging. */

#include <fcntl.h>
#include <signal.h>

#include <kselftest_harness.h>

#include "lib/random.h"
#include "t6963c/guest/kms.h"

#define ROUNDS	200
#define HOUR	3600

/* Small, so that the time goes into binding and not into frames. */
static const struct spec small = { .width = 64, .height = 16, .clock_hz = 5500000 };

/* Sets a mode, then flips and reports damage until the device goes. Returns the frames drawn. */
static int draw_by_drm(void)
{
	struct drm_mode_create_dumb buffer = { .width = 64, .height = 16, .bpp = 32 };
	int fd = open("/dev/dri/card0", O_RDWR), frames = 0;
	drmModeRes *all = drmModeGetResources(fd);
	drmModeConnector *connector = all ? drmModeGetConnector(fd, all->connectors[0]) : NULL;
	struct drm_event_vblank event;
	__u32 fb;

	if (connector && connector->count_modes &&
	    !drmIoctl(fd, DRM_IOCTL_MODE_CREATE_DUMB, &buffer) &&
	    !drmModeAddFB(fd, 64, 16, 24, 32, buffer.pitch, buffer.handle, &fb) &&
	    !drmModeSetCrtc(fd, all->crtcs[0], fb, 0, 0, all->connectors, 1, connector->modes))
		while (frames < 3 && !drmModeDirtyFB(fd, fb, NULL, 0) &&
		       !drmModePageFlip(fd, all->crtcs[0], fb, DRM_MODE_PAGE_FLIP_EVENT, NULL) &&
		       read(fd, &event, sizeof(event)) > 0)
			frames++;

	drmModeFreeConnector(connector);
	drmModeFreeResources(all);
	close(fd);
	return frames;
}

static int draw_by_fb(void)
{
	static __u8 pixels[64 * 16 * 4];
	static __u64 seed;

	random_fill(&seed, pixels, sizeof(pixels));
	write_text("/dev/tty1", "text\n");
	return write_file("/dev/fb0", pixels, sizeof(pixels)) > 0;
}

static int use_sysfs(void)
{
	static unsigned int turn;
	char shot[256];

	write_text(node_file("lcd-bench1", "invert"), ++turn % 2 ? "1" : "0");
	if (turn % 8 == 0)
		write_text(node_file("lcd-bench1", "diagnosis"), "again");
	write_text("/sys/module/t6963c/parameters/scrub_ms", "20");
	return read_file(node_file("lcd-bench1", "screenshot"), shot, sizeof(shot)) > 0;
}

static pid_t keep_running(int (*client)(void), long *successes)
{
	pid_t pid = fork();

	while (!pid) {
		*successes += client();
		sleep_ms(40);
	}
	return pid;
}

FIXTURE(stress) {
	struct panel panel;
};

FIXTURE_SETUP(stress)
{
}

FIXTURE_TEARDOWN(stress)
{
	EXPECT_EQ(0, panel_finish(&self->panel));
}

static bool still_works(struct panel *panel)
{
	struct canvas canvas = { };
	struct kms kms;

	kms_open(&kms, panel);
	canvas_create(&canvas, &kms);
	return kms_survives_damage(&kms, &canvas, panel, 1, 1);
}

TEST_F_TIMEOUT(stress, bind_and_unbind_under_clients, HOUR)
{
	static int (* const clients[])(void) = { draw_by_drm, draw_by_fb, use_sysfs };
	long *successes = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
	pid_t pids[ARRAY_SIZE(clients)];
	unsigned int round, i;
	__u64 seed = 0;

	panel_start(&self->panel, &small);
	for (i = 0; i < ARRAY_SIZE(clients); i++)
		pids[i] = keep_running(clients[i], &successes[i]);
	for (round = 0; round < ROUNDS; round++) {
		sleep_ms(random_below(&seed, 400));
		ASSERT_EQ(0, panel_bind(self->panel.node.name, false));
		sleep_ms(random_below(&seed, 10));
		ASSERT_EQ(0, panel_bind(self->panel.node.name, true));
		if (round % 25 == 24)
			ksft_print_msg("%u rounds\n", round + 1);
	}
	for (i = 0; i < ARRAY_SIZE(clients); i++) {
		kill(pids[i], SIGKILL);
		waitpid(pids[i], NULL, 0);
		printf("# client %u got through %ld times\n", i, successes[i]);
		EXPECT_LT(ROUNDS / 10, successes[i]);
	}

	ASSERT_EQ(0, panel_store(&self->panel, "invert", "0"));
	EXPECT_TRUE(still_works(&self->panel));
}

/* Makes the first allocation of a probe fail, then the second, until one has them all. */
TEST_F_TIMEOUT(stress, every_allocation_of_the_probe_fails, HOUR)
{
	int countdown = open("/proc/thread-self/fail-nth", O_RDWR), nth, refused = 0, err;
	int bind;
	struct spec spec = small;
	char left[16] = "0";

	spec.sim = "powered";
	spec.readable = true;
	panel_prepare(&self->panel, &spec);
	panel_add_power(&self->panel, "gpio-light");
	/* The allocations of fbdev and of the console are not the driver's. */
	ASSERT_TRUE(run("echo 0 | tee /sys/module/drm_*/parameters/fbdev_emulation >/dev/null"));
	ASSERT_TRUE(node_plug(&self->panel.node));
	ASSERT_EQ(0, write_text("/sys/kernel/debug/failslab/ignore-gfp-wait", "0"));
	ASSERT_EQ(0, write_text("/sys/kernel/debug/failslab/verbose", "0"));
	bind = open("/sys/bus/platform/drivers/t6963c-gpio/bind", O_WRONLY);

	for (nth = 1; !atoi(left); nth++) {
		const char *number = text("%d", nth);

		panel_bind(self->panel.node.name, false);
		ASSERT_FALSE(panel_get(&self->panel, "vdd"));
		ASSERT_LT(0, pwrite(countdown, number, strlen(number), 0));
		err = pwrite(bind, self->panel.node.name, strlen(self->panel.node.name), 0);
		memset(left, 0, sizeof(left));
		ASSERT_LT(0, pread(countdown, left, sizeof(left) - 1, 0));
		ASSERT_EQ(1, pwrite(countdown, "0", 1, 0));
		refused += err < 0;
	}
	printf("# %d allocations, of which %d fail the probe\n", nth - 2, refused);
	EXPECT_LT(20, refused);
	EXPECT_TRUE(still_works(&self->panel));
}

TEST_HARNESS_MAIN

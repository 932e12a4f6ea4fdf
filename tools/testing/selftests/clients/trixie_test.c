// SPDX-License-Identifier: GPL-2.0-only
/* Programs of Debian 13, which Raspberry Pi OS is built on, judged by the simulated screen. */

#include <kselftest_harness.h>

#include "client.h"
#include "lib/random.h"

#define WLROOTS	"WLR_DRM_DEVICES=/dev/t6963c/card WLR_RENDERER=pixman WLR_LIBINPUT_NO_DEVICES=1"
/* Cells of 8x16 fill the panel, so that foot has no margin to centre them in. */
#define FOOT "foot -FH -f monospace:pixelsize=13 -o line-height=16px -o colors.background=000000"

/* Most plug-ins lack their libraries in this root, and are slow to look through. */
#define PLUGINS	"libgstcoreelements.so libgstrawparse.so libgstkms.so"
#define FRAMES	"(head -c 1228800 /dev/zero; while cat /tmp/frame; do :; done)"
#define SOURCE	"fdsrc ! rawvideoparse format=bgrx width=240 height=128 framerate=5/1"
#define SINK	"kmssink driver-name=t6963c force-modesetting=true"

FIXTURE(trixie) { };

FIXTURE_SETUP(trixie) { }

FIXTURE_TEARDOWN(trixie)
{
	client_stop_all();
	EXPECT_EQ(0, sim_violations(PANEL_SIM));
}

static struct picture *noise(unsigned int rows, __u64 seed)
{
	static struct picture picture;

	picture_clear(&picture, 240, 128);
	for (int i = 0; i < 240 * rows; i++)
		picture.dots[i] = random_below(&seed, 2);
	return &picture;
}

/* Sixels are the one thing that a terminal draws dot for dot, whatever its font. */
static void write_sixels(const char *path, struct picture *picture, unsigned int rows)
{
	FILE *file = fopen(path, "w");

	fputs("\033[?25l\033Pq\"1;1#1;2;100;100;100#1", file);
	for (int y = 0; y < rows; y += 6) {
		for (int x = 0; x < 240; x++) {
			int dots = 0;

			for (int i = 0; i < 6; i++)
				dots |= *picture_dot(picture, x, y + i) << i;
			fputc('?' + dots, file);
		}
		fputc('-', file);
	}
	fputs("\033\\", file);
	fclose(file);
}

TEST_F_TIMEOUT(trixie, labwc_and_foot, CLIENT_TIMEOUT)
{
	struct picture *picture = noise(90, 7);

	write_sixels("/tmp/sixels", picture, 90);
	client_start("SEATD_VTBOUND=0 exec seatd -g video");
	ASSERT_TRUE(client_awaits("test -S /run/seatd.sock"));
	client_start(AS_MEMBER("env LIBSEAT_BACKEND=seatd " WLROOTS " labwc"));
	ASSERT_TRUE(client_awaits("test -S $XDG_RUNTIME_DIR/wayland-0"));

	client_start(AS_MEMBER("env LANG=C.UTF-8 " FOOT " sh -c \"sleep 2; cat /tmp/sixels\""));
	/* labwc draws its pointer lower down. */
	EXPECT_TRUE(client_draws_rows(picture, PANEL_SIM, 90));
}

/* Without a vertical blank it stops after the first frame. The picture comes after ten. */
TEST_F_TIMEOUT(trixie, kmssink, CLIENT_TIMEOUT)
{
	FILE *frame = fopen("/tmp/frame", "w");
	struct picture *picture = noise(128, 8);

	for (int i = 0; i < 240 * 128; i++)
		fwrite(&(__u32){ -picture->dots[i] }, 4, 1, frame);
	ASSERT_EQ(0, fclose(frame));

	ASSERT_TRUE(run("mkdir /tmp/gst"));
	ASSERT_TRUE(run("cd /usr/lib/*/gstreamer-1.0 && cp " PLUGINS " /tmp/gst"));
	client_start(FRAMES " | GST_PLUGIN_SYSTEM_PATH=/tmp/gst gst-launch-1.0 " SOURCE " ! " SINK);
	EXPECT_TRUE(client_draws(picture, PANEL_SIM));
}

TEST_HARNESS_MAIN

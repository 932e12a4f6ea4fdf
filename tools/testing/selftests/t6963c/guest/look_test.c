// SPDX-License-Identifier: GPL-2.0-only
/* Formats, imported buffers, conversions and the other files in sysfs. */

#include <fcntl.h>
#include <linux/dma-buf.h>

#include <kselftest_harness.h>

#include "conversion/bayer.h"
#include "kms.h"

/* After libdrm's drm.h, which has to win over the kernel's. */
#include <drm/vgem_drm.h>

FIXTURE(look) {
	struct panel panel;
	struct kms kms;
	struct canvas canvas;
	struct picture *expected;
};

FIXTURE_SETUP(look)
{
	self->expected = calloc(1, sizeof(*self->expected));
	panel_prepare(&self->panel, &(struct spec){ .cell = 6, .width = 160, .height = 80 });
}

FIXTURE_TEARDOWN(look)
{
	EXPECT_EQ(0, panel_finish(&self->panel));
}

static void plug(FIXTURE_DATA(look) * self)
{
	if (!node_plug(&self->panel.node))
		bail("no driver took the panel");
	kms_open(&self->kms, &self->panel);
}

/* Greys from 0 to 255, brighter from column to column. */
static unsigned int grey_at(unsigned int x)
{
	return x * 255 / 159;
}

static void show_ramp(FIXTURE_DATA(look) * self)
{
	unsigned int x, y;

	plug(self);
	canvas_create(&self->canvas, &self->kms);
	for (y = 0; y < 80; y++)
		for (x = 0; x < 160; x++)
			canvas_put(&self->canvas, x, y, grey_at(x) * 0x010101);
	if (kms_show(&self->kms, &self->canvas))
		bail("showing the ramp");
}

enum { DITHER = 256, AUTO };

static unsigned int level_at(unsigned int level, unsigned int x, unsigned int y)
{
	if (level == DITHER)
		return 4 * bayer(8, x % 8, y % 8) + 2;

	return level == AUTO ? 58 + 2 * (bayer(4, x % 4, y % 4) * 67 / 15) : level;
}

/* The ramp is lit from @level on, or has the pattern of DITHER or AUTO. */
static bool shows_ramp(FIXTURE_DATA(look) * self, unsigned int level)
{
	unsigned int x, y;

	picture_clear(self->expected, 160, 80);
	for (y = 0; y < 80; y++)
		for (x = 0; x < 160; x++)
			*picture_dot(self->expected, x, y) = grey_at(x) >= level_at(level, x, y);
	return panel_shows(&self->panel, self->expected);
}

TEST_F(look, formats)
{
	static const __u32 formats[] = { DRM_FORMAT_ARGB8888, DRM_FORMAT_RGB565, DRM_FORMAT_R1 };
	unsigned int i;

	plug(self);
	for (i = 0; i < ARRAY_SIZE(formats); i++) {
		struct canvas canvas = { 201, 90, 1002, 6, formats[i], .x = 13, .y = 5 };

		canvas_create(&canvas, &self->kms);
		ASSERT_EQ(0, panel_store(&self->panel, "conversion", "auto"));
		EXPECT_TRUE(kms_survives_damage(&self->kms, &canvas, &self->panel, 3, i));
		canvas.colourful = true;
		ASSERT_EQ(0, panel_store(&self->panel, "conversion", "console"));
		EXPECT_TRUE(kms_survives_damage(&self->kms, &canvas, &self->panel, 6, i));
	}
}

/* What was kept of the first buffer must not show round the damage of the second. */
TEST_F(look, a_change_of_format_repaints_all)
{
	struct canvas bits = { .format = DRM_FORMAT_R1 };
	__u64 seed = 3;

	plug(self);
	canvas_create(&bits, &self->kms);
	ASSERT_TRUE(kms_survives_damage(&self->kms, &bits, &self->panel, 0, 1));
	canvas_create(&self->canvas, &self->kms);
	canvas_noise(&self->canvas, NULL, &seed);
	ASSERT_EQ(0, kms_commit(&self->kms, &self->canvas, 0,
				&(struct drm_mode_rect){ 50, 30, 51, 31 }, 1));
	EXPECT_TRUE(panel_shows(&self->panel, canvas_picture(&self->canvas, &self->kms)));
}

/* Plugs the panel, and makes its canvas of a buffer of the vgem driver. */
static struct foreign import_canvas(FIXTURE_DATA(look) * self)
{
	plug(self);
	return canvas_import(&self->canvas, &self->kms);
}

TEST_F(look, imported_dma_buf)
{
	import_canvas(self);
	EXPECT_TRUE(kms_survives_damage(&self->kms, &self->canvas, &self->panel, 3, 1));
}

TEST_F(look, a_frame_that_could_not_be_read_comes_with_the_next)
{
	struct foreign foreign = import_canvas(self);
	struct dma_buf_export_sync_file idle = { .flags = DMA_BUF_SYNC_RW };
	struct drm_vgem_fence_attach writer = { foreign.handle, VGEM_FENCE_WRITE };
	struct drm_mode_rect corner = { 0, 0, 1, 1 };
	__u64 seed = 2;

	ASSERT_TRUE(kms_survives_damage(&self->kms, &self->canvas, &self->panel, 0, 1));
	*self->expected = *canvas_picture(&self->canvas, &self->kms);

	/* The commit goes ahead, its read waits for the writer, and a signal ends that wait. */
	ASSERT_EQ(0, drmIoctl(foreign.dma_buf, DMA_BUF_IOCTL_EXPORT_SYNC_FILE, &idle));
	self->canvas.fence = idle.fd;
	canvas_noise(&self->canvas, NULL, &seed);
	ASSERT_EQ(0, drmIoctl(foreign.device, DRM_IOCTL_VGEM_FENCE_ATTACH, &writer));
	kmsg_clear();
	interrupt_in_ms(2000);
	ASSERT_EQ(0, kms_show(&self->kms, &self->canvas));
	EXPECT_EQ(1, kmsg_count("cannot read the framebuffer"));
	panel_settle(&self->panel);
	EXPECT_TRUE(panel_shows(&self->panel, self->expected));

	ASSERT_EQ(0, drmIoctl(foreign.device, DRM_IOCTL_VGEM_FENCE_SIGNAL,
			      &(struct drm_vgem_fence_signal){ writer.out_fence }));
	ASSERT_EQ(0, kms_commit(&self->kms, &self->canvas, 0, &corner, 1));
	EXPECT_TRUE(panel_shows(&self->panel, canvas_picture(&self->canvas, &self->kms)));
}

TEST_F(look, settings_repaint_at_once)
{
	show_ramp(self);
	EXPECT_STREQ("auto", panel_attribute(&self->panel, "conversion"));
	EXPECT_TRUE(shows_ramp(self, AUTO));
	ASSERT_EQ(0, panel_store(&self->panel, "conversion", "console"));
	EXPECT_TRUE(shows_ramp(self, 80));
	ASSERT_EQ(0, panel_store(&self->panel, "conversion", "threshold\n"));
	EXPECT_TRUE(shows_ramp(self, 128));
	ASSERT_EQ(0, panel_store(&self->panel, "threshold", "200"));
	EXPECT_TRUE(shows_ramp(self, 200));
	ASSERT_EQ(0, panel_store(&self->panel, "conversion", "dither"));
	EXPECT_TRUE(shows_ramp(self, DITHER));
	ASSERT_EQ(0, panel_store(&self->panel, "invert", "1"));
	self->panel.spec.invert = true;
	EXPECT_TRUE(shows_ramp(self, DITHER));
	ASSERT_EQ(0, panel_store(&self->panel, "conversion", "auto"));
	EXPECT_TRUE(shows_ramp(self, AUTO));

	/* Also while the panel is blanked. */
	ASSERT_EQ(0, kms_set_active(&self->kms, false));
	ASSERT_EQ(0, panel_store(&self->panel, "conversion", "console"));
	EXPECT_TRUE(panel_goes_blank(&self->panel));
	ASSERT_EQ(0, kms_set_active(&self->kms, true));
	EXPECT_TRUE(shows_ramp(self, 80));
}

TEST_F(look, settings_from_the_device_tree)
{
	node_string(&self->panel.node, "toshiba,conversion", "threshold");
	node_u32(&self->panel.node, "toshiba,threshold", 30);
	show_ramp(self);
	EXPECT_TRUE(shows_ramp(self, 30));
}

TEST_F(look, dither_is_fixed_to_the_screen)
{
	struct drm_mode_rect clip = { 37, 21, 90, 50 };
	long long writes;

	node_string(&self->panel.node, "toshiba,conversion", "dither");
	show_ramp(self);
	ASSERT_TRUE(shows_ramp(self, DITHER));
	panel_settle(&self->panel);
	writes = panel_get(&self->panel, "writes");
	ASSERT_EQ(0, kms_commit(&self->kms, &self->canvas, 0, &clip, 1));
	panel_settle(&self->panel);
	EXPECT_EQ(writes, panel_get(&self->panel, "writes"));
}

TEST_F(look, bad_settings_change_nothing)
{
	show_ramp(self);
	EXPECT_EQ(-EINVAL, panel_store(&self->panel, "conversion", "grey"));
	EXPECT_EQ(-ERANGE, panel_store(&self->panel, "threshold", "0"));
	EXPECT_EQ(-ERANGE, panel_store(&self->panel, "threshold", "256"));
	EXPECT_EQ(-EINVAL, panel_store(&self->panel, "invert", "maybe"));
	EXPECT_EQ(-ERANGE, write_text("/sys/module/t6963c/parameters/scrub_ms", "-2"));
	EXPECT_STREQ("128", panel_attribute(&self->panel, "threshold"));
	EXPECT_TRUE(shows_ramp(self, AUTO));
}

TEST_F(look, screenshot)
{
	static const char header[] = "P4\n160 80\n";
	unsigned char file[2048], *rows = file + strlen(header);
	unsigned int x, y;

	plug(self);
	canvas_create(&self->canvas, &self->kms);
	ASSERT_TRUE(kms_survives_damage(&self->kms, &self->canvas, &self->panel, 0, 1));
	ASSERT_EQ(strlen(header) + 20 * 80,
		  read_file(node_file(self->panel.node.name, "screenshot"), file, sizeof(file)));
	ASSERT_EQ(0, memcmp(file, header, strlen(header)));

	picture_clear(self->expected, 160, 80);
	for (y = 0; y < 80; y++)
		for (x = 0; x < 160; x++)
			if (rows[y * 20 + x / 8] & 0x80 >> x % 8)
				*picture_dot(self->expected, x, y) = 1;
	EXPECT_TRUE(panel_shows(&self->panel, self->expected));
}

TEST_F(look, others_can_neither_set_nor_see)
{
	static const char * const settings[] = { "conversion", "threshold", "invert", "diagnosis" };
	unsigned int i;
	char byte[2];

	plug(self);
	ASSERT_EQ(0, setegid(1000));
	ASSERT_EQ(0, seteuid(1000));
	for (i = 0; i < ARRAY_SIZE(settings); i++)
		EXPECT_EQ(-EACCES, panel_store(&self->panel, settings[i], "1"));
	EXPECT_EQ(-EACCES, write_text("/sys/module/t6963c/parameters/scrub_ms", "1"));
	EXPECT_EQ(-EACCES, read_file(node_file(self->panel.node.name, "screenshot"), byte, 2));
	EXPECT_EQ(-EACCES, read_file("/dev/fb0", byte, 2));
	EXPECT_STREQ("160", panel_attribute(&self->panel, "width"));
	ASSERT_EQ(0, seteuid(0));
}

TEST_HARNESS_MAIN

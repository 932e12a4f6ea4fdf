/* SPDX-License-Identifier: GPL-2.0-only */
/* A client of a panel's DRM device, through libdrm. */

#ifndef SELFTEST_KMS_H
#define SELFTEST_KMS_H

#include <drm_fourcc.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "panel.h"

#ifndef DRM_FORMAT_R1
#define DRM_FORMAT_R1 fourcc_code('R', '1', ' ', ' ')
#endif

#define WHITE 0xffffff

struct kms {
	int fd;
	__u32 connector, crtc, plane, mode_blob;
	drmModeModeInfo mode;
	unsigned int width, height, width_mm, height_mm;
};

/* The caller fills in what it cares about; a zero means the panel's size, XRGB8888, packed. */
struct canvas {
	unsigned int width, height, pitch, offset;
	__u32 format;
	/* The corner of the part that is shown. */
	unsigned int x, y;
	/* A sync file for commits to wait for, instead of the buffer's own fences. */
	int fence;
	/* Its noise has all colours, and is meant for the console conversion. */
	bool colourful;

	__u32 handle, fb;
	__u8 *memory;
	size_t size;
	/* What each pixel is as 0xRRGGBB, after the format has rounded it. */
	__u32 *colours;
};

/* A buffer as the vgem driver knows it. */
struct foreign {
	int device, dma_buf;
	__u32 handle;
};

void kms_open(struct kms *kms, struct panel *panel);
void kms_close(struct kms *kms);
/* These return 0 or a negative errno. The first commit sets the mode. */
int kms_commit(struct kms *kms, struct canvas *canvas, __u32 flags,
	       const struct drm_mode_rect *clips, unsigned int count);
int kms_set_active(struct kms *kms, bool active);
/* Waits for a flip event and returns its time in ns, or -1 if none comes. */
long long kms_await_flip(struct kms *kms);

static inline int kms_show(struct kms *kms, struct canvas *canvas)
{
	return kms_commit(kms, canvas, 0, NULL, 0);
}

/* If the canvas already has a handle and memory, they are used. */
void canvas_create(struct canvas *canvas, struct kms *kms);
/* Gives the canvas a handle and memory on the DRM device @fd. */
void canvas_allocate(struct canvas *canvas, int fd);
/* Makes the canvas of a buffer of the vgem driver. */
struct foreign canvas_import(struct canvas *canvas, struct kms *kms);
void canvas_destroy(struct canvas *canvas, struct kms *kms);
void canvas_put(struct canvas *canvas, unsigned int x, unsigned int y, __u32 rgb);
/* Fills a rectangle, or all if that is NULL, with colours of which about half are lit. */
void canvas_noise(struct canvas *canvas, const struct drm_mode_rect *rect, __u64 *seed);
struct drm_mode_rect canvas_random_rect(const struct canvas *canvas, __u64 *seed);
/* The part of the canvas that is shown, by console_lit(). Lasts until the next call. */
struct picture *canvas_picture(const struct canvas *canvas, const struct kms *kms);

/* Moves the canvas up by @rows, and fills the gap with noise. */
void canvas_scroll(struct canvas *canvas, unsigned int rows, __u64 *seed);

/* Shows noise, then @rounds random damage rectangles, checking the screen after each. */
bool kms_survives_damage(struct kms *kms, struct canvas *canvas, struct panel *panel,
			 unsigned int rounds, __u64 seed);

#endif

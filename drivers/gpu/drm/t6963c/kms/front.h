/* SPDX-License-Identifier: GPL-2.0-only */
/* The front makes the plane, the CRTC and the encoder. The Makefile chooses one of two. */

#ifndef T6963C_FRONT_H
#define T6963C_FRONT_H

#include <linux/types.h>

struct drm_connector;
struct drm_crtc;

/* The bytes that the objects need. They must be zeroed, and outlive the mode configuration. */
extern const size_t t6963c_front_size;

/* Returns the CRTC, or an error pointer. */
struct drm_crtc *t6963c_front_create(void *memory, struct drm_connector *connector,
				     const u32 *formats, unsigned int format_count,
				     const u64 *modifiers);

#endif

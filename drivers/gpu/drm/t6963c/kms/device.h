/* SPDX-License-Identifier: GPL-2.0-only */
/* The DRM device of one module. */

#ifndef T6963C_DEVICE_H
#define T6963C_DEVICE_H

#include <drm/drm_device.h>

#include "common/config.h"
#include "kms/flip.h"
#include "worker/worker.h"

struct t6963c_plane;

/**
 * struct t6963c - one module
 * @drm: the DRM device, whose lifetime this structure shares
 * @config: the module's properties
 * @flip: the page flip in flight
 * @fbdev_asleep: drawing on /dev/fb must not set a mode; the fbdev helper's lock guards this
 * @plane: the state of the conversion of the plane
 * @stale: the whole plane has to be converted again, because the options have changed
 * @worker: sends the frames; its lock also guards @plane, @stale and the options in @config
 */
struct t6963c {
	struct drm_device drm;
	struct t6963c_config config;
	struct t6963c_flip flip;
	bool fbdev_asleep;
	struct t6963c_plane *plane;
	bool stale;
	struct t6963c_worker worker;
};

static inline struct t6963c *to_t6963c(struct drm_device *drm)
{
	return container_of(drm, struct t6963c, drm);
}

#endif

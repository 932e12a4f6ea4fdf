// SPDX-License-Identifier: GPL-2.0-only
/* The front on a simple display pipe, which Linux has until 7.5. */

#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_simple_kms_helper.h>
#include <drm/drm_vblank.h>

#include "kms/front.h"
#include "kms/plane.h"

static void t6963c_front_enable(struct drm_simple_display_pipe *pipe,
				struct drm_crtc_state *crtc_state,
				struct drm_plane_state *plane_state)
{
	drm_crtc_vblank_on(&pipe->crtc);
}

static void t6963c_front_disable(struct drm_simple_display_pipe *pipe)
{
	t6963c_vblank_off(&pipe->crtc);
}

static void t6963c_front_update(struct drm_simple_display_pipe *pipe, struct drm_plane_state *old)
{
	t6963c_plane_update(old, pipe->plane.state);
}

static const struct drm_simple_display_pipe_funcs t6963c_front_funcs = {
	.enable = t6963c_front_enable,
	.disable = t6963c_front_disable,
	.update = t6963c_front_update,
	DRM_GEM_SIMPLE_DISPLAY_PIPE_SHADOW_PLANE_FUNCS,
};

const size_t t6963c_front_size = sizeof(struct drm_simple_display_pipe);

struct drm_crtc *t6963c_front_create(void *memory, struct drm_connector *connector,
				     const u32 *formats, unsigned int format_count,
				     const u64 *modifiers)
{
	struct drm_simple_display_pipe *pipe = memory;
	int err;

	err = drm_simple_display_pipe_init(connector->dev, pipe, &t6963c_front_funcs, formats,
					   format_count, modifiers, connector);

	return err ? ERR_PTR(err) : &pipe->crtc;
}

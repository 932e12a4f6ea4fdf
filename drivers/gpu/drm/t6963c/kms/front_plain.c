// SPDX-License-Identifier: GPL-2.0-only
/* The front on a plain plane, CRTC and encoder. */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_encoder.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_vblank.h>

#include "kms/compat.h"
#include "kms/front.h"
#include "kms/plane.h"

struct t6963c_front {
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
};

const size_t t6963c_front_size = sizeof(struct t6963c_front);

static int t6963c_front_check_plane(struct drm_plane *plane, T6963C_ATOMIC_COMMIT *commit)
{
	struct t6963c_front *front = container_of(plane, struct t6963c_front, plane);
	struct drm_crtc_state *crtc_state = drm_atomic_get_new_crtc_state(commit, &front->crtc);
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);

	return drm_atomic_helper_check_plane_state(state, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

static void t6963c_front_update(struct drm_plane *plane, T6963C_ATOMIC_COMMIT *commit)
{
	t6963c_plane_update(drm_atomic_get_old_plane_state(commit, plane),
			    drm_atomic_get_new_plane_state(commit, plane));
}

static const struct drm_plane_helper_funcs t6963c_plane_helper_funcs = {
	.atomic_check = t6963c_front_check_plane,
	.atomic_update = t6963c_front_update,
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
};

static const struct drm_plane_funcs t6963c_plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
	DRM_GEM_SHADOW_PLANE_FUNCS,
};

static int t6963c_front_check_crtc(struct drm_crtc *crtc, T6963C_ATOMIC_COMMIT *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);

	if (state->enable && !(state->plane_mask & drm_plane_mask(crtc->primary)))
		return -EINVAL;

	return drm_atomic_add_affected_planes(commit, crtc);
}

static void t6963c_front_enable(struct drm_crtc *crtc, T6963C_ATOMIC_COMMIT *commit)
{
	drm_crtc_vblank_on(crtc);
}

static void t6963c_front_disable(struct drm_crtc *crtc, T6963C_ATOMIC_COMMIT *commit)
{
	t6963c_vblank_off(crtc);
}

static const struct drm_crtc_helper_funcs t6963c_crtc_helper_funcs = {
	.atomic_check = t6963c_front_check_crtc,
	.atomic_enable = t6963c_front_enable,
	.atomic_disable = t6963c_front_disable,
};

static const struct drm_crtc_funcs t6963c_crtc_funcs = {
	T6963C_FIRST_STATE(crtc),
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static const struct drm_encoder_funcs t6963c_encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

struct drm_crtc *t6963c_front_create(void *memory, struct drm_connector *connector,
				     const u32 *formats, unsigned int format_count,
				     const u64 *modifiers)
{
	struct drm_device *drm = connector->dev;
	struct t6963c_front *front = memory;
	int err;

	err = drm_universal_plane_init(drm, &front->plane, 0, &t6963c_plane_funcs, formats,
				       format_count, modifiers, DRM_PLANE_TYPE_PRIMARY, NULL);
	if (err)
		return ERR_PTR(err);

	err = drm_crtc_init_with_planes(drm, &front->crtc, &front->plane, NULL,
					&t6963c_crtc_funcs, NULL);
	if (err)
		return ERR_PTR(err);

	err = drm_encoder_init(drm, &front->encoder, &t6963c_encoder_funcs, DRM_MODE_ENCODER_NONE,
			       NULL);
	if (err)
		return ERR_PTR(err);

	drm_plane_helper_add(&front->plane, &t6963c_plane_helper_funcs);
	drm_crtc_helper_add(&front->crtc, &t6963c_crtc_helper_funcs);
	front->encoder.possible_crtcs = drm_crtc_mask(&front->crtc);
	err = drm_connector_attach_encoder(connector, &front->encoder);

	return err ? ERR_PTR(err) : &front->crtc;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* Everything that differs between the supported kernels, 6.1 and later. */

#ifndef T6963C_COMPAT_H
#define T6963C_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/version.h>

#include <drm/drm_crtc.h>

/* Until 6.15, a mapping of the shmem fbdev emulation detaches its pages from their file. */
#define T6963C_FBDEV_DETACHES_PAGES	(LINUX_VERSION_CODE >= KERNEL_VERSION(6, 11, 0) && \
					 LINUX_VERSION_CODE < KERNEL_VERSION(6, 15, 0))

/* Which fbdev emulation. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 11, 0)
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 2, 0)
#include <drm/drm_fbdev_generic.h>
#else
#include <drm/drm_fb_helper.h>
#endif
#define T6963C_FBDEV_SETUP		drm_fbdev_generic_setup
#else
#include <drm/drm_fbdev_shmem.h>
#define T6963C_FBDEV_SETUP		drm_fbdev_shmem_setup
#endif

/*
 * How it is set up: as a DRM client from 6.13, whose header moved in 6.14. Stable
 * kernels have that header without building the client.
 */
#if defined(DRM_FBDEV_SHMEM_DRIVER_OPS) || LINUX_VERSION_CODE >= KERNEL_VERSION(6, 13, 0)
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 14, 0)
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif
#define T6963C_FBDEV_OPS		DRM_FBDEV_SHMEM_DRIVER_OPS,
#define t6963c_fbdev_setup(drm, bpp)	drm_client_setup_with_color_mode(drm, bpp)
#else
#define T6963C_FBDEV_OPS
#define t6963c_fbdev_setup(drm, bpp)	T6963C_FBDEV_SETUP(drm, bpp)
#endif

/* How a CRTC or a connector gets its first state. The old way is gone in 7.5. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 3, 0)
#define T6963C_FIRST_STATE(object) .reset = drm_atomic_helper_##object##_reset
#else
#define T6963C_FIRST_STATE(object) .atomic_create_state = drm_atomic_helper_##object##_create_state
#endif

/* The type of a commit: struct drm_atomic_state, which 7.3 renames to struct drm_atomic_commit. */
#define T6963C_ATOMIC_COMMIT		typeof(*((struct drm_crtc_state *)NULL)->state)

/* Gone in 6.14. Older kernels' version ioctl needs it. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 14, 0)
#define T6963C_DRIVER_DATE		.date = "0",
#else
#define T6963C_DRIVER_DATE
#endif

/* Binary attributes are const from 6.16. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
#define T6963C_BIN_CONST
#else
#define T6963C_BIN_CONST		const
#endif

/* A macro, so that it does not clash with a stable kernel's backport. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
#define hrtimer_setup(timer, callback, clock, mode) ({	\
	struct hrtimer *__timer = (timer);		\
							\
	hrtimer_init(__timer, clock, mode);		\
	__timer->function = (callback);			\
})
#endif

#endif

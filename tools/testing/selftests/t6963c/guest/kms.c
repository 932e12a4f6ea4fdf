// SPDX-License-Identifier: GPL-2.0-only
/* A client of a panel's DRM device, through libdrm. */

#include <fcntl.h>
#include <glob.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "kms.h"
#include "lib/random.h"

void kms_open(struct kms *kms, struct panel *panel)
{
	drmModeConnector *connector;
	drmModePlaneRes *planes;
	drmModeRes *resources;
	glob_t cards;

	if (glob(node_file(panel->node.name, "drm/card*"), 0, NULL, &cards))
		bail("%s has no DRM device", panel->node.name);
	kms->fd = open(text("/dev/dri%s", strrchr(cards.gl_pathv[0], '/')), O_RDWR | O_CLOEXEC);
	globfree(&cards);
	if (kms->fd < 0 || drmSetClientCap(kms->fd, DRM_CLIENT_CAP_ATOMIC, 1))
		bail("opening the DRM device");

	resources = drmModeGetResources(kms->fd);
	planes = drmModeGetPlaneResources(kms->fd);
	connector = resources ? drmModeGetConnector(kms->fd, resources->connectors[0]) : NULL;
	if (!planes || !connector || connector->count_modes != 1)
		bail("finding the one mode");

	kms->connector = connector->connector_id;
	kms->crtc = resources->crtcs[0];
	kms->plane = planes->planes[0];
	kms->mode = connector->modes[0];
	kms->width = kms->mode.hdisplay;
	kms->height = kms->mode.vdisplay;
	kms->width_mm = connector->mmWidth;
	kms->height_mm = connector->mmHeight;
	if (drmModeCreatePropertyBlob(kms->fd, &kms->mode, sizeof(kms->mode), &kms->mode_blob))
		bail("creating the mode");

	drmModeFreeConnector(connector);
	drmModeFreePlaneResources(planes);
	drmModeFreeResources(resources);
}

void kms_close(struct kms *kms)
{
	close(kms->fd);
	kms->fd = -1;
}

/* A device that has gone has no properties, and then it is the commit that fails. */
static void set(struct kms *kms, drmModeAtomicReq *request, __u32 object, const char *name,
		__u64 value)
{
	drmModeObjectProperties *all;
	unsigned int i;

	all = drmModeObjectGetProperties(kms->fd, object, DRM_MODE_OBJECT_ANY);
	for (i = 0; all && i < all->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(kms->fd, all->props[i]);

		if (property && !strcmp(property->name, name))
			drmModeAtomicAddProperty(request, object, property->prop_id, value);
		drmModeFreeProperty(property);
	}
	if (!all)
		drmModeAtomicAddProperty(request, object, 1, value);
	drmModeFreeObjectProperties(all);
}

static int submit(struct kms *kms, drmModeAtomicReq *request, __u32 flags)
{
	int err;

	err = drmModeAtomicCommit(kms->fd, request, flags | DRM_MODE_ATOMIC_ALLOW_MODESET, NULL);
	drmModeAtomicFree(request);
	return err;
}

int kms_commit(struct kms *kms, struct canvas *canvas, __u32 flags,
	       const struct drm_mode_rect *clips, unsigned int count)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	__u32 damage = 0;
	int err;

	if (count && drmModeCreatePropertyBlob(kms->fd, clips, count * sizeof(*clips), &damage))
		bail("creating the clips");

	set(kms, request, kms->connector, "CRTC_ID", kms->crtc);
	set(kms, request, kms->crtc, "MODE_ID", kms->mode_blob);
	set(kms, request, kms->crtc, "ACTIVE", 1);
	set(kms, request, kms->plane, "CRTC_ID", kms->crtc);
	set(kms, request, kms->plane, "FB_ID", canvas->fb);
	set(kms, request, kms->plane, "SRC_X", canvas->x << 16);
	set(kms, request, kms->plane, "SRC_Y", canvas->y << 16);
	set(kms, request, kms->plane, "SRC_W", kms->width << 16);
	set(kms, request, kms->plane, "SRC_H", kms->height << 16);
	set(kms, request, kms->plane, "CRTC_W", kms->width);
	set(kms, request, kms->plane, "CRTC_H", kms->height);
	set(kms, request, kms->plane, "FB_DAMAGE_CLIPS", damage);
	if (canvas->fence)
		set(kms, request, kms->plane, "IN_FENCE_FD", canvas->fence);
	err = submit(kms, request, flags);

	if (damage)
		drmModeDestroyPropertyBlob(kms->fd, damage);
	return err;
}

int kms_set_active(struct kms *kms, bool active)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	set(kms, request, kms->crtc, "ACTIVE", active);
	return submit(kms, request, 0);
}

long long kms_await_flip(struct kms *kms)
{
	struct pollfd waiting = { .fd = kms->fd, .events = POLLIN };
	struct drm_event_vblank event;

	if (poll(&waiting, 1, kernel_is_slow() ? 6000 : 1000) != 1 ||
	    read(kms->fd, &event, sizeof(event)) != sizeof(event) ||
	    event.base.type != DRM_EVENT_FLIP_COMPLETE)
		return -1;

	return event.tv_sec * 1000000000LL + event.tv_usec * 1000LL;
}

void canvas_allocate(struct canvas *canvas, int fd)
{
	struct drm_mode_create_dumb create = { .width = 1024, .bpp = 32 };
	struct drm_mode_map_dumb map = { };

	create.height = (canvas->offset + canvas->pitch * canvas->height + 4095) / 4096;
	if (drmIoctl(fd, DRM_IOCTL_MODE_CREATE_DUMB, &create))
		bail("creating a buffer");

	canvas->handle = create.handle;
	canvas->size = create.size;
	map.handle = create.handle;
	if (drmIoctl(fd, DRM_IOCTL_MODE_MAP_DUMB, &map))
		bail("finding the buffer");
	canvas->memory = mmap(NULL, create.size, PROT_READ | PROT_WRITE, MAP_SHARED, fd,
			      map.offset);
	if (canvas->memory == MAP_FAILED)
		bail("mapping the buffer");
}

void canvas_create(struct canvas *canvas, struct kms *kms)
{
	__u32 handles[4] = { }, pitches[4] = { }, offsets[4] = { canvas->offset };
	unsigned int bits;

	canvas->width = canvas->width ?: kms->width;
	canvas->height = canvas->height ?: kms->height;
	canvas->format = canvas->format ?: DRM_FORMAT_XRGB8888;
	bits = canvas->format == DRM_FORMAT_R1 ? 1 : canvas->format == DRM_FORMAT_RGB565 ? 16 : 32;
	canvas->pitch = canvas->pitch ?: (canvas->width * bits + 7) / 8;
	canvas->colours = calloc(canvas->width * canvas->height, sizeof(*canvas->colours));
	if (!canvas->handle)
		canvas_allocate(canvas, kms->fd);

	handles[0] = canvas->handle;
	pitches[0] = canvas->pitch;
	if (drmModeAddFB2(kms->fd, canvas->width, canvas->height, canvas->format, handles, pitches,
			  offsets, &canvas->fb, 0))
		bail("adding a framebuffer");
}

/* The framebuffer lasts until the device is closed. */
struct foreign canvas_import(struct canvas *canvas, struct kms *kms)
{
	struct foreign foreign;

	modprobe("vgem");
	foreign.device = open("/dev/dri/card1", O_RDWR);
	if (foreign.device < 0 || strcmp("vgem", drmGetVersion(foreign.device)->name))
		bail("opening vgem");

	*canvas = (struct canvas){ kms->width, kms->height, 4 * kms->width };
	canvas_allocate(canvas, foreign.device);
	foreign.handle = canvas->handle;
	if (drmPrimeHandleToFD(foreign.device, foreign.handle, DRM_RDWR, &foreign.dma_buf) ||
	    drmPrimeFDToHandle(kms->fd, foreign.dma_buf, &canvas->handle))
		bail("importing the buffer");

	canvas_create(canvas, kms);
	return foreign;
}

void canvas_destroy(struct canvas *canvas, struct kms *kms)
{
	munmap(canvas->memory, canvas->size);
	drmCloseBufferHandle(kms->fd, canvas->handle);
	free(canvas->colours);
}

void canvas_put(struct canvas *canvas, unsigned int x, unsigned int y, __u32 rgb)
{
	__u8 *row = canvas->memory + canvas->offset + y * canvas->pitch;
	__u32 r = rgb >> 19 & 0x1f, g = rgb >> 10 & 0x3f, b = rgb >> 3 & 0x1f;
	__u16 packed = r << 11 | g << 5 | b;

	if (canvas->format == DRM_FORMAT_R1) {
		rgb = console_lit(rgb) ? WHITE : 0;
		row[x / 8] = (row[x / 8] & ~(0x80 >> x % 8)) | (rgb & 0x80) >> x % 8;
	} else if (canvas->format == DRM_FORMAT_RGB565) {
		memcpy(row + 2 * x, &packed, 2);
		rgb = (r * 33 / 4) << 16 | (g * 65 / 16) << 8 | b * 33 / 4;
	} else {
		memcpy(row + 4 * x, &rgb, 4);
	}
	canvas->colours[y * canvas->width + x] = rgb & WHITE;
}

void canvas_noise(struct canvas *canvas, const struct drm_mode_rect *rect, __u64 *seed)
{
	struct drm_mode_rect all = { 0, 0, canvas->width, canvas->height };
	int x, y;

	rect = rect ?: &all;
	for (y = rect->y1; y < rect->y2; y++) {
		for (x = rect->x1; x < rect->x2; x++) {
			__u32 bits = random_u32(seed);

			/* The top byte is padding or alpha, and must make no difference. */
			if (canvas->colourful)
				canvas_put(canvas, x, y, bits & 1 << 24 ? bits : bits & 0xff3f3f3f);
			else
				canvas_put(canvas, x, y, near_black_or_white(bits));
		}
	}
}

void canvas_scroll(struct canvas *canvas, unsigned int rows, __u64 *seed)
{
	unsigned int kept = canvas->height - rows;
	__u8 *pixels = canvas->memory + canvas->offset;

	memmove(pixels, pixels + rows * canvas->pitch, kept * canvas->pitch);
	memmove(canvas->colours, canvas->colours + rows * canvas->width,
		kept * canvas->width * sizeof(*canvas->colours));
	canvas_noise(canvas, &(struct drm_mode_rect){ 0, kept, canvas->width, canvas->height },
		     seed);
}

/* Small rectangles are as likely as large ones. */
struct drm_mode_rect canvas_random_rect(const struct canvas *canvas, __u64 *seed)
{
	unsigned int x = random_below(seed, canvas->width), y = random_below(seed, canvas->height);
	unsigned int width = random_below(seed, canvas->width - x) >> random_below(seed, 5);
	unsigned int height = random_below(seed, canvas->height - y) >> random_below(seed, 5);

	return (struct drm_mode_rect){ x, y, x + width + 1, y + height + 1 };
}

struct picture *canvas_picture(const struct canvas *canvas, const struct kms *kms)
{
	const __u32 *corner = canvas->colours + canvas->y * canvas->width + canvas->x;
	static struct picture picture;
	unsigned int x, y;

	picture_clear(&picture, kms->width, kms->height);
	for (y = 0; y < kms->height; y++)
		for (x = 0; x < kms->width; x++)
			*picture_dot(&picture, x, y) = console_lit(corner[y * canvas->width + x]);
	return &picture;
}

bool kms_survives_damage(struct kms *kms, struct canvas *canvas, struct panel *panel,
			 unsigned int rounds, __u64 seed)
{
	struct drm_mode_rect clips[3];
	unsigned int round, count = 0, i;

	canvas_noise(canvas, NULL, &seed);
	for (round = 0; round <= rounds; round++) {
		for (i = 0; i < count; i++) {
			clips[i] = canvas_random_rect(canvas, &seed);
			canvas_noise(canvas, &clips[i], &seed);
		}
		if (kms_commit(kms, canvas, 0, clips, count) ||
		    !panel_shows(panel, canvas_picture(canvas, kms))) {
			printf("# wrong in round %u\n", round);
			return false;
		}
		count = 1 + random_below(&seed, 3);
	}
	return true;
}

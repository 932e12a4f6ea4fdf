// SPDX-License-Identifier: GPL-2.0-only
/* Putting a picture on a display, through DRM. The console returns when the program ends. */

#include <endian.h>
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#include "display.h"

static __u32 add_framebuffer(int fd, const char *path, const struct image *image)
{
	struct drm_mode_create_dumb dumb = {
		.width = image->width, .height = image->height, .bpp = 32,
	};
	struct drm_mode_map_dumb map = { };
	unsigned int x, y;
	__u32 *pixels, fb;

	if (drmIoctl(fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		err(1, "%s: cannot create a buffer", path);

	map.handle = dumb.handle;
	pixels = drmIoctl(fd, DRM_IOCTL_MODE_MAP_DUMB, &map) ? MAP_FAILED :
		 mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, map.offset);
	if (pixels == MAP_FAILED)
		err(1, "%s: cannot map a buffer", path);

	for (y = 0; y < image->height; y++)
		for (x = 0; x < image->width; x++)
			pixels[y * dumb.pitch / 4 + x] = htole32(*image_at(image, x, y));
	munmap(pixels, dumb.size);

	if (drmModeAddFB(fd, dumb.width, dumb.height, 24, dumb.bpp, dumb.pitch, dumb.handle, &fb))
		err(1, "%s: cannot add a framebuffer", path);

	return fb;
}

static void linger(unsigned int seconds)
{
	/* Reading the terminal from the background would stop the program. */
	bool keyboard = tcgetpgrp(STDIN_FILENO) == getpgrp();
	struct pollfd input = { keyboard ? STDIN_FILENO : -1, POLLIN };

	if (keyboard)
		fputs("Press Enter to end.\n", stderr);
	if (poll(&input, 1, seconds ? seconds * 1000 : -1) > 0)
		getchar();
}

void scanout(const struct display *display, struct image image, unsigned int seconds)
{
	drmModeConnector *connector = NULL;
	drmModeRes *resources;
	char path[32];
	int fd;

	snprintf(path, sizeof(path), "/dev/dri/card%d", display->card);
	fd = open(path, O_RDWR);
	if (fd < 0)
		display_fail(path);
	if (!drmIsMaster(fd))
		errx(1, "%s is in use by another program, such as X or a compositor", path);

	resources = drmModeGetResources(fd);
	if (resources && resources->count_connectors && resources->count_crtcs)
		connector = drmModeGetConnector(fd, resources->connectors[0]);
	if (!connector || !connector->count_modes)
		errx(1, "%s offers no mode", path);

	image = image_fit(image, connector->modes->hdisplay, connector->modes->vdisplay);
	if (drmModeSetCrtc(fd, resources->crtcs[0], add_framebuffer(fd, path, &image), 0, 0,
			   &connector->connector_id, 1, connector->modes))
		err(1, "%s: cannot show the picture", path);

	free(image.pixels);
	drmModeFreeConnector(connector);
	drmModeFreeResources(resources);
	linger(seconds);
	close(fd);
}

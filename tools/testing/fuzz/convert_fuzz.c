// SPDX-License-Identifier: GPL-2.0-only
/* Any span of any pixels, sent through the driver, must light the right dots of the model. */

#include "gpu/drm/t6963c/t6963c_convert.h"
#include "t6963c/host/bench.h"

/* The console conversion, straight from the bytes. */
static bool lit(u32 format, const u8 *pixels, unsigned int i)
{
	if (format == DRM_FORMAT_R1)
		return pixels[i / 8] << i % 8 & 0x80;
	if (format == DRM_FORMAT_RGB565)
		return pixels[2 * i + 1] >> 3 >= 10 || (pixels[2 * i] & 0x1f) >= 10 ||
		       (pixels[2 * i + 1] << 3 & 0x38) + (pixels[2 * i] >> 5) >= 20;

	return pixels[4 * i] >= 80 || pixels[4 * i + 1] >= 80 || pixels[4 * i + 2] >= 80;
}

static void check(struct bench *bench, const struct t6963c_look *look,
		  const struct t6963c_span *span)
{
	unsigned int width = bench->geometry.width, height = bench->geometry.height, i, turn;
	static u8 dots[SIM_T6963C_MAX_DOTS];

	sim_t6963c_glass(&bench->model, host_clock.ns, dots);
	for (i = 0; i < span->count; i++) {
		unsigned int x = span->x + i, y = span->y, swapped;

		/* Each quarter turn clockwise takes the left edge to the top. */
		for (turn = look->rotation / 90; turn; turn--) {
			swapped = (turn % 2 ? width : height) - 1 - y;
			y = x;
			x = swapped;
		}
		if (look->conversion == T6963C_CONSOLE &&
		    dots[y * width + x] !=
		    (lit(span->format, span->pixels, span->first + i) != look->invert))
			abort();
		dots[y * width + x] = 0;
	}
	if (memchr(dots, 1, width * height))
		abort();
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static const u32 formats[] = { DRM_FORMAT_R1, DRM_FORMAT_RGB565, DRM_FORMAT_XRGB8888 };
	static const unsigned int bits[] = { 1, 16, 32 };
	struct sim_t6963c_build build = SIM_T6963C_240X128;
	unsigned int kind, width, height, available;
	struct t6963c_look look;
	struct t6963c_span span;
	struct bench *bench;

	if (size < 8)
		return 0;

	build.width = 8 + data[0] % 60;
	build.height = 8 + data[1] % 30;
	build.font_width = data[2] & 1 ? 6 : 8;
	look = (struct t6963c_look){
		data[3] % T6963C_CONVERSIONS, data[3] | 1, 90 * (data[2] >> 1 & 3), data[2] & 8,
	};
	width = t6963c_look_sideways(&look) ? build.height : build.width;
	height = t6963c_look_sideways(&look) ? build.width : build.height;

	kind = data[4] % ARRAY_SIZE(formats);
	span = (struct t6963c_span){
		formats[kind], data + 8, data[5] % 8, data[6] % width, data[7] % height,
	};
	available = (size - 8) * 8 / bits[kind];
	if (available <= span.first)
		return 0;
	span.count = min(available - span.first, width - span.x);

	bench = bench_create(&build, false);
	t6963c_convert(bench->frame, &bench->geometry, &look, &span);
	if (bench_start(bench))
		abort();
	check(bench, &look, &span);
	bench_destroy(bench);
	return 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Any series of drawings, sent through the driver, must light the oracle's dots on the model. */

#include "conversion/scene.h"
#include "t6963c/host/bench.h"

static void draw(struct scene *scene, const u8 *op)
{
	struct rect rect = { op[0] % scene->width, op[1] % scene->height };
	u64 seed = op[5] << 16 | op[6] << 8 | op[7];

	rect.width = 1 + op[2] % (scene->width - rect.x);
	rect.height = 1 + op[3] % (scene->height - rect.y);
	if (op[4] % 3 == 2)
		scene_scribble(scene, rect, &seed);
	else
		scene_fill(scene, rect, op[4] % 3 ? console_colours[op[5] % 16] : seed);
	scene_convert(scene, rect);
}

static void check_glass(struct bench *bench, const struct scene *scene)
{
	unsigned int width = bench->geometry.width, i;
	static u8 dots[SIM_T6963C_MAX_DOTS];
	struct scene upright = *scene;

	memcpy(bench->frame, scene->frame, bench->size);
	if (bench_start(bench))
		abort();

	sim_t6963c_glass(&bench->model, host_clock.ns, dots);
	upright.opts = (struct t6963c_options){ };
	for (i = 0; i < width * bench->geometry.height; i++)
		if (dots[i] != scene_lit(&upright, i % width, i / width))
			abort();
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static const u32 formats[] = { DRM_FORMAT_R1, DRM_FORMAT_RGB565, DRM_FORMAT_XRGB8888 };
	struct sim_t6963c_build build = SIM_T6963C_240X128;
	struct t6963c_options opts;
	struct bench *bench;
	struct scene *scene;

	if (size < 5)
		return 0;

	build.width = 8 + data[0] % 72;
	build.height = 8 + data[1] % 56;
	build.font_width = data[2] & 1 ? 6 : 8;
	opts = (struct t6963c_options){
		(data[2] >> 4) % T6963C_CONVERSIONS, data[3] ?: 1,
		90 * (data[2] >> 1 & 3), data[2] & 8,
	};
	bench = bench_create(&build, false);
	scene = scene_create(bench->geometry, opts, formats[data[4] % ARRAY_SIZE(formats)]);
	scene_convert(scene, scene_all(scene));
	for (data += 5, size -= 5; size >= 8; data += 8, size -= 8)
		draw(scene, data);

	if (!scene_is_right(scene))
		abort();
	check_glass(bench, scene);
	scene_destroy(scene);
	bench_destroy(bench);
	return 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any series of shifts and edits must leave each frame on the model's screen, break
 * none of its rules, and on a write-only bus cost no more in all than plain diffs.
 */

#include "gpu/drm/t6963c/ram/plan.h"
#include "lib/random.h"
#include "t6963c/host/bench.h"

static void edit(struct bench *bench, const u8 *op, u64 *seed)
{
	unsigned int at = (op[1] << 8 | op[2]) % bench->size, rest = bench->size - at;
	u8 *frame = bench->frame;

	switch (op[0] % 5) {
	case 0:
		memmove(frame, frame + at, rest);
		random_fill(seed, frame + rest, at);
		break;
	case 1:
		memmove(frame + at, frame, rest);
		random_fill(seed, frame, at);
		break;
	case 2:
		memset(frame + at, op[0], min(op[3], rest));
		break;
	case 3:
		random_fill(seed, frame + at, min(op[3], rest));
		break;
	default:
		frame[at] ^= op[3];
	}
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct sim_t6963c_build build = SIM_T6963C_240X128;
	u8 last[40 * 32], steps[sizeof(last)];
	unsigned int half, at;
	struct bench *bench;
	long cost, saved = 0;
	u64 seed = 0;

	if (size < 2)
		return 0;

	build.width = 8 + data[0] % 233;
	build.height = data[1] & 1 ? 32 : 16;
	build.font_width = data[1] & 2 ? 6 : 8;
	build.dual_scan = data[1] & 4;
	build.mirrored = data[1] & 8;
	build.ram_size = data[1] & 16 ? 2048 : 4096;
	bench = bench_create(&build, data[1] & 32);
	half = bench->size / bench->geometry.halves;
	random_fill(&seed, bench->frame, bench->size);
	if (bench_start(bench))
		abort();
	memcpy(last, bench->frame, bench->size);

	for (data += 2, size -= 2; size >= 4; data += 4, size -= 4) {
		edit(bench, data, &seed);
		if (data[0] & 0x80)
			continue;

		for (at = 0; at < bench->size; at += half)
			saved += t6963c_plan(steps, last + at, bench->frame + at, half, 4);
		cost = bench_cost(bench);
		saved -= cost;
		if (cost < 0 || bench_violations(bench) || (saved < 0 && !bench->gpio.bus.readable))
			abort();
		memcpy(last, bench->frame, bench->size);
	}
	bench_destroy(bench);
	return 0;
}

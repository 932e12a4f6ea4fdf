// SPDX-License-Identifier: GPL-2.0-only
/*
 * libjpeg keeps all 64 coefficients of every block until the last scan, which is 300 MB for
 * 50 megapixels. Decoding at an eighth of the size needs only the first coefficient, the
 * block's mean. Later scans only need to know which of the others are zero. So this
 * replaces the library's arrays of blocks with arrays that keep 10 bytes instead of 128.
 */

#include <linux/types.h>
#include <stdbool.h>
#include <string.h>

#include "pictures/jpeg-means.h"

/* libjpeg leaves this type to its memory manager. */
struct jvirt_barray_control {
	JDIMENSION width;
	JCOEF *means;
	__u64 *nonzero;
	/* The rows that libjpeg has in full. */
	JBLOCKARRAY window;
	JDIMENSION first, changed_rows;
};

static void *zeros(j_common_ptr info, int pool, size_t size)
{
	return memset(info->mem->alloc_large(info, pool, size), 0, size);
}

static jvirt_barray_ptr request(j_common_ptr info, int pool, boolean zeroed, JDIMENSION width,
				JDIMENSION height, JDIMENSION window_rows)
{
	jvirt_barray_ptr array = zeros(info, pool, sizeof(*array));

	array->width = width;
	array->means = zeros(info, pool, sizeof(*array->means) * width * height);
	array->nonzero = zeros(info, pool, sizeof(*array->nonzero) * width * height);
	array->window = info->mem->alloc_barray(info, pool, width, window_rows);

	return array;
}

static void put_away(jvirt_barray_ptr array)
{
	size_t at = (size_t)array->first * array->width;
	JDIMENSION x, y;
	int i;

	for (y = 0; y < array->changed_rows; y++) {
		for (x = 0; x < array->width; x++, at++) {
			const JCOEF *block = array->window[y][x];
			__u64 nonzero = 0;

			for (i = DCTSIZE2 - 1; i; i--)
				nonzero = (nonzero | !!block[i]) << 1;
			array->means[at] = block[0];
			array->nonzero[at] = nonzero;
		}
	}
}

/* Scans write, and get a 1 for each coefficient that is not zero. The output only reads. */
static JBLOCKARRAY take_out(j_common_ptr info, jvirt_barray_ptr array, JDIMENSION first,
			    JDIMENSION rows, boolean writable)
{
	size_t at = (size_t)first * array->width;
	JDIMENSION x, y;
	__u64 bits;

	put_away(array);
	array->first = first;
	array->changed_rows = writable ? rows : 0;
	for (y = 0; y < rows; y++) {
		memset(array->window[y], 0, array->width * sizeof(JBLOCK));
		for (x = 0; x < array->width; x++, at++) {
			array->window[y][x][0] = array->means[at];
			for (bits = writable ? array->nonzero[at] : 0; bits; bits &= bits - 1)
				array->window[y][x][__builtin_ctzll(bits)] = 1;
		}
	}

	return array->window;
}

void jpeg_keep_only_means(j_decompress_ptr info)
{
	info->scale_num = 1;
	info->scale_denom = DCTSIZE;
	info->do_block_smoothing = FALSE;
	info->mem->request_virt_barray = request;
	info->mem->access_virt_barray = take_out;
}

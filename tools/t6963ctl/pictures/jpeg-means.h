/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading a large progressive JPEG in little memory. */

#ifndef T6963CTL_JPEG_MEANS_H
#define T6963CTL_JPEG_MEANS_H

#include <stdio.h>

#include <jpeglib.h>

/* Call it before jpeg_start_decompress(). The picture comes out at an eighth of its size. */
void jpeg_keep_only_means(j_decompress_ptr info);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Writing a picture to a file. */

#ifndef T6963CTL_SAVE_H
#define T6963CTL_SAVE_H

#include "common/image.h"

/* save.c. The path "-" is standard output, in PPM. */
void image_save(const struct image *image, const char *path);

/* png.c and pnm.c. They return whether they succeeded. */
bool image_write_png(const struct image *image, FILE *file);
bool image_write_ppm(const struct image *image, FILE *file);

#endif

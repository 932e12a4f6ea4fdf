// SPDX-License-Identifier: GPL-2.0-only
/* JPEG files, through libjpeg and libexif. */

#include <err.h>
#include <libexif/exif-data.h>
#include <string.h>

#include "pictures/fit.h"
#include "pictures/jpeg-means.h"

#include <jerror.h>

#define EXIF_MARKER	(JPEG_APP0 + 1)
#define EXIF_MAGIC	"Exif\0"
/* The most scans in a file. Encoders make about ten, and each is a pass over the whole picture. */
#define MAX_SCANS	64
/* A picture is not shrunk below this while it is read, since line art would turn grey. */
#define QUICK_PIXELS	(4 << 20)
/* What libjpeg may hold of a file that has several scans. */
#define MAX_HELD	(64 << 20)

struct jpeg {
	struct jpeg_decompress_struct info;
	FILE *file;
	const char *name;
	/* The file has ended, and libjpeg has made up the marker for that. */
	bool ended;
};

static _Noreturn void refuse(j_common_ptr info)
{
	struct jpeg *jpeg = info->client_data;
	char message[JMSG_LENGTH_MAX];

	if (jpeg->ended)
		file_ended(jpeg->file, jpeg->name, "JPEG");

	info->err->format_message(info, message);
	errx(1, "%s: broken or unusual JPEG file: %s", jpeg->name, message);
}

/* After these warnings libjpeg would make up pixels. Cameras cause others, which do no harm. */
static void warned(j_common_ptr info, int level)
{
	struct jpeg *jpeg = info->client_data;

	switch (info->err->msg_code) {
	case JWRN_JPEG_EOF:
		jpeg->ended = true;
		break;
	case JWRN_HIT_MARKER:
	case JWRN_HUFF_BAD_CODE:
	case JWRN_MUST_RESYNC:
		refuse(info);
	}
}

/* Arithmetic coding cannot tell the end of its data from the end of the file. */
static bool has_every_scan(const struct jpeg_decompress_struct *info)
{
	int i, k;

	for (i = 0; i < info->num_components; i++) {
		if (!info->comp_info[i].quant_table)
			return false;
		for (k = 0; info->progressive_mode && k < DCTSIZE2; k++)
			if (info->coef_bits[i][k])
				return false;
	}

	return !info->arith_code;
}

static void count_scans(j_common_ptr info)
{
	struct jpeg *jpeg = info->client_data;

	if (jpeg->info.input_scan_number > MAX_SCANS)
		errx(1, "%s: the JPEG file has more than %d scans", jpeg->name, MAX_SCANS);
}

static unsigned int orientation(jpeg_saved_marker_ptr marker)
{
	unsigned int value = 0;
	ExifEntry *entry;
	ExifData *exif;

	while (marker && (marker->data_length < sizeof(EXIF_MAGIC) ||
			  memcmp(marker->data, EXIF_MAGIC, sizeof(EXIF_MAGIC))))
		marker = marker->next;
	exif = marker ? exif_data_new_from_data(marker->data, marker->data_length) : NULL;
	if (!exif)
		return 0;

	entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
		value = exif_get_short(entry->data, exif_data_get_byte_order(exif));
	exif_data_unref(exif);

	return value;
}

static __u64 size_of_coefficients(const struct jpeg_decompress_struct *info)
{
	__u64 blocks = 0;
	int i;

	for (i = 0; i < info->num_components; i++)
		blocks += info->comp_info[i].width_in_blocks * info->comp_info[i].height_in_blocks;

	return blocks * sizeof(JBLOCK);
}

/* libjpeg saves time by shrinking up to 8 times. At least two pixels are left for each dot. */
static void choose_scale(struct jpeg_decompress_struct *info, const struct fit *fit)
{
	unsigned int reduction = fit_reduction(fit, info->image_width, info->image_height);
	unsigned int pixels = info->image_width * info->image_height;

	info->scale_num = 1;
	info->scale_denom = 1;
	for (; pixels > QUICK_PIXELS && reduction >= 4; pixels /= 4, reduction /= 2)
		info->scale_denom *= 2;

	if (jpeg_has_multiple_scans(info) && size_of_coefficients(info) > MAX_HELD)
		jpeg_keep_only_means(info);
}

/* Adobe's programs, which make nearly all CMYK files, store 255 for no ink. */
static __u32 pixel_of(const struct jpeg_decompress_struct *info, const JSAMPLE *samples)
{
	unsigned int flip = info->saw_Adobe_marker ? 0 : 0xff, i;
	__u32 pixel = 0xff;

	for (i = 0; i < 3; i++)
		pixel = pixel << 8 | (info->out_color_space != JCS_CMYK ? samples[i] :
				      (samples[i] ^ flip) * (samples[3] ^ flip) / 255);

	return pixel;
}

void read_jpeg(FILE *file, struct fit *fit)
{
	struct jpeg_progress_mgr progress = { .progress_monitor = count_scans };
	struct jpeg jpeg = { .file = file, .name = fit->name };
	struct jpeg_decompress_struct *info = &jpeg.info;
	static JSAMPLE samples[4 * IMAGE_MAX_SIDE];
	struct jpeg_error_mgr errors;
	JSAMPROW row = samples;
	unsigned int x, y;

	info->err = jpeg_std_error(&errors);
	errors.error_exit = refuse;
	errors.emit_message = warned;
	info->client_data = &jpeg;
	jpeg_create_decompress(info);
	info->progress = &progress;
	jpeg_stdio_src(info, file);
	jpeg_save_markers(info, EXIF_MARKER, 0xffff);
	jpeg_read_header(info, TRUE);
	image_check_size(fit->name, info->image_width, info->image_height);

	fit->orientation = orientation(info->marker_list);
	choose_scale(info, fit);
	if (info->out_color_space != JCS_CMYK)
		info->out_color_space = JCS_RGB;
	jpeg_start_decompress(info);

	fit_begin(fit, info->output_width, info->output_height);
	for (y = 0; y < info->output_height; y++) {
		jpeg_read_scanlines(info, &row, 1);
		for (x = 0; x < info->output_width; x++)
			fit->row[x] = pixel_of(info, samples + x * info->output_components);
		fit_row(fit, y);
	}
	if (jpeg.ended && !has_every_scan(info))
		file_ended(file, fit->name, "JPEG");

	jpeg_finish_decompress(info);
	jpeg_destroy_decompress(info);
	fit_end_frame(fit, 0);
}

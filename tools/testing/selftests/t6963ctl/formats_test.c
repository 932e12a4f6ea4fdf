// SPDX-License-Identifier: GPL-2.0-only
/* JPEG, GIF, BMP and XBM files, and very large ones, through "t6963ctl fit". */

#include <sys/resource.h>

#include <kselftest_harness.h>

#include "encode.h"
#include "host.h"

#define K "\0\0\0"
#define W "\xff\xff\xff"
#define R "\xff\0\0"

FIXTURE(formats) {
	struct scratch scratch;
};

FIXTURE_SETUP(formats)
{
	scratch_enter(&self->scratch);
}

FIXTURE_TEARDOWN(formats)
{
	scratch_remove(&self->scratch);
}

/* Patches a to f, in two rows of three. */
static const __u32 patches[] = { 0xc02020, 0x20c020, 0x2020c0, 0xe0e0e0, 0x202020, 0xc0c020 };
static unsigned int patch_size = 64;

static __u32 patchwork(unsigned int x, unsigned int y)
{
	return 0xff000000 | patches[y / patch_size * 3 + x / patch_size];
}

/* Whether "in" is such patches in the order of @letters, in rows of @width. */
static bool has_patches(const char *letters, unsigned int width)
{
	const __u8 *got = fitted("", width, 6 / width);
	int i;

	for (i = 0; got && i < 3 * 6; i++)
		if (abs(got[i] - (__u8)(patches[letters[i / 3] - 'a'] >> 8 * (2 - i % 3))) > 12)
			return false;
	return got;
}

/*
 * Every beginning of "in" that lacks more than the @ending is refused as that, and no changed
 * byte makes the reader misbehave.
 */
static bool survives_damage(int ending)
{
	static __u8 bytes[16384];
	ssize_t size = read_file("in", bytes, sizeof(bytes)), at;

	for (at = size - ending - 1; at > 24; at -= 1 + size / 12) {
		save("in", bytes, at);
		if (tool("fit 8x8 in out.png") != 1 || !said("cut short"))
			return false;

		bytes[at - 16] ^= 0x81;
		save("in", bytes, size);
		if (tool("fit -p 8x8 in out.png") > 1)
			return said("nothing from a sanitizer");
		bytes[at - 16] ^= 0x81;
	}
	return size > 24;
}

TEST_F_TIMEOUT(formats, every_kind_of_jpeg, PATIENCE)
{
	static const J_COLOR_SPACE spaces[] = { JCS_YCbCr, JCS_RGB, JCS_CMYK, JCS_YCCK };
	const __u8 *grey;
	int i;

	for (i = 0; i < 2 * ARRAY_SIZE(spaces); i++) {
		encode_jpeg("in", 192, 128, patchwork, (struct jpeg_kind){ spaces[i / 2], i % 2 });
		EXPECT_TRUE(has_patches("abcdef", 3)) TH_LOG("kind %d", i);
		EXPECT_TRUE(i > 1 || survives_damage(2));
	}

	encode_jpeg("in", 192, 128, patchwork, (struct jpeg_kind){ JCS_GRAYSCALE });
	grey = fitted("", 3, 2);
	ASSERT_NE(NULL, grey);
	EXPECT_EQ(0, memcmp(grey + 9, "\xe0\xe0\xe0   ", 6));
}

TEST_F_TIMEOUT(formats, exif_orientation, PATIENCE)
{
	static const char * const upright[] = {
		"abcdef", "cbafed", "fedcba", "defabc", "adbecf", "daebfc", "fcebda", "cfbead",
		/* There is no ninth. */
		"abcdef",
	};
	int i;

	for (i = 1; i <= ARRAY_SIZE(upright); i++) {
		encode_jpeg("in", 192, 128, patchwork, (struct jpeg_kind){ .orientation = i });
		EXPECT_TRUE(has_patches(upright[i - 1], i >= 5 && i <= 8 ? 2 : 3))
			TH_LOG("orientation %d", i);
	}
}

TEST_F_TIMEOUT(formats, the_content_counts_and_not_the_name, PATIENCE)
{
	encode_jpeg("photo.png", 192, 128, patchwork, (struct jpeg_kind){ });
	ASSERT_EQ(0, tool("fit 3x2 photo.png - >in"));
	EXPECT_TRUE(has_patches("abcdef", 3));
	ASSERT_TRUE(run("cat photo.png | $T6963CTL fit 3x2 - - | cmp - in"));
}

static __u32 stripes(unsigned int x, unsigned int y)
{
	return (x + y + y / 4) % 4;
}

TEST_F_TIMEOUT(formats, every_kind_of_gif, PATIENCE)
{
	struct gif_frame frames[3] = { { stripes, 0, 0, 13, 19 }, { stripes, 1, 0, 99, 99 } };
	char rgb[3 * 13 * 19];
	int i;

	for (i = 0; i < 13 * 19; i++)
		memcpy(rgb + 3 * i, &(K W R K)[3 * stripes(i % 13, i / 13)], 3);
	for (i = 0; i < 2; i++) {
		frames[0].interlaced = i;
		encode_gif("in", frames, 0);
		EXPECT_TRUE(becomes(13, 19, rgb));
	}
	/* Byte 100 ends the first frame. A file cut there is whole but for its end marker. */
	for (i = 442; i > 100; i -= i > 120 ? 46 : 1) {
		ASSERT_EQ(0, truncate("in", i));
		EXPECT_TRUE(tool("fit 8x8 in out.png") == 1 && said("cut short"));
	}
	encode_gif("in", frames + 1, 0);
	EXPECT_TRUE(survives_damage(2));

	SAVE("in", "GIF89a\0\x10\0\x10\x80\0\0" K W ",\0\0\0\0\1\0\1\0\0\2\2\x44\1\0;");
	EXPECT_EQ(1, tool("fit 8x8 in out.png"));
	EXPECT_TRUE(said("4096x4096 pixels is too large"));
	SAVE("in", "GIF89a\1\0\1\0\0\0\0;");
	EXPECT_EQ(1, tool("fit 8x8 in out.png"));
	EXPECT_TRUE(said("no frame"));
}

TEST_F_TIMEOUT(formats, an_end_marker_may_be_missing, PATIENCE)
{
	int i;

	for (i = 0; i < 4; i++) {
		encode_jpeg("in", 192, 128, patchwork, (struct jpeg_kind){ JCS_YCbCr, i % 2 });
		ASSERT_TRUE(run(text("truncate -s -%d in", 1 + i / 2)));
		EXPECT_TRUE(has_patches("abcdef", 3));
	}
	/* A progressive one that ends before its last scan lacks detail. */
	ASSERT_TRUE(run("LC_ALL=C grep -obUaP '\\xff\\xc4' in | cut -d : -f 1 >tables"));
	ASSERT_TRUE(run("truncate -s $(tail -n 1 tables) in"));
	EXPECT_EQ(1, tool("fit 8x8 in out.png"));
	EXPECT_TRUE(said("cut short"));

	encode_gif("in", (struct gif_frame[]){ { stripes, 0, 0, 3, 1 }, { } }, -1);
	for (i = 0; i < 2; i++) {
		ASSERT_TRUE(run("truncate -s -1 in"));
		EXPECT_TRUE(becomes(3, 1, K W R));
	}
}

static __u32 all_white(unsigned int x, unsigned int y)
{
	return GIF_WHITE;
}

static __u32 red_corner(unsigned int x, unsigned int y)
{
	return x ? GIF_CLEAR : GIF_RED;
}

TEST_F_TIMEOUT(formats, a_still_gif_may_have_several_images, PATIENCE)
{
	struct gif_frame tiles[3] = { { red_corner, 0, 0, 3, 1 }, { all_white, 1, 0, 2, 1 } };
	struct gif_frame layers[3] = { { all_white, 0, 0, 3, 1 }, { red_corner, 1, 0, 2, 1 } };

	encode_gif("in", tiles, 0);
	EXPECT_TRUE(becomes(3, 1, R W W));
	encode_gif("in", layers, -1);
	EXPECT_TRUE(becomes(3, 1, W R W));

	/* These are animations, of which "fit" takes the first frame. */
	encode_gif("in", layers, 0);
	EXPECT_TRUE(becomes(3, 1, W W W));
	tiles[0].centiseconds = 5;
	encode_gif("in", tiles, -1);
	EXPECT_TRUE(becomes(3, 1, R K K));
}

TEST_F_TIMEOUT(formats, an_xbm_may_begin_with_a_long_comment, PATIENCE)
{
	SAVE("bits", "#define a_width 2\n#define a_height 1\nstatic char a_bits[] = { 1 };\n");
	ASSERT_TRUE(run("{ echo '/*'; seq 5000; echo '*/'; cat bits; } >in"));
	EXPECT_TRUE(becomes(2, 1, K W));
}

struct bmp {
	__u32 header, height, depth, coding;
	/* Bytes in hexadecimal: the masks or the palette, and then the pixels. */
	const char *colours, *pixels;
};

#define PALETTE "00000000 ffffff00 0000ff00"

static void write_hex(FILE *file, const char *hex)
{
	unsigned int byte;
	int used;

	for (; sscanf(hex, "%2x%n", &byte, &used) == 1; hex += used)
		putc(byte, file);
}

static void write_bmp(const struct bmp *bmp)
{
	__u32 fixed = bmp->header == 12 ? 12 : 40, offset;
	__u32 os2[] = { 12, bmp->height << 16 | 3, bmp->depth << 16 | 1 };
	__u32 windows[10] = { bmp->header, 3, bmp->height, bmp->depth << 16 | 1, bmp->coding };
	FILE *file = fopen("in", "w");

	fputs("BM", file);
	fseek(file, 14, SEEK_SET);
	fwrite(fixed == 12 ? os2 : windows, fixed, 1, file);
	write_hex(file, bmp->colours);
	offset = ftell(file);
	write_hex(file, bmp->pixels);
	fseek(file, 10, SEEK_SET);
	fwrite(&offset, 4, 1, file);
	fclose(file);
}

/* Each is white, red and black above black, black and white. */
TEST_F_TIMEOUT(formats, every_kind_of_bmp, PATIENCE)
{
	static const struct bmp files[] = {
		{ 40, 2, 4, 0, PALETTE, "00100000 12000000" },
		{ 40, -2, 8, 0, PALETTE, "01020000 00000100" },
		{ 12, 2, 8, 0, "000000 ffffff 0000ff", "00000100 01020000" },
		{ 40, 2, 4, 2, PALETTE, "00030010 0000 0212 0001" },
		{ 40, 2, 16, 0, "", "0000 0000 ff7f 0000  ff7f 007c 0000 0000" },
		{ 40, 2, 16, 3, "00f80000 e0070000 1f000000",
		  "0000 0000 ffff 0000  ffff 00f8 0000 0000" },
		{ 40, 2, 24, 0, "", "000000 000000 ffffff 000000  ffffff 0000ff 000000 000000" },
		{ 40, 2, 32, 0, "", "00000000 00000000 ffffff00  ffffff00 0000ff00 00000000" },
		{ 56, 2, 32, 3, "ff000000 00ff0000 0000ff00 000000ff",
		  "ffffff00 000000ff ffffffff  ffffffff ff0000ff ffffff00" },
		{ 40, 2, 8, 1, PALETTE, "00020200 0101 0000 000301020000 0001" },
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(files); i++) {
		write_bmp(&files[i]);
		EXPECT_TRUE(becomes(3, 2, W R K K K W)) TH_LOG("file %d", i);
	}
	EXPECT_TRUE(survives_damage(0));

	write_bmp(&(struct bmp){ 40, 1, 1, 0, "ffffff00 00000000", "60000000" });
	EXPECT_TRUE(becomes(3, 1, W K K));
	write_bmp(&(struct bmp){ 40, 1, 24, 4, "", "" });
	EXPECT_EQ(1, tool("fit 8x8 in out.png"));
	EXPECT_TRUE(said("compression 4"));
}

TEST_F_TIMEOUT(formats, every_kind_of_xbm, PATIENCE)
{
	static const char * const files[] = {
		"#define a_width 9\n#define a_height 1\nstatic short a_bits[] = {0x0103};",
		"\xef\xbb\xbf/* a { 2*3 */\r\n#define a_width 9 // dots\r\n#define a_height 1\r\n"
		"#define a_x_hot 1\r\nconst char a_bits[] PROGMEM = {\r\n 3, 0XFF, };\r\n",
		"#define a_width 9\n#define a_height 1\nstatic char a_bits[] = { 0x03, 0x01 }",
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(files); i++) {
		save("in", files[i], strlen(files[i]));
		EXPECT_TRUE(becomes(9, 1, K K W W W W W W K)) TH_LOG("file %d", i);
	}
	EXPECT_TRUE(survives_damage(0));

	SAVE("in", "#define a_width 9\n#define a_height 1\nchar a[] = { 0x03 };");
	EXPECT_EQ(1, tool("fit 8x8 in out.png"));
	EXPECT_TRUE(said("line 3 has \"}\" in place of more pixels"));
	SAVE("in", "#define a_width 8\n#define a_height 1\nchar a[] = { 1, 2 };");
	EXPECT_EQ(1, tool("fit 8x8 in out.png"));
	EXPECT_TRUE(said("more pixels than the header says"));
}

/* Some rows have noise, so that every scan of a progressive JPEG contains data. */
static __u32 grainy_patchwork(unsigned int x, unsigned int y)
{
	return patchwork(x, y) + (y % 256 < 16 ? (x * 2654435761 + y * y) % 23 * 0x010101 : 0);
}

/* The tool is the one without sanitizers. The encoder's memory must not be counted as its. */
static bool is_cheap_to_read(bool png, bool progressive)
{
	struct rusage usage;
	int status;

	fflush(stdout);
	if (!fork()) {
		if (png)
			encode_png("in", 3 * patch_size, 2 * patch_size, patchwork);
		else
			encode_jpeg("in", 3 * patch_size, 2 * patch_size, grainy_patchwork,
				    (struct jpeg_kind){ .progressive = progressive });
		_exit(0);
	}
	wait(NULL);
	if (!fork())
		_exit(!run("$T6963CTL_PLAIN fit 3x2 in - >small && mv small in"));
	wait4(-1, &status, 0, &usage);
	printf("# %ld.%02ld s and %ld KiB\n", usage.ru_utime.tv_sec,
	       usage.ru_utime.tv_usec / 10000, usage.ru_maxrss);

	return !status && usage.ru_maxrss < 100000000 / 1024 && usage.ru_utime.tv_sec < 5 &&
	       has_patches("abcdef", 3);
}

TEST_F_TIMEOUT(formats, fifty_megapixels, PATIENCE)
{
	patch_size = 2896;
	EXPECT_TRUE(is_cheap_to_read(false, false));
	EXPECT_TRUE(is_cheap_to_read(false, true));
	EXPECT_TRUE(is_cheap_to_read(true, false));
}

TEST_HARNESS_MAIN

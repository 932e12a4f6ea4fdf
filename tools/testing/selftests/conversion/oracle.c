// SPDX-License-Identifier: GPL-2.0-only
/* The conversions as the manual and auto.rst give them, without the driver's code. */

#include "bayer.h"
#include "oracle.h"

enum { BLACK, RED, BLUE = 4, MAGENTA, GREY = 7, NO_COLOUR = 16 };

static u32 colour_at(const struct scene *scene, int x, int y)
{
	x = x < 0 ? 0 : min(x, scene->width - 1);
	y = y < 0 ? 0 : min(y, scene->height - 1);
	return scene->colours[y * scene->width + x];
}

static int luminance(u32 rgb)
{
	return (77 * (rgb >> 16) + 150 * (rgb >> 8 & 0xff) + 29 * (rgb & 0xff)) / 256;
}

static int median(int a, int b, int c)
{
	if (a > b)
		return median(b, a, c);

	return c < a ? a : min(b, c);
}

/* Auto's rule for what is not a console. It works in half luminances. */
static bool picture_lit(const struct scene *scene, int x, int y)
{
	int near[3][3], rows[3], low = 127, high = 0, own, ground, i, j;

	for (j = 0; j < 3; j++) {
		for (i = 0; i < 3; i++) {
			near[j][i] = luminance(colour_at(scene, x + i - 1, y + j - 1)) / 2;
			low = min(low, near[j][i]);
			high = max(high, near[j][i]);
		}
		rows[j] = median(near[j][0], near[j][1], near[j][2]);
	}
	own = near[1][1];
	ground = median(rows[0], rows[1], rows[2]);

	if (high - low >= (high >= 116 ? 12 : 32))
		return 2 * own >= low + high;
	if (abs(own - ground) >= 8 && (ground <= 28 || ground >= 96))
		return ground <= 28;

	return own >= 29 + bayer(4, x % 4, y % 4) * 67 / 15;
}

static int console_colour(const struct scene *scene, int x, int y)
{
	int i = 0;

	while (i < NO_COLOUR && colour_at(scene, x, y) != scene_round(scene, console_colours[i]))
		i++;
	return i;
}

static bool is_dark(int colour)
{
	return colour == BLACK || colour == RED || colour == BLUE || colour == MAGENTA;
}

/* @colours is 0 beyond the edge, and -1 for a cell with a colour that the console lacks. */
struct cell {
	int colours, ground, ink;
};

struct grid {
	int width, height;
	struct cell cells[640 / 8 + 2][640 / 6 + 3];
};

static struct cell survey(const struct scene *scene, struct rect rect)
{
	int votes[NO_COLOUR + 1] = { }, area = rect.width * rect.height, black = 0, colour, x, y;
	struct cell cell = { .ground = console_colour(scene, rect.x, rect.y) };

	for (y = 0; y < rect.height; y++) {
		for (x = 0; x < rect.width; x++) {
			colour = console_colour(scene, rect.x + x, rect.y + y);
			cell.colours += !votes[colour];
			votes[colour] += 1 + (x == rect.width - 1) + (y == rect.height - 1);
			black += colour == BLACK;
			if (colour != cell.ground)
				cell.ink = colour;
		}
	}
	if (votes[NO_COLOUR])
		return (struct cell){ -1, NO_COLOUR };
	if (cell.colours > 2)
		return (struct cell){ 3, 4 * black >= area ? BLACK : NO_COLOUR };
	if (cell.colours == 2 && votes[cell.ink] > votes[cell.ground])
		return (struct cell){ 2, cell.ink, cell.ground };

	return cell;
}

static struct grid *divide(const struct scene *scene, int width, int height)
{
	struct grid *grid = calloc(1, sizeof(*grid));
	int x, y;

	grid->width = width;
	grid->height = height;
	for (y = 0; y < scene->height; y += height)
		for (x = 0; x < scene->width; x += width)
			grid->cells[y / height][x / width] = survey(scene, (struct rect){
				x, y, min(width, scene->width - x), min(height, scene->height - y)
			});
	return grid;
}

/* The cell that is some cells away from that of a pixel. */
static struct cell cell_at(const struct grid *grid, int x, int y, int right, int down)
{
	x = x / grid->width + right;
	y = y / grid->height + down;
	return x < 0 || y < 0 ? (struct cell){ } : grid->cells[y][x];
}

/* E for the edge, T for text on the same ground, B for black, b for black one cell further. */
static char side(const struct grid *grid, int x, int y, int right, int down)
{
	struct cell own = cell_at(grid, x, y, 0, 0), next = cell_at(grid, x, y, right, down);
	char black = 'B';

	if (!next.colours)
		return 'E';
	if (next.colours == 1 && next.ground != BLACK) {
		next = cell_at(grid, x, y, 2 * right, 2 * down);
		black = 'b';
	}
	if (next.colours == 2 && next.ground == own.ground)
		return next.ink == BLACK ? black : 'T';

	return next.colours && next.ground == BLACK ? black : '?';
}

static bool is_block(const struct grid *grid, int x, int y)
{
	const char across[] = { side(grid, x, y, -1, 0), side(grid, x, y, 1, 0), 0 };
	const char down[] = { side(grid, x, y, 0, -1), side(grid, x, y, 0, 1), 0 };
	const char *between_black = "BB Bb bB bb", *at_the_edge = "EB BE";
	int i;

	for (i = 0; i < 4 * 3; i++) {
		struct cell dialog = cell_at(grid, x, y, -(i % 4), -(i / 4));

		if (dialog.colours == 2 && dialog.ground == GREY)
			at_the_edge = "";
	}
	return !strchr(across, 'T') &&
	       (strstr(between_black, across) || strstr(between_black, down) ||
		strstr(at_the_edge, across) || strstr(at_the_edge, down));
}

static bool cell_lit(const struct grid *grid, int x, int y, int colour)
{
	struct cell cell = cell_at(grid, x, y, 0, 0);

	if (colour == BLACK)
		return false;
	if (cell.ground == BLACK || (cell.colours == 2 && cell.ink == BLACK))
		return true;
	if (cell.colours == 1)
		return !is_dark(colour) || is_block(grid, x, y);
	if (cell.colours == 2)
		return (colour == cell.ground) != is_dark(cell.ground);

	return !is_dark(colour);
}

static bool auto_lit(const struct scene *scene, const struct grid *tiles,
		     const struct grid *narrow, int x, int y)
{
	struct cell tile = cell_at(tiles, x, y, 0, 0);
	bool mixed = false, border = tile.colours == 2;
	int i;

	for (i = 0; i < 3 * 3; i++) {
		int colours = cell_at(tiles, x, y, i % 3 - 1, i / 3 - 1).colours;

		if (colours < 0)
			return picture_lit(scene, x, y);
		mixed |= colours > 2;
	}
	for (i = 0; i < 2 * 2; i++) {
		struct cell cell = cell_at(narrow, min(x / 8 * 8 + i % 2 * 7, scene->width - 1),
					   min(y / 8 * 8 + i / 2 * 7, scene->height - 1), 0, 0);

		border &= cell.colours == 1 || (cell.colours == 2 && cell.ground != BLACK &&
						cell.ink != tile.ground && cell.ink != tile.ink);
	}

	return cell_lit(mixed || border ? narrow : tiles, x, y, console_colour(scene, x, y));
}

static bool plain_lit(const struct t6963c_options *opts, u32 rgb, int x, int y)
{
	if (opts->conversion == T6963C_CONSOLE)
		return max3(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff) >= 80;
	if (opts->conversion == T6963C_THRESHOLD)
		return luminance(rgb) >= opts->threshold;

	return luminance(rgb) >= 4 * bayer(8, x % 8, y % 8) + 2;
}

bool *oracle(const struct scene *scene)
{
	bool *lit = malloc(scene->width * scene->height), *next = lit;
	struct grid *tiles = NULL, *narrow = NULL;
	int x, y;

	if (scene->opts.conversion == T6963C_AUTO) {
		tiles = divide(scene, 8, 8);
		narrow = divide(scene, 6, 12);
	}
	for (y = 0; y < scene->height; y++)
		for (x = 0; x < scene->width; x++)
			*next++ = tiles ? auto_lit(scene, tiles, narrow, x, y) :
					  plain_lit(&scene->opts, colour_at(scene, x, y), x, y);
	free(tiles);
	free(narrow);
	return lit;
}

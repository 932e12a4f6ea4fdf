// SPDX-License-Identifier: GPL-2.0-only
/* A device-tree node that a test writes and plugs into the running kernel. */

#include <glob.h>
#include <libfdt.h>
#include <stdio.h>

#include "guest.h"
#include "node.h"

#define DEVICES "/sys/bus/platform/devices/"

static int checked(int result, const char *what)
{
	if (result < 0)
		bail("%s: %s", what, fdt_strerror(result));
	return result;
}

void node_begin(struct node *node, const char *name, const char *compatible)
{
	snprintf(node->name, sizeof(node->name), "%s", name);
	checked(fdt_create_empty_tree(node->tree, sizeof(node->tree)), name);
	node->offset = checked(fdt_add_subnode(node->tree, 0, name), name);
	node_string(node, "compatible", compatible);
}

void node_bytes(struct node *node, const char *property, const void *value, size_t size)
{
	checked(fdt_setprop(node->tree, node->offset, property, value, size), property);
}

void node_u32(struct node *node, const char *property, unsigned int value)
{
	checked(fdt_setprop_u32(node->tree, node->offset, property, value), property);
}

void node_flag(struct node *node, const char *property)
{
	node_bytes(node, property, NULL, 0);
}

void node_string(struct node *node, const char *property, const char *value)
{
	node_bytes(node, property, value, strlen(value) + 1);
}

void node_delete(struct node *node, const char *property)
{
	checked(fdt_delprop(node->tree, node->offset, property), property);
}

static unsigned int handle_of(const char *target)
{
	fdt32_t cells[2];

	if (read_file(text("/proc/device-tree/%s/phandle", target), cells, sizeof(cells)) != 4)
		bail("%s has no phandle", target);
	return fdt32_to_cpu(cells[0]);
}

void node_phandle(struct node *node, const char *property, const char *target)
{
	node_u32(node, property, handle_of(target));
}

void node_gpios(struct node *node, const char *property, const char *chip, unsigned int first,
		unsigned int count, bool active_low)
{
	unsigned int handle = handle_of(chip), i;
	fdt32_t cells[count][3];

	for (i = 0; i < count; i++) {
		cells[i][0] = cpu_to_fdt32(handle);
		cells[i][1] = cpu_to_fdt32(first + i);
		cells[i][2] = cpu_to_fdt32(active_low);
	}
	node_bytes(node, property, cells, sizeof(cells));
}

/* A node of an SPI controller or an I2C adapter stands for the expander on it. */
const char *node_file(const char *name, const char *file)
{
	char pattern[160];
	const char *path;
	glob_t found;

	snprintf(pattern, sizeof(pattern), DEVICES "%s/{spi_master/*/spi*.0,i2c-*/*-0020}", name);
	if (glob(pattern, GLOB_BRACE, NULL, &found))
		return text(DEVICES "%s/%s", name, file);

	path = text("%s/%s", found.gl_pathv[0], file);
	globfree(&found);
	return path;
}

const char *node_device(const char *name)
{
	char *path = strdupa(node_file(name, ""));

	path[strlen(path) - 1] = 0;
	return text("%s", strrchr(path, '/') + 1);
}

void node_begin_child(struct node *node, unsigned int address, const char *compatible)
{
	char name[16];

	snprintf(name, sizeof(name), "device@%x", address);
	node->offset = fdt_first_subnode(node->tree, 0);
	node_u32(node, "#address-cells", 1);
	node_u32(node, "#size-cells", 0);
	node->offset = checked(fdt_add_subnode(node->tree, node->offset, name), name);
	node_string(node, "compatible", compatible);
	node_u32(node, "reg", address);
}

bool node_plug(struct node *node)
{
	if (write_file(SIM_DIR "/plug", node->tree, sizeof(node->tree)) < 0)
		bail("plugging %s", node->name);
	return exists(node_file(node->name, "driver"));
}

void node_unplug(const char *name)
{
	if (exists(node_file(name, "")) && write_text(SIM_DIR "/unplug", name))
		bail("unplugging %s", name);
}

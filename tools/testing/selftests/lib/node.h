/* SPDX-License-Identifier: GPL-2.0-only */
/* A device-tree node that a test writes and plugs into the running kernel. */

#ifndef SELFTEST_NODE_H
#define SELFTEST_NODE_H

#include <stdbool.h>
#include <stddef.h>

struct node {
	_Alignas(8) char tree[2048];
	char name[32];
	int offset;
};

/* Setting a property replaces any of that name. */
void node_begin(struct node *node, const char *name, const char *compatible);
/* Adds a device to the bus that the node is. Properties are then set on that device. */
void node_begin_child(struct node *node, unsigned int address, const char *compatible);
void node_bytes(struct node *node, const char *property, const void *value, size_t size);
void node_u32(struct node *node, const char *property, unsigned int value);
void node_flag(struct node *node, const char *property);
void node_string(struct node *node, const char *property, const char *value);
void node_delete(struct node *node, const char *property);
/* @target and @chip are paths in the boot tree, without the first slash. */
void node_phandle(struct node *node, const char *property, const char *target);
void node_gpios(struct node *node, const char *property, const char *chip, unsigned int first,
		unsigned int count, bool active_low);

/* Adds the platform device, and returns whether a driver took it. */
bool node_plug(struct node *node);
/* Removes the platform device @name, if there is one. */
void node_unplug(const char *name);
/* The path of a file in its sysfs directory, lasting as text()'s result does. */
const char *node_file(const char *name, const char *file);
/* The name of the device that has that directory. */
const char *node_device(const char *name);

#endif

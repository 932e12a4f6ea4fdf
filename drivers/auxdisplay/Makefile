# SPDX-License-Identifier: GPL-2.0-only

lcdterm-y := \
	lcdterm_cells.o \
	lcdterm_charset.o \
	lcdterm_escape.o \
	lcdterm_font.o \
	lcdterm_node.o \
	lcdterm_sysfs.o \
	lcdterm_term.o
obj-$(CONFIG_LCDTERM) += lcdterm.o

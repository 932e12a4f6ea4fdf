# SPDX-License-Identifier: GPL-2.0-only

t6963c-y := \
	t6963c_area.o \
	t6963c_auto.o \
	t6963c_budget.o \
	t6963c_cells.o \
	t6963c_chip.o \
	t6963c_config.o \
	t6963c_convert.o \
	t6963c_cycle.o \
	t6963c_diagnose.o \
	t6963c_display.o \
	t6963c_drv.o \
	t6963c_fbdev.o \
	t6963c_flip.o \
	t6963c_flush.o \
	t6963c_node.o \
	t6963c_paint.o \
	t6963c_pipe.o \
	t6963c_place.o \
	t6963c_plan.o \
	t6963c_power.o \
	t6963c_read.o \
	t6963c_repair.o \
	t6963c_report.o \
	t6963c_ring.o \
	t6963c_screen.o \
	t6963c_scrub.o \
	t6963c_selftest.o \
	t6963c_settle.o \
	t6963c_shift.o \
	t6963c_sysfs.o \
	t6963c_text.o \
	t6963c_vblank.o
obj-$(CONFIG_DRM_T6963C) += t6963c.o

t6963c-gpio-y := t6963c_gpio_bus.o t6963c_gpio_drv.o
obj-$(CONFIG_DRM_T6963C_GPIO) += t6963c-gpio.o

t6963c-parport-y := t6963c_parport_bus.o t6963c_parport_drv.o t6963c_parport_param.o \
	t6963c_parport_wiring.o
obj-$(CONFIG_DRM_T6963C_PARPORT) += t6963c-parport.o

# SPDX-License-Identifier: GPL-2.0-only
#
# The commands of the project. Kbuild itself reads the file "Kbuild".
# A comment that starts with ## is a line of "make help".

KDIR ?= /lib/modules/$(shell uname -r)/build
BUILD ?= build

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all modules clean help

Q := $(if $(V),,@)
say = @printf '  %-7s %s\n' '$(1)' '$(2)' >&2; mkdir -p $(@D)

## all: the modules and the Raspberry Pi overlays
all: modules overlays

## modules: the drivers, for the running kernel or the headers in KDIR=
modules:
	@test -d $(KDIR) || { echo "$(KDIR) is missing: install your kernel's headers" \
		"or set KDIR" >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

## clean: remove what was built; downloads stay in ~/.cache/t6963c
clean:
	rm -rf $(BUILD) Module.symvers modules.order .Module.symvers.cmd .modules.order.cmd \
		.module-common.o ..module-common.o.cmd
	find drivers -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name '.*.d' -o -name modules.order \) -delete

## help: this list
help:
	@sed -n 's/^## //p' $(filter-out $(BUILD)/%,$(MAKEFILE_LIST)) | \
		awk -F ': ' '{ printf "  %-14s %s\n", $$1, substr($$0, length($$1) + 3) }'

# The order matters: a file uses the variables of those before it.
include tools/testing/rig/rules.mk
include dts/rules.mk tools/install/rules.mk tools/t6963ctl/rules.mk
include $(addprefix tools/testing/,$(addsuffix /rules.mk,hostkernel bench demo fuzz lint selftests))

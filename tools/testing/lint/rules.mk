# SPDX-License-Identifier: GPL-2.0-only

LINT_PACKAGES := dt-schema flake8 git mypy perl python3-docutils python3-git python3-ply \
	python3-typeshed shellcheck sparse
LINTS := lint-checkpatch lint-shellcheck lint-python lint-sparse lint-layers lint-bindings \
	lint-manual

.PHONY: lint $(LINTS)
## lint: checkpatch --strict, shellcheck, flake8, mypy, sparse with W=1, layers, dt-schema and reST
lint:
	$(Q)$(call rig_make,$(LINT_PACKAGES),-k $(LINTS))

ifdef RIG
PROJECT_FILES = $(wildcard $(shell git ls-files --cached --others --exclude-standard))

lint-checkpatch:
	$(call say,LINT,checkpatch)
	$(Q)tools/testing/lint/checkpatch.sh $(LINUX_SOURCE) $(BUILD)/checkpatch \
		$(filter %.c %.h %.dts %.dtsi %.yaml %.rst %Kconfig,$(PROJECT_FILES))

lint-shellcheck:
	$(call say,LINT,shellcheck)
	$(Q)shellcheck -x $(sort $(filter %.sh,$(PROJECT_FILES)) \
		$(shell grep -lsE '^#!.*[/ ](ba)?sh$$' $(PROJECT_FILES)))

lint-python:
	$(call say,LINT,flake8 and mypy)
	$(Q)/usr/bin/flake8 --max-line-length 100 $(filter %.py,$(PROJECT_FILES))
	$(Q)/usr/bin/mypy --strict --no-error-summary --cache-dir $(BUILD)/mypy examples

lint-sparse:
	$(call say,LINT,sparse)
	$(Q)tools/testing/lint/sparse.sh $(KERNEL_DIR) $(GUEST)/sparse $(MODULE_SOURCES)

lint-layers: lint-sparse
	$(call say,LINT,layers)
	$(Q)tools/testing/lint/layers.sh $(GUEST)/sparse

lint-bindings:
	$(call say,LINT,dt-schema)
	$(Q)tools/testing/lint/bindings.sh $(LINUX_SOURCE) $(BUILD)/bindings \
		$(filter Documentation/devicetree/%.yaml,$(PROJECT_FILES))

lint-manual:
	$(call say,LINT,manual)
	$(Q)for page in $(filter %.rst,$(PROJECT_FILES)); do \
		/usr/bin/rst2html --halt=warning $$page >/dev/null || exit 1; done
endif

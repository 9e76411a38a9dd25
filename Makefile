# Each part of the project brings its own mk/*.mk, which adds to these lists:
#   BUILD    files of the installed tree      LINT    phony lint targets
#   FORMAT   phony format targets             CHECK   test targets besides the JUnit suite
#   BUILD_PACKAGES, TEST_PACKAGES             the Debian packages that building and testing need
TREE := target/lcdcosim
MVN ?= mvn -B -q
# Make predefines LINT.
LINT :=

.DEFAULT_GOAL := build
.DELETE_ON_ERROR:
include $(sort $(wildcard mk/*.mk))

.PHONY: build test lint format clean build-packages test-packages
build: build-packages
	@$(MAKE) --no-print-directory -s $(BUILD)

test: test-packages lint build
	$(filter-out -q,$(MVN)) --no-transfer-progress test
	@$(if $(CHECK),$(MAKE) --no-print-directory $(CHECK))

lint: test-packages $(LINT)
format: $(FORMAT)

build-packages:
	@scripts/packages $(sort $(BUILD_PACKAGES))

test-packages:
	@scripts/packages $(sort $(BUILD_PACKAGES) $(TEST_PACKAGES))

clean:
	rm -rf target

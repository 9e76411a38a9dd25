# The archive and the installation. Both are the built tree, with the docs and examples beside it.
VERSION := $(shell sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
DIST := lcdcosim-$(VERSION)-linux-$(shell uname -m)
STAGE := target/dist/$(DIST)
PREFIX ?= /usr/local
LEFTOVERS := cds build sim_build obj_dir lcdcosim-out results.xml __pycache__ .pytest_cache

.PHONY: stage dist install uninstall
stage: build
	rm -rf $(STAGE)
	mkdir -p $(STAGE)
	tar -c $(LEFTOVERS:%=--exclude=%) $(wildcard README.md LICENSE*) docs testbenches \
	  -C $(TREE) . | tar -x -C $(STAGE)
	install scripts/install.sh $(STAGE)
	chmod -R a+rX,go-w $(STAGE)

dist: stage
	tar -czf target/$(DIST).tar.gz --sort=name --owner=0 --group=0 -C $(dir $(STAGE)) $(DIST)
	@echo "Made target/$(DIST).tar.gz"

# Through the environment, so that the paths may hold any character.
install uninstall: export PREFIX := $(PREFIX)
install: stage
	$(STAGE)/install.sh "$$PREFIX"

uninstall:
	scripts/install.sh --remove "$$PREFIX"

# lcdcosim in a plain Makefile. A run that finds an error fails its target.
#   make icarus        make verilator        make -j2 regression SEEDS="1 2 3 4"
SOURCES := tb_bars.v
SEEDS ?= 1 2 3 4
PLUSARGS ?=
RUN_ARGS = +lcdcosim_config=lcd.yaml $(PLUSARGS)

.PHONY: icarus verilator regression clean FORCE
icarus: build/tb.vvp
	vvp -n $(shell lcdcosim flags vvp) $< $(RUN_ARGS)

verilator: build/obj_dir/tb
	$< $(RUN_ARGS)

build/tb.vvp: $(SOURCES)
	mkdir -p $(@D)
	iverilog $(shell lcdcosim flags iverilog) -o $@ $^

build/obj_dir/tb: $(SOURCES)
	mkdir -p $(@D)
	verilator --binary --timing -j 0 $(shell lcdcosim flags verilator) --Mdir $(@D) -o tb $^

# Every seed runs, whatever the others do, and the merge gives the verdict.
regression: $(SEEDS:%=build/seed-%)
	lcdcosim merge $^

build/seed-%: build/tb.vvp FORCE
	rm -rf $@
	-vvp -n $(shell lcdcosim flags vvp) $< $(RUN_ARGS) +seed=$* +lcdcosim_out=$@

clean:
	rm -rf build lcdcosim-out

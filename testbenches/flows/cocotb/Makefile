# A cocotb test under Icarus. It fails if an assertion does, or if lcdcosim finds an error.
SIM := icarus
VERILOG_SOURCES := $(CURDIR)/top.v
COCOTB_TOPLEVEL := top
COCOTB_TEST_MODULES := test_lcd

COMPILE_ARGS += $(shell lcdcosim flags iverilog)
SIM_ARGS += -n $(shell lcdcosim flags vvp)
COCOTB_PLUSARGS += +lcdcosim_config=../lcd.yaml $(PLUSARGS)

include $(shell cocotb-config --makefiles)/Makefile.sim

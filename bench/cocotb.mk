# tb_serial without the chip, watched by monitor.py.
BENCH := $(dir $(abspath $(lastword $(MAKEFILE_LIST))))
SIM := icarus
VERILOG_SOURCES := $(BENCH)rtl/tb_serial.v
COMPILE_ARGS += -DBARE -y $(BENCH)rtl -y $(BENCH)../testbenches/common
COCOTB_TOPLEVEL := tb_serial
COCOTB_TEST_MODULES := monitor
COCOTB_PLUSARGS += +bytes=$(BYTES)
export PYTHONPATH := $(BENCH)

include $(shell cocotb-config --makefiles)/Makefile.sim

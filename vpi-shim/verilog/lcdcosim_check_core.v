// What the <chip>_check modules share: it hands the pins, and the outputs of the user's own chip,
// to the model for comparison. It drives nothing.
`include "lcdcosim_begin.vh"
`ifndef VERILATOR
`timescale 1s / 1s
`endif
module lcdcosim_check_core #(
    parameter CHIP = "",
    parameter WIDTH = 8,
    parameter COMMONS = 1,
    parameter SEGMENTS = 1,
    parameter real VDD = 3.0,
    parameter DISPLAY_CLOCKS = 0,
    parameter CHECK_PANEL = 0
) (
    input wire [9:0] control,  // ms osc1 sel68 ps1 ps wr_n rd_n a0 cs_n res_n
    input wire [WIDTH-1:0] bus,
    input wire [3:0] clocks,  // clk fr flm cl
    input wire [16:0] dut_bus,  // the enable, above the data
    /* verilator lint_off UNUSEDSIGNAL */
    input wire [3*COMMONS-1:0] dut_commons,
    input wire [3*SEGMENTS-1:0] dut_segments
    /* verilator lint_on UNUSEDSIGNAL */
);
  /* verilator tracing_off */
  localparam integer OPTIONS = (DISPLAY_CLOCKS != 0 ? 1 : 0) | 2 | (CHECK_PANEL != 0 ? 4 : 0);
  localparam [9:0] SERIAL_STRAP = 0;
  `include "lcdcosim_device.vh"

`ifdef VERILATOR
  // All the widths share one import, so each vector is widened to the most that any chip needs.
  localparam WIDEST = 1152;
  import "DPI-C" function void lcdcosim_dpi_observe(
    chandle device, int which, bit [WIDEST-1:0] value, int bits);
  import "DPI-C" function void lcdcosim_dpi_observe_bus(chandle device, int value);

  always_comb lcdcosim_dpi_sense(device, {2'b0, clocks, control, 16'(bus)}, 32'h3FFF_FFFF);
  always_comb lcdcosim_dpi_observe_bus(device, 32'(dut_bus));
  if (CHECK_PANEL != 0) begin : panel
    always_comb lcdcosim_dpi_observe(device, 1, WIDEST'(dut_commons), 3 * COMMONS);
    always_comb lcdcosim_dpi_observe(device, 2, WIDEST'(dut_segments), 3 * SEGMENTS);
  end
`else
  initial begin
    $lcdcosim_attach(device(0), control, clocks, bus);
    $lcdcosim_observe(device(0), 0, dut_bus);
    if (CHECK_PANEL != 0) begin
      $lcdcosim_observe(device(0), 1, dut_commons);
      $lcdcosim_observe(device(0), 2, dut_segments);
    end
  end
`endif
endmodule
`include "lcdcosim_end.vh"

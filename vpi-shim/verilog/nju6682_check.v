// Compares the outputs of a user's own NJU6682 with the golden model's. It drives nothing.
// Output i of dut_com and dut_seg is bits [3*i+2:3*i]: its voltage level, 0 for the highest.
`include "lcdcosim_begin.vh"
`ifndef VERILATOR
`timescale 1s / 1s
`endif
module nju6682_check #(
    parameter real VDD = 3.000000001,  // 3.0 V, unless the config says otherwise
    parameter DISPLAY_CLOCKS = 0,
    parameter CHECK_PANEL = 0
) (
    input wire res_n,
    input wire cs_n,
    input wire a0,
    input wire rd_n,
    input wire wr_n,
    input wire [15:0] d,
    input wire ps1,
    input wire ps0,
    input wire sel68,
    input wire osc1,
    input wire [15:0] dut_d,
    input wire dut_d_oe,
    input wire [3*160-1:0] dut_com,
    input wire [3*132-1:0] dut_seg
);
  lcdcosim_check_core #(
      .CHIP("nju6682"),
      .WIDTH(16),
      .COMMONS(160),
      .SEGMENTS(132),
      .VDD(VDD),
      .DISPLAY_CLOCKS(DISPLAY_CLOCKS),
      .CHECK_PANEL(CHECK_PANEL)
  ) core (
      .control({1'b0, osc1, sel68, ps1, ps0, wr_n, rd_n, a0, cs_n, res_n}),
      .bus(d),
      .clocks(4'b0),
      .dut_bus({dut_d_oe, dut_d}),
      .dut_commons(dut_com),
      .dut_segments(dut_seg)
  );

  `include "lcdcosim_queries.vh"
endmodule
`include "lcdcosim_end.vh"

// Compares the outputs of a user's own NJU6636 with the golden model's. It drives nothing.
// Output i of dut_com and dut_seg is bits [3*i+2:3*i]: its voltage level, 0 for the highest.
`include "lcdcosim_begin.vh"
`ifndef VERILATOR
`timescale 1s / 1s
`endif
module nju6636_check #(
    parameter real VDD = 3.000000001,  // 3.0 V, unless the config says otherwise
    parameter DISPLAY_CLOCKS = 0,
    parameter CHECK_PANEL = 0
) (
    input wire res_n,
    input wire rs,
    input wire rw,
    input wire e,
    input wire [7:0] db,
    input wire ps,
    input wire sel1,
    input wire sel2,
    input wire osc1,
    input wire [7:0] dut_d,
    input wire dut_d_oe,
    input wire [3*18-1:0] dut_com,
    input wire [3*80-1:0] dut_seg
);
  lcdcosim_check_core #(
      .CHIP("nju6636"),
      .WIDTH(8),
      .COMMONS(18),
      .SEGMENTS(80),
      .VDD(VDD),
      .DISPLAY_CLOCKS(DISPLAY_CLOCKS),
      .CHECK_PANEL(CHECK_PANEL)
  ) core (
      .control({1'b0, osc1, sel2, sel1, ps, rw, e, rs, 1'b0, res_n}),
      .bus(db),
      .clocks(4'b0),
      .dut_bus({dut_d_oe, 8'b0, dut_d}),
      .dut_commons(dut_com),
      .dut_segments(dut_seg)
  );

  `include "lcdcosim_queries.vh"
endmodule
`include "lcdcosim_end.vh"

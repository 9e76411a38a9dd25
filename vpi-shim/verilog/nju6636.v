// The golden model of the NJU6636: 16 x 2 characters and 80 icons.
// In serial mode, CS is db[7], the data is db[6] and SCL is e. Tie osc1 low for the internal oscillator.
`include "lcdcosim_begin.vh"
`ifndef VERILATOR
`timescale 1s / 1s
`endif
module nju6636 #(
    parameter real VDD = 3.000000001,  // 3.0 V, unless the config says otherwise
    parameter DISPLAY_CLOCKS = 0
) (
    input wire res_n,
    input wire rs,
    input wire rw,
    input wire e,
    inout wire [7:0] db,
    input wire ps,
    input wire sel1,
    input wire sel2,
    input wire osc1
);
  wire [3:0] unused_level, unused_enable;

  lcdcosim_core #(
      .CHIP("nju6636"),
      .WIDTH(8),
      .VDD(VDD),
      .DISPLAY_CLOCKS(DISPLAY_CLOCKS),
      .SERIAL_STRAP(10'h020)
  ) core (
      .control({1'b0, osc1, sel2, sel1, ps, rw, e, rs, 1'b0, res_n}),
      .strap(ps),
      .bus(db),
      .clocks(4'b0),
      .clock_level(unused_level),
      .clock_enable(unused_enable)
  );

  `include "lcdcosim_queries.vh"
endmodule
`include "lcdcosim_end.vh"

// The golden model of the NJU6679: 132 x 128, monochrome.
// In serial mode, SI is d[7] and SCL is d[6]. Tie osc1 low for the internal oscillator.
`include "lcdcosim_begin.vh"
`ifndef VERILATOR
`timescale 1s / 1s
`endif
module nju6679 #(
    parameter real VDD = 3.000000001,  // 3.0 V, unless the config says otherwise
    parameter DISPLAY_CLOCKS = 0
) (
    input wire res_n,
    input wire cs_n,
    input wire a0,
    input wire rd_n,
    input wire wr_n,
    inout wire [7:0] d,
    input wire ps,
    input wire sel68,
    input wire osc1
);
  wire [3:0] unused_level, unused_enable;

  lcdcosim_core #(
      .CHIP("nju6679"),
      .WIDTH(8),
      .VDD(VDD),
      .DISPLAY_CLOCKS(DISPLAY_CLOCKS),
      .SERIAL_STRAP(10'h020)
  ) core (
      .control({1'b0, osc1, sel68, 1'b0, ps, wr_n, rd_n, a0, cs_n, res_n}),
      .strap(ps),
      .bus(d),
      .clocks(4'b0),
      .clock_level(unused_level),
      .clock_enable(unused_enable)
  );

  `include "lcdcosim_queries.vh"
endmodule
`include "lcdcosim_end.vh"

// The golden model of the NJU6682: 132 x 160, four greys.
// In serial mode, SI is d[7] and SCL is d[6]. Tie osc1 low for the internal oscillator.
`include "lcdcosim_begin.vh"
`ifndef VERILATOR
`timescale 1s / 1s
`endif
module nju6682 #(
    parameter real VDD = 3.000000001,  // 3.0 V, unless the config says otherwise
    parameter DISPLAY_CLOCKS = 0
) (
    input wire res_n,
    input wire cs_n,
    input wire a0,
    input wire rd_n,
    input wire wr_n,
    inout wire [15:0] d,
    input wire ps1,
    input wire ps0,
    input wire sel68,
    input wire osc1
);
  wire [3:0] unused_level, unused_enable;

  lcdcosim_core #(
      .CHIP("nju6682"),
      .WIDTH(16),
      .VDD(VDD),
      .DISPLAY_CLOCKS(DISPLAY_CLOCKS),
      .SERIAL_STRAP(10'h040)
  ) core (
      .control({1'b0, osc1, sel68, ps1, ps0, wr_n, rd_n, a0, cs_n, res_n}),
      .strap(ps1),
      .bus(d),
      .clocks(4'b0),
      .clock_level(unused_level),
      .clock_enable(unused_enable)
  );

  `include "lcdcosim_queries.vh"
endmodule
`include "lcdcosim_end.vh"

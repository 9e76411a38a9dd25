// The golden model of the NJU6815: 80 x 128, 4096 colours.
// In serial mode, SCL is d[0] and SDA is d[1]. Tie osc1 low for the internal oscillator.
`include "lcdcosim_begin.vh"
`ifndef VERILATOR
`timescale 1s / 1s
`endif
module nju6815 #(
    parameter real VDD = 3.000000001,  // 3.0 V, unless the config says otherwise
    parameter DISPLAY_CLOCKS = 0
) (
    input wire res_n,
    input wire cs_n,
    input wire rs,
    input wire rd_n,
    input wire wr_n,
    inout wire [15:0] d,
    input wire ps,
    input wire sel68,
    input wire osc1,
    inout wire cl,
    inout wire flm,
    inout wire fr,
    inout wire clk
);
  wire [3:0] level, enable;

  assign cl  = enable[0] ? level[0] : 1'bz;
  assign flm = enable[1] ? level[1] : 1'bz;
  assign fr  = enable[2] ? level[2] : 1'bz;
  assign clk = enable[3] ? level[3] : 1'bz;

  lcdcosim_core #(
      .CHIP("nju6815"),
      .WIDTH(16),
      .VDD(VDD),
      .DISPLAY_CLOCKS(DISPLAY_CLOCKS),
      .SERIAL_STRAP(10'h020)
  ) core (
      .control({1'b0, osc1, sel68, 1'b0, ps, wr_n, rd_n, rs, cs_n, res_n}),
      .strap(ps),
      .bus(d),
      .clocks({clk, fr, flm, cl}),
      .clock_level(level),
      .clock_enable(enable)
  );

  `include "lcdcosim_queries.vh"
endmodule
`include "lcdcosim_end.vh"

// The clone's bench, with a second checker. That one sees a segment at a wrong level for 5 us
// whenever the host has been idle for four frames, so its count proves that the panel was still
// being compared at the end of each mode.
`timescale 1ns / 1ps

module probed;
  tb_lockstep bench ();

  localparam FOUR_FRAMES = 4 * 88 * 6;  // of the longest kind, in cycles of the oscillator
  reg wrong = 0;
  integer cycles = 0, busy_at = 0;
  always @(bench.cs_n or bench.a0 or bench.wr_n or bench.d) busy_at = cycles;
  always @(negedge bench.osc) begin
    cycles = cycles + 1;
    if (cycles - busy_at == FOUR_FRAMES) begin
      wrong = 1;
      #5000 wrong = 0;
    end
  end

  // VDD and V2 change places, and so do V5 and V3: on becomes off, and off on.
  wire [2:0] level = bench.seg[2:0];
  wire [2:0] other = level ^ (level[0] ? 3'b110 : 3'b010);

  nju6679_check #(.CHECK_PANEL(1)) probe (
      .res_n(bench.res_n), .cs_n(bench.cs_n), .a0(bench.a0), .rd_n(bench.rd_n), .wr_n(bench.wr_n),
      .d(bench.d), .ps(bench.ps), .sel68(bench.sel68), .osc1(bench.osc && bench.external),
      .dut_d(bench.d_out), .dut_d_oe(bench.d_oe), .dut_com(bench.com),
      .dut_seg({bench.seg[395:3], wrong ? other : level})
  );
endmodule

// Times the line clock of an NJU6821 in black and white. Half a period of its oscillator is more
// steps of this precision than 32 bits hold.
`timescale 1ns / 1fs

module tb_slow_clocks;
  reg res_n = 0, wr_n = 1;
  reg [15:0] word = 16'h0085;  // Display control (1), with MON and ON
  wire [15:0] d = word;
  wire cl, flm, fr, clk;
  realtime began;
  integer lines = 0;

  nju6821 #(
      .DISPLAY_CLOCKS(1)
  ) lcd (
      .res_n(res_n), .cs_n(1'b0), .rs(1'b1), .rd_n(1'b1), .wr_n(wr_n), .d(d), .ps(1'b1),
      .sel68(1'b0), .osc1(1'b0), .ms(1'b1), .cl(cl), .flm(flm), .fr(fr), .clk(clk)
  );

  always @(posedge cl) begin
    lines = lines + 1;
    if (lines == 3) began = $realtime;
    if (lines == 6) $display("3 lines in %0.0f us", ($realtime - began) / 1000);
  end

  initial begin
    #(64'd11_000) res_n = 1;
    #2000 wr_n = 0;
    #1000 wr_n = 1;
    #(64'd2_000_000) $finish;
  end
endmodule

// Draws the splash screen on an NJU6679 through its 8080 or 6800 interface, and reads it back.
`timescale 1ns / 1ps

module parallel_controller #(
    parameter [0:0]   M6800    = 0,  // 1: rd_n is E and wr_n is R/W
    parameter integer CLOCK_NS = 40
) (
    input  wire       clk,
    input  wire       rst,
    output wire       finished,
    output wire       mismatch,
    output wire       res_n,
    output wire       cs_n,
    output wire       a0,
    output wire       rd_n,
    output wire       wr_n,
    inout  wire [7:0] d
);
  wire valid, read, word_a0, done;
  wire [7:0] word, answer;

  splash_sequencer #(
      .CLOCK_NS (CLOCK_NS),
      .READ_BACK(1'b1)
  ) sequencer (
      .clk(clk), .rst(rst), .res_n(res_n), .finished(finished), .mismatch(mismatch),
      .valid(valid), .read(read), .word_a0(word_a0), .word(word), .answer(answer), .done(done)
  );

  lcd_parallel_bus #(
      .M6800   (M6800),
      .CLOCK_NS(CLOCK_NS)
  ) bus (
      .clk(clk), .rst(rst),
      .valid(valid), .read(read), .word_a0(word_a0), .word(word), .answer(answer), .done(done),
      .cs_n(cs_n), .a0(a0), .rd_n(rd_n), .wr_n(wr_n), .d(d)
  );
endmodule

// Draws the splash screen on an NJU6679 through its serial interface.
`timescale 1ns / 1ps

module serial_controller #(
    parameter integer CLOCK_NS = 40
) (
    input  wire clk,
    input  wire rst,
    output wire finished,
    output wire res_n,
    output wire cs_n,
    output wire a0,
    output wire scl,
    output wire si
);
  wire valid, word_a0, done, unused_read, unused_mismatch;
  wire [7:0] word;

  splash_sequencer #(
      .CLOCK_NS(CLOCK_NS)
  ) sequencer (
      .clk(clk), .rst(rst), .res_n(res_n), .finished(finished), .mismatch(unused_mismatch),
      .valid(valid), .read(unused_read), .word_a0(word_a0), .word(word), .answer(8'h00), .done(done)
  );

  lcd_serial_bus #(
      .CLOCK_NS(CLOCK_NS)
  ) bus (
      .clk(clk), .rst(rst), .valid(valid), .word_a0(word_a0), .word(word), .done(done),
      .cs_n(cs_n), .a0(a0), .scl(scl), .si(si)
  );
endmodule

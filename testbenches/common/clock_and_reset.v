// For benches: a clock, and a reset that is high for its first four rising edges.
`timescale 1ns / 1ps

module clock_and_reset #(
    parameter integer CLOCK_NS = 40
) (
    output reg clk,
    output reg rst
);
  initial begin
    clk = 1'b0;
    forever #(CLOCK_NS / 2.0) clk = !clk;
  end

  initial begin
    rst = 1'b1;
    #(4 * CLOCK_NS) rst = 1'b0;
  end
endmodule

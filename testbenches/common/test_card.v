// A colour test card, four bits to a channel: eight bars, then a red, a green and a blue ramp, with
// a white diagonal from the top left corner. Rows below the card are a grey ramp.
`timescale 1ns / 1ps

module test_card #(
    parameter integer WIDTH  = 80,
    parameter integer HEIGHT = 128
) (
    input  wire [ 7:0] x,
    input  wire [ 7:0] y,
    output reg  [11:0] rgb
);
  wire [11:0] unused_high;
  wire [ 3:0] ramp;
  wire [15:0] band = {6'b0, y, 2'b0} / HEIGHT[15:0];

  assign {unused_high, ramp} = {4'b0, x, 4'b0} / WIDTH[15:0];

  always @* begin
    case (band)
      0: rgb = {{4{ramp[3]}}, {4{ramp[2]}}, {4{ramp[1]}}};
      1: rgb = {ramp, 8'h00};
      2: rgb = {4'h0, ramp, 4'h0};
      3: rgb = {8'h00, ramp};
      default: rgb = {3{ramp}};
    endcase
    if (x == y) rgb = 12'hfff;
  end
endmodule

// The picture, as the NJU6682 stores it: a word is eight pixels of one line, the leftmost in bits
// 15:14, from 0 (white) to 3 (black). It is four bars above a set of rings; rings.png shows it.
`timescale 1ns / 1ps

module rings (
    input  wire [ 7:0] line,
    input  wire [ 4:0] column,
    output wire [15:0] pixels
);
  function automatic [1:0] level(input integer x, input integer y);
    /* verilator lint_off UNUSEDSIGNAL */
    integer square;  // of the distance from the rings' centre
    /* verilator lint_on UNUSEDSIGNAL */
    begin
      square = (x - 50) * (x - 50) + (y - 100) * (y - 100);
      if (y >= 32) level = square[9:8];
      else level = x < 33 ? 2'd0 : x < 66 ? 2'd1 : x < 99 ? 2'd2 : 2'd3;
    end
  endfunction

  genvar i;
  generate
    for (i = 0; i < 8; i = i + 1) begin : dots
      assign pixels[15-2*i-:2] = level({24'd0, column, 3'd0} + i, {24'd0, line});
    end
  endgenerate
endmodule

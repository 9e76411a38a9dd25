// The picture, as the NJU6679 stores it: a byte is eight pixels of one column, with bit 0 on top.
// It is a border, a winking face and the chip's name; splash.png shows it.
`timescale 1ns / 1ps

module splash (
    input  wire [3:0] page,
    input  wire [7:0] column,
    output wire [7:0] pixels
);
  // Seven rows of seven letters, each in a cell of eight dots.
  localparam [7*56-1:0] NAME = {
    56'h88_38_88_38_38_f8_70,
    56'hc8_10_88_40_40_08_88,
    56'hc8_10_88_80_80_10_88,
    56'ha8_10_88_f0_f0_10_78,
    56'h98_10_88_88_88_20_08,
    56'h98_90_88_88_88_20_10,
    56'h88_60_70_70_70_20_e0
  };

  function automatic in_disc(input integer dx, input integer dy, input integer radius);
    in_disc = dx * dx + dy * dy <= radius * radius;
  endfunction

  function automatic dark(input integer x, input integer y);
    if (x < 2 || x >= 130 || y < 2 || y >= 126) dark = 1'b1;
    else if (y >= 102) dark = y < 116 && x >= 12 && x < 124 && NAME[(115-y)/2*56+(123-x)/2];
    else if (!in_disc(x - 66, y - 51, 38)) dark = in_disc(x - 66, y - 51, 42);
    else if (y >= 60) dark = in_disc(x - 66, y - 51, 28) && !in_disc(x - 66, y - 45, 28);
    else dark = in_disc(x - 51, y - 39, 6) || (x >= 74 && x < 90 && y >= 38 && y < 42);
  endfunction

  genvar row;
  generate
    for (row = 0; row < 8; row = row + 1) begin : rows
      assign pixels[row] = dark({24'd0, column}, {25'd0, page, 3'd0} + row);
    end
  endgenerate
endmodule

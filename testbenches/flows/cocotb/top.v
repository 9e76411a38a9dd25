// The chip on pins that Python drives. Your controller would go between the two.
`timescale 1ns / 1ps

module top;
  reg res_n = 0, cs_n = 1, a0 = 0, rd_n = 1, wr_n = 1;

  // The data bus has two drivers, so Python sets a register and never the net itself.
  reg [7:0] word = 0;
  reg driving = 0;
  wire [7:0] d = driving ? word : 8'bz;

  nju6679 lcd (
      .res_n(res_n), .cs_n(cs_n), .a0(a0), .rd_n(rd_n), .wr_n(wr_n), .d(d),
      .ps(1'b1), .sel68(1'b0), .osc1(1'b0)
  );

  // Python cannot call a Verilog function, so it raises `ask` and then reads these.
  reg ask = 0;
  integer x = 0, y = 0, errors = 0;
  reg [31:0] pixel = 0;
  always @(posedge ask) begin
    errors <= lcd.count("errors");
    pixel  <= lcd.pixel(x, y);
  end
endmodule

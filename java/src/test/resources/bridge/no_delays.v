// A chip whose pins a C++ main drives, in a design with no delays.
`timescale 1ns / 1ns

module no_delays (
    input wire res_n, cs_n, a0, rd_n, wr_n, drives,
    input wire [7:0] out,
    output wire [7:0] in
);
  wire [7:0] d = drives ? out : 8'bz;
  assign in = d;

  nju6679 lcd (
      .res_n(res_n), .cs_n(cs_n), .a0(a0), .rd_n(rd_n), .wr_n(wr_n), .d(d),
      .ps(1'b1), .sel68(1'b0), .osc1(1'b0)
  );
endmodule

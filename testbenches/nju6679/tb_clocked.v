// The parallel controller and the golden NJU6679, with no delays: main.cpp drives the clock.
`timescale 1ns / 1ps

module tb_clocked (
    input  wire clk,
    input  wire rst,
    output wire finished,
    output wire mismatch
);
  wire res_n, cs_n, a0, rd_n, wr_n;
  wire [7:0] d;

  parallel_controller controller (
      .clk(clk), .rst(rst), .finished(finished), .mismatch(mismatch),
      .res_n(res_n), .cs_n(cs_n), .a0(a0), .rd_n(rd_n), .wr_n(wr_n), .d(d)
  );

  nju6679 lcd (
      .res_n(res_n), .cs_n(cs_n), .a0(a0), .rd_n(rd_n), .wr_n(wr_n), .d(d),
      .ps(1'b1), .sel68(1'b0), .osc1(1'b0)
  );
endmodule

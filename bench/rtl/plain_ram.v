// The least that answers tb_parallel: one page, whose address any instruction clears. It checks
// nothing and has no delays.
`timescale 1ns / 1ps

module plain_ram (
    input wire cs_n,
    input wire a0,
    input wire rd_n,
    input wire wr_n,
    inout wire [7:0] d
);
  reg [7:0] cells[0:255];
  reg [7:0] column, holder;
  wire idle = rd_n & wr_n;

  assign d = !cs_n && !rd_n ? holder : 8'bz;

  reg writing;
  always @(negedge idle) writing <= !wr_n;

  always @(posedge idle)
    if (!cs_n) begin
      column <= a0 ? column + 1'b1 : 8'd0;
      if (!writing) holder <= cells[column];
      else if (a0) cells[column] <= d;
    end
endmodule

// Six boards side by side, one for each interface and bus width of the NJU6682.
`timescale 1ns / 1ps

module tb_every_interface;
  wire [5:0] over;

  rings_board #(.INTERFACE(8080), .WIDE(0)) i8080_8 (.over(over[0]));
  rings_board #(.INTERFACE(8080), .WIDE(1)) i8080_16 (.over(over[1]));
  rings_board #(.INTERFACE(6800), .WIDE(0)) m6800_8 (.over(over[2]));
  rings_board #(.INTERFACE(6800), .WIDE(1)) m6800_16 (.over(over[3]));
  rings_board #(.INTERFACE(4)) serial4 (.over(over[4]));
  rings_board #(.INTERFACE(3)) serial3 (.over(over[5]));

  initial begin
    wait (&over);
    $finish;
  end
endmodule

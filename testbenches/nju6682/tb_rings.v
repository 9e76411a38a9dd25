// The controller against the golden NJU6682, on an 8-bit 8080 bus.
//   -D INTERFACE=6800, 4 or 3  another bus     -D WIDE=1  16 data pins
//   -D DUMP  writes the pins to pins.vcd
`timescale 1ns / 1ps
`ifndef INTERFACE
`define INTERFACE 8080
`endif
`ifndef WIDE
`define WIDE 0
`endif

module tb_rings;
  wire over;

  rings_board #(.INTERFACE(`INTERFACE), .WIDE(`WIDE)) board (.over(over));

  initial begin
    wait (over);
    $finish;
  end
endmodule

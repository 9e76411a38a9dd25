// The serial controller against the golden NJU6636.
//   -D FAULT_HD44780  the waits and the line 2 of an HD44780
//   -D DUMP           writes the pins to pins.vcd
`timescale 1ns / 1ps

module tb_serial;
  wire clk, rst, finished;
  wire res_n, rs, cs_n, scl, sio;
  wire [7:0] db;

  clock_and_reset #(.CLOCK_NS(250)) board (.clk(clk), .rst(rst));

  serial_controller controller (
      .clk(clk), .rst(rst), .finished(finished),
      .res_n(res_n), .rs(rs), .cs_n(cs_n), .scl(scl), .sio(sio)
  );

  assign db[7] = cs_n;
  assign db[6] = sio;

  nju6636 lcd (
      .res_n(res_n), .rs(rs), .rw(1'b0), .e(scl), .db(db),
      .ps(1'b0), .sel1(1'b0), .sel2(1'b0), .osc1(1'b0)
  );

  initial begin
`ifdef DUMP
    $dumpfile("pins.vcd");
    $dumpvars(1, res_n, rs, cs_n, scl, sio);
`endif
    wait (finished);
    #1000;
    $finish;
  end
endmodule

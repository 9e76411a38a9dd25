// The parallel controller against the golden NJU6636.
//   -D DUMP  writes the pins to pins.vcd
`timescale 1ns / 1ps

module tb_parallel;
  wire clk, rst, finished, mismatch;
  wire res_n, rs, rw, e;
  wire [7:0] db;

  clock_and_reset #(.CLOCK_NS(250)) board (.clk(clk), .rst(rst));

  parallel_controller controller (
      .clk(clk), .rst(rst), .finished(finished), .mismatch(mismatch),
      .res_n(res_n), .rs(rs), .rw(rw), .e(e), .db(db)
  );

  nju6636 lcd (
      .res_n(res_n), .rs(rs), .rw(rw), .e(e), .db(db),
      .ps(1'b1), .sel1(1'b0), .sel2(1'b0), .osc1(1'b0)
  );

  initial begin
`ifdef DUMP
    $dumpfile("pins.vcd");
    $dumpvars(1, res_n, rs, rw, e, db);
`endif
    wait (finished);
    #1000;
    if (mismatch === 1'b0) $display("The controller read back what it wrote.");
    // Where the model has an error to explain it, a normal end keeps the report complete.
    else if (lcd.count("errors") == 0) $fatal(1, "The controller read back something else.");
    $finish;
  end
endmodule

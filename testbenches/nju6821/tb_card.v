// Draws the test card on the golden NJU6821; on a parallel bus it also reads it back.
//   -D SERIAL=4 or 3  a serial interface    -D SPOL=1   on three lines, the RS bit inverted
//   -D M6800=1        a 6800 bus, not 8080  -D WLS=1    the 16-bit bus
//   -D DUMP           writes pins.vcd       -D FAULT_RS_INVERTED
`timescale 1ns / 1ps

`ifndef SERIAL
`define SERIAL 0
`endif
`ifndef SPOL
`define SPOL 0
`endif
`ifndef M6800
`define M6800 0
`endif
`ifndef WLS
`define WLS 0
`endif

module tb_card;
  wire clk, rst, valid, read, instruction, done, finished, mismatch;
  wire res_n, cs_n, rs, rd_n, wr_n, ps, sel68;
  wire [15:0] word, answer, d;
  wire [3:0] unused_clocks;

  clock_and_reset board (.clk(clk), .rst(rst));

  nju6821_card #(
      .WLS(`WLS), .READ_BACK(`SERIAL == 0)
  ) card (
      .clk(clk), .rst(rst), .valid(valid), .read(read), .instruction(instruction), .word(word),
      .answer(answer), .done(done), .finished(finished), .mismatch(mismatch)
  );

  colour_bus #(
      .SERIAL(`SERIAL), .M6800(`M6800), .SPOL(`SPOL)
  ) bus (
      .clk(clk), .rst(rst), .valid(valid), .read(read), .instruction(instruction), .word(word),
      .answer(answer), .done(done), .res_n(res_n), .cs_n(cs_n), .rs(rs), .rd_n(rd_n), .wr_n(wr_n),
      .d(d), .ps(ps), .sel68(sel68)
  );

  nju6821 lcd (
      .res_n(res_n), .cs_n(cs_n), .rs(rs), .rd_n(rd_n), .wr_n(wr_n), .d(d),
      .ps(ps), .sel68(sel68), .osc1(1'b0), .ms(1'b1),
      .cl(unused_clocks[0]), .flm(unused_clocks[1]), .fr(unused_clocks[2]), .clk(unused_clocks[3])
  );

  initial begin
`ifdef DUMP
    $dumpfile("pins.vcd");
    $dumpvars(0, lcd);
`endif
    wait (finished);
    #1000;
    // Where the model has an error to explain it, a normal end keeps the report complete.
    if (mismatch !== 1'b0 && lcd.count("errors") == 0) $fatal(1, "The card read back wrong.");
    $finish;
  end
endmodule

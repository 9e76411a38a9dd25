// Writes pages over an 8080 bus and reads each back.
//   -D BARE  a plain RAM answers in place of the chip
`timescale 1ns / 1ps

module tb_parallel;
  localparam integer CLOCK_NS = 40;

  /* verilator lint_off UNUSEDSIGNAL */
  wire clk, rst, valid, read, word_a0, done;
  wire res_n, cs_n, a0, rd_n, wr_n;
  /* verilator lint_on UNUSEDSIGNAL */
  wire [7:0] word, answer, d;

  clock_and_reset #(.CLOCK_NS(CLOCK_NS)) board (.clk(clk), .rst(rst));

  traffic #(.CLOCK_NS(CLOCK_NS), .READ_BACK(1)) words (
      .clk(clk), .rst(rst), .res_n(res_n), .valid(valid), .read(read), .word_a0(word_a0),
      .word(word), .answer(answer), .done(done)
  );

  lcd_parallel_bus #(.CLOCK_NS(CLOCK_NS), .READ_NS(200), .GAP_NS(2 * CLOCK_NS)) bus (
      .clk(clk), .rst(rst), .valid(valid), .read(read), .word_a0(word_a0), .word(word),
      .answer(answer), .done(done), .cs_n(cs_n), .a0(a0), .rd_n(rd_n), .wr_n(wr_n), .d(d)
  );

`ifdef BARE
  plain_ram ram (.cs_n(cs_n), .a0(a0), .rd_n(rd_n), .wr_n(wr_n), .d(d));
`else
  nju6679 lcd (
      .res_n(res_n), .cs_n(cs_n), .a0(a0), .rd_n(rd_n), .wr_n(wr_n), .d(d),
      .ps(1'b1), .sel68(1'b0), .osc1(1'b0)
  );
`endif
endmodule

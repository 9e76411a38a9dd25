// Greets on an NJU6636 through its parallel interface, polling the busy flag.
`timescale 1ns / 1ps

module parallel_controller #(
    parameter integer CLOCK_NS = 250
) (
    input  wire       clk,
    input  wire       rst,
    output wire       finished,
    output wire       mismatch,
    output wire       res_n,
    output wire       rs,
    output wire       rw,
    output wire       e,
    inout  wire [7:0] db
);
  wire valid, read, word_rs, done, unused_select;
  wire [7:0] word, answer;

  greeting_sequencer #(
      .CLOCK_NS(CLOCK_NS),
      .CAN_READ(1'b1)
  ) sequencer (
      .clk(clk), .rst(rst), .res_n(res_n), .finished(finished), .mismatch(mismatch),
      .valid(valid), .read(read), .rs(word_rs), .word(word), .answer(answer), .done(done)
  );

  // The chip has no select. The gap only sets how often the busy flag is read.
  lcd_parallel_bus #(
      .M6800   (1'b1),
      .CLOCK_NS(CLOCK_NS),
      .SETUP_NS(200),
      .WRITE_NS(400),
      .READ_NS (650),
      .HOLD_NS (200),
      .GAP_NS  (10_000)
  ) bus (
      .clk(clk), .rst(rst),
      .valid(valid), .read(read), .word_a0(word_rs), .word(word), .answer(answer), .done(done),
      .cs_n(unused_select), .a0(rs), .rd_n(e), .wr_n(rw), .d(db)
  );
endmodule

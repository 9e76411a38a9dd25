// Greets on an NJU6636 through its serial interface, waiting out each execution time.
`timescale 1ns / 1ps

module serial_controller #(
    parameter integer CLOCK_NS = 250
) (
    input  wire clk,
    input  wire rst,
    output wire finished,
    output wire res_n,
    output wire rs,
    output wire cs_n,
    output wire scl,
    output wire sio
);
  wire valid, done, unused_mismatch, unused_read, unused_rs;
  wire [7:0] word;

  // RS comes straight from the sequencer, so that it is set before CS falls.
  greeting_sequencer #(
      .CLOCK_NS(CLOCK_NS),
      .CAN_READ(1'b0)
  ) sequencer (
      .clk(clk), .rst(rst), .res_n(res_n), .finished(finished), .mismatch(unused_mismatch),
      .valid(valid), .read(unused_read), .rs(rs), .word(word), .answer(8'h00), .done(done)
  );

  lcd_serial_bus #(
      .CLOCK_NS(CLOCK_NS),
      .HALF_NS (700),
      .HOLD_NS (200),
      .GAP_NS  (200)
  ) bus (
      .clk(clk), .rst(rst), .valid(valid), .word_a0(rs), .word(word), .done(done),
      .cs_n(cs_n), .a0(unused_rs), .scl(scl), .si(sio)
  );
endmodule

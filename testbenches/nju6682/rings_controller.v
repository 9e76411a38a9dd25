// Draws the rings on an NJU6682 through any of its interfaces. Its ports are the chip's pins.
`timescale 1ns / 1ps

module rings_controller #(
    parameter integer INTERFACE = 8080,  // 8080 or 6800; or serial, with 4 or 3 wires
    parameter [0:0]   WIDE      = 0,     // 1: a parallel bus has 16 data pins, not 8
    parameter integer CLOCK_NS  = 40
) (
    input  wire        clk,
    input  wire        rst,
    output wire        finished,
    output wire        mismatch,
    output wire        res_n,
    output wire        cs_n,
    output wire        a0,
    output wire        rd_n,
    output wire        wr_n,
    inout  wire [15:0] d
);
  localparam [0:0] PARALLEL = INTERFACE > 4;

  wire valid, read, word_a0, done;
  wire [15:0] word, answer;

  rings_sequencer #(
      .CLOCK_NS (CLOCK_NS),
      .WIDE     (WIDE),
      .READ_BACK(PARALLEL)
  ) sequencer (
      .clk(clk), .rst(rst), .res_n(res_n), .finished(finished), .mismatch(mismatch),
      .valid(valid), .read(read), .word_a0(word_a0), .word(word), .answer(answer), .done(done)
  );

  generate
    if (PARALLEL) begin : parallel
      nju6682_parallel_port #(
          .M6800   (INTERFACE == 6800),
          .CLOCK_NS(CLOCK_NS)
      ) port (
          .clk(clk), .rst(rst),
          .valid(valid), .read(read), .word_a0(word_a0), .word(word), .answer(answer), .done(done),
          .cs_n(cs_n), .a0(a0), .rd_n(rd_n), .wr_n(wr_n), .d(d)
      );
    end else begin : serial
      // On three wires A0 is a 17th bit, after the data.
      localparam integer BITS = INTERFACE == 3 ? 17 : 16;
`ifdef FAULT_A0_FIRST
      wire [16:0] bits = {word_a0, word};
`else
      wire [16:0] bits = {word, word_a0};
`endif
      wire scl, si;
      wire unused = read | bits[0];

      lcd_serial_bus #(
          .WIDTH   (BITS),
          .CLOCK_NS(CLOCK_NS),
          .HOLD_NS (30)
      ) bus (
          .clk(clk), .rst(rst), .valid(valid), .done(done),
          .word_a0(INTERFACE == 4 && word_a0), .word(bits[16-:BITS]),
          .cs_n(cs_n), .a0(a0), .scl(scl), .si(si)
      );

      assign d[7] = si;
      assign d[6] = scl;
      assign {rd_n, wr_n} = 2'b11;
      assign answer = 0;
    end
  endgenerate
endmodule

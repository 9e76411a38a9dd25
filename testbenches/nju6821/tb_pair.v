// A master and a slave NJU6821 on one serial chip select. The master's EXCS output, on d[2], says
// which of them listens, and its display clocks drive the slave. Each shows 15 lines and its
// icons: the master the test card, and the slave its negative.
//   -D THREE_LINES  not four    -D DUMP  writes pins.vcd
`timescale 1ns / 1ps

module tb_pair;
`ifdef THREE_LINES
  localparam integer LINES = 3;
`else
  localparam integer LINES = 4;
`endif
  localparam integer CLOCK_NS = 40;

  wire clk, rst, done, res_n, cs_n, rs, rd_n, wr_n, ps, sel68;
  wire cl, flm, fr, display_clk;
  wire [1:0] valid, instruction, finished, unused_read, unused_mismatch;
  wire [15:0] d, unused_answer;
  wire [15:0] word[0:1];
  wire turn = finished[0];

  clock_and_reset #(.CLOCK_NS(CLOCK_NS)) board (.clk(clk), .rst(rst));

  // The first card ends by selecting the slave, and the second by selecting the master again.
  genvar i;
  generate
    for (i = 0; i < 2; i = i + 1) begin : each
      nju6821_card #(
          .PARTIAL(1), .NEGATIVE(i == 1), .EXCS(i == 1)
      ) card (
          .clk(clk), .rst(rst || (i == 1 && !turn)), .valid(valid[i]), .read(unused_read[i]),
          .instruction(instruction[i]), .word(word[i]), .answer(16'h0000),
          .done(done && turn == (i == 1)), .finished(finished[i]), .mismatch(unused_mismatch[i])
      );
    end
  endgenerate

  colour_bus #(
      .SERIAL(LINES), .CLOCK_NS(CLOCK_NS)
  ) bus (
      .clk(clk), .rst(rst), .valid(valid[turn]), .read(1'b0), .instruction(instruction[turn]),
      .word(word[turn]), .answer(unused_answer), .done(done), .res_n(res_n), .cs_n(cs_n), .rs(rs),
      .rd_n(rd_n), .wr_n(wr_n), .d(d), .ps(ps), .sel68(sel68)
  );

  nju6821 #(
      .DISPLAY_CLOCKS(1)
  ) master (
      .res_n(res_n), .cs_n(cs_n), .rs(rs), .rd_n(rd_n), .wr_n(wr_n), .d(d), .ps(ps), .sel68(sel68),
      .osc1(1'b0), .ms(1'b1), .cl(cl), .flm(flm), .fr(fr), .clk(display_clk)
  );

  nju6821 slave (
      .res_n(res_n), .cs_n(cs_n), .rs(rs), .rd_n(rd_n), .wr_n(wr_n), .d(d), .ps(ps), .sel68(sel68),
      .osc1(1'b0), .ms(1'b0), .cl(cl), .flm(flm), .fr(fr), .clk(display_clk)
  );

  initial begin
`ifdef DUMP
    $dumpfile("pins.vcd");
    $dumpvars(0, master, slave);
`endif
    wait (finished[1]);
    repeat (4) @(posedge cl);  // the slave follows a few lines
    $finish;
  end
endmodule

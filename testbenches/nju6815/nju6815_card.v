// The words that bring an NJU6815 up and draw the test card, in any of its pixel formats.
`timescale 1ns / 1ps

module nju6815_card #(
    parameter [0:0] WLS       = 0,  // the 16-bit bus
    parameter [0:0] ABS       = 0,  // 0: RRRR-GGGG--BBBB-, 1: ----RRRRGGGGBBBB
    parameter [0:0] C256      = 0,  // RRRGGGBB
    parameter [0:0] PARTIAL   = 0,  // 16 lines, at a duty of 1/17
    parameter [0:0] READ_BACK = 0
) (
    input  wire        clk,
    input  wire        rst,
    output wire        valid,
    output wire        read,
    output wire        instruction,
    output wire [15:0] word,
    input  wire [15:0] answer,
    input  wire        done,
    output wire        finished,
    output wire        mismatch
);
  localparam integer ROWS = PARTIAL ? 16 : 128;
  localparam [7:0] LAST_ROW = ROWS[7:0] - 1'b1;
  localparam [159:0] SET_UP = {
    8'hf4,  // bank 4
    {5'b1000_0, C256, 2'b00},  // variable gradation
    {5'b1001_0, ABS, 1'b0, WLS},  // the internal oscillator
    16'hb6_a0,  // EVR 60h, upper nibble first
    8'hf0,  // bank 0
    PARTIAL ? 16'hce_e4 : 16'hc0_e7,  // duty and bias: 1/17 and 1/5, or 1/129 and 1/12
    8'hd4,  // boost 5 times
    8'hba,  // booster and regulator on; they settle while the picture is written
    8'ha0,  // left to right, then top to bottom
    32'h00_10_20_30,  // the window starts at column 0, row 0
    8'hf5,  // bank 5
    16'h0f_14,  // it ends at column 4Fh
    {4'h2, LAST_ROW[3:0], 4'h3, LAST_ROW[7:4]}
  };

  wire [7:0] x, y;
  wire [11:0] rgb;
  wire lower;

  function [15:0] transfer(input [11:0] colour, input second);
    begin
      if (C256) transfer = {8'h00, colour[11:9], colour[7:5], colour[3:2]};
      else if (ABS) transfer = {4'h0, colour};
      else transfer = {colour[11:8], 1'b0, colour[7:4], 2'b00, colour[3:0], 1'b0};
      if (!WLS && !C256) transfer = {8'h00, second ? transfer[7:0] : transfer[15:8]};
    end
  endfunction

  test_card #(.WIDTH(80), .HEIGHT(ROWS)) card (.x(x), .y(y), .rgb(rgb));

  colour_sequencer #(
      .SET_UP_CODES(20), .SET_UP(SET_UP),
      .ENDING_CODES(2), .ENDING(16'hf0_81),  // display on
      .COLUMNS(80), .ROWS(ROWS), .TWO_PARTS(!WLS && !C256), .READ_BACK(READ_BACK)
  ) sequencer (
      .clk(clk), .rst(rst), .x(x), .y(y), .part(lower),
      .pixels(transfer(rgb, lower)), .stored(transfer(12'hfff, lower)),
      .valid(valid), .read(read), .instruction(instruction), .word(word), .answer(answer),
      .done(done), .finished(finished), .mismatch(mismatch)
  );
endmodule

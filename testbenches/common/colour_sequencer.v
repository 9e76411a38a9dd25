// Sends a list of instructions that opens a window, fills the window, reads it back if READ_BACK is
// set, and ends with another list. `pixels` is the word for the transfer at `x`, `y` and `part`.
`timescale 1ns / 1ps

module colour_sequencer #(
    parameter integer               SET_UP_CODES = 1,
    parameter [8*SET_UP_CODES-1:0]  SET_UP       = 8'hf0,
    parameter integer               ENDING_CODES = 1,
    parameter [8*ENDING_CODES-1:0]  ENDING       = 8'h81,
    parameter integer               COLUMNS      = 80,
    parameter integer               ROWS         = 128,
    parameter [0:0]                 TWO_PARTS    = 0,  // two transfers to an address
    parameter [0:0]                 READ_BACK    = 0
) (
    input  wire        clk,
    input  wire        rst,
    output reg  [ 7:0] x,
    output reg  [ 7:0] y,
    output reg         part,
    input  wire [15:0] pixels,
    input  wire [15:0] stored,       // the bits of `pixels` that the RAM keeps
    output wire        valid,
    output wire        read,
    output wire        instruction,
    output wire [15:0] word,
    input  wire [15:0] answer,
    input  wire        done,
    output wire        finished,
    output reg         mismatch      // something read back was wrong
);
  localparam [2:0] OPEN = 0, WRITE = 1, DUMMY_READ = 2, READ = 3, CLOSE = 4, FINISHED = 5;

  reg [2:0] state;
  reg [7:0] left;  // the codes of a list that follow this one

  assign finished = state == FINISHED;
  assign valid = !finished;
  assign read = state == DUMMY_READ || state == READ;
  assign instruction = state == OPEN || state == CLOSE;
  assign word = !instruction ? pixels : {8'h00, state == OPEN ? SET_UP[8*left+:8] : ENDING[8*left+:8]};

  always @(posedge clk) begin
    if (rst) begin
      state <= OPEN;
      left <= SET_UP_CODES[7:0] - 1'b1;
      {x, y, part} <= 0;
      mismatch <= 1'b0;
    end else if (done && instruction) begin
      left <= left == 0 ? ENDING_CODES[7:0] - 1'b1 : left - 1'b1;
      if (left == 0) state <= state == OPEN ? WRITE : FINISHED;
    end else if (done && state == DUMMY_READ) begin
      state <= READ;  // the address has wrapped to the window's start by itself
    end else if (done) begin
      if (read) mismatch <= mismatch | (|((answer ^ pixels) & stored));
      part <= TWO_PARTS && !part;
      if (part == TWO_PARTS) begin
        x <= x + 1'b1;
        if (x + 1'b1 == COLUMNS[7:0]) begin
          x <= 0;
          y <= y + 1'b1;
          if (y + 1'b1 == ROWS[7:0]) begin
            y <= 0;
            state <= READ_BACK && !read ? DUMMY_READ : CLOSE;
          end
        end
      end
    end
  end
endmodule

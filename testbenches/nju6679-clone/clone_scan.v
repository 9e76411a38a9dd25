// The display timing (1-9): which common is selected, the latched line of RAM, and FR.
`timescale 1ns / 1ps

module clone_scan #(
    parameter [191:0] FAULT = ""
) (
    input  wire         res_n,
    input  wire         osc,
    input  wire         power_save,
    input  wire [  7:0] start_line,
    input  wire [  5:0] n_line,
    input  wire [  3:0] start1,
    input  wire [  4:0] units1,
    input  wire [  3:0] start2,
    input  wire [  4:0] units2,
    output wire [  7:0] next_line,  // the line of RAM that is latched next
    input  wire [131:0] next_pixels,
    output reg          fr,
    output reg          scanning,   // a common is selected
    output reg  [  6:0] common,
    output reg  [131:0] pixels
);
  localparam [7:0] LAST_LINE = 191;

  // Table 2: the oscillator's periods in a line, for a duty of 1/(8 x units).
  function [6:0] divider(input [4:0] units);
    case (units)
      1: divider = 64;
      2: divider = 32;
      3: divider = FAULT == "DIVIDER_WRONG" ? 32 : 21;
      4: divider = 16;
      5: divider = 12;
      6: divider = 10;
      7: divider = 9;
      8: divider = 8;
      9: divider = 7;
      10, 11: divider = 6;
      12, 13: divider = 5;
      default: divider = 4;
    endcase
  endfunction

  reg [6:0] ticks;  // in this line
  reg [7:0] slot;  // this line's place in the frame
  reg [7:0] line;  // the line counter (1-3)
  reg [5:0] run;  // lines since FR changed

  wire [4:0] units = units1 + units2;
  wire line_ends = ticks + 7'd1 >= divider(units);
  wire frame_ends = !scanning || slot + 8'd1 >= {units, 3'b0};
  wire [7:0] next_slot = frame_ends ? 8'd0 : slot + 8'd1;

  // (k): the second block follows the first, both in the frame and in the RAM.
  wire [7:0] first_lines = {units1, 3'b0};
  wire [6:0] second_top = {FAULT == "BLOCKS_JOINED" ? start1 + units1[3:0] : start2, 3'b0};
  wire [6:0] next_common = next_slot < first_lines ? {start1, 3'b0} + next_slot[6:0]
                                                   : second_top + next_slot[6:0] - first_lines[6:0];

  wire restarts = frame_ends || (FAULT == "BLOCKS_SHARE_RAM" && next_slot == first_lines);
  wire [7:0] top_line = FAULT == "START_LINE_SEVEN_BITS" ? start_line & 8'h7f : start_line;
  wire [7:0] wrapped = FAULT == "SCAN_WRAPS_TO_1" ? 8'd1 : 8'd0;
  assign next_line = restarts ? top_line : line == LAST_LINE ? wrapped : line + 8'd1;

  // (l): FR changes with each frame, or after every n_line + 1 lines.
  wire [5:0] last_of_run = FAULT == "N_LINE_SHORT" ? n_line - 6'd1 : n_line;
  wire fr_stuck = FAULT == "FR_STUCK" && scanning;
  wire fr_changes = n_line == 0 ? frame_ends && !fr_stuck : run >= last_of_run;

  always @(posedge osc or negedge res_n)
    if (!res_n) begin
      {ticks, slot, line, run, fr, scanning, common, pixels} <= 0;
    end else if (!power_save) begin
      ticks <= line_ends ? 7'd0 : ticks + 7'd1;
      if (line_ends) begin
        slot     <= next_slot;
        scanning <= units != 0;
        common   <= next_common;
        line     <= next_line;
        pixels   <= next_pixels;
        fr       <= fr ^ fr_changes;
        run      <= fr_changes ? 6'd0 : run + 6'd1;
      end
    end
endmodule

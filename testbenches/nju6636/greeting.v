// The program that greets on an NJU6636: what to do at each step. It sets the chip up, defines a
// battery character, lights three icons, writes two lines, and reads the second back.
`timescale 1ns / 1ps

module greeting (
    input  wire [6:0] step,
    output reg        pause,  // wait 10 ms, and send nothing
    output reg        read,   // read a byte, which should be `word`
    output reg        rs,
    output reg  [7:0] word,
    output wire       last
);
  localparam [8*8-1:0] BATTERY = 64'h0E_1B_11_11_1F_1F_1F_00;
  localparam [8*16-1:0] ICONS = 128'h1C;
  localparam [8*16-1:0] LINE_1 = {"Hello, NJU6636 ", 8'h01};
  localparam [8*16-1:0] LINE_2 = "Line 2 is at 10h";
`ifdef FAULT_HD44780
  localparam [7:0] GO_TO_LINE_2 = 8'hC0;
`else
  localparam [7:0] GO_TO_LINE_2 = 8'h90;
`endif

  // The steps that set an address. Each is followed by its bytes.
  localparam [6:0] PATTERN = 5, MARKS = PATTERN + 9, FIRST = MARKS + 17, SECOND = FIRST + 17;
  localparam [6:0] CHECK = SECOND + 17, SHOW = CHECK + 17;

  assign last = step == SHOW + 2;

  // Of the bytes that end just before step `next`, the one that belongs to step `now`.
  function [7:0] byte_of(input [8*16-1:0] bytes, input [6:0] next, input [6:0] now);
    byte_of = bytes[{next-now-7'd1}*8+:8];
  endfunction

  always @* begin
    pause = 1'b0;
    read  = 1'b0;
    rs    = 1'b0;
    word  = 8'h00;
    case (step)
      0: pause = 1'b1;  // the chip initialises itself
      1: word = 8'h53;  // converter on, regulator at 2.5 V
      2: word = 8'h38;  // two lines
      3: word = 8'h01;  // clear
      4: word = 8'h06;  // count upwards
      PATTERN: word = 8'hC8;  // CG RAM, character 1
      MARKS: word = 8'hA0;  // icon RAM, which no reset clears
      FIRST: word = 8'h80;
      SECOND, CHECK: word = GO_TO_LINE_2;
      SHOW: word = 8'h02;  // home
      SHOW + 1: pause = 1'b1;  // the LCD supply settles
      SHOW + 2: word = 8'h0C;  // display on
      default: begin
        rs   = 1'b1;
        read = step > CHECK;
        if (step < MARKS) word = byte_of({64'b0, BATTERY}, MARKS, step);
        else if (step < FIRST) word = byte_of(ICONS, FIRST, step);
        else if (step < SECOND) word = byte_of(LINE_1, SECOND, step);
        else word = byte_of(LINE_2, read ? SHOW : CHECK, step);
      end
    endcase
  end
endmodule

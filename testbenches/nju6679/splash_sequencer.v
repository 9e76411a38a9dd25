// Brings an NJU6679 up and draws the splash screen, through any bus master: reset, set-up, the
// picture, then the drivers and the display. With READ_BACK it also verifies the RAM and the status.
`timescale 1ns / 1ps

module splash_sequencer #(
    parameter integer CLOCK_NS  = 40,
    parameter [0:0]   READ_BACK = 0
) (
    input  wire       clk,
    input  wire       rst,
    output reg        res_n,
    output wire       valid,
    output wire       read,
    output wire       word_a0,
    output reg  [7:0] word,
    input  wire [7:0] answer,
    input  wire       done,
    output wire       finished,
    output reg        mismatch   // something read back was wrong
);
  localparam integer RESET_CLOCKS = 10000 / CLOCK_NS + 1;  // tRW
  localparam integer RECOVERY_CLOCKS = 1000 / CLOCK_NS + 1;  // tR
  localparam [3:0] RESET = 0, RECOVER = 1, SET_UP = 2, ADDRESS = 3, DUMMY_READ = 4, PIXELS = 5;
  localparam [3:0] SWITCH_ON = 6, STATUS = 7, FINISHED = 8;
  localparam [7:0] READY_STATUS = 8'h40;  // not busy, ADC normal, display on

  reg  [ 3:0] state;
  reg  [15:0] step;  // counts clocks, instructions or columns, by the state
  reg  [ 3:0] page;
  reg         verifying;
  wire [ 7:0] pixels;

  splash picture (
      .page  (page),
      .column(state == PIXELS ? step[7:0] : 8'd0),
      .pixels(pixels)
  );

`ifdef FAULT_ST7565
  // An ST7565's bias, ADC, COM order, power, resistor ratio, contrast and start line.
  localparam [63:0] SET_UP_CODES = 64'ha2_a0_c8_2f_26_81_20_40;
  wire [31:0] address_codes = {4'hb, page, 24'h10_00_e3};
`else
  localparam [63:0] SET_UP_CODES = {
    8'hb8,  // bias 1/12
    8'h33,  // boost 5 times
    8'h70,  // into the sub-table
    16'h8c_98,  // EVR C8h
    8'ha0,  // apply it
    8'h71,  // out of the sub-table
    8'h21  // internal supply on; it settles while the picture is written
  };
  wire [31:0] address_codes = {8'h40, 4'hc, page, 16'h10_00};  // page, then column 0
`endif

`ifdef FAULT_DRIVERS_OFF
  localparam [15:0] SWITCH_ON_CODES = 16'ha6_af;
`else
  localparam [15:0] SWITCH_ON_CODES = 16'h23_af;  // drivers on, display on
`endif

`ifdef FAULT_NO_DUMMY_READ
  localparam [3:0] FIRST_READ = PIXELS;
`else
  localparam [3:0] FIRST_READ = DUMMY_READ;
`endif

  assign finished = state == FINISHED;
  assign valid = state != RESET && state != RECOVER && !finished;
  assign word_a0 = state == DUMMY_READ || state == PIXELS;
  assign read = state == STATUS || (word_a0 && verifying);

  always @* begin
    case (state)
      SET_UP: word = SET_UP_CODES[63-8*step[2:0]-:8];
      ADDRESS: word = address_codes[31-8*step[1:0]-:8];
      SWITCH_ON: word = SWITCH_ON_CODES[15-8*step[0]-:8];
      STATUS: word = READY_STATUS;
      default: word = pixels;
    endcase
  end

  // Counts a step, and after the last of them moves to another state.
  task repeat_then(input [15:0] steps, input [3:0] following);
    if (step + 1'b1 == steps) begin
      step  <= 0;
      state <= following;
    end else begin
      step <= step + 1'b1;
    end
  endtask

  always @(posedge clk) begin
`ifdef FAULT_NO_RESET
    res_n <= 1'b1;
`else
    res_n <= !rst && state != RESET;
`endif
    if (rst) begin
      state     <= RESET;
      step      <= 0;
      page      <= 0;
      verifying <= 1'b0;
      mismatch  <= 1'b0;
    end else if (done || !valid) begin
      if (read && state != DUMMY_READ) mismatch <= mismatch | (answer != word);
      case (state)
        RESET: repeat_then(RESET_CLOCKS[15:0], RECOVER);
        RECOVER: repeat_then(RECOVERY_CLOCKS[15:0], SET_UP);
        SET_UP: repeat_then(8, ADDRESS);
        ADDRESS: repeat_then(4, verifying ? FIRST_READ : PIXELS);
        DUMMY_READ: repeat_then(1, PIXELS);
        PIXELS: begin
          repeat_then(132, page == 15 && verifying == READ_BACK ? SWITCH_ON : ADDRESS);
          if (step == 131) {verifying, page} <= {verifying, page} + 1'b1;
        end
        SWITCH_ON: repeat_then(2, READ_BACK ? STATUS : FINISHED);
        default: state <= FINISHED;
      endcase
    end
  end
endmodule

// Resets an NJU6636 and runs the greeting through a bus master. With CAN_READ it polls the busy
// flag after each word; without, it waits out the execution time and leaves out the reads.
`timescale 1ns / 1ps

module greeting_sequencer #(
    parameter integer CLOCK_NS = 250,
    parameter [0:0]   CAN_READ = 0
) (
    input  wire       clk,
    input  wire       rst,
    output reg        res_n,
    output wire       finished,
    output reg        mismatch,
    output wire       valid,
    output wire       read,
    output wire       rs,
    output wire [7:0] word,
    input  wire [7:0] answer,
    input  wire       done
);
  // The datasheet's times are for 110 kHz. These hold for the slowest oscillator, 90 kHz.
  localparam integer RESET = 1_900_000 / CLOCK_NS;
  localparam integer CLEAR = 1_900_000 / CLOCK_NS;
  localparam integer SETTLE = 10_000_000 / CLOCK_NS;
`ifdef FAULT_HD44780
  localparam integer EXECUTE = 37_000 / CLOCK_NS;
`else
  localparam integer EXECUTE = 112_000 / CLOCK_NS;
`endif
  localparam [2:0] RELEASE = 0, FETCH = 1, TRANSFER = 2, POLL = 3, NEXT = 4, FINISH = 5;

  reg [ 2:0] state;
  reg [ 6:0] step;
  reg [23:0] delay;
  wire pause, step_read, step_rs, last;

  greeting steps (
      .step(step), .pause(pause), .read(step_read), .rs(step_rs), .word(word), .last(last)
  );

  assign valid    = state == TRANSFER || state == POLL;
  assign read     = state == POLL || step_read;
  assign rs       = state != POLL && step_rs;
  assign finished = state == FINISH;

  always @(posedge clk)
    if (rst) begin
      state    <= RELEASE;
      step     <= 0;
      delay    <= RESET[23:0];
      res_n    <= 1'b0;
      mismatch <= 1'b0;
    end else if (delay != 0) begin
      delay <= delay - 1'b1;
    end else begin
      case (state)
        RELEASE: begin
          res_n <= 1'b1;
          state <= FETCH;
        end
        FETCH: begin
          if (pause) delay <= SETTLE[23:0];
          state <= pause || (step_read && !CAN_READ) ? NEXT : TRANSFER;
        end
        TRANSFER:
        if (done) begin
          if (step_read) mismatch <= mismatch | (answer != word);
          if (!CAN_READ) delay <= {step_rs, word} == 9'h001 ? CLEAR[23:0] : EXECUTE[23:0];
          state <= CAN_READ ? POLL : NEXT;
        end
        POLL: if (done && !answer[7]) state <= NEXT;
        NEXT: begin
          if (!last) step <= step + 1'b1;
          state <= last ? FINISH : FETCH;
        end
        default: ;
      endcase
    end
endmodule

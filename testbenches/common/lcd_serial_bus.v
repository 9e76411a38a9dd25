// A 4-wire serial master for an LCD driver: SPI mode 0, MSB first, one word for each chip select.
// Hold `valid`, `word_a0` and `word` until `done` pulses. The default times suit the NJU6679.
`timescale 1ns / 1ps

module lcd_serial_bus #(
    parameter integer WIDTH    = 8,
    parameter integer CLOCK_NS = 40,   // the period of clk
    parameter integer HALF_NS  = 30,   // SCL high, SCL low, and each set-up time
    parameter integer HOLD_NS  = 300,  // from SCL's last fall until CS rises
    parameter integer GAP_NS   = 40    // CS high between two words
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             valid,
    input  wire             word_a0,
    input  wire [WIDTH-1:0] word,
    output reg              done,
    output reg              cs_n,
    output reg              a0,
    output reg              scl,
    output wire             si
);
  // Each time as the last value of a count of whole clocks.
  localparam integer HALF = (HALF_NS - 1) / CLOCK_NS;
  localparam integer HOLD = (HOLD_NS - 1) / CLOCK_NS;
  localparam integer GAP = (GAP_NS - 1) / CLOCK_NS;
  localparam [2:0] IDLE = 0, LOW = 1, HIGH = 2, RELEASE = 3, FINISH = 4;

  reg [      2:0] state;
  reg [     15:0] delay;
  reg [      7:0] bits_left;
  reg [WIDTH-1:0] shifter;

`ifdef FAULT_SPI_MODE
  // Mode 1: a bit goes out on the very edge that the chip samples with.
  reg launched;
  always @(posedge clk)
    if (rst) launched <= 1'b0;
    else if (state == LOW && delay == 0) launched <= shifter[WIDTH-1];
  assign si = launched;
`else
  assign si = shifter[WIDTH-1];
`endif

  always @(posedge clk) begin
    done <= 1'b0;
    if (rst) begin
      state   <= IDLE;
      delay   <= 0;
      shifter <= 0;
      cs_n    <= 1'b1;
      a0      <= 1'b0;
      scl     <= 1'b0;
    end else if (delay != 0) begin
      delay <= delay - 1'b1;
    end else begin
      case (state)
        IDLE:
        if (valid && !done) begin
          cs_n      <= 1'b0;
          a0        <= word_a0;
          shifter   <= word;
          bits_left <= WIDTH[7:0];
          delay     <= HALF[15:0];
          state     <= LOW;
        end
        LOW: begin
          scl       <= 1'b1;
          bits_left <= bits_left - 1'b1;
          delay     <= HALF[15:0];
          state     <= HIGH;
        end
        HIGH: begin
          scl     <= 1'b0;
          shifter <= shifter << 1;
          delay   <= bits_left == 0 ? HOLD[15:0] : HALF[15:0];
          state   <= bits_left == 0 ? RELEASE : LOW;
`ifdef FAULT_CS_EARLY
          if (bits_left == 1) cs_n <= 1'b1;  // off by one: the last bit is still to come
`endif
`ifdef FAULT_A0_EARLY
          if (bits_left == 0) a0 <= 1'b0;  // back to rest as soon as the last bit is out
`endif
        end
        RELEASE: begin
          cs_n  <= 1'b1;
          delay <= GAP[15:0];
          state <= FINISH;
        end
        default: begin
          done  <= 1'b1;
          state <= IDLE;
        end
      endcase
    end
  end
endmodule

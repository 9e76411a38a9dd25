// An 8080 or 6800 bus master for an LCD driver. Hold `valid`, `read`, `word_a0` and `word` until
// `done` pulses; after a read, `answer` is then good. The default times suit the NJU6679.
`timescale 1ns / 1ps

module lcd_parallel_bus #(
    parameter [0:0]   M6800    = 0,    // 1: rd_n is E and wr_n is R/W
    parameter integer WIDTH    = 8,
    parameter integer CLOCK_NS = 40,   // the period of clk
    parameter integer SETUP_NS = 10,   // from the address to the strobe
    parameter integer WRITE_NS = 50,   // a write's strobe
    parameter integer READ_NS  = 220,  // a read's strobe: the access time, and some to spare
    parameter integer HOLD_NS  = 15,   // from the strobe until the address and data may move
    parameter integer GAP_NS   = 120   // CS high between two accesses, which adds to the cycle
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             valid,
    input  wire             read,
    input  wire             word_a0,
    input  wire [WIDTH-1:0] word,
    output reg  [WIDTH-1:0] answer,
    output reg              done,
    output reg              cs_n,
    output reg              a0,
    output reg              rd_n,
    output reg              wr_n,
    inout  wire [WIDTH-1:0] d
);
  // Each time as the last value of a count of whole clocks.
  localparam integer SETUP = (SETUP_NS - 1) / CLOCK_NS;
  localparam integer READ = (READ_NS - 1) / CLOCK_NS;
  localparam integer HOLD = (HOLD_NS - 1) / CLOCK_NS;
  localparam integer GAP = (GAP_NS - 1) / CLOCK_NS;
`ifdef FAULT_SHORT_STROBE
  localparam integer WRITE = WRITE_NS / CLOCK_NS - 1;  // rounded down
`else
  localparam integer WRITE = (WRITE_NS - 1) / CLOCK_NS;
`endif
  localparam [2:0] IDLE = 0, STROBE = 1, SAMPLE = 2, RELEASE = 3, FINISH = 4;

  reg [      2:0] state;
  reg [     15:0] delay;
  reg [WIDTH-1:0] d_out;
  reg             d_oe;

  assign d = d_oe ? d_out : {WIDTH{1'bz}};

  always @(posedge clk) begin
    done <= 1'b0;
    if (rst) begin
      state <= IDLE;
      delay <= 0;
      cs_n  <= 1'b1;
      a0    <= 1'b0;
      rd_n  <= !M6800;
      wr_n  <= 1'b1;
      d_oe  <= 1'b0;
    end else if (delay != 0) begin
      delay <= delay - 1'b1;
    end else begin
      case (state)
        IDLE:
        if (valid && !done) begin
          cs_n  <= 1'b0;
          a0    <= word_a0;
          d_out <= word;
`ifdef FAULT_CONTENTION
          d_oe <= 1'b1;  // the bus is not turned round for a read
`else
          d_oe <= !read;
`endif
          if (M6800) wr_n <= read;
          delay <= SETUP[15:0];
          state <= STROBE;
        end
        STROBE: begin
          if (M6800) rd_n <= 1'b1;
          else if (read) rd_n <= 1'b0;
          else wr_n <= 1'b0;
          delay <= read ? READ[15:0] : WRITE[15:0];
          state <= SAMPLE;
        end
        SAMPLE: begin
          answer <= d;
          rd_n   <= !M6800;
          if (!M6800) wr_n <= 1'b1;
          delay <= HOLD[15:0];
          state <= RELEASE;
        end
        RELEASE: begin
          cs_n  <= 1'b1;
          d_oe  <= 1'b0;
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

// Any of the interfaces of an NJU6815 or NJU6821, with its straps and its reset pulse. Hold `valid`,
// `read`, `instruction` and `word` until `done` pulses; after a read, `answer` is then good.
// In the serial modes it leaves d[2] alone, which is the NJU6821's EXCS.
`timescale 1ns / 1ps

module colour_bus #(
    parameter integer SERIAL   = 0,  // 3 or 4 lines; 0 for a parallel bus
    parameter [0:0]   M6800    = 0,
    parameter [0:0]   SPOL     = 0,  // on three lines, 1 inverts the RS bit
    parameter integer CLOCK_NS = 40
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        valid,
    input  wire        read,
    input  wire        instruction,
    input  wire [15:0] word,
    output wire [15:0] answer,
    output wire        done,
    output reg         res_n,
    output wire        cs_n,
    output wire        rs,
    output wire        rd_n,
    output wire        wr_n,
    inout  wire [15:0] d,
    output wire        ps,
    output wire        sel68
);
  localparam integer RELEASE = 10000 / CLOCK_NS + 1;  // tRW
  localparam integer READY = RELEASE + 1500 / CLOCK_NS + 2;  // tR

  reg  [15:0] age;
  wire        ready = age == READY[15:0];

  always @(posedge clk) begin
    res_n <= !rst && age >= RELEASE[15:0];
    if (rst) age <= 0;
    else if (!ready) age <= age + 1'b1;
  end

`ifdef FAULT_RS_INVERTED
  wire kind = !instruction;  // as A0 is on most other drivers
`else
  wire kind = instruction;
`endif

  assign ps = SERIAL == 0;
  assign sel68 = M6800;

  generate
    if (SERIAL == 0) begin : parallel
      lcd_parallel_bus #(
          .M6800(M6800), .WIDTH(16), .CLOCK_NS(CLOCK_NS),
          .WRITE_NS(80), .READ_NS(150), .HOLD_NS(10), .GAP_NS(40)
      ) bus (
          .clk(clk), .rst(rst), .valid(valid && ready), .read(read), .word_a0(kind), .word(word),
          .answer(answer), .done(done), .cs_n(cs_n), .a0(rs), .rd_n(rd_n), .wr_n(wr_n), .d(d)
      );
    end else begin : serial
      localparam integer BITS = SERIAL == 3 ? 9 : 8;

      wire scl, sda;
      wire [8:0] bits = {kind ^ SPOL, word[7:0]};
      wire unused = &{read, word[15:8], bits[8]};

      lcd_serial_bus #(
          .WIDTH(BITS), .CLOCK_NS(CLOCK_NS), .HALF_NS(40), .HOLD_NS(40)
      ) bus (
          .clk(clk), .rst(rst), .valid(valid && ready), .word_a0(kind), .word(bits[BITS-1:0]),
          .done(done), .cs_n(cs_n), .a0(rs), .scl(scl), .si(sda)
      );

      assign d[15:3] = {11'b0, SPOL, SERIAL == 3};
      assign d[1:0] = {sda, scl};
      assign {rd_n, wr_n} = 2'b11;
      assign answer = 16'h0000;
    end
  endgenerate
endmodule

// Resets an NJU6679, switches it on, and fills its pages with noise for +bytes=N words. With
// READ_BACK it reads each page after writing it, so that half of the words are reads.
`timescale 1ns / 1ps

module traffic #(
    parameter integer CLOCK_NS  = 30,
    parameter [0:0]   READ_BACK = 0
) (
    input  wire       clk,
    input  wire       rst,
    output reg        res_n,
    output reg        valid,
    output reg        read,
    output reg        word_a0,
    output reg  [7:0] word,
    input  wire [7:0] answer,
    input  wire       done
);
  localparam integer RESET_CLOCKS = 10000 / CLOCK_NS + 1;
  localparam [23:0] SWITCH_ON = 24'h21_23_af;  // supply, drivers, display

  integer bytes;
  integer sent, waited;
  reg [7:0] step;  // four instructions set the address; a read starts with a dummy
  reg [3:0] page;
  reg [15:0] noise, page_noise;
  reg verifying, expected;

  wire [31:0] address = {8'h40, 4'hc, page, 16'h10_00};
  wire [15:0] next_noise = {noise[7:0], noise[15:8] ^ noise[12:5] ^ noise[9:2]};

  initial if (!$value$plusargs("bytes=%d", bytes)) bytes = 1000;

  always @(posedge clk) begin
    if (rst) begin
      {res_n, valid, read, word_a0, word, step, page, verifying, expected} <= 0;
      {noise, page_noise} <= {2{16'hace1}};
      sent <= 0;
      waited <= 0;
    end else if (done || !valid) begin
      if (expected && answer !== word) $fatal(1, "read %h, not %h", answer, word);
      expected <= 1'b0;
      if (waited < 2 * RESET_CLOCKS) begin
        waited <= waited + 1;
        res_n  <= waited >= RESET_CLOCKS;
      end else if (sent == bytes) begin
        $finish;
      end else begin
        valid <= 1'b1;
        sent  <= sent + 1;
        if (sent < 3) begin
          word <= SWITCH_ON[23-8*sent-:8];
        end else begin
          step <= step + 1'b1;
          word_a0 <= step >= 4;
          read <= step >= 4 && verifying;
          if (step < 4) begin
            word <= address[31-8*step[1:0]-:8];
          end else if (step > 4 || !verifying) begin
            word <= noise[7:0];
            noise <= next_noise;
            expected <= verifying;
          end
          if (step == 8'd135 + {7'b0, verifying}) begin
            step <= 0;
            verifying <= READ_BACK && !verifying;
            if (READ_BACK && !verifying) noise <= page_noise;
            else {page, page_noise} <= {page + 1'b1, next_noise};
          end
        end
      end
    end
  end
endmodule

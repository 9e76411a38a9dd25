// The example controllers in every pixel format on every interface, side by side, each with a chip.
`timescale 1ns / 1ps

module tb_matrix;
  // By BUS: 8080, 6800, four lines, three lines, three lines with SPOL.
  // By FORMAT: on the NJU6815 ABS=0, ABS=1, C256, and the first two on the 16-bit bus; then the
  // NJU6821 on 8 and on 16 bits.
  localparam integer BUSES = 5, FORMATS = 7;

  wire clk, rst;
  wire [BUSES*FORMATS-1:0] finished, mismatch;

  clock_and_reset board (.clk(clk), .rst(rst));

`ifdef DUMP
  initial $dumpfile("pins.vcd");
`endif

  genvar BUS, FORMAT;
  generate
    for (BUS = 0; BUS < BUSES; BUS = BUS + 1) begin : bus
      for (FORMAT = 0; FORMAT < FORMATS; FORMAT = FORMAT + 1) begin : format
        localparam integer AT = BUS * FORMATS + FORMAT;
        localparam integer SERIAL = BUS < 2 ? 0 : BUS == 2 ? 4 : 3;
        localparam [0:0] WLS = FORMAT == 3 || FORMAT == 4 || FORMAT == 6;

        if (WLS && SERIAL != 0) begin : none
          assign {finished[AT], mismatch[AT]} = 2'b10;
        end else begin : rig
          wire valid, read, instruction, done, res_n, cs_n, rs, rd_n, wr_n, ps, sel68;
          wire [15:0] word, answer, d;

          colour_bus #(.SERIAL(SERIAL), .M6800(BUS == 1), .SPOL(BUS == 4)) wires (
              clk, rst, valid, read, instruction, word, answer, done,
              res_n, cs_n, rs, rd_n, wr_n, d, ps, sel68);

          if (FORMAT < 5) begin : chip
            nju6815_card #(
                .WLS(WLS), .ABS(FORMAT == 1 || FORMAT == 4), .C256(FORMAT == 2), .PARTIAL(1),
                .READ_BACK(SERIAL == 0)
            ) card (clk, rst, valid, read, instruction, word, answer, done, finished[AT], mismatch[AT]);
            assign d[2] = SERIAL != 0 ? 1'b0 : 1'bz;
            nju6815 lcd (res_n, cs_n, rs, rd_n, wr_n, d, ps, sel68, 1'b0, , , , );
`ifdef DUMP
            initial #0 $dumpvars(0, lcd);
`endif
          end else begin : chip
            nju6821_card #(
                .WLS(WLS), .PARTIAL(1), .READ_BACK(SERIAL == 0)
            ) card (clk, rst, valid, read, instruction, word, answer, done, finished[AT], mismatch[AT]);
            nju6821 lcd (res_n, cs_n, rs, rd_n, wr_n, d, ps, sel68, 1'b0, , , , , 1'b1);
`ifdef DUMP
            initial #0 $dumpvars(0, lcd);
`endif
          end
        end
      end
    end
  endgenerate

  initial begin
    wait (&finished);
    #1000;
    if (mismatch !== 0) $fatal(1, "read back wrong: %b", mismatch);
    $finish;
  end
endmodule

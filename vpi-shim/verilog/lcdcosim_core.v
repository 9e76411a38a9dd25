// What the chip modules share: it hands the pins to the model, and drives what the model answers.
`include "lcdcosim_begin.vh"
`ifndef VERILATOR
`timescale 1s / 1s
`endif
module lcdcosim_core #(
    parameter CHIP = "",
    parameter WIDTH = 8,
    parameter real VDD = 3.0,
    parameter DISPLAY_CLOCKS = 0,
    // The bit of control that selects a serial interface, with nothing to read, while it is low.
    parameter [9:0] SERIAL_STRAP = 0
) (
    input wire [9:0] control,  // ms osc1 sel68 ps1 ps wr_n rd_n a0 cs_n res_n
    input wire strap,  // SERIAL_STRAP's bit again: a constant is folded only on a port of its own
    inout wire [WIDTH-1:0] bus,
    input wire [3:0] clocks,  // clk fr flm cl
    output wire [3:0] clock_level,
    output wire [3:0] clock_enable
);
  /* verilator tracing_off */
  localparam integer OPTIONS = DISPLAY_CLOCKS != 0 ? 1 : 0;
  `include "lcdcosim_device.vh"

`ifdef VERILATOR
  // Inlined, our delay would be scaled by another module's time unit.
  /* verilator no_inline_module */
  import "DPI-C" function longint lcdcosim_dpi_answer(chandle device, int control, int wakes);
  import "DPI-C" function void lcdcosim_dpi_listen(chandle device, int control);

  /* verilator lint_off UNUSEDSIGNAL */
  bit [63:0] answer;
  /* verilator lint_on UNUSEDSIGNAL */
  int wakes = 0;

  // Where the strap is tied low, Verilator folds the answer away, and with it the need to evaluate
  // the pins again after every delay in the design.
  wire answers = DISPLAY_CLOCKS != 0 || strap;

  // Two calls, so that what the chip drives is no function of the nets that it drives.
  always_comb lcdcosim_dpi_sense(device, {2'b0, clocks, 10'b0, 16'(bus)}, 32'h3C00_FFFF);
  always_comb
    if (answers) answer = lcdcosim_dpi_answer(device, {6'b0, control, 16'b0}, wakes);
    else begin
      lcdcosim_dpi_listen(device, {6'b0, control, 16'b0});
      answer = 0;
    end

  // A chip may drive the low byte of a 16-bit bus alone, and with its clocks a single pin.
  localparam integer LANE = DISPLAY_CLOCKS != 0 ? 1 : 8;
  for (genvar i = 0; i < WIDTH; i += LANE) begin : lane
    assign bus[i+:LANE] = answer[20+i] ? answer[i+:LANE] : {LANE{1'bz}};
  end
  assign clock_level  = answer[19:16];
  assign clock_enable = answer[39:36];

`ifdef VERILATOR_TIMING
  import "DPI-C" function real lcdcosim_dpi_delay(chandle device, int unit);

  // A wake-up that a later answer has overtaken finds nothing to change. A process that waited for
  // the request would cost a third more time: Verilator polls those in every step.
  /* verilator lint_off BLKSEQ */
  always @(posedge answer[40] or negedge answer[40])
    fork
      begin
        automatic real delay = lcdcosim_dpi_delay(device, $timeunit);
        if (delay > 0.0) #(delay) wakes = wakes + 1;
      end
    join_none
  /* verilator lint_on BLKSEQ */

  // A serial instruction, which comes on the data pins, may start or stop the clocks.
  if (DISPLAY_CLOCKS != 0) begin : serial
    initial forever @(bus) wakes = wakes + 1;
  end
`endif
`else
  // The VPI module writes these. A deposit on the net itself would be no driver.
  reg [WIDTH-1:0] bus_drive;
  reg [3:0] clock_drive;

  assign bus = bus_drive;
  assign clock_level = clock_drive;
  assign clock_enable = 4'b1111;

  initial begin
    bus_drive   = {WIDTH{1'bz}};
    clock_drive = 4'bz;
    $lcdcosim_attach(device(0), control, clocks, bus, bus_drive, clock_drive);
  end
`endif
endmodule
`include "lcdcosim_end.vh"

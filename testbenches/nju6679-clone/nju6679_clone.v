// A synthesizable NJU6679, without its analogue parts. Like the chip, it has two clocks: the host's
// strobes run the registers and the RAM, and the oscillator runs the scan. Numbers in brackets are
// sections of the datasheet.
`timescale 1ns / 1ps

module nju6679_clone #(
    parameter [  0:0] VERSION_B = 0,  // the mask option that reverses the commons
    parameter [191:0] FAULT     = ""  // the name of one deliberate mistake
) (
    input  wire         osc,    // 39 kHz
    input  wire         res_n,
    input  wire         cs_n,
    input  wire         a0,
    input  wire         rd_n,   // E on a 6800 bus
    input  wire         wr_n,   // R/W on a 6800 bus
    input  wire [  7:0] d_in,   // in serial mode, SI is bit 7 and SCL is bit 6
    input  wire         ps,
    input  wire         sel68,
    output wire [  7:0] d_out,
    output wire         d_oe,
    output wire [383:0] com,    // three bits for each output: 0 is VDD, 1 is V1 ... 5 is V5
    output wire [395:0] seg,
    // For the supply circuits.
    output wire         supply_on,
    output wire [  3:0] bias,   // 1/4 to 1/12
    output wire [  2:0] boost,  // 2 to 6 times
    output wire [  7:0] evr
);
  wire word_clk, instruction, write, read, main_instruction, soft_reset;
  wire display_on, inverse, all_on, adc, drivers_on, power_save, fr, scanning;
  wire [7:0] word, status, holder, start_line, next_line;
  wire [3:0] start1, start2;
  wire [4:0] units1, units2;
  wire [5:0] n_line;
  wire [6:0] common;
  wire [131:0] next_pixels, pixels;

  clone_bus #(.FAULT(FAULT)) bus (
      .res_n(res_n), .cs_n(cs_n), .a0(a0), .rd_n(rd_n), .wr_n(wr_n), .d_in(d_in),
      .ps(ps), .sel68(sel68), .d_out(d_out), .d_oe(d_oe),
      .word_clk(word_clk), .instruction(instruction), .write(write), .read(read), .word(word),
      .status(status), .holder(holder)
  );

  clone_registers #(.FAULT(FAULT)) registers (
      .res_n(res_n), .word_clk(word_clk), .instruction(instruction), .word(word),
      .main_instruction(main_instruction), .soft_reset(soft_reset), .status(status),
      .display_on(display_on), .inverse(inverse), .all_on(all_on), .adc(adc),
      .drivers_on(drivers_on), .power_save(power_save), .start_line(start_line), .n_line(n_line),
      .start1(start1), .units1(units1), .start2(start2), .units2(units2),
      .supply_on(supply_on), .bias(bias), .boost(boost), .evr(evr)
  );

  clone_ram #(.FAULT(FAULT)) ram (
      .res_n(res_n), .word_clk(word_clk), .main_instruction(main_instruction),
      .soft_reset(soft_reset), .write(write), .read(read), .word(word), .holder(holder),
      .line(next_line), .pixels(next_pixels)
  );

  clone_scan #(.FAULT(FAULT)) scan (
      .res_n(res_n), .osc(osc), .power_save(power_save), .start_line(start_line), .n_line(n_line),
      .start1(start1), .units1(units1), .start2(start2), .units2(units2),
      .next_line(next_line), .next_pixels(next_pixels),
      .fr(fr), .scanning(scanning), .common(common), .pixels(pixels)
  );

  clone_drivers #(.VERSION_B(VERSION_B), .FAULT(FAULT)) drivers (
      .display_on(display_on), .inverse(inverse), .all_on(all_on), .adc(adc),
      .drivers_on(drivers_on), .power_save(power_save),
      .fr(fr), .scanning(scanning), .common(common), .pixels(pixels), .com(com), .seg(seg)
  );
endmodule

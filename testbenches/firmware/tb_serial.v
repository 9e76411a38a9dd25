// An AVR and the NJU6679 on a serial bus, wired as in nju6679.yaml. It runs firmware.elf.
`timescale 1ns / 1ps
module tb_serial;
  wire [7:0] pb, d;
  wire halted;

  /* verilator lint_off PINMISSING */
  lcdcosim_avr #(
      .PROGRAM ("firmware.elf"),
      .CLOCK_HZ(16e6)
  ) mcu (
      .pb(pb),
      .halted(halted)
  );
  /* verilator lint_on PINMISSING */

  assign d = {pb[3], pb[5], 6'bz};  // SI and SCL

  nju6679 lcd (
      .res_n(pb[0]),
      .cs_n(pb[2]),
      .a0(pb[1]),
      .rd_n(1'b1),
      .wr_n(1'b1),
      .d(d),
      .ps(1'b0),
      .sel68(1'b0),
      .osc1(1'b0)
  );

  initial begin
    wait (halted);
    $finish;
  end

  initial begin
    #(64'd1_000_000_000);
    $fatal(1, "the program has not halted after a second");
  end
endmodule

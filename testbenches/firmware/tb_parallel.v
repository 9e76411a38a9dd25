// An AVR and the NJU6636 on a 6800 bus, wired as in nju6636.yaml. It runs firmware.elf.
`timescale 1ns / 1ps
module tb_parallel;
  wire [7:0] db;
  wire [5:0] unused_pb;
  wire [4:0] unused_pc;
  wire [1:0] unused_pd;
  wire rs, rw, e, halted;

  /* verilator lint_off PINMISSING */
  lcdcosim_avr #(
      .PROGRAM ("firmware.elf"),
      .CLOCK_HZ(16e6)
  ) mcu (
      .pb({unused_pb, db[1:0]}),
      .pc({unused_pc, e, rw, rs}),
      .pd({db[7:2], unused_pd}),
      .halted(halted)
  );
  /* verilator lint_on PINMISSING */

  nju6636 lcd (
      .res_n(1'b1),
      .rs(rs),
      .rw(rw),
      .e(e),
      .db(db),
      .ps(1'b1),
      .sel1(1'b0),
      .sel2(1'b0),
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

// The chip of probe.h on an MCU whose TWI pins are open. With +rxd, the USART's input falls.
`timescale 1ns / 1ps
module tb_quiet;
  reg rxd = 1;
  wire [7:0] pb;
  wire [7:0] d = {pb[3], pb[5], 6'bz}, pd = {7'bz, rxd};

  /* verilator lint_off PINMISSING */
  lcdcosim_avr #(.PROGRAM("firmware.elf"), .UNCONNECTED("PC4 PC5")) mcu (.pb(pb), .pd(pd));
  nju6679 lcd (pb[0], pb[2], pb[1], 1'b1, 1'b1, d, 1'b0, 1'b0, 1'b0);

  initial begin
    #100_000 rxd = !$test$plusargs("rxd");
    #2_000_000 $finish;
  end
endmodule

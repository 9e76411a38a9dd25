// Just enough of a user's NJU6636 to answer a status read, beside the checker.
//   -D NEVER_BUSY  it has no busy flag
`timescale 1ns / 1ps

module lockstep;
  reg e = 1'b0, rw = 1'b0, busy = 1'b0;
  wire drives = e && rw;
  wire [7:0] status = {busy, 7'h00};
  wire [7:0] db = drives ? status : rw ? 8'hzz : 8'h38;

`ifndef NEVER_BUSY
  always @(negedge e)
    if (!rw && $time > 0) begin
      busy = 1'b1;
      #91_000 busy = 1'b0;
    end
`endif

  nju6636_check lcd (
      .res_n(1'b1), .rs(1'b0), .rw(rw), .e(e), .db(db),
      .ps(1'b1), .sel1(1'b0), .sel2(1'b0), .osc1(1'b0),
      .dut_d(status), .dut_d_oe(drives), .dut_com(54'b0), .dut_seg(240'b0)
  );

  task strobe(input read);
    begin
      rw = read;
      #1000 e = 1'b1;
      #1000 e = 1'b0;
      #1000;
    end
  endtask

  initial begin
    #10_000_000 strobe(1'b0);
    strobe(1'b1);
    #100_000 strobe(1'b1);
    $finish;
  end
endmodule

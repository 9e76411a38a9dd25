// Just enough of four chips to answer one read and to show three segments in line 2, with every
// value taken from the datasheets. +read spoils the answer, and +seg segment 1.
`timescale 1ns / 1ps

module stand_in #(
    parameter COMMONS = 1,
    parameter SEGMENTS = 1,
    parameter LINES = 1,
    parameter LAST_LINE_COMMONS = 1,  // 0 for an idle line, 2 for the NJU6636's icons
    parameter [2:0] REST = 0,
    parameter STEPS = 1,
    parameter STEP_NS = 1,
    parameter [23:0] ON_STEPS = 0  // of segments 0, 1 and 2, from the left
) (
    input  wire                  scanning,
    input  wire                  reading,
    input  wire [           7:0] answer,
    output wire [          15:0] d,
    output wire                  d_oe,
    output reg  [ 3*COMMONS-1:0] com,
    output reg  [3*SEGMENTS-1:0] seg
);
  reg fr = 0, wrong_read, wrong_seg;
  reg [3*COMMONS-1:0] next_com;
  reg [3*SEGMENTS-1:0] next_seg;
  integer line, step, i;

  assign d = {8'b0, answer ^ {5'b0, wrong_read, 2'b0}};
  assign d_oe = reading;

  initial begin
    wrong_read = $test$plusargs("read") != 0;
    wrong_seg = $test$plusargs("seg") != 0;
    com = {COMMONS{REST}};
    seg = {SEGMENTS{REST}};
    wait (scanning);
    forever begin
      for (line = 0; line < LINES; line = line + 1) begin
        next_com = {COMMONS{fr ? 3'd1 : 3'd4}};
        for (i = 0; i < (line == LINES - 1 ? LAST_LINE_COMMONS : 1); i = i + 1)
          next_com[3*(line+i)+:3] = fr ? 3'd5 : 3'd0;
        com = next_com;
        for (step = 0; step < STEPS; step = step + 1) begin
          next_seg = {SEGMENTS{fr ? 3'd2 : 3'd3}};
          for (i = 0; i < 3 && line == 2; i = i + 1)
            if (step < 32'(ON_STEPS[8*(2-i)+:8]) + 32'(wrong_seg && i == 1))
              next_seg[3*i+:3] = fr ? 3'd0 : 3'd5;
          seg = next_seg;
          #STEP_NS;
        end
      end
      fr = !fr;
    end
  end
endmodule

// A slow host for an 8-bit bus of either kind.
module slow_host (
    output reg       res_n = 0,
    output reg       a0 = 0,
    output reg       read = 0,
    output reg       strobe = 0,
    output reg [7:0] d = 0
);
  task automatic access(input is_read, input address, input [7:0] value);
    #1000{read, a0, d} = {is_read, address, value};
    #1000 strobe = 1;
    #1000 strobe = 0;
    #150_000;
  endtask

  // Writes the low `count` bytes, from the left.
  task automatic send(input address, input integer count, input [255:0] bytes);
    for (integer i = count - 1; i >= 0; i = i - 1) access(0, address, bytes[8*i+:8]);
  endtask

  task automatic reset;
    #2_000_000 res_n = 1;
    #(64'd11_000_000);
  endtask
endmodule

// 1/17 duty, 80 clocks of 110 kHz in a line. Row 2 of character 0 is 10100.
module bench_nju6636;
  wire res_n, a0, read, strobe, d_oe;
  wire [7:0] d;
  wire [15:0] dut_d;
  wire [3*18-1:0] com;
  wire [3*80-1:0] seg;
  wire [15:0] bus = d_oe ? dut_d : {8'b0, d};
  reg scanning = 0;
  reg [7:0] answer = 0;
  slow_host host (.*);
  stand_in #(18, 80, 17, 2, 5, 1, 727_273, {8'd1, 8'd0, 8'd1}) chip (
      .reading(read && strobe), .d(dut_d), .*
  );
  nju6636_check #(.CHECK_PANEL(1)) lcd (
      .res_n, .rs(a0), .rw(read), .e(strobe), .db(bus[7:0]), .ps(1'b1), .sel1(1'b0), .sel2(1'b0),
      .osc1(1'b0), .dut_d(dut_d[7:0]), .dut_d_oe(d_oe), .dut_com(com), .dut_seg(seg)
  );
  initial begin
    host.reset;
    host.send(0, 3, 256'h38_06_C2);
    host.send(1, 1, 256'h14);
    host.send(0, 1, 256'h80);
    host.send(1, 1, 256'h00);
    host.send(0, 1, 256'hC2);
    answer = 8'h14;
    host.access(1, 1, 0);
    host.send(0, 2, 256'h53_0C);
    scanning = 1;
  end
endmodule

// 1/160 duty. The pixels 01, 10 and 11 are on for 5, 10 and 15 fifteenths after a reset, (n).
module bench_nju6682;
  wire res_n, a0, read, strobe, d_oe;
  wire [7:0] d;
  wire [15:0] dut_d;
  wire [3*160-1:0] com;
  wire [3*132-1:0] seg;
  wire [15:0] bus = d_oe ? dut_d : {8'b0, d};
  reg scanning = 0;
  reg [7:0] answer = 0;
  slow_host host (.*);
  stand_in #(160, 132, 160, 1, 0, 15, 6000, {8'd5, 8'd10, 8'd15}) chip (
      .reading(read && strobe), .d(dut_d), .*
  );
  nju6682_check #(.CHECK_PANEL(1)) lcd (
      .res_n, .cs_n(1'b0), .a0(a0), .rd_n(!(strobe && read)), .wr_n(!(strobe && !read)), .d(bus),
      .ps1(1'b1), .ps0(1'b1), .sel68(1'b0), .osc1(1'b0),
      .dut_d, .dut_d_oe(d_oe), .dut_com(com), .dut_seg(seg)
  );
  initial begin
    host.reset;
    host.send(0, 6, 256'h1904_2802_2000);
    host.send(1, 2, 256'h6C00);
    host.send(0, 2, 256'h2000);
    repeat (2) host.access(1, 1, 0);  // the dummy read
    answer = 8'h6C;
    host.access(1, 1, 0);
    answer = 8'h00;
    host.access(1, 1, 0);
    host.send(0, 8, 256'h0A03_1207_0001_1301);
    scanning = 1;
  end
endmodule

// 1/129 duty, 62 clocks of 600 kHz in a line. Entries 1, 8 and 14 of a palette are 3, 17 and 29.
module bench_nju6815;
  wire res_n, a0, read, strobe, d_oe;
  wire [7:0] d;
  wire [15:0] dut_d;
  wire [3*128-1:0] com;
  wire [3*240-1:0] seg;
  wire [15:0] bus = d_oe ? dut_d : {8'b0, d};
  reg scanning = 0;
  reg [7:0] answer = 0;
  slow_host host (.*);
  stand_in #(128, 240, 129, 0, 5, 31, 3333, {8'd3, 8'd17, 8'd29}) chip (
      .reading(read && strobe), .d(dut_d), .*
  );
  nju6815_check #(.CHECK_PANEL(1)) lcd (
      .res_n, .cs_n(1'b0), .rs(a0), .rd_n(!(strobe && read)), .wr_n(!(strobe && !read)), .d(bus),
      .ps(1'b1), .cl(1'b0), .flm(1'b0), .fr(1'b0), .clk(1'b0), .sel68(1'b0), .osc1(1'b0),
      .dut_d, .dut_d_oe(d_oe), .dut_com(com), .dut_seg(seg)
  );
  initial begin
    host.reset;
    host.send(1, 10, 256'hA0_22_F5_0F_14_2F_37_F4_94_F0);
    host.send(0, 2, 256'h01_8E);
    host.send(1, 5, 256'hF4_C2_F0_00_22);  // read the row's low nibble back
    answer = 8'h02;
    host.access(1, 1, 0);
    host.send(1, 3, 256'hD3_BA_81);
    scanning = 1;
  end
endmodule

// 1/82 duty, 62 clocks of 372 kHz in a line. Entries 0, 2 and 6 of a palette are 0, 10 and 26.
module bench_nju6821;
  wire res_n, a0, read, strobe, d_oe;
  wire [7:0] d;
  wire [15:0] dut_d;
  wire [3*82-1:0] com;
  wire [3*384-1:0] seg;
  wire [15:0] bus = d_oe ? dut_d : {8'b0, d};
  reg scanning = 0;
  reg [7:0] answer = 0;
  slow_host host (.*);
  stand_in #(82, 384, 82, 1, 5, 31, 5376, {8'd0, 8'd10, 8'd26}) chip (
      .reading(read && strobe), .d(dut_d), .*
  );
  nju6821_check #(.CHECK_PANEL(1)) lcd (
      .res_n, .cs_n(1'b0), .rs(a0), .rd_n(!(strobe && read)), .wr_n(!(strobe && !read)), .d(bus),
      .ps(1'b1), .cl(1'b0), .flm(1'b0), .fr(1'b0), .clk(1'b0), .ms(1'b1),
      .sel68(1'b0), .osc1(1'b0),
      .dut_d, .dut_d_oe(d_oe), .dut_com(com), .dut_seg(seg)
  );
  initial begin
    host.reset;
    host.send(1, 1, 256'h22);
    host.send(0, 1, 256'hC8);
    host.send(1, 1, 256'h00);
    host.access(1, 0, 0);  // the dummy read
    answer = 8'hC8;
    host.access(1, 0, 0);
    host.send(1, 3, 256'hD3_BA_81);
    scanning = 1;
  end
endmodule

module tb;
  bench_nju6636 nju6636 ();
  bench_nju6682 nju6682 ();
  bench_nju6815 nju6815 ();
  bench_nju6821 nju6821 ();
  initial begin
    repeat (50) #1_000_000;
    $finish;
  end
endmodule

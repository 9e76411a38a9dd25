// The usual start of an HD44780 driver on a board that wires only DB7 to DB4.
`timescale 1ns / 1ps

module four_bit;
  reg e = 1'b0;
  reg [3:0] nibble = 4'h0;
  wire [7:0] db = {nibble, 4'bzzzz};

  nju6636 lcd (
      .res_n(1'b1), .rs(1'b0), .rw(1'b0), .e(e), .db(db),
      .ps(1'b1), .sel1(1'b0), .sel2(1'b0), .osc1(1'b0)
  );

  task send(input [3:0] value);
    begin
      nibble = value;
      #1000 e = 1'b1;
      #1000 e = 1'b0;
      #5_000_000;
    end
  endtask

  initial begin
    #50_000_000;
    repeat (3) send(4'h3);
    send(4'h2);
    $finish;
  end
endmodule

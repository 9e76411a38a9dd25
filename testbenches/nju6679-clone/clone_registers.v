// The main and sub instruction tables (Table 4), apart from the RAM's address, and both resets.
`timescale 1ns / 1ps

module clone_registers #(
    parameter [191:0] FAULT = ""
) (
    input  wire       res_n,
    input  wire       word_clk,
    input  wire       instruction,
    input  wire [7:0] word,
    output wire       main_instruction,
    output wire       soft_reset,
    output wire [7:0] status,
    output reg        display_on,
    output reg        inverse,
    output reg        all_on,  // static drive
    output reg        adc,
    output reg        drivers_on,
    output wire       power_save,
    output reg  [7:0] start_line,
    output reg  [5:0] n_line,
    output reg  [3:0] start1,  // the two blocks of the partial display, in units of 8 commons
    output reg  [4:0] units1,
    output reg  [3:0] start2,
    output reg  [4:0] units2,
    output wire       supply_on,
    output reg  [3:0] bias,
    output reg  [2:0] boost,
    output reg  [7:0] evr
);
  reg sub_table, supply;
  // The sub table's values wait here for the instruction that applies them.
  reg [3:0] new_start1, new_start2;
  reg [4:0] new_units1, new_units2;
  reg [5:0] new_n_line;
  reg [7:0] new_evr;

  assign main_instruction = instruction && !sub_table;
  assign soft_reset = main_instruction && word == 8'he2;
  assign power_save = all_on && !display_on;
  assign supply_on = supply && !power_save;

  // BUSY, ADC, ON/OFF, RESET. The middle two are the inverse of their instructions.
  assign status = {
    !res_n,
    FAULT == "STATUS_ADC_TRUE" ? adc : !adc,
    FAULT == "STATUS_ON_TRUE" ? display_on : !display_on,
    !res_n,
    4'b0
  };

  // Items 9 to 16 of (1-8), which the Reset instruction shares with the pin.
  task initialise;
    begin
      start_line <= 0;
      {n_line, new_n_line} <= 0;
      {start1, units1, start2, units2} <= {4'd0, 5'd16, 4'd0, 5'd0};
      {new_start1, new_units1, new_start2, new_units2} <= {4'd0, 5'd16, 4'd0, 5'd0};
      {evr, new_evr} <= 16'hffff;
      bias <= 12;
      boost <= 6;
    end
  endtask

  always @(posedge word_clk or negedge res_n)
    if (!res_n) begin
      {display_on, inverse, all_on, adc, drivers_on, supply, sub_table} <= 0;
      initialise;
    end else if (soft_reset) begin
      initialise;
      if (FAULT == "RESET_CLEARS_ADC") adc <= 1'b0;
    end else if (main_instruction) begin
      casez (word)
        8'b0010_000?: supply <= word[0];
        8'b0010_001?: drivers_on <= word[0];
        8'b0011_0???: boost <= word[2] ? 3'd6 : word[2:0] + 3'd2;
        8'b0101_????: start_line[7:4] <= word[3:0];
        8'b0110_????: start_line[3:0] <= word[3:0];
        8'b0111_0000: sub_table <= 1'b1;
        8'b1010_000?: adc <= word[0];
        8'b1010_010?: all_on <= word[0];
        8'b1010_011?: inverse <= word[0];
        8'b1010_111?: display_on <= word[0];
        8'b1011_????: bias <= word[3] ? 4'd12 : word[3:0] + 4'd4;
        default: ;
      endcase
    end else if (instruction) begin
      casez (word)
        8'b0000_????: new_start1 <= word[3:0];
        8'b001?_????: new_units1 <= word[4:0];
        8'b1100_????: new_start2 <= word[3:0];
        8'b111?_????: new_units2 <= word[4:0];
        8'b0100_0000: begin
          {start1, units1, start2} <= {new_start1, new_units1, new_start2};
          units2 <= new_units1 == 16 ? 5'd0 : new_units2;  // (k): a whole display ignores it
        end
        8'b0101_????: new_n_line[5:4] <= FAULT == "N_LINE_FOUR_BITS" ? 2'b0 : word[1:0];
        8'b0110_????: new_n_line[3:0] <= word[3:0];
        8'b0111_0000: n_line <= new_n_line;
        8'b1000_????: new_evr[7:4] <= word[3:0];
        8'b1001_????: new_evr[3:0] <= word[3:0];
        8'b1010_0000: evr <= new_evr;
        8'b0111_0001: sub_table <= 1'b0;
        default: ;
      endcase
    end
endmodule

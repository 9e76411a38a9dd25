// Opens the model behind a core module, whose parameters it takes.
//
// A VDD of 3.000000001 is the chip modules' default: 3.0 V unless the config says otherwise.
localparam real GIVEN_VDD = VDD == 3.000000001 ? 0.0 : VDD;

`ifdef VERILATOR
import "DPI-C" function chandle lcdcosim_dpi_open(
  string core, string name, real vdd, int options, int serial_strap);
import "DPI-C" function void lcdcosim_dpi_sense(chandle device, int pins, int mask);
import "DPI-C" function void lcdcosim_dpi_final();

`ifdef VERILATOR_TIMING
localparam int NO_DELAYS = 0;
`else
localparam int NO_DELAYS = 8;
`endif

chandle device = lcdcosim_dpi_open(
  $sformatf("%m"), CHIP, GIVEN_VDD, OPTIONS | NO_DELAYS, 32'(SERIAL_STRAP));

final lcdcosim_dpi_final();
`else
integer number;

// A bench's query at time 0 may come before our own initial block.
function integer device(input unused);
  begin
    if (number === 32'bx) number = $lcdcosim_open(CHIP, GIVEN_VDD, OPTIONS, SERIAL_STRAP, number);
    device = number;
  end
endfunction
`endif

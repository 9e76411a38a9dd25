// Comes before each of our modules, which must leave the design's time as it is. In Icarus the
// coarsest timescale does that. In Verilator even that one would displace --timescale, so there the
// modules have none, and take the design's.
`ifdef VERILATOR
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off VARHIDDEN */
`endif

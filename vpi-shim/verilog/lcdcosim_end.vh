// Comes after each of our modules, so that none of our settings reaches a later file.
`ifdef VERILATOR
/* verilator lint_restore */
`else
`resetall
`endif

// Clocks tb_clocked at 25 MHz. The model reads the context's time, and reports when main returns.
#include <cstdio>

#include "Vtb_clocked.h"
#include "verilated.h"

int main() {
  constexpr int HALF_PERIOD_PS = 20000;  // timeInc counts in the design's precision
  constexpr int RESET_EDGES = 8;

  VerilatedContext context;
  Vtb_clocked bench{&context};
  for (int edge = 0; edge < RESET_EDGES || !bench.finished; edge++) {
    bench.rst = edge < RESET_EDGES;
    bench.clk = edge % 2;
    bench.eval();
    context.timeInc(HALF_PERIOD_PS);
  }
  bench.final();
  if (bench.mismatch) std::puts("The controller read back something else.");
  return bench.mismatch;
}

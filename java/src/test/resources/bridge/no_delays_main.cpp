// Writes a byte and reads it back. The first argument is the width of the write strobe, in the
// design's time steps; with a second one, it leaves without calling final.
#include <cstdio>
#include <cstdlib>

#include "Vno_delays.h"
#include "verilated.h"

int main(int argc, char **argv) {
  VerilatedContext context;
  Vno_delays top{&context};
  const auto pause = [&](int steps) {
    top.eval();
    context.timeInc(steps);
  };
  const auto access = [&](CData &strobe, bool data, int width) {
    top.a0 = data;
    top.cs_n = 0;
    pause(100);
    strobe = 0;
    pause(width);
    const int got = top.in;
    strobe = 1;
    pause(100);
    top.cs_n = 1;
    top.drives = 0;
    pause(400);
    return got;
  };
  const auto put = [&](bool data, int value) {
    top.out = value;
    top.drives = 1;
    access(top.wr_n, data, std::atoi(argv[1]));
  };

  top.cs_n = top.rd_n = top.wr_n = 1;
  pause(20000);
  top.res_n = 1;
  pause(5000);
  put(true, 0x96);
  for (int code : {0x10, 0x00}) put(false, code);
  access(top.rd_n, true, 300);
  std::printf("gave %02x\n", access(top.rd_n, true, 300));
  if (argc < 3) top.final();
}

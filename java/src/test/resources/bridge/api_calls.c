/* Sends one serial byte through the C API, and then makes the call that its argument names. */
#include <lcdcosim.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
  const char *call = argc > 1 ? argv[1] : "";
#define IS(name) (strcmp(call, name) == 0)
  lcdcosim_chip *lcd = lcdcosim_open("lcd", IS("chip") ? "nju6678" : "nju6679",
                                     IS("config") ? NULL : "serial4", IS("gpio") ? 0 : 500);
  lcdcosim_write(lcd, "cs", 1);
  lcdcosim_write(lcd, "scl", 0);
  lcdcosim_write(lcd, "res", 0);
  lcdcosim_delay_ns(20000);
  lcdcosim_write(lcd, "res", 1);
  lcdcosim_delay_ns(5000);
  if (!IS("floating")) lcdcosim_write(lcd, "dc", 0);
  lcdcosim_write(lcd, "CS_N", 0);
  for (unsigned bit = 0x80; bit; bit >>= 1) {
    lcdcosim_write(lcd, "scl", 0);
    lcdcosim_write(lcd, "mosi", 0xAF & bit);
    lcdcosim_write(lcd, "scl", 1);
  }
  printf("%d sent at %.0f ns\n", (int)lcdcosim_count(lcd, "instructions"), lcdcosim_time_ns());
  lcdcosim_write(lcd, "cs", 1);

  if (IS("pin")) lcdcosim_write(lcd, "sckk", 1);
  if (IS("null")) lcdcosim_read(NULL, "cs");
  if (IS("delay")) lcdcosim_delay_ns(-1);
  if (IS("twice")) lcdcosim_open("lcd", "nju6679", "8080", 1);
  if (IS("finished")) {
    lcdcosim_finish();
    lcdcosim_write(lcd, "cs", 0);
  }
  if (IS("snapshot")) lcdcosim_snapshot(lcd, "dark");
  if (IS("picture")) printf("same: %d\n", lcdcosim_expect_frame(lcd, "before/lcd.dark.png"));
  return 0;
}

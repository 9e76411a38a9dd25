/* The driver's board on a PC: its GPIO and delays go to the golden model. It draws a chessboard.
 *
 *   cc testbenches/c-api/host.c testbenches/c-api/driver.c $(lcdcosim flags cc) && ./a.out */
#include <lcdcosim.h>
#include <stdio.h>
#include <string.h>

#include "board.h"
#include "driver.h"

static lcdcosim_chip *lcd;

void board_set(board_pin pin, bool high) {
  static const char *const names[] = {"res", "cs", "a0", "rd", "wr"};
  lcdcosim_write(lcd, names[pin], high);
}

void board_bus_output(uint8_t value) { lcdcosim_write(lcd, "d", value); }
void board_bus_input(void) { lcdcosim_release(lcd, "d"); }
uint8_t board_bus_read(void) { return (uint8_t)lcdcosim_read(lcd, "d"); }
void board_delay_ns(uint32_t ns) { lcdcosim_delay_ns(ns); }

int main(void) {
  lcd = lcdcosim_open("lcd", "nju6679", "8080", 25);
  lcd_init();
  unsigned wrong = 0;
  for (unsigned page = 0; page < LCD_PAGES; page++) {
    uint8_t sent[LCD_COLUMNS], back[LCD_COLUMNS];
    for (unsigned x = 0; x < LCD_COLUMNS; x++) sent[x] = (x / 8 + page) % 2 ? 0x00 : 0xFF;
    lcd_write_page(page, sent);
    lcd_read_page(page, back);
    wrong += memcmp(sent, back, sizeof sent) != 0;
  }
  lcd_switch_on();
  printf("%u pages read back wrong; the corner is %08X\n", wrong, lcdcosim_pixel(lcd, 0, 0));
  int status = lcdcosim_finish();
  return status ? status : wrong != 0;
}

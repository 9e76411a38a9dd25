/* -DFAULT_SAMPLES_EARLY reads the bus too soon; -DFAULT_KEEPS_DRIVING never turns it round. */
#include "driver.h"

#include "board.h"

enum { RESET_NS = 10000, RECOVERY_NS = 1000, STROBE_NS = 200, REST_NS = 200 };

static void put(bool is_data, uint8_t value) {
  board_set(PIN_A0, is_data);
  board_set(PIN_CS, false);
  board_bus_output(value);
  board_set(PIN_WR, false);
  board_delay_ns(STROBE_NS);
  board_set(PIN_WR, true);
  board_set(PIN_CS, true);
  board_delay_ns(REST_NS);
}

static uint8_t get(void) {
#ifndef FAULT_KEEPS_DRIVING
  board_bus_input();
#endif
  board_set(PIN_A0, true);
  board_set(PIN_CS, false);
  board_set(PIN_RD, false);
#ifdef FAULT_SAMPLES_EARLY
  uint8_t value = board_bus_read();
  board_delay_ns(STROBE_NS);
#else
  board_delay_ns(STROBE_NS);
  uint8_t value = board_bus_read();
#endif
  board_set(PIN_RD, true);
  board_set(PIN_CS, true);
  board_delay_ns(REST_NS);
  return value;
}

static void go_to(unsigned page) {
  put(false, (uint8_t)(0x40 | page >> 4));
  put(false, (uint8_t)(0xC0 | (page & 0xF)));
  put(false, 0x10); /* column 0 */
  put(false, 0x00);
}

void lcd_init(void) {
  static const uint8_t set_up[] = {
      0xB8,                         /* bias 1/12 */
      0x33,                         /* boost 5 times */
      0x70, 0x8C, 0x98, 0xA0, 0x71, /* EVR C8h, through the sub-table */
      0x21,                         /* internal supply on */
  };
  board_set(PIN_CS, true);
  board_set(PIN_RD, true);
  board_set(PIN_WR, true);
  board_set(PIN_RES, false);
  board_delay_ns(RESET_NS);
  board_set(PIN_RES, true);
  board_delay_ns(RECOVERY_NS);
  for (unsigned i = 0; i < sizeof set_up; i++) put(false, set_up[i]);
}

void lcd_write_page(unsigned page, const uint8_t columns[LCD_COLUMNS]) {
  go_to(page);
  for (unsigned x = 0; x < LCD_COLUMNS; x++) put(true, columns[x]);
}

void lcd_read_page(unsigned page, uint8_t columns[LCD_COLUMNS]) {
  go_to(page);
  get(); /* the dummy read */
  for (unsigned x = 0; x < LCD_COLUMNS; x++) columns[x] = get();
}

void lcd_switch_on(void) {
  put(false, 0x23); /* drivers */
  put(false, 0xAF); /* display */
}

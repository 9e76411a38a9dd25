/* A test card on the NJU6815, over a 16-bit 8080 bus on an ATmega2560, and read back. */
#include <avr/io.h>
#include <stdbool.h>
#include <util/delay.h>

#include "card.h"
#include "uart.h"

enum { RES = _BV(PB0), RS = _BV(PB1), CS = _BV(PB2), RD = _BV(PB3), WR = _BV(PB4) };
enum { COLUMNS = 80, ROWS = 128 };

static void put(uint16_t word) {
  PORTA = word & 0xFF;
  PORTC = word >> 8;
  PORTB &= ~WR;
  PORTB |= WR;
}

/* RS is high for instructions. */
static void send(const uint8_t *codes, uint8_t count) {
  DDRA = DDRC = 0xFF;
  PORTB |= RS;
  while (count--) put(*codes++);
  PORTB &= ~RS;
}

static uint16_t get(void) {
  PORTB &= ~RD;
  _delay_us(0.125); /* tRDD8, and the port's synchroniser */
  uint16_t word = PINA | PINC << 8;
  PORTB |= RD;
  return word;
}

int main(void) {
  static const uint8_t set_up[] = {
      0xF4, 0x80, 0x95, 0xB6, 0xA0, /* bank 4: variable gradation, 16-bit words of 0RGBh, EVR 60h */
      0xF0, 0xC0, 0xE7, 0xD4, 0xBA, /* bank 0: duty 1/129, bias 1/12, boost 5 times, supply on */
      0xA0, 0x00, 0x10, 0x20, 0x30, /* a window from column 0, row 0 */
      0xF5, 0x0F, 0x14, 0x2F, 0x37, /* bank 5: to column 4Fh, row 7Fh */
  };
  static const uint8_t display_on[] = {0xF0, 0x81};

  PORTB = CS | RD | WR;
  DDRB = RES | RS | CS | RD | WR;
  _delay_us(20);
  PORTB |= RES;
  _delay_us(2);
  PORTB &= ~CS;
  send(set_up, sizeof set_up);
  for (uint8_t y = 0; y < ROWS; y++) {
    for (uint8_t x = 0; x < COLUMNS; x++) put(card(x, y, COLUMNS, ROWS));
  }

  bool same = true;
  DDRA = DDRC = 0;
  get(); /* the dummy read; the address has wrapped to the window's start */
  for (uint8_t y = 0; y < ROWS; y++) {
    for (uint8_t x = 0; x < COLUMNS; x++) same &= (get() & 0xFFF) == card(x, y, COLUMNS, ROWS);
  }
  send(display_on, sizeof display_on);
  PORTB |= CS;
  uart_print(same ? "read back: same\n" : "read back: different\n");
}

/* A test card on the NJU6821. The SPI's interrupt sends one row while the next is worked out. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <stdbool.h>
#include <util/delay.h>

#include "card.h"

enum { RES = _BV(PB0), RS = _BV(PB1), CS = _BV(PB2), MOSI = _BV(PB3), SCK = _BV(PB5) };
enum { COLUMNS = 128, ROWS = 80, ICON_ROWS = 2 };

static const uint8_t *volatile next;
static volatile uint8_t left;

ISR(SPI_STC_vect) {
  if (--left) {
    SPDR = *next++;
  } else {
    PORTB |= CS;
  }
}

static void wait_until_sent(void) {
  while (left) continue;
}

/* Returns at once. RS is high for instructions. */
static void send(bool instructions, const uint8_t *bytes, uint8_t count) {
  wait_until_sent();
  PORTB = instructions ? PORTB | RS : PORTB & ~RS;
  PORTB &= ~CS;
  next = bytes + 1;
  left = count;
  SPDR = bytes[0];
}

int main(void) {
  static const uint8_t set_up[] = {
      0xF1, 0x20, 0x30,             /* bank 1: palette A1 is 0, so the darkest blue is black */
      0xF4, 0x84, 0x90, 0xB6, 0xA0, /* bank 4: variable gradation, 8-bit words, EVR 60h */
      0xF0, 0xC0, 0xE5, 0xD4, 0xBA, /* bank 0: duty 1/82, bias 1/10, boost 5 times, supply on */
      0xAB, 0x00, 0x10, 0x20, 0x30, /* a window from column 0, row 0 */
      0xF5, 0x0F, 0x17, 0x21, 0x35, /* bank 5: to column 7Fh, row 51h */
  };
  static const uint8_t display_on[] = {0xF0, 0x81};
  static uint8_t rows[2][COLUMNS];

  PORTB = CS;
  DDRB = RES | RS | CS | MOSI | SCK;
  SPCR = _BV(SPIE) | _BV(SPE) | _BV(MSTR) | _BV(SPR0);
  SPSR = _BV(SPI2X); /* 2 MHz */
  sei();
  _delay_us(20);
  PORTB |= RES;
  _delay_us(2);
  send(true, set_up, sizeof set_up);
  for (uint8_t y = 0; y < ROWS + ICON_ROWS; y++) {
    uint8_t *row = rows[y % 2];
    for (uint8_t x = 0; x < COLUMNS; x++) {
      uint16_t rgb = card(x, y, COLUMNS, ROWS);
      row[x] = (rgb >> 4 & 0xE0) | (rgb >> 3 & 0x1C) | (rgb >> 2 & 0x03);
    }
    send(false, row, COLUMNS);
  }
  send(true, display_on, sizeof display_on);
  wait_until_sent();
}

/* A chessboard on the NJU6679, over a bit-banged serial bus.
 * -DFOREVER keeps drawing it, moved on by one column each time. */
#include <avr/io.h>
#include <util/delay.h>

enum { RES = _BV(PB0), A0 = _BV(PB1), CS = _BV(PB2), SI = _BV(PB3), SCL = _BV(PB5) };
enum { COLUMNS = 132, PAGES = 16 };

static void send(uint8_t byte) {
  PORTB &= ~CS;
  for (uint8_t bit = 0x80; bit; bit >>= 1) {
    PORTB &= ~SCL;
    if (byte & bit) {
      PORTB |= SI;
    } else {
      PORTB &= ~SI;
    }
    _delay_us(0.25);
    PORTB |= SCL;
    _delay_us(0.25);
  }
  _delay_us(0.25);
  PORTB |= CS;
}

static void command(uint8_t byte) {
  PORTB &= ~A0;
  send(byte);
}

static void data(uint8_t byte) {
  PORTB |= A0;
  send(byte);
}

static void draw(uint8_t shift) {
  for (uint8_t page = 0; page < PAGES; page++) {
    command(0x40);
    command(0xC0 | page);
    command(0x10); /* column 0 */
    command(0x00);
    for (uint8_t x = 0; x < COLUMNS; x++) data(((x + shift) / 8 + page) % 2 ? 0x00 : 0xFF);
  }
}

int main(void) {
  static const uint8_t set_up[] = {
      0xB8,                         /* bias 1/12 */
      0x33,                         /* boost 5 times */
      0x70, 0x8C, 0x98, 0xA0, 0x71, /* EVR C8h, through the sub-table */
      0x21,                         /* internal supply on */
  };
  PORTB = CS | SCL;
  DDRB = RES | A0 | CS | SI | SCL;
  _delay_us(20);
  PORTB |= RES;
  _delay_us(2);
  for (uint8_t i = 0; i < sizeof set_up; i++) command(set_up[i]);
  draw(0);
  command(0x23); /* drivers on */
  command(0xAF); /* display on */
#ifdef FOREVER
  for (uint8_t shift = 1;; shift++) draw(shift);
#endif
}

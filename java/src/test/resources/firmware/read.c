/* Reads the NJU6679's status on an 8080 bus, NOPS cycles after RD falls. */
#include "probe.h"

enum { RD = _BV(PB3), WR = _BV(PB4) };

int main(void) {
  uint8_t status;
  PORTB = CS | RD | WR;
  DDRB = RES | A0 | CS | RD | WR;
  _delay_us(20);
  PORTB |= RES;
  _delay_us(2);
  DDRD = OUTPUTS;
  PORTB &= ~CS;
  OUT_THEN_IN(PORTB, RES | WR, NOPS, PIND, status);
  _delay_us(1);
  PORTB |= RD;
  PORTB |= CS;
  _delay_us(1);
  print_byte(status);
}

/* Sends Display OFF to an NJU6679 whose A0 is tied low: by the SPI if the part has one, else by
 * hand. SELECT, CLOCK and DATA are bits of port B. */
#include <avr/io.h>
#include <util/delay.h>

int main(void) {
  PORTB = _BV(SELECT);
  DDRB = _BV(SELECT) | _BV(CLOCK) | _BV(DATA);
  _delay_us(2);
  PORTB = 0;
#ifdef SPDR
  SPCR = _BV(SPE) | _BV(MSTR);
  SPDR = 0xAE;
  loop_until_bit_is_set(SPSR, SPIF);
#else
  for (uint8_t bit = 0x80; bit; bit >>= 1) {
    PORTB = 0xAE & bit ? _BV(DATA) : 0;
    PORTB |= _BV(CLOCK);
  }
#endif
  _delay_us(2);
  PORTB |= _BV(SELECT);
}

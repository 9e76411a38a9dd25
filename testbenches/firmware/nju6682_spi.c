/* Grey rings on the NJU6682, over the hardware SPI, polled.
 * -DFAULT_CS_EARLY raises CS, and -DFAULT_A0_EARLY flips A0, without waiting for SPIF. */
#include <avr/io.h>
#include <util/delay.h>

enum { RES = _BV(PB0), A0 = _BV(PB1), CS = _BV(PB2), MOSI = _BV(PB3), SCK = _BV(PB5) };
enum { WORDS = 17, ROWS = 160 };

static void wait_for_spi(void) { loop_until_bit_is_set(SPSR, SPIF); }

/* Leaves the second byte on its way. */
static void start_word(uint16_t word) {
  PORTB &= ~CS;
  SPDR = word >> 8;
  wait_for_spi();
  SPDR = word & 0xFF;
}

/* A0 rests high, for data. */
static void send_command(uint16_t word) {
  PORTB &= ~A0;
  start_word(word);
#ifdef FAULT_A0_EARLY
  PORTB |= A0;
#endif
  wait_for_spi();
  PORTB |= CS | A0;
}

static void send_data(uint16_t word) {
  start_word(word);
#ifdef FAULT_CS_EARLY
  PORTB |= CS;
#endif
  wait_for_spi();
  PORTB |= CS;
}

/* Four bars above a set of rings: 0 is white and 3 is black. */
static uint8_t level(int x, int y) {
  if (y < 32) return x < 33 ? 0 : x < 66 ? 1 : x < 99 ? 2 : 3;
  return (unsigned)((x - 50) * (x - 50) + (y - 100) * (y - 100)) >> 8 & 3;
}

int main(void) {
  PORTB = CS | A0 | SCK;
  DDRB = RES | A0 | CS | MOSI | SCK;
  SPCR = _BV(SPE) | _BV(MSTR) | _BV(CPOL) | _BV(CPHA); /* 4 MHz */
  _delay_us(20);
  PORTB |= RES;
  _delay_us(2);
  send_command(0x0909); /* bias 1/13 */
  send_command(0x0A04); /* boost 6 times */
  send_command(0x08C8); /* EVR */
  send_command(0x1207); /* internal supply on */
  for (int y = 0; y < ROWS; y++) {
    send_command(0x2800 | y);
    send_command(0x2000); /* column 0 */
    for (int x = 0; x < 8 * WORDS; x += 8) {
      uint16_t word = 0;
      for (int i = 0; i < 8; i++) word = word << 2 | level(x + i, y);
      send_data(word);
    }
  }
  send_command(0x1301); /* drivers on */
  send_command(0x0001); /* display on */
}

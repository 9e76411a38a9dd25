/* Two lines of text on the NJU6636, over its 6800 bus, with busy polling and read-back.
 * -DFAULT_SAMPLES_EARLY reads the bus too soon; -DFAULT_NO_POLL waits as for an HD44780. */
#include <avr/io.h>
#include <stdbool.h>
#include <util/delay.h>

#include "uart.h"

/* DB1 and DB0 are on port B, which leaves PD1 and PD0 to the USART. */
enum { RS = _BV(PC0), RW = _BV(PC1), E = _BV(PC2), ON_D = 0xFC, ON_B = 0x03 };
enum { BUSY = 0x80, LINE_1 = 0x80, LINE_2 = 0x90, ICONS = 0xA0 };

static uint8_t get(uint8_t rs) {
  DDRD = DDRB = 0;
  PORTC = rs | RW;
  _delay_us(0.2); /* tAS */
  PORTC |= E;
#ifndef FAULT_SAMPLES_EARLY
  _delay_us(0.7); /* tDDR, and the port's synchroniser */
#endif
  uint8_t value = (PIND & ON_D) | (PINB & ON_B);
#ifdef FAULT_SAMPLES_EARLY
  _delay_us(0.7);
#endif
  PORTC &= ~E;
  _delay_us(0.4); /* tAH, and the rest of tCYCE */
  return value;
}

static void wait_while_busy(void) {
#ifdef FAULT_NO_POLL
  _delay_us(37);
#else
  while (get(0) & BUSY) _delay_us(10);
#endif
}

static void put(uint8_t rs, uint8_t value) {
  PORTC = rs;
  PORTD = value & ON_D;
  PORTB = value & ON_B;
  DDRD = ON_D;
  DDRB = ON_B;
  _delay_us(0.2); /* tAS */
  PORTC |= E;
  _delay_us(0.4); /* PWEH */
  PORTC &= ~E;
  _delay_us(0.4);
  wait_while_busy();
}

/* Tells whether the text is read back as it was written. */
static bool print(uint8_t address, const char *text) {
  bool same = true;
  put(0, address);
  for (const char *c = text; *c; c++) put(RS, *c);
  put(0, address);
  for (const char *c = text; *c; c++) {
    same &= get(RS) == *c;
    wait_while_busy();
  }
  return same;
}

int main(void) {
  DDRC = RS | RW | E;
  _delay_ms(10); /* the chip resets itself */
  put(0, 0x54);  /* start the converter */
  put(0, 0x38);  /* two lines */
  put(0, 0x01);  /* clear */
  put(0, ICONS);
  for (uint8_t i = 0; i < 16; i++) put(RS, 0);
  bool same = print(LINE_1, "Hello from AVR") & print(LINE_2, "Busy flag polled");
  _delay_ms(10); /* for the supply */
  put(0, 0x0C);  /* display on */
  uart_print(same ? "read back: same\n" : "read back: different\n");
}

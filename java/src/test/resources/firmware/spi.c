/* One use of the SPI, chosen by CASE. CONTROL goes to SPCR and STATUS to SPSR. */
#include "probe.h"

#ifndef CONTROL
#define CONTROL (MODE_3 | _BV(SPR0))
#endif
#ifndef STATUS
#define STATUS 0
#endif
#ifndef CYCLES
#define CYCLES 1
#endif
#ifndef PINS
#define PINS 0
#endif

/* A0 rises one cycle before the write to SPDR ends. */
void edges(void) {
  OUT_THEN_OUT(PORTB, RES | CS | A0, 1, SPDR, 0xB1);
  wait_for_spi();
}

void flag(void) {
  uint8_t status;
  OUT_THEN_IN(SPDR, 0xB1, CYCLES, SPSR, status);
  print_byte(status & _BV(SPIF));
}

ISR(SPI_STC_vect, ISR_NAKED) { __asm__ volatile("cbi %0, 1\nrjmp .-2" ::"I"(_SFR_IO_ADDR(PORTB))); }

/* As edges, and the handler's first instruction lowers A0. */
void interrupt(void) {
  SPCR |= _BV(SPIE);
  sei();
  OUT_THEN_OUT(PORTB, RES | CS | A0, 1, SPDR, 0xB1);
  for (;;) continue;
}

void move_pins(void) {
  PORTB = RES;
  OUT_THEN_OUT(SPDR, 0xAE, CYCLES, PORTB, RES | PINS);
  wait_for_spi();
}

/* The byte is for another device. */
void move_a0_deselected(void) {
  OUT_THEN_OUT(SPDR, 0xAE, CYCLES, PORTB, RES | CS | A0);
  wait_for_spi();
}

void write_twice(void) {
  PORTB = RES;
  OUT_THEN_OUT(SPDR, 0xAE, CYCLES, SPDR, 0xA6);
  _delay_us(30);
  print_byte(SPSR & _BV(WCOL));
}

/* Here the chip's CS is on PD2. PINS is SS's pull-up. */
void ss_input(void) {
  DDRD = _BV(PD2);
  DDRB &= ~_BV(PB2);
  PORTB = RES | PINS;
  SPDR = 0xAE;
  wait_for_spi();
}

int main(void) {
  SPSR = STATUS;
  start(MASTER | CONTROL);
  CASE();
}

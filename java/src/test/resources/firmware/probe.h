/* An NJU6679 wired as in testbenches/firmware/nju6679.yaml, and I/O of exactly one cycle. */
#ifndef PROBE_H
#define PROBE_H

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <avr/wdt.h>
#include <util/delay.h>

#include "uart.h"

enum { RES = _BV(PB0), A0 = _BV(PB1), CS = _BV(PB2), MOSI = _BV(PB3), SCK = _BV(PB5) };
enum { MASTER = _BV(SPE) | _BV(MSTR), MODE_3 = _BV(CPOL) | _BV(CPHA) };

/* The second access ends `cycles` after the first. */
#define OUT_THEN_OUT(first, a, cycles, second, b)                                  \
  __asm__ volatile("out %0, %1\n.rept %2\nnop\n.endr\nout %3, %4"                  \
                   :                                                               \
                   : "I"(_SFR_IO_ADDR(first)), "r"((uint8_t)(a)), "i"((cycles)-1), \
                     "I"(_SFR_IO_ADDR(second)), "r"((uint8_t)(b)))

#define OUT_THEN_IN(first, a, nops, second, result)                          \
  __asm__ volatile("out %1, %2\n.rept %3\nnop\n.endr\nin %0, %4"             \
                   : "=r"(result)                                            \
                   : "I"(_SFR_IO_ADDR(first)), "r"((uint8_t)(a)), "i"(nops), \
                     "I"(_SFR_IO_ADDR(second)))

static inline void start(uint8_t control) {
  PORTB = CS;
  SPCR = control;
  DDRB = RES | A0 | CS | MOSI | SCK;
  _delay_us(20);
  PORTB |= RES;
  _delay_us(2);
}

static inline void wait_for_spi(void) { loop_until_bit_is_set(SPSR, SPIF); }

/* Display OFF, which is legal at any time. */
static inline void command(void) {
  PORTB &= ~CS;
  SPDR = 0xAE;
  wait_for_spi();
  _delay_us(1);
  PORTB |= CS;
  _delay_us(1);
}

static inline void print_byte(uint8_t value) {
  static const char digits[] = "0123456789ABCDEF";
  uart_print((char[]){digits[value >> 4], digits[value & 15], '\n', 0});
}

#endif

/* Text on USART0, at 1 Mbaud. `lcdcosim firmware` shows it. */
#ifndef UART_H
#define UART_H

#include <avr/io.h>

static void uart_print(const char *text) {
  UBRR0 = F_CPU / 16 / 1000000 - 1;
  UCSR0B = _BV(TXEN0);
  for (; *text; text++) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = *text;
  }
}

#endif

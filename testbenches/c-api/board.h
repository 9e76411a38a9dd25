/* What the driver needs of its board. On an MCU these are GPIO registers and a timer. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>
#include <stdint.h>

typedef enum { PIN_RES, PIN_CS, PIN_A0, PIN_RD, PIN_WR } board_pin;

void board_set(board_pin pin, bool high);
void board_bus_output(uint8_t value);
void board_bus_input(void);
uint8_t board_bus_read(void);
void board_delay_ns(uint32_t ns);

#endif

/* Turns on a peripheral that the ATmega328P lacks: bit BIT of REGISTER. */
#include <avr/io.h>

int main(void) { REGISTER = _BV(BIT); }

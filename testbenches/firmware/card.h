/* The colour test card of testbenches/common/test_card.v, as 0RGBh. */
#ifndef CARD_H
#define CARD_H

#include <stdint.h>

static inline uint16_t card(uint8_t x, uint8_t y, uint8_t width, uint8_t height) {
  uint16_t ramp = 16u * x / width;
  if (x == y) return 0xFFF;
  if (y < height / 4)
    return (ramp & 8 ? 0xF00 : 0) | (ramp & 4 ? 0x0F0 : 0) | (ramp & 2 ? 0x00F : 0);
  if (y < height / 2) return ramp << 8;
  if (y < height / 4 * 3) return ramp << 4;
  return y < height ? ramp : ramp * 0x111;
}

#endif

/* While the chip drives, the data net's value hides what else does, so this counts the drivers.
 * A count knows no strengths: pull-ups are told apart while the chip is still off the bus. */
#include <string.h>

#include "shim.h"

/* The order of vpip_count_drivers. */
enum { ZEROS, ONES, UNKNOWNS, FLOATS, KINDS };

void bus_survey(shim_bus *bus) {
  s_vpi_value value = {.format = vpiStrengthVal};
  vpi_get_value(bus->net, &value);
  for (unsigned bit = 0; bit < bus->width; bit++) {
    s_vpi_strengthval strength = value.value.strength[bit];
    if (strength.logic == vpiZ) {
      memset(bus->weak[bit], 0, sizeof bus->weak[bit]);
    } else if (!((strength.s0 | strength.s1) & (vpiStrongDrive | vpiSupplyDrive))) {
      unsigned counts[KINDS];
      vpip_count_drivers(bus->net, bit, counts);
      memcpy(bus->weak[bit], counts, sizeof bus->weak[bit]);
    }
  }
}

uint64_t bus_others(const shim_bus *bus, uint64_t own) {
  uint32_t levels = 0, unknown = 0;
  for (unsigned bit = 0; bit < bus->width; bit++) {
    uint32_t pin = 1u << bit;
    unsigned counts[KINDS];
    vpip_count_drivers(bus->net, bit, counts);
    bool ours = link_driven(own) & pin;
    if (ours) counts[own >> 32 & pin ? UNKNOWNS : own & pin ? ONES : ZEROS]--;
    const unsigned *weak = bus->weak[bit];
    if (counts[ZEROS] + counts[ONES] + counts[UNKNOWNS] <=
        weak[ZEROS] + weak[ONES] + weak[UNKNOWNS]) {
      unknown |= pin;
      continue;
    }
    if (ours) levels |= LINK_HOST_DRIVES;
    bool zero = counts[ZEROS] > weak[ZEROS], one = counts[ONES] > weak[ONES];
    if (zero == one || counts[UNKNOWNS] > weak[UNKNOWNS]) unknown |= pin;
    if (one || unknown & pin) levels |= pin;
  }
  return link_pins(levels, unknown);
}

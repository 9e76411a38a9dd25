/* Runs an ELF on simavr alone, with nothing on its pins: the yardstick for `lcdcosim firmware`. */
#include <sim_avr.h>
#include <sim_elf.h>
#include <stdio.h>
#include <stdlib.h>

enum { HERTZ = 16000000 };

int main(int argc, char **argv) {
  elf_firmware_t program = {0};
  if (argc != 3 || elf_read_firmware(argv[1], &program) != 0) {
    fprintf(stderr, "usage: bare_simavr ELF SECONDS, for an ATmega328P at 16 MHz\n");
    return 2;
  }
  avr_t *avr = avr_make_mcu_by_name("atmega328p");
  if (!avr || avr_init(avr) != 0) return 2;
  program.frequency = HERTZ;
  avr_load_firmware(avr, &program);
  avr_cycle_count_t end = (avr_cycle_count_t)(atof(argv[2]) * HERTZ);
  while (avr->cycle < end) {
    int state = avr_run(avr);
    if (state == cpu_Done || state == cpu_Crashed) {
      fprintf(stderr, "the program stopped after %llu cycles\n", (unsigned long long)avr->cycle);
      return 1;
    }
  }
  return 0;
}

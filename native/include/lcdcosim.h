/* Golden LCD driver chips for a C or C++ program: bind a driver's GPIO and delay calls to these.
 * Build with: cc driver.c $(lcdcosim flags cc)
 *
 * Time is virtual. Call from one thread at a time. A mistake in a call, such as an unknown name,
 * ends the program with a message and status 2. */
#ifndef LCDCOSIM_H
#define LCDCOSIM_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct lcdcosim_chip lcdcosim_chip;

/* Powers up a chip, such as ("lcd", "nju6679", "serial4"); a NULL bus is taken from the config.
 * Each write, release and read on it takes gpio_ns, as your MCU's fastest GPIO access would. */
lcdcosim_chip *lcdcosim_open(const char *name, const char *chip, const char *bus, double gpio_ns);

/* A pin is a port's name or an alias: "cs", "a0", "scl", "d3", or "d" for the whole data bus. */
void lcdcosim_write(lcdcosim_chip *lcd, const char *pin, unsigned value);
void lcdcosim_release(lcdcosim_chip *lcd, const char *pin); /* makes it an input of the MCU */
unsigned lcdcosim_read(lcdcosim_chip *lcd, const char *pin);

/* All chips share one clock. */
void lcdcosim_delay_ns(double ns);
double lcdcosim_time_ns(void);

/* A key of the report's counts, such as "errors". */
int64_t lcdcosim_count(lcdcosim_chip *lcd, const char *key);
/* The picture's ARGB. */
uint32_t lcdcosim_pixel(lcdcosim_chip *lcd, int x, int y);
/* Saves the picture beside the report. */
void lcdcosim_snapshot(lcdcosim_chip *lcd, const char *name);
/* 1 if the picture equals an image file. A difference is also an error in the report. */
int lcdcosim_expect_frame(lcdcosim_chip *lcd, const char *file);

/* Writes the report, and gives the exit status: 0 passed, 1 found errors, 2 could not run. A
 * program that exits without it gets the same, in place of a status of 0. */
int lcdcosim_finish(void);

#ifdef __cplusplus
}
#endif
#endif

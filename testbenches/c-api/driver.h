/* An NJU6679 driver for an 8080 bus on GPIO. It knows nothing of lcdcosim. */
#ifndef DRIVER_H
#define DRIVER_H

#include <stdint.h>

enum { LCD_COLUMNS = 132, LCD_PAGES = 16 };

void lcd_init(void);
void lcd_write_page(unsigned page, const uint8_t columns[LCD_COLUMNS]);
void lcd_read_page(unsigned page, uint8_t columns[LCD_COLUMNS]);
void lcd_switch_on(void);

#endif

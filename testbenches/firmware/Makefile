# Builds the example programs into the current folder, which need not be this one:
#
#   make -f testbenches/firmware/Makefile nju6682_spi.elf
#   make -f testbenches/firmware/Makefile -B nju6682_spi.elf DEFINES=-DFAULT_CS_EARLY
HERE := $(dir $(lastword $(MAKEFILE_LIST)))
ARDUINO ?= /usr/share/arduino/hardware/arduino/avr

MCU := atmega328p
TARGET = -mmcu=$(MCU) -DF_CPU=16000000UL -Os -gdwarf-2 $(DEFINES)

.PHONY: all
all: $(patsubst $(HERE)%.c,%.elf,$(wildcard $(HERE)*.c)) chessboard.elf

nju6815_parallel.elf: MCU := atmega2560

%.elf: $(HERE)%.c $(wildcard $(HERE)*.h)
	avr-gcc $(TARGET) -std=gnu11 -Wall -Wextra -Werror -o $@ $<

%.hex: %.elf
	avr-objcopy -O ihex $< $@

# The sketch, for an Uno, with the parts of the core that it needs.
CORE := $(ARDUINO)/cores/arduino
SKETCH = $(TARGET) -ffunction-sections -fdata-sections -DARDUINO=10819 -DARDUINO_ARCH_AVR \
  -I$(CORE) -I$(ARDUINO)/variants/standard -I$(ARDUINO)/libraries/SPI/src

chessboard.elf: $(HERE)chessboard/chessboard.ino
	avr-gcc $(SKETCH) -std=gnu11 -r -nostdlib -o chessboard-core.o \
	  $(addprefix $(CORE)/,hooks.c wiring.c wiring_digital.c)
	avr-g++ $(SKETCH) -std=gnu++11 -fno-exceptions -Wl,--gc-sections -o $@ chessboard-core.o \
	  $(addprefix $(CORE)/,main.cpp Print.cpp HardwareSerial.cpp HardwareSerial0.cpp abi.cpp) \
	  $(ARDUINO)/libraries/SPI/src/SPI.cpp -include Arduino.h -x c++ $<
	rm chessboard-core.o

/* An AVR inside a simulator. It runs ahead of the simulation until it needs an input, and its
 * events are played as their times come. Java loads liblcdcosim-avr, so nothing here links to it.
 */
#include <stdio.h>
#include <string.h>

#include "../avr/mcu.h"
#include "ring.h"

enum { ROOM = 4 * MCU_LEAST_ROOM, TEXT_SIZE = 16384, NANOSECOND = -9 };

/* The most that a program which leaves its pins alone runs in one go: a millisecond. */
static const int64_t SLICE = 1000000000;

typedef struct {
  uint8_t levels, driven;
} inputs;

struct link_avr {
  mcu *machine;
  const mcu_calls *calls;
  uint64_t number;
  uint64_t nets[LINK_AVR_WORDS];
  link_avr_pins pins;
  inputs given[MCU_PORTS];
  uint32_t noise;
  int next, count;
  mcu_event events[ROOM];
};

link_avr *link_avr_open(const link_avr_spec *spec) {
  static unsigned opened;
  if (spec->precision > NANOSECOND) {
    link_fail(
        "%s: an MCU needs a precision of 1 ns or finer: put `timescale 1ns/1ps at the top of the "
        "bench",
        spec->name);
  }
  link_avr *self = link_allocate(sizeof *self);
  self->number = opened++;
  uint64_t hertz;
  memcpy(&hertz, &spec->hertz, sizeof hertz);
  char text[TEXT_SIZE];
  snprintf(text, sizeof text, "%s\n%s\n%s\n%s", spec->name, spec->part, spec->unconnected,
           spec->program);
  ring_note(RING_AVR_OPEN, ring_time(), &hertz, 1, text);
  self->machine = (mcu *)(uintptr_t)*ring_reply();
  self->calls = (const mcu_calls *)(const void *)self->machine;
  for (int i = 0; i < LINK_AVR_WORDS; i++) self->nets[i] = LINK_FLOATING;
  return self;
}

static unsigned shift_of(int port) { return 8 * ((unsigned)port % 4); }

/* A port's nets, packed like pins, with all else at Z. */
static uint64_t nets_of(const link_avr *self, int port) {
  uint32_t others = ~(self->pins.driven[port / 4] >> shift_of(port)) & 0xFF;
  return link_merge(LINK_FLOATING, self->nets[port / 4] >> shift_of(port), others);
}

static uint8_t unknowns_of(const link_avr *self, int port) {
  uint64_t nets = nets_of(self, port);
  return (uint8_t)(nets & nets >> 32);
}

/* An X makes no edge, but a program that reads one gets noise, so that it is not right by luck. */
static void give(link_avr *self, int port, bool reading) {
  uint64_t nets = nets_of(self, port);
  uint8_t known = (uint8_t) ~(nets >> 32), noisy = reading ? unknowns_of(self, port) : 0;
  if (noisy) self->noise = self->noise * 1664525u + 1013904223u;
  inputs now = {(uint8_t)((nets & known) | (self->noise >> 24 & noisy)), known | noisy};
  if (now.levels != self->given[port].levels || now.driven != self->given[port].driven) {
    self->given[port] = now;
    self->calls->input(self->machine, port, now.levels, now.driven);
  }
}

void link_avr_sense(link_avr *self, const uint64_t nets[LINK_AVR_WORDS]) {
  for (int word = 0; word < LINK_AVR_WORDS; word++) {
    uint64_t difference = nets[word] ^ self->nets[word];
    self->nets[word] = nets[word];
    uint32_t changed = (uint32_t)(difference | difference >> 32) & ~self->pins.driven[word];
    for (int port = 4 * word; changed; port++, changed >>= 8) {
      if (changed & 0xFF) give(self, port, false);
    }
  }
}

static void tell(const link_avr *self, const mcu_event *event, int64_t time) {
  uint64_t numbers[3] = {self->number};
  memcpy(numbers + 1, &event->kind, 2 * sizeof *numbers);
  ring_note(RING_AVR_EVENT, time, numbers, 3, NULL);
}

static void run(link_avr *self, int64_t time) {
  self->count = self->calls->run(self->machine, time + SLICE, self->events, ROOM);
  self->next = 0;
}

/* The read is dated half a cycle after the levels that it gets, so it is told of ahead of time. */
static void answer(link_avr *self, int port, int64_t time) {
  give(self, port, true);
  run(self, time);
  uint8_t unknowns = unknowns_of(self, port);
  for (int i = 0; unknowns && i < self->count; i++) {
    const mcu_event *event = &self->events[i];
    if (event->kind == MCU_SAMPLED && event->index == port && event->mask & unknowns) {
      tell(self, event, time);
    }
  }
}

static void set_port(link_avr *self, const mcu_event *event) {
  unsigned word = event->index / 4u, shift = shift_of(event->index);
  uint32_t rest = ~(0xFFu << shift), before = self->pins.driven[word];
  self->pins.high[word] = (self->pins.high[word] & rest) | (uint32_t)event->value << shift;
  self->pins.driven[word] = (before & rest) | (uint32_t)event->mask << shift;
  if (self->pins.driven[word] != before) give(self, event->index, false);
}

static void play(link_avr *self, const mcu_event *event, int64_t time) {
  switch ((mcu_kind)event->kind) {
    case MCU_PINS:
      set_port(self, event);
      tell(self, event, time);
      break;
    case MCU_ASKS:
      tell(self, event, time);
      answer(self, event->index, time);
      break;
    case MCU_MISO:
      give(self, event->index, true);
      self->calls->shift_in(self->machine);
      break;
    case MCU_SAMPLED:
    case MCU_PAUSE:
      break;
    default:
      self->pins.halted |= event->kind == MCU_HALT;
      tell(self, event, time);
      if (event->kind == MCU_NOTICE && event->value != MCU_WATCHDOG) break;
      if (event->kind == MCU_UART && event->value != '\n') break;
      /* Java may print or end the run, which belongs here among the bench's own output. */
      fflush(stdout);
      ring_reply();
  }
}

int64_t link_avr_step(link_avr *self, int64_t time) {
  while (!self->pins.halted) {
    if (self->next == self->count) run(self, time);
    const mcu_event *event = &self->events[self->next];
    if (event->time > time) return event->time;
    self->next++;
    play(self, event, time);
  }
  return LINK_NEVER;
}

const link_avr_pins *link_avr_outputs(const link_avr *self) { return &self->pins; }

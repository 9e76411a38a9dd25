/* One chip's pins: queues their changes, and puts the model's answers on the nets. */
#include "shim.h"

typedef struct {
  link_device *device;
  shim_ports ports;
  shim_bus bus;
  uint32_t data_mask;
  uint64_t nets;   /* the values on the nets, our own drive included */
  uint64_t drive;  /* what the chip drives */
  uint64_t others; /* while polling: the data pins without our own drive */
  int64_t wake;    /* the time of the latest wake-up asked for */
  bool answer_due; /* a callback in this instant will ask the model, or none ever has to */
  bool polling;
} chip;

static chip *chip_of(p_cb_data call) { return (chip *)(void *)call->user_data; }

static PLI_INT32 on_settled(p_cb_data call);
static PLI_INT32 on_instant_over(p_cb_data call);

/* Queues the pins as the host drives them; true if the model has to be asked. */
static bool queue(chip *self) {
  uint64_t pins = link_merge(self->nets, LINK_FLOATING, link_driven(self->drive) & LINK_CLOCKS);
  if (self->polling) pins = link_merge(pins, self->others, self->data_mask | LINK_HOST_DRIVES);
  return link_set(self->device, simulation_now(), pins);
}

/* The answer waits until the instant has settled. So a glitch costs nothing, and our write, which
 * makes Icarus call back at once, never happens inside one of these callbacks. */
static PLI_INT32 on_change(p_cb_data call, unsigned shift, uint32_t mask) {
  chip *self = chip_of(call);
  self->nets = link_merge(self->nets, (shim_word(*call->value->value.vector)) << shift, mask);
  if (queue(self) && !self->answer_due) {
    self->answer_due = true;
    simulation_at_stage(cbReadWriteSynch, on_settled, self);
  }
  return 0;
}

static PLI_INT32 on_data(p_cb_data call) { return on_change(call, 0, chip_of(call)->data_mask); }

static PLI_INT32 on_control(p_cb_data call) {
  return on_change(call, LINK_CONTROL_SHIFT, LINK_CONTROL);
}

static PLI_INT32 on_clocks(p_cb_data call) {
  return on_change(call, LINK_CLOCKS_SHIFT, LINK_CLOCKS);
}

static PLI_INT32 on_next_instant(p_cb_data call) {
  simulation_at_stage(cbReadOnlySynch, on_instant_over, chip_of(call));
  return 0;
}

/* A read drives D0. A serial master's EXCS, on D2, is an output among inputs, and no read. */
static bool answers_read(const chip *self) { return link_driven(self->drive) & 1; }

/* A second driver need not change the net, so while the chip drives, every instant is looked at. */
static PLI_INT32 on_instant_over(p_cb_data call) {
  chip *self = chip_of(call);
  self->polling = answers_read(self);
  if (self->polling) {
    self->others = bus_others(&self->bus, self->drive);
    simulation_at_stage(cbNextSimTime, on_next_instant, self);
  }
  queue(self);
  return 0;
}

static void put(vpiHandle variable, uint64_t pins, unsigned shift) {
  s_vpi_vecval word = {(PLI_INT32)((uint32_t)pins >> shift), (PLI_INT32)(pins >> 32 >> shift)};
  s_vpi_value value = {.format = vpiVectorVal, .value.vector = &word};
  vpi_put_value(variable, &value, NULL, vpiNoDelay);
}

static PLI_INT32 on_wake(p_cb_data call);

static void answer(chip *self) {
  uint64_t drive = link_drive(self->device, simulation_now());
  int64_t next = link_next_change(self->device);
  if (next != LINK_NEVER && next != self->wake) {
    self->wake = next;
    simulation_at_time(next, on_wake, self);
  }
  uint64_t difference = drive ^ self->drive;
  uint32_t changed = (uint32_t)(difference | difference >> 32);
  self->drive = drive;
  if (changed & self->data_mask) {
    if (!self->polling && answers_read(self)) {
      bus_survey(&self->bus);
      self->polling = true;
      self->others = link_merge(0, LINK_FLOATING, self->data_mask);
      simulation_at_stage(cbReadOnlySynch, on_instant_over, self);
    }
    put(self->ports.data_drive, drive, 0);
  }
  if (changed & LINK_CLOCKS) put(self->ports.clock_drive, drive, LINK_CLOCKS_SHIFT);
}

static PLI_INT32 on_settled(p_cb_data call) {
  chip_of(call)->answer_due = false;
  answer(chip_of(call));
  return 0;
}

/* One that a later answer has overtaken finds nothing to change. */
static PLI_INT32 on_wake(p_cb_data call) {
  answer(chip_of(call));
  return 0;
}

void chip_attach(link_device *device, const shim_ports *ports) {
  chip *self = link_allocate(sizeof *self);
  self->device = device;
  self->ports = *ports;
  self->bus.net = ports->data;
  self->bus.width = (unsigned)vpi_get(vpiSize, ports->data);
  if (self->bus.width > BUS_WIDTH) link_fail("a data bus has at most %d bits", BUS_WIDTH);
  self->data_mask = (1u << self->bus.width) - 1;
  self->drive = LINK_FLOATING;
  self->answer_due = !ports->data_drive;
  simulation_on_change(ports->control, on_control, self);
  simulation_on_change(ports->clocks, on_clocks, self);
  simulation_on_change(ports->data, on_data, self);
}

typedef struct {
  link_device *device;
  link_output output;
  unsigned bits;
  uint64_t words[];
} observer;

static PLI_INT32 on_output(p_cb_data call) {
  observer *self = (observer *)(void *)call->user_data;
  for (unsigned i = 0; 32 * i < self->bits; i++) {
    self->words[i] = shim_word(call->value->value.vector[i]);
  }
  link_observe(self->device, simulation_now(), self->output, self->words, self->bits);
  return 0;
}

void chip_observe(link_device *device, link_output output, vpiHandle signal) {
  unsigned bits = (unsigned)vpi_get(vpiSize, signal);
  observer *self = link_allocate(sizeof *self + (bits + 31) / 32 * sizeof *self->words);
  self->device = device;
  self->output = output;
  self->bits = bits;
  simulation_on_change(signal, on_output, self);
}

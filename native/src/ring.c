#include "ring.h"

#include <pthread.h>
#include <semaphore.h>
#include <stdalign.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "jvm.h"

enum {
  WORDS = 1 << 21, /* a million events: what a simulator gets through while the JVM starts */
  BATCH = 1 << 15,
  MAX_TEXT = 1 << 16,
  STACK_BYTES = 8 << 20,
  CACHE_LINE = 64,
};

static uint64_t words[WORDS];
static jvm_shared shared = {.ring = words, .ring_words = WORDS};

/* The host's side. Only head is read by other threads, once for each batch. */
static alignas(CACHE_LINE) struct {
  _Atomic uint64_t head;
  uint64_t batch_end;
  int64_t time;
  unsigned device;
  bool threaded;
  bool started;
} host = {.batch_end = BATCH};

/* The models' side. Whoever holds the lock may call Java: the worker for a batch, or the host when
 * it needs a reply, which spares it two changes of thread. */
static alignas(CACHE_LINE) struct {
  pthread_mutex_t lock;
  _Atomic uint64_t tail;
  atomic_bool over;
  int status;
} models = {.lock = PTHREAD_MUTEX_INITIALIZER};

static sem_t work, locked;

static int status_of(int answer) {
  if (answer >= JVM_ANSWERED) return answer - JVM_ANSWERED;
  fputs("lcdcosim: the models failed, and could not write their report\n", stderr);
  return 2;
}

/* With the lock held. */
static void consume(uint64_t end) {
  if (models.over || end <= models.tail) return;
  if (status_of(shared.consume((int64_t)end)) != 0) {
    models.status = 2;
    models.over = true;
  }
  atomic_store_explicit(&models.tail, end, memory_order_release);
}

static uint64_t published(void) { return atomic_load_explicit(&host.head, memory_order_acquire); }

static void *worker(void *unused) {
  pthread_mutex_lock(&models.lock);
  sem_post(&locked);
  jvm_start(&shared);
  for (;;) {
    if (host.threaded) consume(published());
    pthread_mutex_unlock(&models.lock);
    while (sem_wait(&work) != 0) continue;
    pthread_mutex_lock(&models.lock);
  }
  return unused;
}

void ring_start(const char *config, const char *out) {
  shared.config = config;
  shared.out = out;
  const char *threads = getenv("LCDCOSIM_THREADS");
  host.threaded = !threads || strcmp(threads, "1") != 0;
  sem_init(&work, 0, 0);
  sem_init(&locked, 0, 0);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  pthread_t thread;
  int error = pthread_create(&thread, &attributes, worker, NULL);
  pthread_attr_destroy(&attributes);
  if (error) {
    fprintf(stderr, "lcdcosim: cannot start a thread: %s\n", strerror(error));
    models.status = 2;
    models.over = true;
    exit(2);
  }
  while (sem_wait(&locked) != 0) continue;
}

const uint64_t *ring_reply(void) {
  uint64_t head = published();
  pthread_mutex_lock(&models.lock);
  consume(head);
  pthread_mutex_unlock(&models.lock);
  if (models.over) exit(2);
  if (!host.started) {
    host.started = true;
    jvm_started();
  }
  host.batch_end = head + BATCH;
  return shared.reply;
}

/* Hands a batch over, and sees to it that the next one has room, a long last record included. */
__attribute__((noinline)) static void end_batch(uint64_t head) {
  uint64_t waiting = head - atomic_load_explicit(&models.tail, memory_order_acquire);
  if (!host.threaded || models.over || waiting > WORDS - 2 * BATCH) {
    ring_reply();
  } else {
    host.batch_end = head + BATCH;
    sem_post(&work);
  }
}

static inline void publish(uint64_t head) {
  atomic_store_explicit(&host.head, head, memory_order_release);
  if (head >= host.batch_end) end_batch(head);
}

static inline void advance(int64_t time) {
  if (time < host.time) {
    link_fail("the simulation's time went back; one process can hold only one simulation");
  }
  host.time = time;
}

int64_t ring_time(void) { return host.time; }

void ring_event(unsigned device, int64_t time, uint64_t pins) {
  if (device != host.device) ring_record(RING_SELECT, device, time, NULL, 0, NULL);
  advance(time);
  uint64_t head = atomic_load_explicit(&host.head, memory_order_relaxed);
  words[head % WORDS] = (uint64_t)time;
  words[(head + 1) % WORDS] = pins;
  publish(head + 2);
}

void ring_record(ring_request request, unsigned device, int64_t time, const uint64_t *numbers,
                 size_t count, const char *text) {
  size_t size = text ? strlen(text) : 0;
  if (size > MAX_TEXT) link_fail("a name is longer than %d bytes: %.40s...", MAX_TEXT, text);
  advance(time);
  uint64_t length = count + (size + 7) / 8;
  uint64_t head = atomic_load_explicit(&host.head, memory_order_relaxed);
  words[head++ % WORDS] =
      UINT64_C(1) << 63 | (uint64_t)request << 56 | (uint64_t)device << 32 | length;
  words[head++ % WORDS] = (uint64_t)time;
  for (size_t i = 0; i < count; i++) words[head++ % WORDS] = numbers[i];
  for (size_t i = 0; i < size; i += 8) {
    uint64_t word = 0;
    memcpy(&word, text + i, size - i < 8 ? size - i : 8);
    words[head++ % WORDS] = word;
  }
  host.device = device;
  publish(head);
}

void ring_note(ring_request request, int64_t time, const uint64_t *numbers, size_t count,
               const char *text) {
  ring_record(request, host.device, time, numbers, count, text);
}

int ring_finish(int64_t time, const char *why) {
  pthread_mutex_lock(&models.lock);
  consume(published());
  if (!models.over) {
    models.status = status_of(shared.finish(time, why));
    models.over = true;
  }
  int status = models.status;
  pthread_mutex_unlock(&models.lock);
  return status;
}

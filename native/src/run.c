/* The start of a run, and all the ways in which it can end: exit, signal, crash or failure. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "jvm.h"
#include "ring.h"

enum {
  GRACE_SECONDS = 3,  /* for a host that handles a signal itself to reach its exit */
  CRASH_SECONDS = 20, /* for the report to be written after a crash */
  MESSAGE_SIZE = 1024,
};

static const int CRASHES[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};

static const char *config, *out;
static pid_t owner;
static _Atomic int64_t reached;
static bool complete;
static atomic_int caught;
static atomic_bool crashed, host_handles, reported;
static sem_t alarm_bell;
static struct sigaction previous[NSIG];

static bool is_handler(const struct sigaction *action) {
  return action->sa_handler != SIG_DFL && action->sa_handler != SIG_IGN;
}

static void on_stop_signal(int number, siginfo_t *info, void *context) {
  int saved = errno;
  const struct sigaction *hosts = &previous[number];
  if (getpid() == owner) {
    host_handles = is_handler(hosts);
    caught = number;
    sem_post(&alarm_bell);
  } else if (!is_handler(hosts)) {
    signal(number, SIG_DFL);
    raise(number);
  }
  if (is_handler(hosts) && hosts->sa_flags & SA_SIGINFO) {
    hosts->sa_sigaction(number, info, context);
  } else if (is_handler(hosts)) {
    hosts->sa_handler(number);
  }
  errno = saved;
}

/* The JVM passes on the faults that are not its own. Java cannot run in a handler, so the crashed
 * thread waits here while the guard writes the report. */
static void on_crash(int number, siginfo_t *info, void *context) {
  (void)info;
  (void)context;
  if (getpid() == owner) {
    crashed = true;
    caught = number;
    sem_post(&alarm_bell);
    const struct timespec tenth = {0, 100000000};
    for (int i = 0; i < 10 * CRASH_SECONDS && !reported; i++) nanosleep(&tenth, NULL);
  }
  sigaction(number, &previous[number], NULL);
  raise(number);
}

static void catch_signal(int number, void (*handler)(int, siginfo_t *, void *)) {
  struct sigaction now, action = {.sa_sigaction = handler, .sa_flags = SA_SIGINFO | SA_RESTART};
  sigaction(number, NULL, &now);
  if (now.sa_handler == SIG_IGN || now.sa_sigaction == handler) return;
  previous[number] = now;
  sigaction(number, &action, NULL);
}

/* Ends the run after a signal, wherever the host is stuck. */
static void *guard(void *unused) {
  while (sem_wait(&alarm_bell) != 0) continue;
  for (unsigned left = GRACE_SECONDS; host_handles && !crashed && left;) left = sleep(left);
  link_finish(NULL);
  if (!crashed) _exit(2);
  return unused;
}

static void at_exit(int status, void *unused) {
  (void)unused;
  if (getpid() != owner) return;
  char why[MESSAGE_SIZE];
  snprintf(why, sizeof why, "the simulation ended early with status %d ($fatal, $stop or exit)",
           status);
  int ours = link_finish(status != 0 && !complete ? why : NULL);
  /* glibc lets a handler call exit: it runs the remaining handlers, and takes the new status. */
  if (status == 0 && ours != 0) exit(ours);
}

/* Whether another run holds the lock on the output folder. */
static bool folder_in_use(void) {
  char path[PATH_MAX];
  if (snprintf(path, sizeof path, "%s/.lcdcosim", out) >= PATH_MAX) return false;
  int ledger = open(path, O_RDONLY | O_CLOEXEC);
  if (ledger < 0) return false;
  struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
  bool held = fcntl(ledger, F_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
  close(ledger);
  return held;
}

/* Java does this too, but a run that never gets a JVM must not leave an old pass behind. */
static void remove_old_verdicts(void) {
  static const char *const names[] = {"report.yaml", "junit.xml", "report.html"};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    char path[PATH_MAX];
    if (snprintf(path, sizeof path, "%s/%s", out, names[i]) < PATH_MAX) unlink(path);
  }
}

/* glibc hands the process's arguments to a library's constructors. So they are found even under a
 * C++ main that does not pass them to Verilator. */
__attribute__((constructor)) static void find_plusargs(int count, char **arguments) {
  static const char config_is[] = "+lcdcosim_config=", out_is[] = "+lcdcosim_out=";
  for (int i = 1; i < count && arguments[i]; i++) {
    const char *word = arguments[i];
    if (strncmp(word, config_is, strlen(config_is)) == 0) config = word + strlen(config_is);
    if (strncmp(word, out_is, strlen(out_is)) == 0) out = word + strlen(out_is);
  }
}

void link_start(void) {
  if (owner) return;
  if (!out || !*out) out = "lcdcosim-out";
  if (!folder_in_use()) remove_old_verdicts();
  jvm_load();
  owner = getpid();
  sem_init(&alarm_bell, 0, 0);
  for (size_t i = 0; i < sizeof CRASHES / sizeof *CRASHES; i++) catch_signal(CRASHES[i], on_crash);
  /* After jvm_load, so that it runs before the destructors of the JVM's library. */
  on_exit(at_exit, NULL);
  ring_start(config, out);
  pthread_t thread;
  if (pthread_create(&thread, NULL, guard, NULL) != 0) link_fail("cannot start a thread");
}

void link_catch_signals(bool interrupt) {
  catch_signal(SIGTERM, on_stop_signal);
  catch_signal(SIGHUP, on_stop_signal);
  if (interrupt) catch_signal(SIGINT, on_stop_signal);
}

void link_reached(int64_t time, bool is_complete) {
  reached = time;
  complete = is_complete;
}

int link_finish(const char *why) {
  char signalled[MESSAGE_SIZE];
  if (caught) {
    snprintf(signalled, sizeof signalled, "the simulation %s SIG%s",
             crashed ? "crashed with" : "was stopped by", sigabbrev_np(caught));
    why = signalled;
  }
  /* The host's output comes before the summary. A crashed thread may hold the lock for ever. */
  if (ftrylockfile(stdout) == 0) {
    fflush(stdout);
    funlockfile(stdout);
  }
  int status = ring_finish(reached, why);
  reported = true;
  return status;
}

void link_fail(const char *format, ...) {
  char why[MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(why, sizeof why, format, arguments);
  va_end(arguments);
  if (owner && !reported) {
    link_finish(why);
  } else {
    fprintf(stderr, "lcdcosim: %s\n", why);
  }
  exit(2);
}

void *link_allocate(size_t size) {
  void *memory = calloc(1, size);
  if (!memory) link_fail("out of memory");
  return memory;
}

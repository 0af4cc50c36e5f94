// The thread pool. Tasks are claimed, not assigned, so a caller never waits for a sleeping thread.
#define _GNU_SOURCE
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#ifdef __linux__
#include <sys/mman.h>
#elif defined _WIN32
#include <windows.h>
#elif defined __APPLE__
#include <dlfcn.h>
#endif

#include "kernel.h"

// About a millisecond: longer than the gaps between the kernel calls of one factorization.
enum { SPINS_BEFORE_SLEEP = 40000, SPINS_BETWEEN_YIELDS = 1024, HUGE_PAGE = 2 << 20 };

static struct {
  kernel_function *function;
  double *frame;
  void *const *arrays;
  int tasks;
  // The threads that may take part, times 2^16, plus the tasks not yet claimed.
  _Alignas(64) atomic_int ticket;
  _Alignas(64) atomic_int unfinished;
  atomic_int status;
  _Alignas(64) atomic_int sleepers;
  // Whether each task is taken. A thread tries its own number first, to find its data in cache.
  atomic_bool taken[MAX_TASKS];
} job;

static pthread_mutex_t owner = PTHREAD_MUTEX_INITIALIZER;
static pthread_mutex_t bedroom = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t alarm_clock = PTHREAD_COND_INITIALIZER;
static int started = 1;
static atomic_int next_task;

static pthread_key_t scratch_key;
static pthread_once_t scratch_once = PTHREAD_ONCE_INIT;

static void create_scratch_key(void) { pthread_key_create(&scratch_key, free); }

// This thread's scratch memory, or NULL. Huge pages keep a packed block in few TLB entries.
static char *own_scratch(void) {
  pthread_once(&scratch_once, create_scratch_key);
  char *block = pthread_getspecific(scratch_key);
  int is_new = !block;
  if (is_new) block = malloc(SCRATCH_BYTES + HUGE_PAGE);
  if (!block) return NULL;
  char *aligned = block + (-(uintptr_t)block & (HUGE_PAGE - 1));
  if (is_new) {
    pthread_setspecific(scratch_key, block);
#ifdef MADV_HUGEPAGE
    madvise(aligned, SCRATCH_BYTES, MADV_HUGEPAGE);
#endif
  }
  return aligned;
}

static void relax(int spins) {
  if (spins % SPINS_BETWEEN_YIELDS == 0) sched_yield();
#ifdef __x86_64__
  __builtin_ia32_pause();
#else
  __asm__ volatile("yield");
#endif
}

static int offers_work(int ticket, int thread) { return (ticket & MAX_TASKS) && thread < ticket >> 16; }

// Runs one task if there is one. A claimed ticket keeps the job from ending, so it can be read.
static int take_task(int thread, char *scratch) {
  int ticket = atomic_load(&job.ticket);
  do {
    if (!offers_work(ticket, thread)) return 0;
  } while (!atomic_compare_exchange_weak(&job.ticket, &ticket, ticket - 1));

  int task = thread;
  while (task >= job.tasks || atomic_exchange(&job.taken[task], 1)) {
    task = atomic_fetch_add(&next_task, 1);
  }
  if (job.function(job.frame, job.arrays, task, scratch)) atomic_store(&job.status, 1);
  atomic_fetch_sub(&job.unfinished, 1);
  return 1;
}

static void sleep_until_work(int thread) {
  pthread_mutex_lock(&bedroom);
  atomic_fetch_add(&job.sleepers, 1);
  while (!offers_work(atomic_load(&job.ticket), thread)) pthread_cond_wait(&alarm_clock, &bedroom);
  atomic_fetch_sub(&job.sleepers, 1);
  pthread_mutex_unlock(&bedroom);
}

static void *serve(void *argument) {
  int thread = (int)(intptr_t)argument;
  char *scratch = own_scratch();
  while (scratch) {
    for (int spins = 1; spins < SPINS_BEFORE_SLEEP; spins++) {
      if (take_task(thread, scratch)) spins = 1;
      else relax(spins);
    }
    sleep_until_work(thread);
  }
  return NULL;
}

// The threads outlive a worker that loaded the addon, so it must never be unloaded.
// On Linux the linker sees to that.
static void pin_library(void) {
#if defined _WIN32
  HMODULE library;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, (LPCWSTR)&job, &library);
#elif defined __APPLE__
  Dl_info library;
  if (dladdr(&job, &library)) dlopen(library.dli_fname, RTLD_LAZY | RTLD_NODELETE);
#endif
}

// A thread that cannot be started costs speed only.
static void start_threads(int threads) {
  if (started == 1) pin_library();
  for (pthread_t handle; started < threads; started++) {
    if (pthread_create(&handle, NULL, serve, (void *)(intptr_t)started)) return;
    pthread_detach(handle);
  }
}

int run_tasks(kernel_function *function, double *frame, void *const *arrays, int tasks, int threads) {
  char *scratch = own_scratch();
  if (!scratch) return OUT_OF_MEMORY;
  if (threads > tasks) threads = tasks;

  // While another JavaScript thread has the pool, this one works alone.
  if (threads == 1 || pthread_mutex_trylock(&owner)) {
    int status = 0;
    for (int task = 0; task < tasks; task++) status |= function(frame, arrays, task, scratch);
    return status;
  }

  start_threads(threads);
  job.function = function;
  job.frame = frame;
  job.arrays = arrays;
  job.tasks = tasks;
  for (int task = 0; task < tasks; task++) atomic_store_explicit(&job.taken[task], 0, memory_order_relaxed);
  atomic_store_explicit(&next_task, 0, memory_order_relaxed);
  atomic_store_explicit(&job.status, 0, memory_order_relaxed);
  atomic_store_explicit(&job.unfinished, tasks, memory_order_relaxed);
  atomic_store(&job.ticket, threads << 16 | tasks);
  if (atomic_load(&job.sleepers)) {
    pthread_mutex_lock(&bedroom);
    pthread_cond_broadcast(&alarm_clock);
    pthread_mutex_unlock(&bedroom);
  }

  while (take_task(0, scratch)) {}
  for (int spins = 1; atomic_load(&job.unfinished); spins++) relax(spins);
  int status = atomic_load(&job.status);
  pthread_mutex_unlock(&owner);
  return status;
}

// What the generated kernels, the thread pool and the Node-API face share.
#pragma once
#include <stdint.h>

// Returns 0, or 1 if it refuses its arguments.
#define KERNEL(name) int name(double *frame, void *const *arrays, int64_t task, char *scratch)
typedef KERNEL(kernel_function);

struct kernel {
  const char *key;
  // A letter per parameter: n integer, r real, w complex scalar; s, d, c, z or i for a view.
  const char *layout;
  // By instruction set.
  kernel_function *functions[2];
};

extern const struct kernel kernels[];
extern const int kernel_count;

enum { SCRATCH_BYTES = 4 << 20, MAX_THREADS = 64, MAX_TASKS = 65535, OUT_OF_MEMORY = 2 };

// Runs tasks 0 to tasks - 1 on the calling thread and up to threads - 1 others.
// Returns 0, 1 if a task refused, or OUT_OF_MEMORY.
int run_tasks(kernel_function *function, double *frame, void *const *arrays, int tasks, int threads);

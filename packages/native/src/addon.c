// The Node-API face. It trusts nothing: every view is checked against its array before a kernel runs.
#define NAPI_VERSION 8
#include <node_api.h>
#include <string.h>

#include "kernel.h"

enum { PROTOCOL = 1, MAX_ARRAYS = 16 };

// The frame: two results, the task count, the arguments, and at the end what to run, and how.
enum { TASKS_SLOT = 2, KERNEL_SLOT = 96, INSTRUCTION_SET_SLOT, THREADS_SLOT, FRAME_SLOTS };

#ifdef __x86_64__
static const char *const instruction_sets[] = {"avx2", "avx512"};

static int count_instruction_sets(void) {
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return 0;
  return 1 + (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
              __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw"));
}
#else
static const char *const instruction_sets[] = {"neon"};

static int count_instruction_sets(void) { return 1; }
#endif

static int is_integer(double value, double least, double most) {
  return value >= least && value <= most && value == (double)(int64_t)value;
}

// The address of a typed array of the given type, and its length. A detached one has length 0.
static int read_array(napi_env env, napi_value value, napi_typedarray_type type, void **data, size_t *length) {
  napi_typedarray_type actual;
  return napi_get_typedarray_info(env, value, &actual, length, data, NULL, NULL) == napi_ok && actual == type;
}

// Whether a view (offset, rows, columns, two strides) lies within so many elements.
static int fits(const double *view, size_t elements) {
  if (!is_integer(view[0], -0x1p52, 0x1p52)) return 0;
  for (int axis = 0; axis < 2; axis++) {
    if (!is_integer(view[1 + axis], 0, INT32_MAX)) return 0;
    if (!is_integer(view[3 + axis], -INT32_MAX, INT32_MAX)) return 0;
  }
  if (view[1] == 0 || view[2] == 0) return 1;
  // Sums of doubles cannot wrap around, and are exact wherever the answer is yes.
  double first = view[0], last = view[0];
  for (int axis = 0; axis < 2; axis++) {
    double reach = (view[1 + axis] - 1) * view[3 + axis];
    if (reach < 0) first += reach;
    else last += reach;
  }
  return first >= 0 && last < (double)elements;
}

// Copies the arguments, which another thread could change, and checks the copy. Returns what is wrong.
static const char *read_arguments(napi_env env, const char *layout, const double *given, const napi_value *values,
                                  double *frame, void **arrays) {
  int slot = TASKS_SLOT + 1;
  for (; *layout; layout++) {
    char letter = *layout;
    int is_view = letter != 'n' && letter != 'r' && letter != 'w';
    int slots = is_view ? 6 : letter == 'w' ? 2 : 1;
    for (int i = slot; i < slot + slots; i++) frame[i] = ((const volatile double *)given)[i];
    if (letter == 'n' && !is_integer(frame[slot], INT32_MIN, INT32_MAX)) return "expected a 32-bit integer";
    if (is_view) {
      napi_typedarray_type type = letter == 'i'                    ? napi_int32_array
                                  : letter == 's' || letter == 'c' ? napi_float32_array
                                                                   : napi_float64_array;
      size_t length;
      if (!read_array(env, *values++, type, arrays++, &length)) return "an array is missing or of the wrong type";
      if (!fits(frame + slot, letter == 'c' || letter == 'z' ? length / 2 : length)) {
        return "a view does not lie inside its array";
      }
    }
    slot += slots;
  }
  return NULL;
}

static napi_value refuse(napi_env env, const char *message) {
  napi_throw_range_error(env, NULL, message);
  return NULL;
}

static napi_value run(napi_env env, napi_callback_info info) {
  napi_value values[1 + MAX_ARRAYS];
  size_t count = 1 + MAX_ARRAYS, length;
  double *given;
  if (napi_get_cb_info(env, info, &count, values, NULL, NULL) != napi_ok) return NULL;
  if (!read_array(env, values[0], napi_float64_array, (void **)&given, &length) || length < FRAME_SLOTS) {
    return refuse(env, "the first argument must be a frame");
  }

  const volatile double *header = given;
  double number = header[KERNEL_SLOT], set = header[INSTRUCTION_SET_SLOT];
  double tasks = header[TASKS_SLOT], threads = header[THREADS_SLOT];
  if (!is_integer(number, 0, kernel_count - 1)) return refuse(env, "there is no such kernel");
  if (!is_integer(set, 0, count_instruction_sets() - 1)) return refuse(env, "there is no such instruction set");
  if (!is_integer(tasks, 1, MAX_TASKS) || !is_integer(threads, 1, MAX_THREADS)) {
    return refuse(env, "the count of tasks or threads is out of range");
  }

  const struct kernel *kernel = &kernels[(int)number];
  double frame[KERNEL_SLOT];
  void *arrays[MAX_ARRAYS];
  frame[0] = frame[1] = 0;
  frame[TASKS_SLOT] = tasks;
  const char *fault = read_arguments(env, kernel->layout, given, values + 1, frame, arrays);
  if (fault) return refuse(env, fault);

  int status = run_tasks(kernel->functions[(int)set], frame, arrays, (int)tasks, (int)threads);
  if (status == OUT_OF_MEMORY) return refuse(env, "out of memory");
  memcpy(given, frame, 2 * sizeof(double));
  napi_value result;
  return napi_create_int32(env, status, &result) == napi_ok ? result : NULL;
}

static napi_value list_of(napi_env env, const char *const *texts, int count) {
  napi_value list, text;
  napi_create_array(env, &list);
  for (int i = 0; i < count; i++) {
    napi_create_string_utf8(env, texts[i], NAPI_AUTO_LENGTH, &text);
    napi_set_element(env, list, i, text);
  }
  return list;
}

NAPI_MODULE_INIT() {
  napi_value value;
  napi_create_int32(env, PROTOCOL, &value);
  napi_set_named_property(env, exports, "protocol", value);
  napi_set_named_property(env, exports, "instructionSets", list_of(env, instruction_sets, count_instruction_sets()));
  napi_create_array(env, &value);
  for (int i = 0; i < kernel_count; i++) {
    const char *const description[] = {kernels[i].key, kernels[i].layout};
    napi_set_element(env, value, i, list_of(env, description, 2));
  }
  napi_set_named_property(env, exports, "kernels", value);
  napi_create_function(env, "run", NAPI_AUTO_LENGTH, run, NULL, &value);
  napi_set_named_property(env, exports, "run", value);
  return exports;
}

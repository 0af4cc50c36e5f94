// Loads a Fortran program into Node and diverts chosen library calls to JavaScript.
// Linux on x86-64 only. Addresses cross the boundary as doubles, which hold their 47 bits exactly.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <link.h>
#include <node_api.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define MAX_HOOKS 4096
#define STUB_BYTES 16

static struct { char name[32]; void *original; } hooks[MAX_HOOKS];
static volatile int running = -1;
static napi_env js;
static napi_value handler;
static void *program;
static _Alignas(16) char scratch[256];

// Stub i saves the argument registers in a frame (laid out in frame.ts) and calls dispatch(i, frame).
// It then returns the frame's result, or jumps to the address that dispatch gave, arguments intact.
extern char stubs[] __attribute__((visibility("hidden")));
__asm__(".text; .balign 16; stubs: .set id, 0\n"
        ".rept 4096; .balign 16; mov $id, %r11d; jmp enter_js; .set id, id + 1; .endr\n"
        "enter_js: sub $104, %rsp\n"
        "mov %rdi, (%rsp); mov %rsi, 8(%rsp); mov %rdx, 16(%rsp); mov %rcx, 24(%rsp)\n"
        "mov %r8, 32(%rsp); mov %r9, 40(%rsp)\n"
        "movq %xmm0, 48(%rsp); movq %xmm1, 56(%rsp); movq %xmm2, 64(%rsp); movq %xmm3, 72(%rsp)\n"
        "mov %r11d, %edi; mov %rsp, %rsi; call dispatch; test %rax, %rax; jnz 1f\n"
        "mov 80(%rsp), %rax; movq 80(%rsp), %xmm0; movq 88(%rsp), %xmm1; add $104, %rsp; ret\n"
        "1: mov (%rsp), %rdi; mov 8(%rsp), %rsi; mov 16(%rsp), %rdx; mov 24(%rsp), %rcx\n"
        "mov 32(%rsp), %r8; mov 40(%rsp), %r9\n"
        "movq 48(%rsp), %xmm0; movq 56(%rsp), %xmm1; movq 64(%rsp), %xmm2; movq 72(%rsp), %xmm3\n"
        "add $104, %rsp; jmp *%rax\n");

static napi_value number(napi_env env, double value) {
  napi_value result;
  napi_create_double(env, value, &result);
  return result;
}

static intptr_t integer(napi_env env, napi_value value) {
  int64_t result = 0;
  napi_get_value_int64(env, value, &result);
  return result;
}

#define ARGUMENTS(n) napi_value argv[n]; size_t argc = n; napi_get_cb_info(env, info, &argc, argv, 0, 0)
#define STRING(name, value) char name[4096]; napi_get_value_string_utf8(env, value, name, sizeof name, 0)

__attribute__((used)) static void *dispatch(int id, void *frame) {
  napi_handle_scope scope;
  napi_value result;
  bool handled = false;
  int outer = running;
  running = id;
  napi_open_handle_scope(js, &scope);
  napi_value argv[] = {number(js, id), number(js, (uintptr_t)frame)};
  if (napi_call_function(js, handler, handler, 2, argv, &result) != napi_ok) _exit(70);
  napi_get_value_bool(js, result, &handled);
  napi_close_handle_scope(js, scope);
  running = outer;
  return handled ? NULL : hooks[id].original;
}

static void on_timeout(int signal_number) {
  dprintf(1, "\n@error stopped in %s\n", running < 0 ? "the test program" : hooks[running].name);
  _exit(128 + signal_number);
}

// load(path): the address at which the program was mapped.
static napi_value load(napi_env env, napi_callback_info info) {
  ARGUMENTS(1);
  STRING(path, argv[0]);
  struct link_map *map;
  if (!(program = dlopen(path, RTLD_NOW))) return napi_throw_error(env, 0, dlerror()), NULL;
  dlinfo(program, RTLD_DI_LINKMAP, &map);
  return number(env, map->l_addr);
}

// symbol(name): its address as the program sees it, or 0.
static napi_value symbol(napi_env env, napi_callback_info info) {
  ARGUMENTS(1);
  STRING(name, argv[0]);
  return number(env, (uintptr_t)dlsym(program, name));
}

// divert(id, name, library): points the import `name` of a loaded library ('': the program) at stub id.
static napi_value divert(napi_env env, napi_callback_info info) {
  ARGUMENTS(3);
  intptr_t id = integer(env, argv[0]), table[DT_NUM] = {0};
  STRING(name, argv[1]);
  STRING(library, argv[2]);
  struct link_map *map;
  void *object = *library ? dlopen(library, RTLD_NOW | RTLD_NOLOAD) : program;
  if (!object) return NULL;
  dlinfo(object, RTLD_DI_LINKMAP, &map);
  for (Elf64_Dyn *d = map->l_ld; d->d_tag; d++)
    if (d->d_tag < DT_NUM) table[d->d_tag] = d->d_un.d_val;

  Elf64_Rela *imports = (Elf64_Rela *)table[DT_JMPREL];
  Elf64_Sym *symbols = (Elf64_Sym *)table[DT_SYMTAB];
  for (size_t i = 0; i < table[DT_PLTRELSZ] / sizeof *imports; i++) {
    if (strcmp(name, (char *)table[DT_STRTAB] + symbols[ELF64_R_SYM(imports[i].r_info)].st_name)) continue;
    void **slot = (void **)(map->l_addr + imports[i].r_offset);
    mprotect((void *)((uintptr_t)slot & -4096), 4096, PROT_READ | PROT_WRITE);
    snprintf(hooks[id].name, sizeof hooks[id].name, "%.31s", name);
    hooks[id].original = *slot;
    *slot = stubs + STUB_BYTES * id;
  }
  return NULL;
}

// view(address, bytes): an ArrayBuffer over the process's own memory.
static napi_value view(napi_env env, napi_callback_info info) {
  ARGUMENTS(2);
  napi_value buffer;
  napi_create_external_arraybuffer(env, (void *)integer(env, argv[0]), integer(env, argv[1]), 0, 0, &buffer);
  return buffer;
}

// call(address, a, b, c): calls a native function of up to three integers or pointers.
static napi_value call(napi_env env, napi_callback_info info) {
  ARGUMENTS(4);
  int (*function)(intptr_t, intptr_t, intptr_t, ...) = (void *)integer(env, argv[0]);
  return number(env, function(integer(env, argv[1]), integer(env, argv[2]), integer(env, argv[3])));
}

// forward(frame): gives the running call, of up to 12 words, to the original real-valued function.
static napi_value forward(napi_env env, napi_callback_info info) {
  ARGUMENTS(1);
  intptr_t *r = (intptr_t *)integer(env, argv[0]), *s = r + 14;
  double (*function)(intptr_t, ...) = hooks[running].original;
  double result = function(r[0], r[1], r[2], r[3], r[4], r[5], s[0], s[1], s[2], s[3], s[4], s[5]);
  memcpy(r + 10, &result, sizeof result);
  return NULL;
}

// run(main, handler): handler(id, frame) returns false to let the original routine take the call.
static napi_value run(napi_env env, napi_callback_info info) {
  ARGUMENTS(2);
  static char *arguments[] = {"netlib", NULL};
  js = env;
  handler = argv[1];
  setvbuf(stdout, NULL, _IONBF, 0);
  signal(SIGTERM, on_timeout);
  return number(env, ((int (*)(int, char **))integer(env, argv[0]))(1, arguments));
}

NAPI_MODULE_INIT() {
#define EXPORT(f) {#f, 0, f, 0, 0, 0, napi_enumerable, 0}
  napi_property_descriptor api[] = {
      EXPORT(load), EXPORT(symbol), EXPORT(divert), EXPORT(view), EXPORT(call), EXPORT(forward),
      EXPORT(run), {"scratch", 0, 0, 0, 0, number(env, (uintptr_t)scratch), napi_enumerable, 0}};
  napi_define_properties(env, exports, sizeof api / sizeof *api, api);
  return exports;
}

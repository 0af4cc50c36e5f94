interface Modules {
  'node:fs': typeof import('node:fs');
  'node:module': typeof import('node:module');
  'node:os': typeof import('node:os');
  'node:url': typeof import('node:url');
  'node:v8': typeof import('node:v8');
  'node:worker_threads': typeof import('node:worker_threads');
}

/** Node's modules are reached at run time, so that bundlers never see them. */
export function nodeModule<Name extends keyof Modules>(name: Name): Modules[Name] {
  const module = globalThis.process?.getBuiltinModule?.(name);
  if (!module)
    throw new Error('worker threads and MPI need Node 20.16 or later; `simulate` runs anywhere');
  return module as Modules[Name];
}

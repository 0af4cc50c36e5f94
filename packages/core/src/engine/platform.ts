/** What the host offers. Node's modules are reached at run time, so that bundlers never see them. */

export function nodeModule<T>(name: string): T | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as T | undefined;
}

export function environment(name: string): string | undefined {
  return globalThis.process?.env?.[name] || undefined;
}

export function processorCount(): number {
  const os = nodeModule<typeof import('node:os')>('node:os');
  return os?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}

export function hasWorkerThreads(): boolean {
  const hasWorkers =
    typeof Worker === 'function' || nodeModule('node:worker_threads') !== undefined;
  return hasWorkers && typeof SharedArrayBuffer === 'function';
}

/** A module whose function `f(a, b, c)` is `f64x2.relaxed_madd` on its arguments. */
const MULTIPLY_ADD = 'AGFzbQEAAAABCAFgA3x8fAF8AwIBAAcFAQFmAAAKFgEUACAA/RQgAf0UIAL9FP2HAv0hAAs=';

export function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** Whether the engine has relaxed SIMD, and its multiply-add rounds once, as kernels assume. */
export function hasFusedRelaxedSimd(): boolean {
  const bytes = decodeBase64(MULTIPLY_ADD);
  if (!WebAssembly.validate(bytes)) return false;
  const { f } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  return (f as (...operands: number[]) => number)(1 + 2 ** -30, 1 + 2 ** -30, -1 - 2 ** -29) !== 0;
}

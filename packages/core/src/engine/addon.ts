import type { NumericArray } from '../precision.js';
import { nodeModule } from './platform.js';

const PROTOCOL = 1;

/** What `@mathkern/native` exports. */
interface Binding {
  readonly protocol: number;
  readonly instructionSets: readonly string[];
  readonly kernels: readonly (readonly [key: string, layout: string])[];
  run(frame: Float64Array, ...arrays: NumericArray[]): number;
}

export interface Addon {
  /** From the least to the best. */
  readonly instructionSets: readonly string[];
  readonly run: Binding['run'];
  /** Each kernel's number, by key. */
  readonly numbers: ReadonlyMap<string, number>;
}

function load(): Addon | string {
  const modules = nodeModule<typeof import('node:module')>('node:module');
  if (!modules) return 'it needs Node 20.16 or later';
  try {
    const binding: Binding = modules.createRequire(import.meta.url)('@mathkern/native');
    if (binding.protocol !== PROTOCOL) return 'its version does not match @mathkern/core';
    const { instructionSets, run, kernels } = binding;
    if (instructionSets.length === 0) return 'this processor lacks AVX2 or FMA';
    return { instructionSets, run, numbers: new Map(kernels.map(([key], i) => [key, i])) };
  } catch (error) {
    return `@mathkern/native does not load (${String((error as Error).message).split('\n')[0]})`;
  }
}

let loaded: Addon | string | undefined;

/** The addon, or why there is none. */
export function addon(): Addon | string {
  loaded ??= load();
  return loaded;
}

/** Which back end, instruction set and thread count the kernels run with. */
import { ArgumentError, describe } from '../errors.js';
import { type Addon, addon } from './addon.js';
import { environment, hasFusedRelaxedSimd, hasWorkerThreads, processorCount } from './platform.js';

export type BackendName = 'native' | 'wasm';
export type InstructionSet = 'avx2' | 'avx512' | 'neon' | 'simd128' | 'relaxed-simd';

export interface Backend {
  readonly name: BackendName;
  readonly instructionSet: InstructionSet;
  readonly threads: number;
}

export interface Engine extends Backend {
  /** Null on wasm. */
  readonly addon: Addon | null;
  /** The position of the instruction set among the addon's. */
  readonly addonSet: number;
}

/** What the program asked for. What it left open is taken from the environment. */
interface Choice {
  readonly name?: string;
  readonly instructionSet?: string;
  readonly threads?: number;
}

const MAX_THREADS = 64;

let shared: { choice: Choice } | undefined;
let resolvedFor: Choice | undefined;
let resolved: Engine;

/** One setting for all copies of this package in a realm. */
function setting(): { choice: Choice } {
  if (!shared) {
    const globals = globalThis as Record<symbol, { choice: Choice } | undefined>;
    const key = Symbol.for('mathkern.backend');
    shared = globals[key] ?? { choice: {} };
    globals[key] = shared;
  }
  return shared;
}

/** The instruction sets that a back end can run here, from the least to the best. */
export function instructionSets(name: BackendName): readonly InstructionSet[] {
  if (name === 'wasm') return hasFusedRelaxedSimd() ? ['simd128', 'relaxed-simd'] : ['simd128'];
  const native = addon();
  return typeof native === 'string' ? [] : (native.instructionSets as InstructionSet[]);
}

function resolveThreads(choice: Choice): number {
  const text = environment('MATHKERN_THREADS');
  if (choice.threads !== undefined) return choice.threads;
  if (text === undefined) return Math.min(processorCount(), MAX_THREADS);
  if (/^\d+$/.test(text) && +text >= 1 && +text <= MAX_THREADS) return +text;
  throw new Error(
    `MATHKERN_THREADS must be an integer from 1 to ${MAX_THREADS}, but is ${describe(text)}`,
  );
}

function resolveName(asked: string, instructionSet: string | undefined): BackendName {
  if (asked === 'wasm') return asked;
  if (asked === 'auto') {
    return instructionSet?.includes('simd') || typeof addon() === 'string' ? 'wasm' : 'native';
  }
  if (asked !== 'native') {
    throw new Error(`MATHKERN_BACKEND must be auto, native or wasm, but is ${describe(asked)}`);
  }
  if (typeof addon() === 'string')
    throw new Error(`the native back end is not available: ${addon()}`);
  return asked;
}

function resolve(choice: Choice): Engine {
  const wanted = choice.name ? choice.instructionSet : environment('MATHKERN_INSTRUCTION_SET');
  const name = resolveName(choice.name ?? environment('MATHKERN_BACKEND') ?? 'auto', wanted);
  const sets = instructionSets(name);
  const position = wanted === undefined ? sets.length - 1 : sets.indexOf(wanted as InstructionSet);
  if (position < 0) {
    throw new Error(
      `the ${name} back end cannot run ${describe(wanted)} here, only ${sets.join(' or ')}`,
    );
  }
  const threads = resolveThreads(choice);
  return {
    name,
    instructionSet: sets[position],
    threads: name === 'native' || hasWorkerThreads() ? threads : 1,
    addon: name === 'native' ? (addon() as Addon) : null,
    addonSet: position,
  };
}

export function engine(): Engine {
  const { choice } = shared ?? setting();
  if (choice !== resolvedFor) {
    resolved = resolve(choice);
    resolvedFor = choice;
  }
  return resolved;
}

/** The back end, instruction set and number of threads in use. */
export function backend(): Backend {
  const { name, instructionSet, threads } = engine();
  return { name, instructionSet, threads };
}

/**
 * Chooses the back end. `'auto'` is native if `@mathkern/native` is installed and loads, else wasm.
 * `instructionSet` forces one below the best. Throws, and changes nothing, if either is not there.
 */
export function setBackend(
  name: BackendName | 'auto',
  options: { instructionSet?: InstructionSet } = {},
): void {
  if (name !== 'auto' && name !== 'native' && name !== 'wasm') {
    throw new ArgumentError(
      'setBackend',
      'name',
      `must be 'auto', 'native' or 'wasm', but is ${describe(name)}`,
    );
  }
  const choice = { ...setting().choice, name, instructionSet: options.instructionSet };
  resolve(choice);
  setting().choice = choice;
}

/** Sets how many threads, the caller's included, a call may use. Results do not depend on it. */
export function setThreads(threads: number): void {
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new ArgumentError(
      'setThreads',
      'threads',
      `must be an integer from 1 to ${MAX_THREADS}, but is ${describe(threads)}`,
    );
  }
  setting().choice = { ...setting().choice, threads };
}

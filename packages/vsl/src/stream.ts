import type { Vector } from '@mathkern/core/internal';
import type { Generator } from './generators/generator.js';
import { affine, doubles } from './windows.js';

/** All that decides a stream's future. */
export interface Source {
  readonly brng: number;
  readonly generator: Generator;
  readonly state: Uint32Array;
  /** The second normal of a Box–Muller pair whose first ended a call. */
  spare: number | null;
}

export const copyOf = (source: Source): Source => ({ ...source, state: source.state.slice() });

export function seeded(brng: number, generator: Generator, seeds: Uint32Array): Source {
  const state = new Uint32Array(generator.stateWords);
  generator.seed(state, seeds);
  return { brng, generator, state, spare: null };
}

/** The next uniforms in a scratch vector. A 0 or 1 is moved inside the interval, for logarithms. */
export function openUniforms({ generator, state }: Source, length: number): Vector {
  const u = doubles(length);
  generator.reals(state, u, affine(0, 1, 2 ** -Math.min(generator.bits + 1, 60), 1 - 2 ** -53));
  return u;
}

/** The key of a stream's source, which is null once the stream is deleted. */
export const SOURCE: unique symbol = /* @__PURE__ */ Symbol('source');

/** A position in the sequence of a basic generator. */
export class VslStream {
  declare [SOURCE]: Source | null;

  constructor(source: Source) {
    this[SOURCE] = source;
  }
}

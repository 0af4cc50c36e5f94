/** What a basic generator is, and the usual ways from its integers to reals. */
import {
  INT32,
  type NumericArray,
  uninitializedVector,
  type Vector,
} from '@mathkern/core/internal';
import { scaleWords } from '../generated/scale.js';
import { doubles, type Mapping, mapReals } from '../windows.js';

/** The layout of each generator's state is part of the saved format. */
export interface Generator {
  /** Identifies it in saved states. */
  readonly name: string;
  readonly stateWords: number;
  readonly seeds: number;
  readonly includesZero: boolean;
  readonly wordsPerValue: number;
  readonly bits: number;
  seed(state: Uint32Array, seeds: Uint32Array): void;
  /** Fills a window with the words of the next values. */
  integers(state: Uint32Array, words: Vector): void;
  /** Fills a window with the images of the next uniforms on [0, 1]. */
  reals(state: Uint32Array, r: Vector, mapping: Mapping): void;
  /** Like `skip`, it is missing or returns false if the generator cannot do it. */
  leapfrog?(state: Uint32Array, k: number, stride: number): boolean;
  skip?(state: Uint32Array, count: bigint): boolean;
  /** Whether a restored state is one that the generator can work from. */
  isSound(state: Uint32Array): boolean;
  /** How many components of each point a quasi-random generator puts out. */
  dimension?(state: Uint32Array): number;
}

type Output = Pick<Generator, 'integers' | 'reals'>;

export const isWord = (x: unknown): boolean => typeof x === 'number' && x >>> 0 === x;

export const signedView = ({ buffer, byteOffset, length }: Uint32Array): Int32Array =>
  new Int32Array(buffer, byteOffset, length);

const unsignedView = ({ buffer, byteOffset, length }: NumericArray): Uint32Array =>
  new Uint32Array(buffer, byteOffset, length);

/** u = word/2³², or for a signed word that plus ½. */
export function binaryOutput(integers: Generator['integers'], isSigned = false): Output {
  return {
    integers,
    reals(state, r, { shift, scale, least, most }) {
      const words = uninitializedVector(INT32, r.length);
      integers(state, words);
      const flip = isSigned ? 0 : 1 << 31;
      scaleWords[r.precision.letter as 's' | 'd'](words, r, shift, scale, least, most, flip);
    },
  };
}

/** For generators with a rule of their own for u. */
export function modularOutput(
  wordsPerValue: number,
  fill: (state: Uint32Array, words: Uint32Array) => void,
  toUniforms: (words: Uint32Array, u: Float64Array) => void,
): Output {
  return {
    integers: (state, words) => fill(state, unsignedView(words.values())),
    reals(state, r, mapping) {
      const words = unsignedView(uninitializedVector(INT32, wordsPerValue * r.length).values());
      const u = doubles(r.length);
      fill(state, words);
      toUniforms(words, u.values() as Float64Array);
      mapReals(u, r, mapping);
    },
  };
}

/** Generators as users see and write them, and the translation in both directions. */
import { ArgumentError } from '@mathkern/core';
import { Checker, D, type FloatArray, type Precision, S, Vector } from '@mathkern/core/internal';
import { checksum } from '../checksum.js';
import * as code from '../constants.js';
import { fillBits, fillUniform } from '../continuous/uniform.js';
import { doubles, mapReals } from '../windows.js';
import { type Generator, signedView } from './generator.js';

/** A basic generator. Its functions keep all that changes in `state`. */
export interface VslBrngProperties {
  /** The size of the state in bytes, a multiple of 4. */
  StreamStateSize: number;
  /** How many 32-bit seeds it can use. */
  NSeeds: number;
  /** 1 if it can put out a zero, else 0. */
  IncludesZero: number;
  /** The bytes of an integer value: 4, 8 or 16. */
  WordSize: number;
  /** How many bits of such a value are used. */
  NBits: number;
  /**
   * Method 0 seeds from n `params`; 1 takes every nth value from value `params[0]` on; 2 skips n
   * values. Returns 0, `VSL_ERROR_LEAPFROG_UNSUPPORTED` or `VSL_ERROR_SKIPAHEAD_UNSUPPORTED`.
   */
  InitStream(method: number, state: Uint32Array, n: number, params: Uint32Array): number;
  /** Writes n uniforms on [a, b]. */
  sBRng(state: Uint32Array, n: number, r: Float32Array, a: number, b: number): void;
  dBRng(state: Uint32Array, n: number, r: Float64Array, a: number, b: number): void;
  /** Writes n integer values, low words first. */
  iBRng(state: Uint32Array, n: number, r: Uint32Array): void;
}

export function propertiesOf(generator: Generator): VslBrngProperties {
  const { stateWords, wordsPerValue } = generator;
  const checked = (
    routine: string,
    precision: Precision,
    state: Uint32Array,
    isSeeded = true,
  ): Checker => {
    const check = new Checker(routine, precision);
    if (state?.length !== stateWords || (isSeeded && !generator.isSound(state)))
      check.fail('state', `the ${stateWords} words of this generator's state`, state);
    return check;
  };
  const reals =
    (precision: Precision<FloatArray>) =>
    (state: Uint32Array, n: number, r: FloatArray, a: number, b: number): void => {
      const check = checked(`${precision.letter}BRng`, precision, state);
      check.size('n', n);
      fillUniform({ generator, state }, check.vector('r', r, n), a, b);
    };
  return {
    StreamStateSize: 4 * stateWords,
    NSeeds: generator.seeds,
    IncludesZero: +generator.includesZero,
    WordSize: 4 * wordsPerValue,
    NBits: generator.bits,
    InitStream(method, state, n, params) {
      const isSeeding = method === code.VSL_INIT_METHOD_STANDARD;
      checked('InitStream', D, state, !isSeeding).integer('method', method, 0, 2);
      if (method === code.VSL_INIT_METHOD_LEAPFROG)
        return generator.leapfrog?.(state, params[0], n) ? 0 : code.VSL_ERROR_LEAPFROG_UNSUPPORTED;
      if (!isSeeding)
        return generator.skip?.(state, BigInt(n)) ? 0 : code.VSL_ERROR_SKIPAHEAD_UNSUPPORTED;
      generator.seed(state, params.subarray(0, n));
      return 0;
    },
    sBRng: reals(S),
    dBRng: reals(D),
    iBRng(state, n, r) {
      const check = checked('iBRng', D, state);
      check.size('n', n);
      const words = check.integers('r', signedView(r), n * wordsPerValue);
      fillBits({ generator, state }, Vector.integers(words));
    },
  };
}

/** The user's functions get arrays of their own, never the library's workspace. */
export function generatorFrom(user: VslBrngProperties): Generator {
  const stateWords = user.StreamStateSize / 4;
  const wordsPerValue = user.WordSize / 4;
  /** The state changes only on success. */
  function initialize(
    method: number,
    state: Uint32Array,
    n: number,
    params: Uint32Array,
    refusal?: number,
  ): boolean {
    const trial = state.slice();
    const status = user.InitStream(method, trial, n, params);
    if (status === 0) state.set(trial);
    else if (refusal === undefined || status !== refusal)
      throw new Error(
        `InitStream of a registered generator returned ${status} for method ${method}`,
      );
    return status === 0;
  }
  const seed = (state: Uint32Array, seeds: Uint32Array): boolean =>
    initialize(code.VSL_INIT_METHOD_STANDARD, state, seeds.length, seeds);
  function nextWords(state: Uint32Array, length: number): Uint32Array {
    const words = new Uint32Array(length);
    user.iBRng(state, length / wordsPerValue, words);
    return words;
  }
  const sample = new Uint32Array(stateWords);
  seed(sample, Uint32Array.of(1));
  return {
    // Its output names it, so that saved states do not depend on the order of registration.
    name: `user-${checksum([stateWords, ...nextWords(sample, 16)])}`,
    stateWords,
    seeds: user.NSeeds,
    includesZero: user.IncludesZero === 1,
    wordsPerValue,
    bits: user.NBits,
    seed,
    integers: (state, words) => words.values().set(nextWords(state, words.length)),
    reals(state, r, mapping) {
      const given = new r.precision.ArrayType(r.length).fill(Number.NaN);
      if (given instanceof Float32Array) user.sBRng(state, r.length, given, 0, 1);
      else user.dBRng(state, r.length, given as Float64Array, 0, 1);
      if (!given.every((u: number) => u >= 0 && u <= 1))
        throw new RangeError(
          `${r.precision.letter}BRng of a registered generator did not fill r from [a, b]`,
        );
      const u = doubles(r.length);
      u.values().set(given);
      mapReals(u, r, mapping);
    },
    leapfrog: (state, k, stride) =>
      initialize(
        code.VSL_INIT_METHOD_LEAPFROG,
        state,
        stride,
        Uint32Array.of(k),
        code.VSL_ERROR_LEAPFROG_UNSUPPORTED,
      ),
    skip(state, count) {
      if (count > Number.MAX_SAFE_INTEGER)
        throw new ArgumentError(
          'vslSkipAheadStream',
          'nskip',
          'must be below 2^53 for a registered generator',
        );
      return initialize(
        code.VSL_INIT_METHOD_SKIPAHEAD,
        state,
        Number(count),
        new Uint32Array(0),
        code.VSL_ERROR_SKIPAHEAD_UNSUPPORTED,
      );
    },
    isSound: () => true,
  };
}

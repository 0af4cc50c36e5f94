/** MT19937. The state is 624 successive words, then how many of them (at least one) are used up. */
import { INT32, uninitializedVector, Vector } from '@mathkern/core/internal';
import { twisterWords } from '../generated/twister.js';
import { TWISTER_EXPONENTS } from '../tables/twister.js';
import { withWorkspace } from '../windows.js';
import { powerOfX } from './binary-polynomial.js';
import { binaryOutput, type Generator, signedView } from './generator.js';

const WORDS = 624;
const DEGREE = 19937;

/** The authors' seeding from an array, of 2002. */
function seed(state: Uint32Array, seeds: Uint32Array): void {
  const key = seeds.length > 0 ? seeds : [1];
  const scrambled = (i: number, factor: number): number =>
    Math.imul(state[i] ^ (state[i] >>> 30), factor);
  state[0] = 19650218;
  for (let i = 1; i < WORDS; i++) state[i] = scrambled(i - 1, 1812433253) + i;
  const keyed = Math.max(WORDS, key.length);
  for (let step = 0; step < keyed + WORDS - 1; step++) {
    const i = 1 + (step % (WORDS - 1));
    const j = step % key.length;
    state[i] =
      step < keyed
        ? (state[i] ^ scrambled(i - 1, 1664525)) + key[j] + j
        : (state[i] ^ scrambled(i - 1, 1566083941)) - i;
    if (i === WORDS - 1) state[0] = state[i];
  }
  state[0] = 0x80000000;
  state[WORDS] = WORDS;
}

const integers = (state: Uint32Array, words: Vector): void =>
  twisterWords(Vector.integers(signedView(state)), words);

/** The untempered words from those of the state on, for `DEGREE` steps or more. */
function wordsAhead(state: Uint32Array): Int32Array {
  const words = new Int32Array(WORDS * (Math.ceil(DEGREE / WORDS) + 1));
  const ahead = state.slice().fill(WORDS, WORDS);
  withWorkspace(() => {
    const discarded = uninitializedVector(INT32, WORDS);
    for (let from = 0; from < words.length; from += WORDS) {
      words.set(ahead.subarray(0, WORDS), from);
      integers(ahead, discarded);
    }
  });
  return words;
}

/** With g = xⁿ modulo the characteristic polynomial, word j + n is Σ gᵢ·(word j + i). */
function skip(state: Uint32Array, count: bigint): boolean {
  const g = powerOfX(count, DEGREE, TWISTER_EXPONENTS.split(' ').map(Number));
  const words = wordsAhead(state);
  state.fill(0, 0, WORDS);
  for (let i = 0; i < DEGREE; i++) {
    if ((g[i >> 5] >>> (i & 31)) & 1) for (let j = 0; j < WORDS; j++) state[j] ^= words[i + j];
  }
  return true;
}

export const twister = (): Generator => ({
  name: 'mt19937',
  stateWords: WORDS + 1,
  seeds: WORDS,
  includesZero: true,
  wordsPerValue: 1,
  bits: 32,
  seed,
  ...binaryOutput(integers),
  skip,
  isSound: (state) =>
    state[WORDS] >= 1 &&
    state[WORDS] <= WORDS &&
    (state[0] >= 2 ** 31 || state.subarray(1, WORDS).some(Boolean)),
});

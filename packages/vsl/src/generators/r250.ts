/** x(n) = x(n − 147) xor x(n − 250). The state is a ring of 250 words, then the place of the oldest. */
import { ArgumentError } from '@mathkern/core';
import { binaryOutput, type Generator } from './generator.js';

const WORDS = 250;
const LAG = 147;

function seed(state: Uint32Array, seeds: Uint32Array): void {
  state[WORDS] = 0;
  if (seeds.length >= WORDS) {
    const table = seeds.subarray(0, WORDS);
    if (!table.some(Boolean))
      throw new ArgumentError('vslNewStreamEx', 'params', 'must not be a table of zeros for R250');
    state.set(table);
    return;
  }
  for (let i = 0; i < WORDS; i++) state[i] = Math.imul(69069, i > 0 ? state[i - 1] : seeds[0] || 1);
  // A triangle of bits makes the 32 columns linearly independent.
  for (let k = 0; k < 32; k++) state[7 * k + 3] = (state[7 * k + 3] & (-1 >>> k)) | (1 << (31 - k));
}

export const r250 = (): Generator => ({
  name: 'r250',
  stateWords: WORDS + 1,
  seeds: WORDS,
  includesZero: true,
  wordsPerValue: 1,
  bits: 32,
  seed,
  ...binaryOutput((state, window) => {
    const words = window.values() as Int32Array;
    let oldest = state[WORDS] | 0;
    for (let i = 0; i < words.length; i++) {
      const word = state[oldest] ^ state[oldest < LAG ? oldest + WORDS - LAG : oldest - LAG];
      state[oldest] = word;
      words[i] = word;
      oldest = oldest === WORDS - 1 ? 0 : oldest + 1;
    }
    state[WORDS] = oldest;
  }),
  isSound: (state) => state[WORDS] < WORDS && state.subarray(0, WORDS).some(Boolean),
});

/** L'Ecuyer's MRG32k3a (1999). The state is the last three x, then the last three y, oldest first. */
import { divideAll, residue, timesPower } from './arithmetic.js';
import { type Generator, modularOutput } from './generator.js';

const M1 = 4294967087;
const M2 = 4294944443;
const X2 = 1403580;
const X3 = -810728;
const Y1 = 527612;
const Y3 = -1370589;

function fill(state: Uint32Array, words: Uint32Array): void {
  for (let i = 0; i < words.length; i++) {
    const x = residue(X2 * state[1] + X3 * state[0], M1);
    const y = residue(Y1 * state[5] + Y3 * state[3], M2);
    state[0] = state[1];
    state[1] = state[2];
    state[2] = x;
    state[3] = state[4];
    state[4] = state[5];
    state[5] = y;
    words[i] = x - y + M1 * +(x < y);
  }
}

const recurrences = (state: Uint32Array) => [
  { triple: state.subarray(0, 3), modulus: M1, weights: [X3, X2, 0] },
  { triple: state.subarray(3, 6), modulus: M2, weights: [Y3, 0, Y1] },
];

/** Multiplies each triple, as a row, by a power of its step matrix. */
function skip(state: Uint32Array, count: bigint): boolean {
  for (const { triple, modulus, weights } of recurrences(state)) {
    const m = BigInt(modulus);
    const step = weights.map((weight, i) => [+(i === 1), +(i === 2), weight + modulus].map(BigInt));
    const times = (a: bigint[][], b: bigint[][]): bigint[][] =>
      a.map((row) => row.map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0n) % m));
    triple.set(timesPower([Array.from(triple, BigInt)], step, count, times)[0].map(Number));
  }
  return true;
}

export const mrg32k3a = (): Generator => ({
  name: 'mrg32k3a',
  stateWords: 6,
  seeds: 6,
  includesZero: true,
  wordsPerValue: 1,
  bits: 32,
  seed(state, seeds) {
    state.fill(1).set(seeds.subarray(0, 6));
    for (const { triple, modulus } of recurrences(state)) {
      triple.set(triple.map((x) => x % modulus));
      if (!triple.some(Boolean)) triple[0] = 1;
    }
  },
  ...modularOutput(1, fill, (words, u) => divideAll(words, M1, u)),
  skip,
  isSound: (state) =>
    recurrences(state).every(
      ({ triple, modulus }) => triple.some(Boolean) && triple.every((x) => x < modulus),
    ),
});

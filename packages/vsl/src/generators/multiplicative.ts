/**
 * Generators of components x ← a·x mod m. A state holds the next value of each component, then
 * their multipliers, which leapfrog changes.
 */
import { WICHMANN_HILL } from '../tables/wichmann-hill.js';
import { divideAll, highWord, readWide, residue, timesPower, writeWide } from './arithmetic.js';
import { type Generator, modularOutput } from './generator.js';

interface Component {
  readonly multiplier: number;
  readonly modulus: number;
}

/** All but the output, for components of `width` words. */
function multiplicative(components: readonly Component[], width: number) {
  const wordsPerValue = width * components.length;
  const partsOf = (state: Uint32Array) => {
    const number = (i: number): Uint32Array => state.subarray(i * width, (i + 1) * width);
    return components.map(({ modulus }, i) => ({
      x: number(i),
      a: number(components.length + i),
      m: BigInt(modulus),
    }));
  };
  function jump(state: Uint32Array, count: bigint, stride: bigint): boolean {
    for (const { x, a, m } of partsOf(state)) {
      const times = (p: bigint, q: bigint): bigint => (p * q) % m;
      writeWide(x, timesPower(readWide(x), readWide(a), count, times));
      writeWide(a, timesPower(1n, readWide(a), stride, times));
    }
    return true;
  }
  return {
    wordsPerValue,
    stateWords: 2 * wordsPerValue,
    seeds: wordsPerValue,
    seed(state, seeds) {
      state.fill(0).set(seeds.subarray(0, wordsPerValue));
      for (const [i, { x, a, m }] of partsOf(state).entries()) {
        writeWide(x, readWide(x) % m || 1n);
        writeWide(a, BigInt(components[i].multiplier));
      }
    },
    leapfrog: (state, k, stride) => jump(state, BigInt(k), BigInt(stride)),
    skip: (state, count) => jump(state, count, 1n),
    isSound: (state) =>
      partsOf(state).every(({ x, a, m }) => [x, a].map(readWide).every((n) => n > 0n && n < m)),
  } satisfies Partial<Generator>;
}

export function mcg31(): Generator {
  const modulus = 2 ** 31 - 1;
  function fill(state: Uint32Array, words: Uint32Array): void {
    const a = state[1] | 0;
    let x = state[0] | 0;
    for (let i = 0; i < words.length; i++) {
      words[i] = x;
      // As 2³¹ ≡ 1, the product's bits from 31 up are added to those below.
      const low = Math.imul(x, a);
      const excess = (2 * highWord(x, a, low) + (low >>> 31) + (low & modulus) - modulus) | 0;
      x = excess + (modulus & (excess >> 31));
    }
    state[0] = x;
  }
  return {
    name: 'mcg31',
    bits: 31,
    includesZero: false,
    ...multiplicative([{ multiplier: 1132489760, modulus }], 1),
    ...modularOutput(1, fill, (words, u) => divideAll(words, modulus, u)),
  };
}

export function mcg59(): Generator {
  function fill(state: Uint32Array, words: Uint32Array): void {
    const aLow = state[2];
    const aHigh = state[3];
    let low = state[0] | 0;
    let high = state[1] | 0;
    for (let i = 0; i < words.length; i += 2) {
      words[i] = low;
      words[i + 1] = high;
      const product = Math.imul(low, aLow);
      high =
        (highWord(low >>> 0, aLow, product) + Math.imul(low, aHigh) + Math.imul(high, aLow)) &
        0x7ffffff;
      low = product;
    }
    state[0] = low;
    state[1] = high;
  }
  return {
    name: 'mcg59',
    bits: 59,
    includesZero: false,
    ...multiplicative([{ multiplier: 302875106592253, modulus: 2 ** 59 }], 2),
    ...modularOutput(2, fill, (words, u) => {
      for (let i = 0; i < u.length; i++)
        u[i] = words[2 * i + 1] * 2 ** -27 + words[2 * i] * 2 ** -59;
    }),
  };
}

export const WICHMANN_HILL_SETS = 273;

export function wichmannHill(set: number): Generator {
  const components = [0, 1, 2, 3].map((i): Component => {
    const at = 4 * (4 * set + i);
    const code = Number.parseInt(WICHMANN_HILL.slice(at, at + 4), 36);
    return { multiplier: 112 + (code & 15), modulus: 16776971 - (code >> 4) };
  });
  const moduli = Float64Array.from(components, ({ modulus }) => modulus);
  function fill(state: Uint32Array, words: Uint32Array): void {
    for (let i = 0; i < words.length; i++) {
      const c = i & 3;
      words[i] = state[c];
      state[c] = residue(state[c] * state[4 + c], moduli[c]);
    }
  }
  return {
    name: `wh${set}`,
    bits: 96,
    includesZero: true,
    ...multiplicative(components, 1),
    ...modularOutput(4, fill, (words, u) => {
      for (let i = 0; i < u.length; i++) {
        let sum = 0;
        for (let c = 0; c < 4; c++) sum += words[4 * i + c] / moduli[c];
        u[i] = sum - Math.floor(sum);
      }
    }),
  };
}

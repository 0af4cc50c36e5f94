/**
 * Quasi-random sequences of base 2. Point n is the xor of the direction numbers that the Gray code
 * of n picks. The state is the first component put out, the number put out of each point, and
 * the point and the place in it of the next output.
 */
import { binaryOutput, type Generator } from './generator.js';

export const BITS = 32;
const FIRST = 0;
const WIDTH = 1;
const POINT = 2;
const PLACE = 3;

function coordinate(directions: Int32Array, point: number): number {
  let x = 0;
  for (let gray = point ^ (point >>> 1); gray !== 0; gray &= gray - 1)
    x ^= directions[31 - Math.clz32(gray & -gray)];
  return x;
}

function skip(state: Uint32Array, count: bigint): boolean {
  const [place, width] = [BigInt(state[PLACE]) + count, BigInt(state[WIDTH])];
  state[POINT] += Number(BigInt.asUintN(BITS, place / width));
  state[PLACE] = Number(place % width);
  return true;
}

/** @param directionsOf the direction numbers of a component, counted from 0 */
export function digitalNet(
  name: string,
  dimensions: number,
  directionsOf: (component: number) => Int32Array,
): Generator {
  const known: Int32Array[] = [];
  return {
    name,
    stateWords: 4,
    seeds: 1,
    includesZero: false,
    wordsPerValue: 1,
    bits: BITS,
    seed: (state, [dimension]) =>
      state.set([0, dimension >= 1 && dimension <= dimensions ? dimension : 1, 1, 0]),
    ...binaryOutput((state, window) => {
      const words = window.values() as Int32Array;
      const width = state[WIDTH] | 0;
      for (let start = 0; start < Math.min(width, words.length); start++) {
        const place = state[PLACE] + start;
        const component = state[FIRST] + (place % width);
        known[component] ??= directionsOf(component);
        const directions = known[component];
        let point = (state[POINT] + (place >= width ? 1 : 0)) | 0;
        let x = coordinate(directions, point);
        for (let i = start; i < words.length; i += width) {
          words[i] = x;
          point = (point + 1) | 0;
          // The Gray code changes in the lowest set bit, or in the highest as it wraps round.
          x ^= directions[(31 - Math.clz32(point & -point)) & 31];
        }
      }
      skip(state, BigInt(words.length));
    }),
    leapfrog(state, k) {
      // As with any generator, k counts from the next output.
      skip(state, BigInt(k));
      state.set([state[FIRST] + state[PLACE], 1, state[POINT], 0]);
      return true;
    },
    skip,
    isSound: (state) => state[PLACE] < state[WIDTH] && state[FIRST] + state[WIDTH] <= dimensions,
    dimension: (state) => state[WIDTH],
  };
}

/** Philox4x32-10. The state is the key (2 words), the counter (4), and how many of its words are used up. */
import { INT32, transfer, uninitializedVector, type Vector } from '@mathkern/core/internal';
import { philoxWords } from '../generated/philox.js';
import { readWide, writeWide } from './arithmetic.js';
import { binaryOutput, type Generator } from './generator.js';

const COUNTER = 2;
const USED = 6;

function advance(state: Uint32Array, words: number): void {
  let carry = (state[USED] + words) >> 2;
  state[USED] = (state[USED] + words) & 3;
  for (let i = COUNTER; i < USED; i++) {
    const sum = state[i] + carry;
    state[i] = sum;
    carry = sum >= 2 ** 32 ? 1 : 0;
  }
}

function integers(state: Uint32Array, words: Vector): void {
  const start = uninitializedVector(INT32, state.length);
  for (let done = 0; done < words.length; ) {
    const used = state[USED];
    // A run ends with a counter that is partly used, or where the lowest word carries.
    const length = Math.min(
      words.length - done,
      used > 0 ? 4 - used : 4 * (2 ** 32 - state[COUNTER]),
    );
    const run = words.slice(done, done + length);
    const whole = used > 0 ? uninitializedVector(INT32, used + length) : run;
    start.data.set(state, start.offset);
    philoxWords(start, whole);
    if (used > 0) transfer(whole.slice(used), run);
    advance(state, length);
    done += length;
  }
}

export const philox = (): Generator => ({
  name: 'philox4x32x10',
  stateWords: USED + 1,
  seeds: USED,
  includesZero: true,
  wordsPerValue: 1,
  bits: 32,
  seed: (state, seeds) => state.fill(0).set(seeds.subarray(0, USED)),
  ...binaryOutput(integers, true),
  skip(state, count) {
    const counter = state.subarray(COUNTER, USED);
    writeWide(counter, readWide(counter) + (count >> 2n));
    advance(state, Number(count & 3n));
    return true;
  },
  isSound: (state) => state[USED] < 4,
});

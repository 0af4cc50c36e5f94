/** Philox4x32-10 (Salmon, Moraes, Dror and Shaw, 2011), with a counter in each 64-bit lane. */
import {
  demand,
  holdingConstants,
  input,
  kernel,
  lanesOf,
  loop,
  output,
  range,
  scratch,
  strips,
  type Value,
  variable,
  vectorConstant,
} from '@mathkern/kernelgen';

const ROUNDS = 10;
const MULTIPLIERS = [0xd2511f53, 0xcd9e8d57];
const KEY_STEPS = [0x9e3779b9, 0xbb67ae85];

/** Only the low half of a lane counts. */
function round([c0, c1, c2, c3]: Value[], [k0, k1]: Value[]): Value[] {
  const [p0, p1] = [c0.mulWide(MULTIPLIERS[0]), c2.mulWide(MULTIPLIERS[1])];
  return [p1.shr(32).xor(c1.xor(k0)), p1, p0.shr(32).xor(c3.xor(k1)), p0];
}

/** Two vectors that hold the words of one counter after another. */
function inOrder([c0, c1, c2, c3]: Value[]): Value[] {
  const lanes = lanesOf('i64');
  const joined = (low: Value, high: Value): Value => low.and(0xffffffff).or(high.shl(32));
  const [front, back] = [joined(c0, c1), joined(c2, c3)];
  return [0, lanes / 2].map((first) =>
    front.shuffle((lane) => first + (lane >> 1) + (lane & 1) * lanes, back).as('i32'),
  );
}

/** The words from the key and counter in `start` on. Only the counter's lowest word grows. */
export const philoxWords = kernel(
  {
    precisions: 'd',
    plainBelow: false,
    params: { start: input.vector('integer'), words: output.vector('integer') },
  },
  ({ start, words }) => {
    demand(start.isContiguous(), words.isContiguous(), start.length.ge(6));
    const [counters, lanes] = [lanesOf('i64'), lanesOf('i32')];
    const [k0, k1, lowest, ...upper] = range(6).map((i) => start.at(i).broadcast().as('i64'));
    const keys = range(ROUNDS).map((r) =>
      [k0, k1].map((k, i) => k.add((r * KEY_STEPS[i]) % 2 ** 32)),
    );
    const counter = variable(lowest.add(vectorConstant('i64', (lane) => lane)));
    // Two independent chains of products hide their latency.
    const chains = 2;
    const step = 2 * chains * lanes;
    const last = scratch('i32', step);
    holdingConstants(() =>
      strips(0, words.length, step, (i, count) => {
        const first = range(chains).map((chain) => [counter.add(chain * counters), ...upper]);
        const blocks = keys.reduce((all, key) => all.map((block) => round(block, key)), first);
        const target = count ? last : words.at(i);
        for (const [j, vector] of blocks.flatMap(inOrder).entries())
          target.at(j * lanes).store(vector);
        if (count) loop(0, count, 1, (j) => words.at(i.add(j)).store(last.at(j).load()));
        counter.set(counter.add(chains * counters));
      }),
    );
  },
);

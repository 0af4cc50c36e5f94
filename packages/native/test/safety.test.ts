// Whatever JavaScript passes, a kernel either refuses or stays inside the arrays that it was given.
import { createRequire } from 'node:module';
import { instructionSets } from '@mathkern/core/internal';
import { Random } from '@mathkern/testing';
import { describe, expect, test } from 'vitest';

const ARRAY_TYPES = {
  s: Float32Array,
  c: Float32Array,
  d: Float64Array,
  z: Float64Array,
  i: Int32Array,
};
const MARGIN = 256;
const CANARY = 12345;

describe.runIf(instructionSets('native').length > 0)('the addon', () => {
  const addon = () => createRequire(import.meta.url)('../index.js');

  /** A call whose views fill their arrays exactly. Few distinct sizes make shapes match often. */
  function randomCall(number, layout, random) {
    const sizes = [random.integer(0, 40), random.pick([1, 2, 4, 8, 16, random.integer(0, 40)])];
    const numbers = [0, 0, random.integer(1, 3)];
    const wholes = [];
    for (const letter of layout) {
      if (letter === 'n')
        numbers.push(
          random.pick([0, 1, 1, 2, -1, ...sizes, random.integer(-50, 50), 2 ** 31 - 1, -(2 ** 31)]),
        );
      else if (letter === 'r') numbers.push(random.signed());
      else if (letter === 'w') numbers.push(random.signed(), random.signed());
      else {
        const [rows, cols] = [random.pick(sizes), random.pick([...sizes, 1])];
        const strides = random.pick([
          [1, rows],
          [1, rows],
          [1, rows],
          [cols, 1],
          [-1, rows],
          [2, -2 * rows],
          [0, 0],
        ]);
        const reaches = [rows, cols].map((count, axis) => Math.max(count - 1, 0) * strides[axis]);
        const offset = reaches.reduce((sum, reach) => sum - Math.min(reach, 0), 0);
        const elements = rows * cols === 0 ? 0 : Math.abs(reaches[0]) + Math.abs(reaches[1]) + 1;
        numbers.push(offset, rows, cols, ...strides, 1);
        const whole = new ARRAY_TYPES[letter](
          elements * ('cz'.includes(letter) ? 2 : 1) + 2 * MARGIN,
        ).fill(CANARY);
        const entry =
          letter === 'i'
            ? () => random.integer(random.pick([-1, 1, 1, 1]), sizes[0])
            : () => random.signed();
        for (let at = MARGIN; at < whole.length - MARGIN; at++) whole[at] = entry();
        wholes.push(whole);
      }
    }
    const frame = new Float64Array(99);
    frame.set(numbers);
    frame.set([number, random.integer(0, addon().instructionSets.length - 1), 1], 96);
    return {
      frame,
      wholes,
      arrays: wholes.map((whole) => whole.subarray(MARGIN, whole.length - MARGIN)),
    };
  }

  test('no kernel writes outside its views', () => {
    const random = new Random(1);
    const isIntact = (whole) =>
      [whole.subarray(0, MARGIN), whole.subarray(-MARGIN)].every((margin) =>
        margin.every((x) => x === CANARY),
      );
    let accepted = 0;
    const faulty = addon().kernels.filter(([, layout], number) =>
      Array.from({ length: 100 }).some(() => {
        const { frame, wholes, arrays } = randomCall(number, layout, random);
        if (addon().run(frame, ...arrays) === 0) accepted++;
        return !wholes.every(isIntact);
      }),
    );
    expect(faulty).toEqual([]);
    expect(accepted).toBeGreaterThan(addon().kernels.length);
  });

  test('malformed calls throw', () => {
    const { run, kernels } = addon();
    const number = kernels.findIndex(([key]) =>
      key.startsWith('blas/level1/reductions/sumAbs1/d/'),
    );
    const frameWith = (changes = {}) =>
      Object.assign(new Float64Array(99), { 2: 1, 4: 4, 5: 1, 6: 1, 96: number, 98: 1 }, changes);
    const x = Float64Array.of(1, -2, 3, 4);
    const frame = frameWith();
    expect([run(frame, x), frame[0]]).toEqual([0, 10]);

    const detached = new Float64Array(4);
    structuredClone(detached.buffer, { transfer: [detached.buffer] });
    const calls = [
      [],
      [null],
      [new Float64Array(3), x],
      [new Float32Array(99), x],
      [frameWith()],
      ...[
        null,
        [1, 2, 3, 4],
        new Float32Array(8),
        x.subarray(1),
        detached,
        new DataView(x.buffer),
      ].map((bad) => [frameWith(), bad]),
      ...[2, 3, 4, 6, 96, 97, 98].flatMap((slot) =>
        [-1, 0.5, Number.NaN, Infinity, 2 ** 40].map((bad) => [frameWith({ [slot]: bad }), x]),
      ),
    ];
    for (const args of calls) expect(() => run(...args)).toThrow(RangeError);
  });
});

import { D, S } from '@mathkern/core/internal';
import * as vml from '@mathkern/vml';
import { describe, expect, test } from 'vitest';

const ints = (...values) => Int32Array.from(values);

describe.each([S, D])('in precision $letter', ({ letter, ArrayType }) => {
  const routine = (name) => vml[`v${letter}${name}`];
  const numbers = () => ArrayType.of(1, 2, 3, 4, 5);

  test.each([
    ['PackI', 3, 2, [1, 3, 5], [1, 3, 5, 4, 5]],
    ['PackV', 3, ints(4, 0, 0), [5, 1, 1], [5, 1, 1, 4, 5]],
    ['PackM', 4, ints(0, 1, 0, -2, 1), [2, 4], [2, 4, 3, 4, 5]],
  ])('%s gathers, in place too', (name, n, how, packed, inPlace) => {
    const [a, y] = [numbers(), new ArrayType(5)];
    routine(name)(n, a, how, y);
    expect([...y]).toEqual(Object.assign([0, 0, 0, 0, 0], packed));
    routine(name)(n, a, how, a);
    expect([...a]).toEqual(inPlace);
  });

  test.each([
    ['UnpackI', 3, 2, [1, 0, 2, 0, 3], [1, 2, 2, 4, 3]],
    ['UnpackV', 3, ints(1, 4, 1), [0, 3, 0, 0, 2], [1, 3, 3, 4, 2]],
    ['UnpackM', 4, ints(0, 1, 7, 0, 1), [0, 1, 2, 0, 0], [1, 1, 2, 4, 5]],
  ])('%s scatters, in place too', (name, n, how, scattered, inPlace) => {
    const [a, y] = [numbers(), new ArrayType(5)];
    routine(name)(n, a, y, how);
    expect([...y]).toEqual(scattered);
    routine(name)(n, a, a, how);
    expect([...a]).toEqual(inPlace);
  });

  test('illegal increments, indices and lengths are refused before anything is written', () => {
    const [a, y] = [numbers(), new ArrayType(5)];
    const calls = [
      ['inca', 'PackI', 2, a, 0, y],
      ['a', 'PackI', 3, a, 3, y],
      ['ia', 'PackV', 2, a, ints(0, 5), y],
      ['y', 'PackM', 2, a, ints(1, 1), y.subarray(4)],
      ['incy', 'UnpackI', 2, a, y, -1],
      ['iy', 'UnpackV', 2, a, y, ints(0, -1)],
      ['my', 'UnpackM', 2, a, y, [1, 1]],
      ['a', 'UnpackM', 2, a.subarray(4), y, ints(1, 1)],
    ];
    for (const [argument, name, ...args] of calls)
      expect(() => routine(name)(...args)).toThrow(`v${letter}${name}: ${argument} must`);
    expect(y).toEqual(new ArrayType(5));
  });
});

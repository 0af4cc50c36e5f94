import { C, D, S, Z } from '@mathkern/core/internal';
import { ddisna, dstebz, dstegr, dstein, dsterf, dstevr } from '@mathkern/lapack';
import {
  Dense,
  expectSameOnAnyThreads,
  inEveryPrecision,
  onEveryBackend,
  Random,
  Stored,
} from '@mathkern/testing';
import { describe, expect, test } from 'vitest';
import { scalesOf } from './orthogonal-support.js';
import { allowance, mixRows, reals, roundedTo, sequence } from './svd-support.js';
import {
  expectAscending,
  expectEigenpairs,
  expectValuesClose,
  type Float,
  normOf,
  routine,
  storedTridiagonal,
  unwritten,
} from './symmetric-eigen-support.js';
import { type Diagonals, tridiagonalFamilies } from './tridiagonal-families.js';

const METHODS = ['steqr', 'stedc', 'stegr', 'stein'];

/** Eigenpairs [from, to) by one method; only MRRR and inverse iteration can choose. */
function solve(
  precision: Float,
  method: string,
  matrix: Diagonals,
  scale = 1,
  from = 0,
  to = matrix.d.length,
) {
  const { d, e, t } = storedTridiagonal(precision, matrix, scale);
  const [n, m] = [d.length, to - from];
  const [z, w, integers] = [unwritten(precision, n, m), reals(precision, n), new Int32Array(2 * n)];
  const run = routine(precision, method);
  if (method === 'stegr') {
    expect(run('V', 'I', n, d, e, 0, 0, from + 1, to, 0, w, z.data, z.ld, integers)).toEqual({
      info: 0,
      m,
    });
  } else if (method === 'stein') {
    const [iblock, isplit] = [new Int32Array(n), new Int32Array(n)];
    const stebz = routine(d instanceof Float32Array ? S : D, 'stebz');
    expect(stebz('I', 'B', n, 0, 0, from + 1, to, 0, d, e, w, iblock, isplit)).toMatchObject({
      info: 0,
      m,
    });
    expect(run(n, d, e, m, w, iblock, isplit, z.data, z.ld, integers).info).toBe(0);
  } else {
    expect(run('I', n, d, e, z.data, z.ld).info).toBe(0);
    w.set(d);
  }
  return { t, w: w.slice(0, m), z: z.read(), integers };
}

/** MRRR promises inner products of a few n·ulp; the other methods do better. */
const slackOf = (method: string): number => (method === 'stegr' ? 8 : 1);

onEveryBackend(() => {
  describe.each([
    [D, 168],
    [S, 63],
  ] as const)('hard matrices %#', (precision, n) => {
    test.each(Object.entries(tridiagonalFamilies(n, precision.ulp)))('%s', (_, matrix) => {
      const { d, e } = storedTridiagonal(precision, matrix);
      expect(routine(precision, 'sterf')(n, d, e).info).toBe(0);
      for (const method of METHODS) {
        const { t, w, z } = solve(precision, method, matrix);
        expectEigenpairs(precision, t, w, z, slackOf(method));
        if (method !== 'stein') expectAscending(w);
        expectValuesClose(precision, w.toSorted(), d, allowance(n), normOf(t));
      }
      for (const method of ['stegr', 'stein']) {
        const { t, w, z } = solve(precision, method, matrix, 1, 17, 48);
        expectEigenpairs(precision, t, w, z, slackOf(method));
        expectValuesClose(precision, w.toSorted(), d.subarray(17, 48), allowance(n), normOf(t));
      }
    });
  });

  inEveryPrecision((precision) => {
    test.each(METHODS)('%s finds the known spectrum near overflow and underflow', (method) => {
      const n = 40;
      const exact = sequence(n, (k) => 4 * Math.sin(((k + 1) * Math.PI) / (2 * n + 2)) ** 2);
      for (const scale of scalesOf(precision)) {
        const { t, w, z } = solve(
          precision,
          method,
          tridiagonalFamilies(n, precision.ulp).secondDifference,
          scale,
        );
        const unscaled = Array.from(w, (value) => value / scale);
        expectValuesClose(precision, unscaled, exact, allowance(n));
        expectEigenpairs(precision, t.scaled(1 / scale), unscaled, z, slackOf(method));
      }
    });

    test.each(['steqr', 'stedc', 'pteqr'])('%s multiplies a given basis', (method) => {
      const [n, random] = [70, new Random(5)];
      const { random: matrix } = tridiagonalFamilies(n, precision.ulp);
      const { d, e, t } = storedTridiagonal(precision, {
        d: matrix.d.map((x) => x + 4),
        e: matrix.e,
      });
      const q = roundedTo(precision, mixRows(precision, Dense.identity(n), random));
      const z = new Stored(precision, q);
      expect(routine(precision, method)('V', n, d, e, z.data, z.ld).info).toBe(0);
      expectAscending(method === 'pteqr' ? d.toReversed() : d);
      expectEigenpairs(precision, q.times(t).times(q.adjoint()), d, z.read());
    });
  });

  test('divide and conquer and MRRR give the same bits on any threads', () => {
    const { random } = tridiagonalFamilies(320, D.ulp);
    for (const method of ['stedc', 'stegr'])
      expectSameOnAnyThreads(() => solve(D, method, random).z.re);
  });
});

test('MRRR repairs the vectors of a representation that is not robust', () => {
  const { t, w, z } = solve(D, 'stegr', tridiagonalFamilies(16, D.ulp).wildScales);
  expectEigenpairs(D, t, w, z, slackOf('stegr'));
});

test('stegr reports the rows in which each vector is not zero', () => {
  for (const precision of [D, C, Z]) {
    const { w, integers } = solve(precision, 'stegr', { d: [5, 2, 2, -7], e: [0, 1, 0] });
    expectValuesClose(precision, w, [-7, 1, 3, 5], 4);
    expect([...integers]).toEqual([4, 4, 2, 3, 2, 3, 1, 1]);
  }
});

test('the small eigenvalues of a graded definite matrix keep their relative accuracy', () => {
  // The determinant of D·A·D, for the second difference A, is (n + 1)·det(D)².
  const n = 12;
  const grade = (i: number): number => 2 ** (-20 * i);
  const graded = () =>
    storedTridiagonal(D, {
      d: sequence(n, (i) => 2 * grade(i) ** 2),
      e: sequence(n - 1, (i) => -grade(i) * grade(i + 1)),
    });
  const [positive, bisected, robust] = [graded(), graded(), graded()];
  const [first, second] = [new Float64Array(n), new Float64Array(n)];
  routine(D, 'pteqr')('N', n, positive.d, positive.e, null, 1);
  routine(D, 'stebz')(
    'A',
    'E',
    n,
    0,
    0,
    0,
    0,
    D.tiny,
    bisected.d,
    bisected.e,
    first,
    new Int32Array(n),
    new Int32Array(n),
  );
  routine(D, 'stegr')('N', 'A', n, robust.d, robust.e, 0, 0, 0, 0, D.tiny, second, null, 1, null);
  for (const descending of [positive.d, first.reverse(), second.reverse()]) {
    const determinant = Array.from(descending).reduce(
      (product, value, i) => product * (value / grade(i) ** 2),
      1,
    );
    expect(determinant).toBeCloseTo(n + 1, 11);
  }
});

test('pteqr names the leading minor that is not positive definite', () => {
  expect(
    routine(D, 'pteqr')('N', 3, Float64Array.of(1, 1, 1), Float64Array.of(0.5, 1), null, 1).info,
  ).toBe(3);
});

test('a range of values is open below and closed above, and equal eigenvalues can be parted', () => {
  const [d, e, w] = [Float64Array.of(3, 1, 2, 2, 4), new Float64Array(4), new Float64Array(5)];
  const [iblock, isplit] = [new Int32Array(5), new Int32Array(5)];
  expect(dstebz('V', 'E', 5, 1, 3, 0, 0, 0, d, e, w, iblock, isplit)).toEqual({
    info: 0,
    m: 3,
    nsplit: 5,
  });
  expect([...w.subarray(0, 3), ...iblock.subarray(0, 3), ...isplit]).toEqual([
    2, 2, 3, 3, 4, 1, 1, 2, 3, 4, 5,
  ]);
  expect(dstebz('I', 'B', 5, 0, 0, 3, 4, 0, d, e, w, iblock, isplit).m).toBe(2);
  expect([...w.subarray(0, 2)]).toEqual([3, 2]);
  expect(dstevr('N', 'V', 5, d, e, -Infinity, 2, 0, 0, 0, w, null, 1, null).m).toBe(3);
  expect([...w.subarray(0, 3)]).toEqual([1, 2, 2]);
});

test.each([Number.NaN, Infinity])('an element %s is reported', (bad) => {
  const n = 50;
  const [w, z, integers] = [new Float64Array(n), new Float64Array(n * n), new Int32Array(2 * n)];
  const diagonals = (): [Float64Array, Float64Array] => [
    new Float64Array(n).fill(bad, 7, 8),
    new Float64Array(n - 1).fill(1),
  ];
  for (const method of ['steqr', 'stedc', 'pteqr'])
    expect(routine(D, method)('I', n, ...diagonals(), z, n).info).toBeGreaterThan(0);
  expect(dsterf(n, ...diagonals()).info).toBe(1);
  expect(
    dstegr('V', 'A', n, ...diagonals(), 0, 0, 0, 0, 0, w, z, n, integers).info,
  ).toBeGreaterThan(0);
  expect(w.every(Number.isNaN)).toBe(true);
  expect(dstebz('A', 'B', n, 0, 0, 0, 0, 0, ...diagonals(), w, integers, integers).info).toBe(4);
  expect(
    dstein(
      n,
      ...diagonals(),
      1,
      Float64Array.of(1),
      Int32Array.of(1),
      Int32Array.of(n),
      z,
      n,
      integers,
    ).info,
  ).toBe(1);
});

test('stein refuses blocks that do not fit the matrix', () => {
  const ones = new Float64Array(3).fill(1);
  const call = (iblock: number[], isplit: number[]) => () =>
    dstein(
      3,
      ones,
      ones,
      2,
      ones,
      Int32Array.from(iblock),
      Int32Array.from(isplit),
      new Float64Array(6),
      3,
      new Int32Array(2),
    );
  expect(call([1, 1], [4])).toThrow(/isplit/);
  expect(call([1, 2], [2, 2])).toThrow(/isplit/);
  expect(call([1, 1], [1, 3])).toThrow(/iblock/);
});

test('disna gives the gaps, counting zero for the longer singular vectors', () => {
  const gaps = (job: 'E' | 'L' | 'R', m: number, n: number, values: number[]): number[] => {
    const sep = new Float64Array(values.length);
    ddisna(job, m, n, Float64Array.from(values), sep);
    return [...sep];
  };
  expect(gaps('E', 4, -1, [-3, 1, 2, 8])).toEqual([4, 1, 1, 6]);
  expect(gaps('E', 2, 0, [4, 4])).toEqual([4 * D.roundoff, 4 * D.roundoff]);
  expect(gaps('E', 1, 0, [4])).toEqual([D.huge]);
  expect(gaps('L', 5, 3, [9, 6, 1])).toEqual([3, 3, 1]);
  expect(gaps('R', 5, 3, [9, 6, 1])).toEqual([3, 3, 5]);
  expect(gaps('R', 3, 5, [1, 6, 9])).toEqual([1, 3, 3]);
  expect(() => gaps('E', 3, 0, [1, 3, 2])).toThrow(/ascending or descending/);
  expect(() => gaps('L', 2, 2, [1, -1])).toThrow(/negative/);
});

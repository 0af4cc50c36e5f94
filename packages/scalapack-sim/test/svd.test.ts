import { D, type FloatArray, type Precision, S } from '@mathkern/core/internal';
import { Dense, expectClose, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import { call, column, expectOrthonormal, Mat, onGridsAndPrecisions, Whole } from './calls.js';
import { SETUPS, type Setup } from './cluster.js';

async function decompose(setup: Setup, precision: Precision<FloatArray>, a: Dense, jobs = 'VV') {
  const { rows: m, cols: n } = a;
  const k = Math.min(m, n);
  const [s, u, vt] = [
    new Whole(k),
    new Mat(Dense.of(m, k, () => 9)),
    new Mat(Dense.of(k, n, () => 9)),
  ];
  const factors = [u, vt].flatMap((factor, side) =>
    jobs[side] === 'V' ? [factor] : [null, 1, 1, null],
  );
  const { info } = await call(setup, precision, 'gesvd', [
    ...jobs,
    m,
    n,
    new Mat(a),
    s,
    ...factors,
  ]);
  return { info, s: s.numbers, u: u.value, vt: vt.value };
}

function expectDecomposition(
  precision: Precision,
  a: Dense,
  { info, s, u, vt }: Awaited<ReturnType<typeof decompose>>,
): void {
  expect(info).toBe(0);
  expect(s).toEqual(s.map(Math.abs).sort((x, y) => y - x));
  expectClose(precision, u.times(Dense.diagonal(s)).times(vt), a, 100);
  expectOrthonormal(precision, u);
  expectOrthonormal(precision, vt.transpose());
}

onGridsAndPrecisions(
  (setup, precision) => {
    test.each([
      [13, 8],
      [5, 11],
      [7, 7],
      [1, 4],
      [0, 3],
    ])('%i×%i', async (m, n) => {
      const a = Dense.random(precision, m, n, new Random(7));
      const both = await decompose(setup, precision, a);
      expectDecomposition(precision, a, both);
      const [left, right] = [
        await decompose(setup, precision, a, 'VN'),
        await decompose(setup, precision, a, 'NV'),
      ];
      expect([left.s, right.s, left.u]).toEqual([both.s, both.s, both.u]);
      // Without U, Vᵀ is laid out differently, so its sums are taken in another order.
      expectClose(precision, right.vt, both.vt, 20);
    });
  },
  [S, D],
);

test.each([1, 1e-300, 1e300])('a matrix of rank one and size %d', async (size) => {
  const a = Dense.fromRows([
    [1, 2],
    [2, 4],
  ]).scaled(size);
  const found = await decompose(SETUPS[3], D, a);
  expectDecomposition(D, a, found);
  expectClose(D, column(found.s), column([5 * size, 0]), 10);
});

test('an infinite element gives NaN', async () => {
  const { info, s } = await decompose(
    SETUPS[3],
    D,
    Dense.of(3, 3, (i, j) => (i + j === 0 ? Infinity : 1)),
  );
  expect([info, ...s]).toEqual([1, Number.NaN, Number.NaN, Number.NaN]);
});

import { D } from '@mathkern/core/internal';
import { dggsvd, dlags2 } from '@mathkern/lapack';
import {
  Dense,
  expectClose,
  inEveryPrecision,
  onEveryBackend,
  Random,
  Stored,
} from '@mathkern/testing';
import { expect, test } from 'vitest';
import { randomIntegers, routine, scalesOf, zeros } from './orthogonal-support.js';

/** Runs ?ggsvd, or ?ggsvp and ?tgsja, and checks the whole decomposition. Returns k and l. */
function decompose(precision, x: Dense, y: Dense, isInSteps = false): number[] {
  const [m, p, n] = [x.rows, y.rows, x.cols];
  const [a, b] = [x, y].map((z) => new Stored(precision, z));
  const factors = [m, p, n].map((order) => new Stored(precision, new Dense(order, order)));
  const [pair, uvq] = [[a, b], factors].map((list) => list.flatMap(({ data, ld }) => [data, ld]));
  const [alpha, beta] = [new precision.ArrayType(n), new precision.ArrayType(n)];
  const order = new Int32Array(n);
  const call = (family: string, ...args) => routine(precision, family)('U', 'V', 'Q', ...args);
  const tolerances = [x, y].map((z) => n * n * precision.ulp * z.maxAbs());
  const { info, k, l } = isInSteps
    ? call('ggsvp', m, p, n, ...pair, ...tolerances, ...uvq, zeros(precision, n))
    : call('ggsvd', m, n, p, ...pair, alpha, beta, ...uvq, order);
  expect(info).toBe(0);
  if (isInSteps)
    expect(call('tgsja', m, p, n, k, l, ...pair, ...tolerances, alpha, beta, ...uvq).info).toBe(0);

  const [u, v, q] = factors.map((factor) => factor.read());
  const bound = 16 * Math.max(m, p, n);
  for (const w of [u, v, q])
    expectClose(precision, w.adjoint().times(w), Dense.identity(w.rows), bound);
  const [top, bottom] = [a.read(), b.read()];
  const r = Dense.of(k + l, n, (i, j) => (i < m ? top.get(i, j) : bottom.get(i - k, j)));
  expect(r.band(n, n - k - l - 1).maxAbs()).toBe(0);
  const cosines = Dense.of(m, k + l, (i, j) => (i === j ? alpha[j] : 0));
  const sines = Dense.of(p, k + l, (i, j) => (i + k === j ? beta[j] : 0));
  expectClose(precision, u.times(cosines).times(r).times(q.adjoint()), x, bound);
  expectClose(precision, v.times(sines).times(r).times(q.adjoint()), y, bound);
  for (let i = 0; i < n; i++)
    expect(Math.abs(Math.hypot(alpha[i], beta[i]) - +(i < k + l))).toBeLessThan(2 * precision.ulp);

  if (!isInSteps) {
    for (const [i, partner] of order.entries())
      [alpha[i], alpha[partner - 1]] = [alpha[partner - 1], alpha[i]];
    expect(alpha).toEqual(alpha.slice().sort().reverse());
  }
  return [k, l];
}

onEveryBackend(() => {
  inEveryPrecision((precision) => {
    test.each([
      // m, p, n, and the ranks of A and B
      [30, 25, 20, 20, 20],
      [4, 9, 10, 4, 9],
      [12, 10, 15, 4, 6],
      [9, 9, 7, 2, 7],
      [5, 4, 6, 0, 3],
      [5, 4, 6, 3, 0],
      [0, 3, 3, 0, 3],
      [2, 2, 0, 0, 0],
    ])('%i and %i rows of %i, with ranks %i and %i', (m, p, n, rankA, rankB) => {
      const random = new Random(m + n);
      const ofRank = (rows: number, rank: number): Dense =>
        randomIntegers(precision, rows, rank, random).times(
          randomIntegers(precision, rank, n, random),
        );
      const [a, b] = [ofRank(m, rankA), ofRank(p, rankB)];
      const ranks = [Math.min(rankA, n - rankB), rankB];
      expect(decompose(precision, a, b, true)).toEqual(ranks);
      for (const scale of scalesOf(precision))
        expect(decompose(precision, a.scaled(scale), b.scaled(scale))).toEqual(ranks);
      expect(decompose(precision, a.scaled(2 ** 40), b.scaled(2 ** -40))).toEqual(ranks);
    });

    test('equal values', () => {
      const a = Dense.random(precision, 8, 8, new Random(1));
      expect(decompose(precision, a, a.scaled(-2))).toEqual([0, 8]);
    });
  });

  test('a pair in the hundreds', () => {
    const random = new Random(2);
    const [a, b] = [130, 100].map((rows) => Dense.random(D, rows, 120, random));
    expect(decompose(D, a, b)).toEqual([20, 100]);
  });
});

test.each([Number.NaN, Infinity])('%d is reported', (bad) => {
  const [a, b] = [Float64Array.of(1, 2, bad, 4), Float64Array.of(1, 0, 0, 1)];
  const [alpha, beta, order] = [new Float64Array(2), new Float64Array(2), new Int32Array(2)];
  expect(
    dggsvd('N', 'N', 'N', 2, 2, 2, a, 2, b, 2, alpha, beta, null, 1, null, 1, null, 1, order).info,
  ).toBe(1);
  expect([...alpha]).toEqual([Number.NaN, Number.NaN]);
});

test('?lags2 turns triangles over and makes their rows parallel', () => {
  const random = new Random(3);
  for (let trial = 0; trial < 400; trial++) {
    const isUpper = trial % 2 === 0;
    const entries = Array.from({ length: 6 }, () => random.signed() * random.pick([1, 1, 1e-9, 0]));
    const { csu, snu, csv, snv, csq, snq } = dlags2(isUpper, ...entries);
    const turn = (c: number, s: number): Dense =>
      Dense.of(2, 2, (i, j) => (i === j ? c : (j - i) * s));
    const [a, b] = [turn(csu, snu), turn(csv, snv)].map((left, which) => {
      const triangle = Dense.of(2, 2, (i, j) => entries[3 * which + i + j]).triangle(
        isUpper ? 'U' : 'L',
      );
      return left
        .transpose()
        .times(triangle)
        .times(turn(csq, snq))
        .scaled(1 / (triangle.maxAbs() || 1)).re;
    });
    const cleared = isUpper ? 2 : 1;
    const crossings = [0, 1].map((i) => a[i] * b[i + 2] - a[i + 2] * b[i]);
    expect(Math.hypot(a[cleared], b[cleared], ...crossings), `${entries}`).toBeLessThan(
      16 * D.roundoff,
    );
  }
});

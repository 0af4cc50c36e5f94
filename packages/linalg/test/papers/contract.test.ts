/** What all of these functions promise: inputs stay, results last, and bad input is refused. */
import { expect, test } from 'vitest';
import * as linalg from '../../dist/index.js';
import { everywhere, expectNear } from '../matrices.js';

const line = (a) => (a.rows ? a.column(0) : []);

const CALLS = {
  ...Object.fromEntries(
    [
      'pivotedCholesky',
      'aasen',
      'svdJacobi',
      'eighPositiveDefinite',
      'polar',
      'cosm',
      'sinm',
      'cosSinm',
    ].map((name) => [name, (a) => linalg[name](a)]),
  ),
  ...Object.fromEntries(
    [
      'eighSemidefinite',
      'eigIndefinite',
      'eighCholeskyJacobi',
      'matmulStrassen',
      'solveStrassen',
      'lstsqWeighted',
    ].map((name) => [name, (a) => linalg[name](a, a)]),
  ),
  pivotedSemidefinite: (a) => linalg.eighSemidefinite(a, a, { method: 'pivoted' }),
  preprocessed: (a) => linalg.cosm(a, { preprocess: true }),
  updatableQR: (a) =>
    linalg.updatableQR(a, { b: a }).insertRows(0, a, { b: a }).deleteRows(0, a.rows).solve(),
  hyperbolicQR: (a) => linalg.hyperbolicQR(a, a.rows),
  choleskyDowndate: (a) => linalg.choleskyDowndate(a, a.mul(0.5)),
  lstsqIndefinite: (a) => linalg.lstsqIndefinite(a, a, a.rows),
  lstsqConstrained: (a) => linalg.lstsqConstrained(a, a, a, a),
  matrixPolynomial: (a) => linalg.matrixPolynomial([1, 2, 3], a),
  condMatrixFunction: (a) => linalg.condMatrixFunction(linalg.cosm, a),
  condTridiagonal: (a) => linalg.condTridiagonal(line(a).slice(1), line(a), line(a).slice(1)),
};

everywhere((kit) => {
  test.each([0, 1, 8])('input of order %i is unchanged, and results outlive later calls', (n) => {
    const a = kit.definite(n);
    const before = a.data.slice();
    const results = Object.values(CALLS).map((call) => call(a));
    const texts = JSON.stringify(Object.values(CALLS).map((call) => JSON.stringify(call(a))));
    expect(JSON.stringify(results.map((result) => JSON.stringify(result)))).toBe(texts);
    expect(texts).not.toMatch(/\bnull\b/);
    expect(a.data).toEqual(before);
  });
});

test.each(Object.keys(CALLS))('%s refuses NaN and infinity', (name) => {
  for (const bad of [Number.NaN, Infinity])
    expect(() => CALLS[name](linalg.Matrix.identity(3).set(0, 0, bad))).toThrow(
      linalg.NonFiniteError,
    );
});

const scaled = (x: number[], s: number): number[] => x.map((value) => value * s);
const definite = (s: number) =>
  linalg.Matrix.from([
    [4, 1, 0],
    [1, 3, 1],
    [0, 1, 2],
  ]).mul(s);
const singular = (s: number) =>
  linalg.Matrix.from([
    [2, 1, 0],
    [1, 1, 0],
    [0, 0, 0],
  ]).mul(s);
const tall = (s: number) =>
  linalg.Matrix.from([
    [3, 1],
    [1, 2],
    [1, 1],
    [0.5, 0.25],
  ]).mul(s);
const side = (s: number) => scaled([1, 2, 3, 4], s);

/** Results that do not depend on s. */
const SCALE_FREE: Record<string, (s: number) => number[]> = {
  eighSemidefinite: (s) =>
    (['spectral', 'pivoted'] as const).flatMap(
      (method) => linalg.eighSemidefinite(definite(s), singular(s), { method }).values,
    ),
  eigIndefinite: (s) => linalg.eigIndefinite(definite(s), singular(-s)).values.map(({ re }) => re),
  eighCholeskyJacobi: (s) => linalg.eighCholeskyJacobi(singular(s), definite(s)).values,
  refineEigenpair: (s) =>
    linalg.refineEigenpair(singular(s), definite(s), 0.55, [1, 0.3, -0.1]).vector,
  pivotedCholesky: (s) => scaled(linalg.pivotedCholesky(singular(s)).l.column(0), s ** -0.5),
  svdJacobi: (s) => scaled(linalg.svdJacobi(tall(s)).s, 1 / s),
  eighPositiveDefinite: (s) => scaled(linalg.eighPositiveDefinite(definite(s)).values, 1 / s),
  aasen: (s) => linalg.aasen(definite(s)).solve([s, s, s]),
  ldlTridiagonal: (s) => linalg.ldlTridiagonal([0, s, s], [s, 2 * s]).solve([s, s, s]),
  lstsqIndefinite: (s) =>
    (['mixed', 'orthogonal-diagonal', 'householder'] as const).flatMap((method) =>
      linalg.lstsqIndefinite(tall(s), side(s), 3, { method }),
    ),
  lstsqWeighted: (s) => linalg.lstsqWeighted(tall(s), side(s), side(s)),
  lstsqConstrained: (s) =>
    (['elimination', 'qr', 'weighting'] as const).flatMap((method) =>
      linalg.lstsqConstrained(tall(s), side(s), [[1 / s, 2 / s]], [1 / s], { method }),
    ),
  updatableQR: (s) =>
    linalg
      .updatableQR(tall(s), { b: side(s) })
      .deleteRows(1)
      .insertColumns(0, [s, 0, s])
      .solve(),
  solveStrassen: (s) => linalg.solveStrassen(definite(s), [s, s, s], { cutoff: 1, blockSize: 2 }).x,
  condSemiseparable: (s) => [
    linalg.condSemiseparable({ z: side(s), p: side(s), q: side(1), x: side(-1), y: side(s) }),
    linalg.condSemiseparable({
      z: side(1),
      p: side(s),
      q: side(1 / s),
      x: side(-1 / s),
      y: side(s),
    }),
  ],
};

test.each(Object.keys(SCALE_FREE))('%s gives the same at both ends of the range', (name) => {
  for (const s of [2 ** 1000, 2 ** -1000])
    expectNear(SCALE_FREE[name](s), SCALE_FREE[name](1), 200);
});

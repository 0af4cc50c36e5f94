/** What all of these functions promise: inputs stay, results last, and bad input is refused. */
import { expect, test } from 'vitest';
import * as linalg from '../../dist/index.js';
import { everywhere } from '../matrices.js';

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

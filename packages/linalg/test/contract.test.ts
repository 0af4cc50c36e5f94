/** What every function promises. */
import type { Scalar } from '@mathkern/core';
import { expect, test } from 'vitest';
import * as linalg from '../dist/index.js';
import { everywhere, thrown } from './matrices.js';

const { Matrix, NonFiniteError } = linalg;
type Call = (a: linalg.Matrix<Scalar>, b: linalg.Matrix<Scalar>) => unknown;

const UNARY = [
  'inv',
  'det',
  'slogdet',
  'pinv',
  'rank',
  'nullSpace',
  'norm',
  'cond',
  'lu',
  'cholesky',
  'ldl',
  'qr',
  'svd',
  'eig',
  'eigh',
  'schur',
  'expm',
] as const;

const BINARY: Call[] = [
  linalg.matmul,
  linalg.solve,
  linalg.lstsq,
  linalg.qz,
  (a, b) => linalg.solve(a, b, { triangular: 'lower' }),
  (a, b) => linalg.eig(a, { b }),
  (a, b) => linalg.eigh(a, { b }),
  (a, b) => linalg.solveSylvester(a, b, a),
  ...[linalg.lu, linalg.cholesky, linalg.ldl, linalg.qr, linalg.svd].map(
    (factor): Call =>
      (a, b) =>
        (factor as typeof linalg.qr)(a).solve(b),
  ),
];

const CALLS: Call[] = [
  ...UNARY.map(
    (name): Call =>
      (a) =>
        (linalg[name] as (a: unknown) => unknown)(a),
  ),
  ...BINARY,
];

everywhere((kit) => {
  test.each([0, 1, 3, 12])(
    'input of order %i is unchanged, and results outlive later calls',
    (n) => {
      const [a, b] = [kit.definite(n), kit.definite(n)];
      const before = [a.data.slice(), b.data.slice()];
      const snapshots = CALLS.map((call) => JSON.stringify(call(a, b)));
      const results = CALLS.map((call) => call(a, b));
      expect([a.data, b.data]).toEqual(before);
      a.assign(7);
      b.assign(7);
      expect(results.map((result) => JSON.stringify(result))).toEqual(snapshots);
    },
  );

  test.each([
    [3, Infinity],
    [12, Number.NaN],
    [12, -Infinity],
  ])('in order %i, %d is found and named', (n, value) => {
    const good = kit.definite(n);
    const bad = kit.definite(n).set(2, 1, kit.precision.isComplex ? { re: 1, im: value } : value);
    for (const [calls, argument, a, b] of [
      [CALLS, 'a', bad, good],
      [BINARY, 'b', good, bad],
    ] as const) {
      for (const call of calls) {
        const error = thrown(() => call(a, b));
        expect(error).toBeInstanceOf(NonFiniteError);
        expect(error).toMatchObject({ argument, index: [2, 1] });
      }
    }
  });
});

test('empty problems have well-shaped results', () => {
  const {
    cond,
    det,
    eig,
    eigh,
    lstsq,
    lu,
    matmul,
    norm,
    nullSpace,
    pinv,
    qr,
    rank,
    solve,
    solveBanded,
    svd,
  } = linalg;
  expect([solve([], []), solveBanded([0, 0], [[]], []), eig([]).values, eigh([]).values]).toEqual([
    [],
    [],
    [],
    [],
  ]);
  expect([det([]), norm([]), rank([]), cond([]), matmul([], [])]).toEqual([1, 0, 0, 1, 0]);
  expect(solve([[2]], [[]]).shape).toEqual([1, 0]);
  for (const [m, n] of [
    [0, 3],
    [3, 0],
  ]) {
    const a = Matrix.zeros(m, n);
    const shapes = [pinv(a), nullSpace(a), svd(a).u, svd(a).v, qr(a).q, qr(a).r, lu(a).l, lu(a).u];
    expect(shapes.map(({ shape }) => shape)).toEqual([
      [n, m],
      [n, n],
      [m, 0],
      [n, 0],
      [m, 0],
      [0, n],
      [m, 0],
      [0, n],
    ]);
    expect(qr(a, { full: true, pivoting: true }).q.toArray()).toEqual(Matrix.identity(m).toArray());
    expect(svd(a, { full: true }).v.toArray()).toEqual(Matrix.identity(n).toArray());
    expect(matmul(a, a.transpose()).toArray()).toEqual(Matrix.zeros(m, m).toArray());
    expect(lstsq(a, [2, 3, 6].slice(0, m))).toEqual({
      x: Array(n).fill(0),
      residualNorm: m ? 7 : 0,
      rank: 0,
      singularValues: [],
    });
  }
});

test('a misspelt or misplaced option is an error', () => {
  for (const name of [
    'inv',
    'pinv',
    'rank',
    'nullSpace',
    'cholesky',
    'ldl',
    'qr',
    'svd',
    'eig',
    'eigh',
    'schur',
  ] as const) {
    const routine = linalg[name] as (a: unknown, options: unknown) => unknown;
    expect(() => routine([[1]], { rcond: 1 })).toThrow(
      `${name}: rcond is not an option; there are: `,
    );
    expect(() => routine([[1]], [[1]])).toThrow(
      `${name}: options must be an object, but is an Array`,
    );
  }
  expect(() => linalg.qr([[1]], { full: 1 as never })).toThrow(
    'full must be one of false, true, but is 1',
  );
  expect(() => linalg.rank([[1]], { rtol: Number.NaN })).toThrow(linalg.ArgumentError);
});

test('a modulus that overflows is not mistaken for a failure to converge', () => {
  const a = [[{ re: 1.5e308, im: 1.5e308 }]];
  const { eig, lstsq, qz, schur, svd } = linalg;
  for (const call of [
    () => eig(a),
    () => schur(a),
    () => qz(a, a),
    () => svd(a),
    () => lstsq(a, a),
  ])
    expect(call).toThrow(/the norm of a overflows complex128/);
});

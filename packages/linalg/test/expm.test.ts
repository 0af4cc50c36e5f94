import { Dense } from '@mathkern/testing';
import { expect, test } from 'vitest';
import { eigh, expm, Matrix, OverflowError } from '../dist/index.js';
import { dense, everywhere, expectNear, product } from './matrices.js';

test.each([0, 0.01, 0.2, 0.9, 2, 4, 100])('a rotation by %d', (angle) => {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  expectNear(
    expm([
      [0, -angle],
      [angle, 0],
    ]),
    [
      [cos, -sin],
      [sin, cos],
    ],
    4 * (1 + angle),
  );
});

test('eigenvalues −1 and −17 with skew eigenvectors', () => {
  const expected = product(
    [
      [1, 3],
      [2, 4],
    ],
    Dense.diagonal([Math.exp(-1), Math.exp(-17)]),
    [
      [-2, 1.5],
      [1, -0.5],
    ],
  );
  expectNear(
    expm([
      [-49, 24],
      [-64, 31],
    ]),
    expected,
    500,
  );
});

test('a large norm with small powers is not scaled into oblivion', () => {
  const b = 1e12;
  const x = expm([
    [1, b, 0],
    [0, -1, 0],
    [0, 1e-300, 0],
  ]);
  expectNear([x.get(0, 0), x.get(0, 1) / b, x.get(1, 1)], [Math.E, Math.sinh(1), 1 / Math.E]);
  expect(
    expm([
      [0, 1e200],
      [0, 0],
    ]).toArray(),
  ).toEqual([
    [1, 1e200],
    [0, 1],
  ]);
});

test('triangular matrices with eigenvalues far apart, or close', () => {
  expectNear(
    expm([
      [-1e200, 0],
      [1e200, 1],
    ]),
    [
      [0, 0],
      [Math.E, Math.E],
    ],
  );
  expectNear(
    expm([
      [1, 1],
      [0, 1 + 2 ** -40],
    ]).row(0),
    [Math.E, Math.E * (1 + 2 ** -41)],
  );
  const i = (im: number) => ({ re: 0, im });
  expectNear(
    expm([
      [i(1), 1],
      [0, i(-1)],
    ]).row(0),
    [{ re: Math.cos(1), im: Math.sin(1) }, Math.sin(1)],
  );
});

test('a result with no sure digit is refused, but not one that has decayed', () => {
  expect(() =>
    expm([
      [0, -1e20],
      [1e20, 0],
    ]),
  ).toThrow(/no digit/);
  expect(() =>
    expm([
      [-1e20, 1],
      [1, -1],
    ]),
  ).toThrow(/no digit/);
  expectNear(
    expm([
      [-1e20, 1],
      [1, -1e20],
    ]),
    new Dense(2, 2),
  );
});

test('overflow is an error, in the precision of the input', () => {
  expect(() =>
    expm([
      [1, 1000],
      [1000, 1],
    ]),
  ).toThrow(OverflowError);
  expect(() => expm(Matrix.from([[100]], { dtype: 'float32' }))).toThrow('overflows float32');
});

everywhere((kit) => {
  test.each([2 ** -11, 2 ** -3, 2])('a Hermitian matrix times %d', (factor) => {
    const a = kit.hermitian(20).mul(factor);
    const { values, vectors } = eigh(Matrix.from(a, { dtype: 'complex128' }));
    expect(expm(a).dtype).toBe(kit.dtype);
    kit.expectNear(
      expm(a),
      product(vectors, Dense.diagonal(values.map(Math.exp)), vectors.adjoint()),
      400,
    );
  });

  test('exp(A)·exp(−A) = I', () => {
    const full = dense(kit.random(9));
    for (const a of [full, full.band(0, 9), full.band(9, 0)])
      kit.expectSolves(expm(kit.matrix(a)), expm(kit.matrix(a.scaled(-1))), Dense.identity(9));
  });
});

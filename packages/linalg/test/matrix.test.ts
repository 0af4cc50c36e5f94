import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { readMatrixMarket } from '@mathkern/core/io';
import { describe, expect, test } from 'vitest';
import { ArgumentError, Matrix, matmul, ShapeError, solve } from '../dist/index.js';
import { everywhere, expectNear, product } from './matrices.js';

const ROWS = [
  [1, 2, 3],
  [4, 5, 6],
];
const z = (re: number, im: number) => ({ re, im });

describe('sources', () => {
  test('nested arrays keep single precision only if all rows have it', () => {
    expect(Matrix.from(ROWS).toArray()).toEqual(ROWS);
    expect(Matrix.from(ROWS.map((row) => Float32Array.from(row))).dtype).toBe('float32');
    expect(Matrix.from([Float32Array.of(1), [0.1]]).toArray()).toEqual([[1], [0.1]]);
    expect(Matrix.from([[1, z(2, 3)]]).toArray()).toEqual([[z(1, 0), z(2, 3)]]);
  });

  test('flat arrays are shared in both layouts, and from another realm', () => {
    const data: Float64Array = runInNewContext('Float64Array.of(1, 2, 3, 4, 5, 6)');
    expect(Matrix.fromFlat(data, 2, 3).toArray()).toEqual(ROWS);
    const byColumns = Matrix.fromFlat(data, 3, 2, { layout: 'column-major' });
    expect(byColumns.transpose().toArray()).toEqual(ROWS);
    expect(byColumns.data).toBe(data);
    expect([...byColumns.toFlat()]).toEqual([1, 4, 2, 5, 3, 6]);
    expect(Matrix.fromFlat([1, 2, 3, 4], 1, 2, { dtype: 'complex64' }).row(0)).toEqual([
      z(1, 2),
      z(3, 4),
    ]);
    expect(Matrix.fromFlat(Int16Array.of(1, 2), 2, 1).column(0)).toEqual([1, 2]);
  });

  test('strided objects are shared, whatever the signs of their strides', () => {
    const data = Float64Array.of(0, 3, 2, 1, 6, 5, 4);
    const a = Matrix.from({ data, shape: [2, 3], stride: [3, -1], offset: 3 });
    expect(a.toArray()).toEqual(ROWS);
    expect(a.data).toBe(data);
    expect(
      Matrix.from({ data: [...data], shape: [2, 3], strides: [3, -1], offset: 3 }).toArray(),
    ).toEqual(ROWS);
    expect(matmul(a, { data, shape: [3], stride: [-2], offset: 6 })).toEqual([22, 58]);
    expect(() => Matrix.from({ data, shape: [3, 3], stride: [3, 1], offset: 0 })).toThrow(
      /does not fit its data/,
    );
  });

  test('objects like those of ml-matrix and of Matrix Market files', () => {
    expect(Matrix.from({ rows: 2, columns: 3, get: (i, j) => ROWS[i][j] }).toArray()).toEqual(ROWS);
    const sparse = readMatrixMarket(
      '%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 2\n2 1 1\n2 2 3\n',
    );
    expectNear(solve(sparse, [3, 5]), [0.8, 1.4]);
    const full = readMatrixMarket('%%MatrixMarket matrix array complex general\n1 2\n1 2\n3 4\n');
    expect(Matrix.from(full).toArray()).toEqual([[z(1, 2), z(3, 4)]]);
  });

  test.each([
    [[[1, 2], [3]], ShapeError, 'source is ragged: row 1 has length 1, but row 0 has length 2'],
    [[[1], 2], ShapeError, 'source[1] must be a row, but is 2'],
    [[1, 2], ShapeError, 'source must be 2-D, but is a vector of length 2'],
    [[[1, '2']], ArgumentError, 'source[0][1] must be a number or { re, im }, but is "2"'],
    [[[null]], ArgumentError, 'source[0][0] must be a number or { re, im }, but is null'],
    [[[[1]]], ArgumentError, 'source[0][0] must be a number or { re, im }, but is an Array'],
    [undefined, ArgumentError, 'but is undefined'],
  ])('%j is refused', (source, kind, message) => {
    expect(() => Matrix.from(source as never)).toThrow(kind);
    expect(() => Matrix.from(source as never)).toThrow(message);
  });

  test('nothing is dropped or padded silently', () => {
    expect(() => Matrix.from([[z(1, 1)]], { dtype: 'float64' })).toThrow(/imaginary part/);
    expect(() => Matrix.zeros(1, 1).set(0, 0, z(1, 1) as never)).toThrow(/imaginary part/);
    expect(() => Matrix.fromFlat([1, 2, 3], 2, 2)).toThrow('takes 4 numbers, but data has 3');
    expect(() => Matrix.from(ROWS).get(0, 3)).toThrow(
      'col must be an integer from 0 to 2, but is 3',
    );
    expect(() => Matrix.from(ROWS).slice([0, 3])).toThrow(ArgumentError);
    expect(() => Reflect.construct(Matrix, [ROWS])).toThrow(/use Matrix.from/);
  });
});

test('slices are views', () => {
  const a = Matrix.from(ROWS);
  expect(a.slice([-1], [0, undefined, 2]).toArray()).toEqual([[4, 6]]);
  expect(a.slice([2], [2, 1]).shape).toEqual([0, 0]);
  a.slice(null, [1]).assign(a.slice(null, [0, 2]));
  a.transpose().set(0, 1, 9);
  expect(a.toArray()).toEqual([
    [1, 1, 2],
    [9, 4, 5],
  ]);
  expect([a.diagonal(1), a.diagonal(-1), a.trace()]).toEqual([[1, 5], [9], 5]);
});

test('arithmetic broadcasts and promotes', () => {
  const a = Matrix.from(ROWS, { dtype: 'float32' });
  expect(a.sub([1, 2, 3]).toArray()).toEqual([
    [0, 0, 0],
    [3, 3, 3],
  ]);
  expect(a.div([[1], [2]]).row(1)).toEqual([2, 2.5, 3]);
  expect(a.add(a).mul(a).row(0)).toEqual([2, 8, 18]);
  expect([a.mul(2).dtype, a.mul(z(0, 1)).dtype, a.mul(ROWS).dtype, a.abs().dtype]).toEqual([
    'float32',
    'complex64',
    'float64',
    'float32',
  ]);
  const c = Matrix.from([[z(3, -4)]]);
  expect([c.abs(), c.real(), c.imag(), c.adjoint(), c.mul(c)].map((m) => m.get(0, 0))).toEqual([
    5,
    3,
    -4,
    z(3, 4),
    z(-7, -24),
  ]);
  expect(() => a.add([1, 2])).toThrow('add: shapes 2×3 and 1×2 do not match');
});

test('arithmetic reaches a representable result', () => {
  expect(
    Matrix.from([[1e155]])
      .div(z(1e155, 1e155))
      .get(0, 0),
  ).toEqual(z(0.5, -0.5));
  const small = Matrix.from([[2 ** -100]], { dtype: 'float32' });
  expect(small.mul(2 ** 200).get(0, 0)).toBe(2 ** 100);
});

test('printing', () => {
  const a = Matrix.from([
    [1, -2.5],
    [1 / 3, 1e-20],
  ]);
  expect(inspect(a)).toBe('Matrix 2×2 float64 [\n         1   -2.5\n  0.333333  1e-20\n]');
  expect(String(Matrix.from([[z(1, -2)]]))).toBe('Matrix 1×1 complex128 [\n  1-2i\n]');
  expect(String(Matrix.identity(100)).split('\n')).toHaveLength(11);
  expect(JSON.stringify(Matrix.diagonal([1, 2]))).toBe('[[1,0],[0,2]]');
});

test('matmul takes vectors on either side', () => {
  expect(matmul(ROWS, [1, 0, -1])).toEqual([-2, -2]);
  expect(matmul([1, -1], ROWS)).toEqual([-3, -3, -3]);
  expect(matmul([1, z(0, 1)], [2, z(0, 1)])).toEqual(z(1, 0));
  expect(() => matmul(ROWS, ROWS)).toThrow('matmul: inner sizes differ: a is 2×3 and b is 2×3');
});

everywhere((kit) => {
  test.each([
    [3, 2, 4],
    [33, 20, 17],
    [1, 40, 30],
    [30, 40, 1],
  ])('matmul %i×%i×%i', (m, k, n) => {
    const [a, b] = [kit.random(m, k), kit.random(k, n)];
    expect(matmul(a, b).dtype).toBe(kit.dtype);
    kit.expectNear(matmul(a, b), product(a, b), 4 * k);
    const zeros = (rows: number, cols: number) => Matrix.zeros(rows, cols, { dtype: kit.dtype });
    expect(() => matmul(a.set(m - 1, 1, Infinity), zeros(k, n))).toThrow(
      `a[${m - 1}][1] is Infinity`,
    );
    expect(() => matmul(zeros(m, k), b.set(1, 0, Number.NaN))).toThrow('b[1][0] is NaN');
  });
});

import { toDense } from '@mathkern/core/io';
import { fromTriplets, multiply, toCoordinate, toCsc, toCsr } from '@mathkern/sparse';
import { expect, test } from 'vitest';

// [1 0 2; 0 3 4], out of order and with the 4 in two pieces.
const a = fromTriplets(2, 3, [1, 0, 1, 0, 1], [2, 2, 1, 0, 2], [1.5, 2, 3, 1, 2.5]);

test('triplets are sorted and summed, and the forms convert into each other', () => {
  expect([a.rowStarts, a.colIndices, a.values].map((x) => [...x])).toEqual([
    [0, 2, 4],
    [0, 2, 1, 2],
    [1, 2, 3, 4],
  ]);
  const csc = toCsc(a);
  expect([csc.colStarts, csc.rowIndices, csc.values].map((x) => [...x])).toEqual([
    [0, 1, 2, 4],
    [0, 1, 0, 1],
    [1, 3, 2, 4],
  ]);
  const dense = toDense(toCoordinate(csc));
  expect([...dense.values]).toEqual([1, 0, 0, 3, 2, 4]);
  for (const form of [csc, dense, toCoordinate(a)]) expect(toCsr(form)).toEqual(a);
});

test('products with vectors and matrices, real and complex', () => {
  for (const form of [a, toCsc(a), toCoordinate(a)])
    expect([...multiply(form, [1, 2, 3, 0, 0, -1])]).toEqual([7, 18, -2, -4]);
  const z = fromTriplets(1, 2, [0, 0], [0, 1], [1, 2, 0, 1], 'complex');
  expect([...multiply(z, [3, 4, 5, 6])]).toEqual([-11, 15]);
  const x = {
    format: 'array',
    rows: 3,
    cols: 1,
    field: 'complex',
    symmetry: 'general',
    values: Float64Array.of(1, 0, 2, 0, 3, -1),
  } as const;
  expect([...multiply(a, x)]).toEqual([7, -2, 18, -4]);
});

test('malformed triplets are refused', () => {
  expect(() => fromTriplets(2, 2, [0.5], [0], [1])).toThrow(/rowIndices\[0\] is 0.5/);
  expect(() => fromTriplets(2, 2, [2], [0], [1])).toThrow(/row 2, column 0/);
  expect(() => fromTriplets(2, 2, [0], [0, 1], [1])).toThrow(/rowIndices must have length 2/);
  expect(() => fromTriplets(2, 2, [0], [0], [1, 2])).toThrow(/values must have length 1/);
  expect(() => multiply(a, [1, 2])).toThrow(/3 numbers/);
});

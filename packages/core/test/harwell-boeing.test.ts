import { gzipSync } from 'node:zlib';
import { readHarwellBoeing, readMatrix, toDense } from '@mathkern/core/io';
import { expect, test } from 'vitest';

const file = (
  type,
  format,
  values,
  { pointers = '134', indices = '122', counts = '3 1 1 1' } = {},
) =>
  [
    'title',
    counts,
    `${type}  2  2  3  0`,
    `(3I1)  (3I1)  ${format}`,
    pointers,
    indices,
    values,
  ].join('\n');
const dense = (text) => [...toDense(readMatrix(text)).values];

test('every field and symmetry gives the whole matrix', () => {
  expect(dense(file('RUA', '(3F4.1)', ' 1.0-2.0 3.0'))).toEqual([1, -2, 0, 3]);
  expect(dense(gzipSync(file('rsa', '(2F4.1)', ' 1.0-2.0\r\n 3.0')))).toEqual([1, -2, -2, 3]);
  expect(dense(file('iza', '(3I2)', ' 0 5 0'))).toEqual([0, 5, -5, 0]);
  expect(dense(file('CHA', '(6F3.0)', ' 1. 0. 2. 3. 4. 0.'))).toEqual([1, 0, 2, 3, 2, -3, 4, 0]);
  expect(dense(file('PSA', '', ''))).toEqual([1, 1, 1, 1]);
});

test("numbers follow Fortran's rules", () => {
  expect(dense(file('RUA', '(1P,3D8.2)', '1.50D+01-2.5-100    30.0'))).toEqual([
    15, -2.5e-100, 0, 3,
  ]);
  expect(dense(file('RUA', '(3E8.2)', '     150 0.2E 01     -.5'))).toEqual([1.5, 2, 0, -0.5]);
  expect(dense(file('RUA', '(3E20.12)', '1 2.5 3'))).toEqual([1, 2.5, 0, 3]);
});

test('right-hand sides are skipped', () => {
  const parts = { counts: '4 1 1 1 1', pointers: 'F  1  0\n134' };
  expect(dense(file('RUA', '(3F3.0) (2F3.0)', ' 1. 2. 3.\n 7. 8.', parts))).toEqual([1, 2, 0, 3]);
});

test('faults name their line', () => {
  const values = ' 1. 2. 3.';
  for (const [text, message] of [
    ['', /line 1: the file ends/],
    [file('RUE', '(3F3.0)', values), /line 3: .*finite elements/],
    [file('XUA', '(3F3.0)', values), /line 3: the type/],
    [file('RUA', '(3A3)', values), /line 4: the format of the values/],
    [file('RUA', '(3F3.0)', values, { pointers: '143' }), /line 5: a column pointer/],
    [file('RUA', '(3F3.0)', values, { pointers: '123' }), /line 5: the last column pointer/],
    [file('RUA', '(3F3.0)', values, { indices: '132' }), /line 6: a row index/],
    [file('RSA', '(3F3.0)', values, { indices: '121' }), /line 6: .*both stored/],
    [file('RUA', '(3F3.0)', ' 1. 2.'), /line 7: the file ends within the values/],
    [file('RUA', '(3F3.0)', ' 1. x. 3.'), /line 7: "x." is not a number/],
  ])
    expect(() => readHarwellBoeing(text)).toThrow(message);
  expect(() => readMatrix('1,2\n3,4')).toThrow(/neither/);
});

import { FormatError, readMatrixMarket, toDense, writeMatrixMarket } from '@mathkern/core/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const file = (kind, body) =>
  `%%MatrixMarket matrix ${kind}\n% a comment\n${body.replaceAll(';', '\n')}\n`;
const dense = (source) => Array.from(toDense(readMatrixMarket(source)).values, (x) => x + 0);

const SAMPLES = [
  ['coordinate real general', '2 3 3;2 3 1.5;1 1 -2e1;2 3 .25', [-20, 0, 0, 0, 0, 1.75]],
  ['coordinate integer symmetric', '2 2 2;1 1 4;2 1 3', [4, 3, 3, 0]],
  ['coordinate real symmetric', '2 2 1;1 2 3', [0, 3, 3, 0]],
  ['coordinate pattern symmetric', '2 2 3;2 1;2 2;2 2', [0, 1, 1, 1]],
  ['coordinate real skew-symmetric', '2 2 1;2 1 3', [0, 3, -3, 0]],
  ['coordinate complex hermitian', '2 2 2;1 1 5 0;2 1 1 2', [5, 0, 1, 2, 1, -2, 0, 0]],
  ['coordinate complex symmetric', '2 2 1;2 1 1 2', [0, 0, 1, 2, 1, 2, 0, 0]],
  ['coordinate real general', '0 0 0', []],
  ['array real general', '2 2;1;2;3;4D0', [1, 2, 3, 4]],
  ['array integer symmetric', '2 2;1;2;3', [1, 2, 2, 3]],
  ['array real skew-symmetric', '3 3;1;2;3', [0, 1, 2, -1, 0, 3, -2, -3, 0]],
  ['array complex hermitian', '2 2;1 0;2 3;4 0', [1, 0, 2, 3, 2, -3, 4, 0]],
];

test.each(SAMPLES)('reads and writes %s', (kind, body, expected) => {
  expect(dense(file(kind, body))).toEqual(expected);
  const matrix = readMatrixMarket(file(kind, body));
  expect(readMatrixMarket(writeMatrixMarket(matrix))).toEqual(matrix);
});

test('entries come sorted by column, also past 2^16', () => {
  const matrix = readMatrixMarket(
    file('coordinate real general', '70000 70000 3;1 65538 1;65537 3 2;2 3 3'),
  );
  expect([[...matrix.rowIndices], [...matrix.colIndices], [...matrix.values]]).toEqual([
    [1, 65536, 0],
    [2, 2, 65537],
    [3, 2, 1],
  ]);
});

test('reads files as other systems save them', () => {
  const text = file('coordinate real general', '1 2 2;;1 1\t1.5;  1 2 2');
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
  const forms = [
    text.toUpperCase(),
    text.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', '\r'),
    `\uFEFF${text}`,
    Buffer.from(`\uFEFF${text}`),
    utf16,
    Buffer.from(utf16).swap16(),
    new TextEncoder().encode(text).buffer,
  ];
  for (const form of forms) expect(dense(form)).toEqual([1.5, 2]);
});

test.each([
  ['1 2 3', /line 1: .*%%MatrixMarket/],
  [file('array pattern general', '1 1'), /line 1: the field/],
  [file('coordinate real general', '2 2 1;3 1 1'), /line 4: the row .* 1 to 2/],
  [file('coordinate real general', '2 2 1;1 1 1,5'), /line 4: "1,5" is not a number/],
  [file('coordinate real general', '2 2 1;1 1 0x10'), /not a number/],
  [file('coordinate real general', '2 2 2;1 1 1'), /ends before entry 2 of 2/],
  [file('coordinate real general', '2 2 1;1 1 1;2 2 1'), /line 5: .*more entries/],
  [file('coordinate complex general', '2 2 1;1 1 1'), /4 fields, but has 3/],
  [file('coordinate real general', '9 9 400000000'), /too short/],
  [file('array real general', '100000 100000'), /limit/],
  [file('coordinate real symmetric', '2 3 0'), /square/],
  [file('coordinate real symmetric', '2 2 2;1 2 1;2 1 1'), /line 5: .*both stored/],
  [file('coordinate complex hermitian', '1 1 1;1 1 1 1'), /must be real/],
  [file('coordinate integer general', '1 1 1;1 1 1.5'), /not an integer/],
])('names the line and the cause (%#)', (text, message) => {
  expect(() => readMatrixMarket(text)).toThrow(FormatError);
  expect(() => readMatrixMarket(text)).toThrow(message);
});

test('every double survives writing', () => {
  fc.assert(
    fc.property(fc.float64Array({ minLength: 1 }), (values) => {
      const matrix = {
        format: 'array',
        field: 'real',
        symmetry: 'general',
        rows: values.length,
        cols: 1,
        values,
      };
      expect([...readMatrixMarket(writeMatrixMarket(matrix)).values]).toEqual([...values]);
    }),
    { seed: 1 },
  );
});

test('does not drop a triangle that differs from the other', () => {
  const matrix = {
    format: 'array',
    field: 'real',
    symmetry: 'symmetric',
    rows: 2,
    cols: 2,
    values: Float64Array.of(1, 2, 3, 4),
  };
  expect(() => writeMatrixMarket(matrix)).toThrow(/is symmetric, but the matrix is not/);
});

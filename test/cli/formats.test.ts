import { gzipSync } from 'node:zlib';
import { toDense } from '@mathkern/core/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type CsvOptions, writeCsv } from '../../src/cli/formats/csv.js';
import { writeNpy } from '../../src/cli/formats/npy.js';
import { parseInput } from '../../src/cli/input.js';
import { arrayMatrix, rowsOf } from '../../src/cli/matrices.js';

const read = (contents: string | Uint8Array, options: CsvOptions = {}, name = 'a') =>
  rowsOf(toDense(parseInput(name, Buffer.from(contents), options).matrix));

const A = [
  [1.5, -2],
  [0.25, 4000],
];
const MATRIX_MARKET =
  '%%MatrixMarket matrix coordinate real general\n2 2 4\n1 1 1.5\n2 1 .25\n1 2 -2\n2 2 4D3\n';
const HARWELL_BOEING =
  'title\n3 1 1 1\nRUA 2 2 4 0\n(3I2) (4I2) (4E8.1)\n 1 3 5\n 1 2 1 2\n     1.5    0.25    -2.0   4.0D3\n';
const CSV = 'x,y\n1.5,-2\n0.25,4e3\n';

function npy(type: string, shape: string, data: ArrayBufferView, isByColumns = 'False'): Buffer {
  const header = `{'descr': '${type}', 'fortran_order': ${isByColumns}, 'shape': (${shape}), }\n`;
  const start = Buffer.from(
    `\x93NUMPY\x01\0${String.fromCharCode(header.length)}\0${header}`,
    'latin1',
  );
  return Buffer.concat([start, Buffer.from(data.buffer, data.byteOffset, data.byteLength)]);
}
const NPY = npy('<f8', '2, 2', new Float64Array(A.flat()));

test.each([MATRIX_MARKET, HARWELL_BOEING, CSV])('text is read however it was saved: %#', (text) => {
  const wide = Buffer.from(`\uFEFF${text}`, 'utf16le');
  for (const saved of [
    text,
    `\uFEFF${text}`,
    wide,
    Buffer.from(wide).swap16(),
    gzipSync(wide),
    text.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', '\r'),
    text.replaceAll('\n', '\n\n'),
    text.toUpperCase(),
    text.trimEnd(),
  ])
    expect(read(saved)).toEqual(A);
});

test.each([
  '1,5;-2\n0,25;4000',
  'sep=;\n1,5;-2\n0,25;4.000,0',
  'Stiffness, run 3; final;\n\nx;y\n1,5;−2\n;\n0,25;4 000',
  '"1,5","-2"\n"0,25","4000"',
  '1.5,-2\n.25,"4,000.0"',
  '1.5\t-2\n0.25\t4.0D+03',
  '# 2 by 2\n  1.5   -2\n  0.25  4000\n',
  '1.5, -2,\n0.25, "4000",\n,,\n\x1a',
  '1.5,\t-2\n0.25,\t4000',
  ',,\n,1.5,-2\n,0.25,4000',
  ',0,1\n0,1.5,-2\n1,0.25,4000',
  '"","V1","V2"\n"1",1.5,-2\n"2",0.25,4000',
  'name|x|y\nfirst|1.5|-2\nsecond|0.25|4000',
])('CSV: %j', (text) => expect(read(text)).toEqual(A));

test('CSV: complex numbers', () => {
  expect(read(' (1e+00-2e-01j), 3\n-2.5i,1 + 1i')).toEqual([
    [
      { re: 1, im: -0.2 },
      { re: 3, im: 0 },
    ],
    [
      { re: 0, im: -2.5 },
      { re: 1, im: 1 },
    ],
  ]);
});

test.each([
  ['1,234;2\n3;4', {}, { decimal: 'comma' }, [1.234, 2]],
  ['1.234;2\n3;4', {}, { decimal: 'comma' }, [1234, 2]],
  ['1,05\n2,5', {}, { decimal: 'comma' }, [1.05]],
  ['1,5\n2,5', { mayBeOneColumn: true }, { decimal: 'point' }, [1, 5]],
  ['0,1\n5,6\n7,8', {}, { skipRows: 1 }, [5, 6]],
  ['0,1\n5,6\n7,8', {}, { skipRows: 0 }, [0, 1]],
  ['year,2024\n5,6\n7,8', {}, { skipRows: 1, skipColumns: 1 }, [6]],
] as const)('CSV: %j is refused until an option settles it', (text, context, options, first) => {
  expect(() => read(text, context)).toThrow(/^line 1: .*give --(decimal|skip-rows)/);
  expect(read(text, { ...context, ...options })[0]).toEqual(first);
});

test.each([
  ['1,x\n3,4', 'line 1: column 2 is "x"'],
  ['1.5x\n2\n3', 'line 1: column 1 is "1.5x"'],
  ['１．５\n2\n3', 'line 1: column 1 is "１．５"'],
  ['NA\n2\n3', 'line 1: column 1 is "NA"'],
  ['1\n#DIV/0!\n3', 'line 2: column 1 is "#DIV/0!"'],
  ['1,2\n\n3,\n', 'line 3: column 2 is empty'],
  ['x,y,z\n1,2,\n3,4,', 'line 2: column 3 is empty'],
  ['1,2\n3,4\n5', 'line 3: this row has 1 cell'],
  ['1.5;2\n3,5;4', 'line 2: column 1 is "3,5", which is not a number with a decimal point'],
  ['1,2\n0x10,4', 'line 2: column 1 is "0x10"'],
  ['1,2\n"3,4\n5,6', 'line 2: a quotation mark is never closed'],
  [HARWELL_BOEING.replace('4 0', ''), 'to 536870912, but is missing'],
  ['x,y\n', 'no numbers'],
  [' \n', 'empty'],
  ['PK\x03\x04\0\0', 'zip archive'],
  [`% note\n${MATRIX_MARKET}`, 'line 1: a Matrix Market file must begin'],
])('%j is refused', (text, cause) => expect(() => read(text)).toThrow(cause));

test('a Matrix Market file without its banner is not taken for a table', () => {
  expect(() => read('2 2 1\n1 1 5\n', {}, 'a.mtx')).toThrow('must begin with %%MatrixMarket');
});

test('.npy: orders, byte orders and element types', () => {
  expect(read(gzipSync(NPY))).toEqual(A);
  expect(read(npy('<f4', '2L, 2L', new Float32Array([1.5, 0.25, -2, 4000]), 'True'))).toEqual(A);
  expect(read(npy('<f2', '2, 2', new Uint16Array([0x3e00, 0xc000, 0x3400, 0x6bd0])))).toEqual(A);
  expect(read(npy('>i2', '2,', new Uint8Array([255, 254, 1, 0])))).toEqual([[-2], [256]]);
  expect(read(npy('<i8', '1,', new BigInt64Array([-(2n ** 40n)])))).toEqual([[-(2 ** 40)]]);
  expect(read(npy('|b1', '1, 2', new Uint8Array([1, 0])))).toEqual([[1, 0]]);
  expect(read(npy('<c8', '1,', new Float32Array([1, -2])))).toEqual([[{ re: 1, im: -2 }]]);
});

test.each([
  ['<f8', '100000, 100000', 'past the limit'],
  ['<f8', '0, 99999999999', 'past the limit'],
  ['<f8', '2, 2', 'takes 32 bytes, but the file has 8'],
  ['<f4', '1,', 'takes 4 bytes, but the file has 8'],
  ['<f8', '1, 1, 1', '1 or 2 dimensions'],
  ['<f8', '-1, 1', "no valid 'shape'"],
  ['|O', '1,', 'must be numbers'],
])('.npy: %s (%s) is refused', (type, shape, cause) => {
  expect(() => read(npy(type, shape, new Float64Array(1)))).toThrow(cause);
});

test('what is written reads back exactly', () => {
  const matrices = fc
    .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 }), fc.boolean())
    .chain(([rows, cols, isComplex]) => {
      const length = rows * cols * (isComplex ? 2 : 1);
      return fc
        .float64Array({
          minLength: length,
          maxLength: length,
          noNaN: true,
          noDefaultInfinity: true,
        })
        .map((values) => arrayMatrix(rows, cols, values, isComplex));
    });
  fc.assert(
    fc.property(matrices, (matrix) => {
      expect(read(writeNpy(matrix))).toEqual(rowsOf(matrix));
      expect(read(writeCsv(matrix), { skipRows: 0 })).toEqual(rowsOf(matrix));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a table in any dialect gives its numbers, or asks for an option', () => {
  const cell = fc
    .tuple(fc.integer({ min: -99999, max: 99999 }), fc.constantFrom(1, 10, 1000))
    .map(([digits, unit]) => digits / unit);
  const tables = fc.integer({ min: 2, max: 4 }).chain((cols) =>
    fc.array(fc.array(cell, { minLength: cols, maxLength: cols }), {
      minLength: 2,
      maxLength: 4,
    }),
  );
  const dialects = fc.constantFrom(',.', ';.', ';,', '\t.', '\t,', ' .', '|.');
  let answered = 0;
  fc.assert(
    fc.property(tables, dialects, fc.boolean(), (rows, [delimiter, mark], hasHeading) => {
      const lines = [...(hasHeading ? [rows[0].map((_, j) => `x${j}`)] : []), ...rows];
      const text = lines
        .map((row) => row.map((value) => `${value}`.replace('.', mark)).join(delimiter))
        .join('\n');
      try {
        expect(read(text)).toEqual(rows);
        answered++;
      } catch (error) {
        expect((error as Error).message).toMatch(/give --/);
      }
    }),
    { seed: 2, numRuns: 400 },
  );
  expect(answered).toBeGreaterThan(350);
});

test.each([
  ['a.mtx', MATRIX_MARKET],
  ['a.mtx', '%%MatrixMarket matrix array complex hermitian\n2 2\n1 0\n2 3\n4 0\n'],
  ['a.rua', HARWELL_BOEING],
  ['a.csv', CSV],
  ['a.npy', NPY],
  ['a.gz', gzipSync(MATRIX_MARKET)],
])('a damaged %s gives a well-formed matrix or an explained error', (name, contents) => {
  const insertion = fc.oneof(
    fc
      .constantFrom('', '0', '9', '-', ' ', '\n', ',', ';', '"', '(', '.', 'e', 'j', '99999999999')
      .map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(contents.length), fc.nat(3), insertion), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(edits, (changes) => {
      const bytes = changes.reduce(
        (old, [at, cut, added]) =>
          Buffer.concat([old.subarray(0, at), added, old.subarray(at + cut)]),
        Buffer.from(contents),
      );
      let matrix: ReturnType<typeof parseInput>['matrix'];
      try {
        ({ matrix } = parseInput(name, bytes, {}));
      } catch (error) {
        expect(['Error', 'FormatError']).toContain((error as Error).name);
        expect((error as Error).message).not.toMatch(/undefined|line 0|\n/);
        return;
      }
      const count =
        matrix.format === 'array' ? matrix.rows * matrix.cols : matrix.rowIndices.length;
      expect(matrix.values.length).toBe(count * (matrix.field === 'complex' ? 2 : 1));
      if (matrix.format === 'array') return;
      const { rows, cols, rowIndices, colIndices } = matrix;
      expect(
        rowIndices.every(
          (i, k) => i >= 0 && i < rows && colIndices[k] >= 0 && colIndices[k] < cols,
        ),
      ).toBe(true);
    }),
    { seed: 3, numRuns: 1000 },
  );
});

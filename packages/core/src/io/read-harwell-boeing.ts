/** Harwell-Boeing files and their successors, Rutherford-Boeing files: compressed columns in text. */
import { describe } from '../errors.js';
import { checkClaim, checkValue, MAX_DIMENSION, wholeMatrix } from './entries.js';
import {
  type CoordinateMatrix,
  type Field,
  MAX_VALUES,
  partsOf,
  type Symmetry,
} from './file-matrix.js';
import { FieldReader } from './fortran-fields.js';
import { decodeText, LineReader, type TextSource } from './text.js';

const FIELDS: Record<string, Field> = {
  r: 'real',
  c: 'complex',
  i: 'integer',
  p: 'pattern',
  q: 'pattern',
};
const SYMMETRIES: Record<string, Symmetry> = {
  u: 'general',
  r: 'general',
  s: 'symmetric',
  h: 'hermitian',
  z: 'skew-symmetric',
};

function readHeader(reader: LineReader) {
  const nextLine = (): string => reader.next() ?? reader.fail('the file ends within its header');
  reader.skipLine();
  const lineCounts = nextLine().split(/\s+/);
  if (lineCounts.length < 3 || !lineCounts.every((word) => /^\d+$/.test(word)))
    reader.fail('a Harwell-Boeing file has a title, and then a line with its counts of lines');
  const [type, ...sizes] = nextLine().toLowerCase().split(/\s+/);
  const [field, symmetry] = [FIELDS[type[0]], SYMMETRIES[type[1]]];
  if (!field || !symmetry || !/^..[ae]$/.test(type))
    reader.fail(`the type must be three letters such as RUA or RSA, but is ${describe(type)}`);
  if (type[2] === 'e')
    reader.fail('the matrix is stored as finite elements, and only assembled ones are read');
  const rows = reader.integer(sizes[0], 'the number of rows', 0, MAX_DIMENSION);
  const cols = reader.integer(sizes[1], 'the number of columns', 0, MAX_DIMENSION);
  const count = reader.integer(sizes[2], 'the number of entries', 0, MAX_VALUES);
  if (symmetry !== 'general' && rows !== cols)
    reader.fail(`a ${symmetry} matrix must be square, but is ${rows}×${cols}`);
  checkClaim(reader, Math.ceil((cols + count) / 2), count * partsOf(field));
  const formats = nextLine().match(/\((?:[^()]|\([^()]*\))*\)/g) ?? [];
  return {
    header: { rows, cols, field, symmetry },
    count,
    formats,
    hasVectors: Number(lineCounts[4]) > 0,
  };
}

/**
 * Reads an assembled Harwell-Boeing or Rutherford-Boeing matrix from its text or bytes, which may be
 * gzipped. The result is the whole matrix, as from `readMatrixMarket`. Right-hand sides are skipped.
 *
 * @throws FormatError with the line and the cause.
 */
export function readHarwellBoeing(source: TextSource): CoordinateMatrix {
  const reader = new LineReader(decodeText('readHarwellBoeing', source));
  const { header, count, formats, hasVectors } = readHeader(reader);
  const parts = partsOf(header.field);
  const pointers = new FieldReader(reader, formats[0], 'column pointers', header.cols + 1);
  const indices = new FieldReader(reader, formats[1], 'row indices', count);
  const numbers =
    header.field === 'pattern'
      ? null
      : new FieldReader(reader, formats[2], 'values', count * parts);
  if (hasVectors) reader.next();

  const [rowIndices, colIndices, lines] = [0, 0, 0].map(() => new Int32Array(count));
  let start = pointers.integer('the first column pointer', 1, 1);
  for (let j = 0; j < header.cols; j++) {
    const end = pointers.integer('a column pointer', start, count + 1);
    colIndices.fill(j, start - 1, end - 1);
    start = end;
  }
  if (start !== count + 1)
    reader.fail(`the last column pointer must be ${count + 1}, but is ${start}`);
  for (let k = 0; k < count; k++) {
    rowIndices[k] = indices.integer('a row index', 1, header.rows) - 1;
    lines[k] = reader.line;
  }
  const values = new Float64Array(count * parts).fill(1);
  for (let k = 0; numbers && k < count; k++) {
    for (let part = 0; part < parts; part++)
      values[k * parts + part] = checkValue(
        reader,
        header,
        numbers.real(),
        part,
        rowIndices[k] === colIndices[k],
      );
  }
  return wholeMatrix({ format: 'coordinate', ...header, rowIndices, colIndices, values }, lines);
}

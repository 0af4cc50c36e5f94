import { describe } from '../errors.js';
import { checkClaim, checkValue, MAX_DIMENSION, wholeMatrix } from './entries.js';
import {
  type ArrayMatrix,
  type CoordinateMatrix,
  type Field,
  type FileMatrix,
  type Header,
  MAX_VALUES,
  mirrorSign,
  partsOf,
  type Symmetry,
} from './file-matrix.js';
import { decodeText, LineReader, type TextSource } from './text.js';

function oneOf<const T extends string>(
  reader: LineReader,
  what: string,
  word: string | undefined,
  allowed: T[],
): T {
  if (allowed.includes(word as T)) return word as T;
  return reader.fail(
    `the ${what} must be one of ${allowed.join(', ')}, but is ${word ? describe(word) : 'missing'}`,
  );
}

function readBanner(reader: LineReader): {
  format: FileMatrix['format'];
  field: Field;
  symmetry: Symmetry;
} {
  const words = (reader.next() ?? '').toLowerCase().split(/\s+/);
  if (!/^%%?matrixmarket$/.test(words[0]))
    reader.fail('a Matrix Market file must begin with %%MatrixMarket');
  oneOf(reader, 'object', words[1], ['matrix']);
  const format = oneOf(reader, 'format', words[2], ['coordinate', 'array']);
  const fields: Field[] = ['real', 'complex', 'integer'];
  if (format === 'coordinate') fields.push('pattern');
  const field = oneOf(reader, 'field', words[3] === 'double' ? 'real' : words[3], fields);
  const symmetries: Symmetry[] = ['general', 'symmetric', 'hermitian'];
  if (field !== 'pattern') symmetries.push('skew-symmetric');
  return { format, field, symmetry: oneOf(reader, 'symmetry', words[4], symmetries) };
}

function nextData(reader: LineReader): string | undefined {
  let line = reader.next();
  while (line?.startsWith('%')) line = reader.next();
  return line;
}

/** The `count` words of the next line of data. */
function readWords(reader: LineReader, count: number, what: () => string): string[] {
  const words = (nextData(reader) ?? reader.fail(`the file ends before ${what()}`)).split(/\s+/);
  if (words.length !== count)
    reader.fail(`${what()} must have ${count} fields, but has ${words.length}`);
  return words;
}

function readArray(reader: LineReader, header: Header): ArrayMatrix {
  const { rows, cols, field, symmetry } = header;
  const parts = partsOf(field);
  const isGeneral = symmetry === 'general';
  const skipped = symmetry === 'skew-symmetric' ? 1 : 0;
  checkClaim(
    reader,
    isGeneral ? rows * cols : (rows * (rows + 1)) / 2 - skipped * rows,
    rows * cols * parts,
  );
  const values = new Float64Array(rows * cols * parts);
  for (let j = 0; j < cols && rows > 0; j++) {
    for (let i = isGeneral ? 0 : j + skipped; i < rows; i++) {
      const words = readWords(reader, parts, () => `entry (${i + 1}, ${j + 1})`);
      for (let part = 0; part < parts; part++) {
        const value = checkValue(reader, header, reader.number(words[part]), part, i === j);
        if (!isGeneral) values[(j + i * rows) * parts + part] = mirrorSign(symmetry, part) * value;
        values[(i + j * rows) * parts + part] = value;
      }
    }
  }
  return { format: 'array', ...header, values };
}

function readCoordinates(reader: LineReader, header: Header, count: number): CoordinateMatrix {
  const { rows, cols, field } = header;
  const parts = partsOf(field);
  const given = field === 'pattern' ? 0 : parts;
  checkClaim(reader, count, count * parts);
  const [rowIndices, colIndices, lines] = [
    new Int32Array(count),
    new Int32Array(count),
    new Int32Array(count),
  ];
  const values = new Float64Array(count * parts).fill(1);
  for (let k = 0; k < count; k++) {
    const words = readWords(reader, 2 + given, () => `entry ${k + 1} of ${count}`);
    lines[k] = reader.line;
    rowIndices[k] = reader.integer(words[0], 'the row', 1, rows) - 1;
    colIndices[k] = reader.integer(words[1], 'the column', 1, cols) - 1;
    for (let part = 0; part < given; part++) {
      values[k * parts + part] = checkValue(
        reader,
        header,
        reader.number(words[2 + part]),
        part,
        rowIndices[k] === colIndices[k],
      );
    }
  }
  const stored: CoordinateMatrix = {
    format: 'coordinate',
    ...header,
    rowIndices,
    colIndices,
    values,
  };
  return wholeMatrix(stored, lines);
}

/**
 * Reads a Matrix Market file from its text or bytes (UTF-8 or UTF-16, gzipped or not). The result
 * is the whole matrix: the other triangle of a symmetric file is filled in, and duplicate entries
 * are summed.
 *
 * @throws FormatError with the line and the cause.
 */
export function readMatrixMarket(source: TextSource): FileMatrix {
  const reader = new LineReader(decodeText('readMatrixMarket', source));
  const { format, field, symmetry } = readBanner(reader);
  const sizes = readWords(reader, format === 'array' ? 2 : 3, () => 'the line of sizes');
  const rows = reader.integer(sizes[0], 'the number of rows', 0, MAX_DIMENSION);
  const cols = reader.integer(sizes[1], 'the number of columns', 0, MAX_DIMENSION);
  if (symmetry !== 'general' && rows !== cols)
    reader.fail(`a ${symmetry} matrix must be square, but is ${rows}×${cols}`);
  const header = { rows, cols, field, symmetry };
  const matrix =
    format === 'array'
      ? readArray(reader, header)
      : readCoordinates(
          reader,
          header,
          reader.integer(sizes[2], 'the number of entries', 0, MAX_VALUES),
        );
  if (nextData(reader) !== undefined) reader.fail('there are more entries than the file announces');
  return matrix;
}

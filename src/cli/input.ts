/** Reads a matrix from a file of any format, which its contents tell. */
import { readFileSync } from 'node:fs';
import { decodeText, isGzipped, isHarwellBoeing, partsOf } from '@mathkern/core/internal';
import { type FileMatrix, gunzip, readHarwellBoeing, readMatrixMarket } from '@mathkern/core/io';
import { concerning } from './file-errors.js';
import { type CsvLayout, type CsvOptions, readCsv } from './formats/csv.js';
import { isNpy, readNpy } from './formats/npy.js';

export interface Input {
  /** Null for a generated matrix. */
  path: string | null;
  matrix: FileMatrix;
  csv?: CsvLayout;
}

const ARCHIVES: [signature: RegExp, advice: string][] = [
  [/^PK/, 'a zip archive, as .xlsx and .npz files are; save the matrix as CSV or .npy'],
  [/^MATLAB/, 'a MATLAB file; save the matrix as CSV or Matrix Market'],
  [/^.{257}ustar/s, 'a tar archive; unpack it first'],
];

/** The name only decides which reader explains a file whose header is damaged. */
export function parseInput(path: string, packed: Uint8Array, options: CsvOptions): Input {
  const bytes = isGzipped(packed) ? gunzip(packed) : packed;
  if (isNpy(bytes)) return { path, matrix: readNpy(bytes) };
  const text = decodeText('mathkern', bytes);
  const name = path.toLowerCase().replace(/\.gz$/, '');
  if (text.slice(0, 1024).includes('\0')) {
    const start = Buffer.from(bytes.subarray(0, 512)).toString('latin1');
    const known = ARCHIVES.find(([signature]) => signature.test(start));
    throw new Error(`this is ${known?.[1] ?? 'neither a .npy file nor text in UTF-8 or UTF-16'}`);
  }
  if (!/\S/.test(text)) throw new Error('the file is empty');
  // Entries of a Matrix Market file would pass for a table of three columns.
  if (/%\s*matrix\s*market/i.test(text)) return { path, matrix: readMatrixMarket(text) };
  if (isHarwellBoeing(text) || /\.([rcpi][suhzr][ae]|[rh]b)$/.test(name))
    return { path, matrix: readHarwellBoeing(text) };
  if (/\.(mtx|mm)$/.test(name)) return { path, matrix: readMatrixMarket(text) };
  return { path, ...readCsv(text, options) };
}

function checkEntries(matrix: FileMatrix): void {
  const { rows, cols, field, values } = matrix;
  if (rows === 0 || cols === 0) throw new Error(`the matrix is empty: ${rows} x ${cols}`);
  const at = values.findIndex((value) => !Number.isFinite(value));
  if (at < 0) return;
  const k = Math.floor(at / partsOf(field));
  const [i, j] =
    matrix.format === 'array'
      ? [k % rows, Math.floor(k / rows)]
      : [matrix.rowIndices[k], matrix.colIndices[k]];
  throw new Error(`row ${i + 1}, column ${j + 1} is ${values[at]}, but must be finite`);
}

export function readInput(
  path: string,
  options: CsvOptions,
  announce: (phase: string) => void,
): Input {
  announce(`reading ${path}`);
  return concerning(path, () => {
    const input = parseInput(path, readFileSync(path), options);
    checkEntries(input.matrix);
    return input;
  });
}

export function checkSquare({ rows, cols }: FileMatrix): void {
  if (rows !== cols) throw new Error(`the matrix must be square, but is ${rows} x ${cols}`);
}

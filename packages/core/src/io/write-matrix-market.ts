import { Checker } from '../checker.js';
import { ArgumentError } from '../errors.js';
import { D, Z } from '../precision.js';
import { sumDuplicates } from './entries.js';
import { type CoordinateMatrix, type FileMatrix, mirrorSign, partsOf } from './file-matrix.js';

const ROUTINE = 'writeMatrixMarket';

function checkMatrix(matrix: FileMatrix): void {
  const check = new Checker(ROUTINE, matrix?.field === 'complex' ? Z : D);
  const among = (name: keyof FileMatrix, allowed: string[]): void => {
    if (!allowed.includes(matrix?.[name] as string))
      check.fail(name, `one of ${allowed.join(', ')}`, matrix?.[name]);
  };
  among('format', ['coordinate', 'array']);
  among('field', ['real', 'complex', 'integer', ...(matrix.format === 'array' ? [] : ['pattern'])]);
  among('symmetry', ['general', 'symmetric', 'hermitian', 'skew-symmetric']);
  const { rows, cols } = matrix;
  check.size('rows', rows);
  check.size('cols', cols);
  if (matrix.symmetry !== 'general') check.integer('cols', cols, rows, rows);
  const count = matrix.format === 'array' ? rows * cols : (matrix.rowIndices?.length ?? 1);
  if (matrix.format === 'coordinate') {
    check.entries(
      'rowIndices',
      check.integers('rowIndices', matrix.rowIndices, count),
      0,
      rows - 1,
    );
    check.entries(
      'colIndices',
      check.integers('colIndices', matrix.colIndices, count),
      0,
      cols - 1,
    );
  }
  const values = check.vector('values', matrix.values, count).values();
  const fraction =
    matrix.field === 'integer' ? values.find((value) => !Number.isInteger(value)) : undefined;
  if (fraction !== undefined) check.fail('values', 'integers, as the field says', fraction);
}

function entriesOf(matrix: FileMatrix): CoordinateMatrix {
  if (matrix.format === 'coordinate') return sumDuplicates(matrix);
  const positions = new Int32Array(matrix.rows * matrix.cols);
  const rowIndices = positions.map((_, k) => k % matrix.rows);
  const colIndices = positions.map((_, k) => Math.floor(k / matrix.rows));
  return { ...matrix, format: 'coordinate', rowIndices, colIndices };
}

/** Only one triangle is written, so the other must follow from it. */
function checkSymmetry(entries: CoordinateMatrix): void {
  const { rowIndices, colIndices, values, symmetry } = entries;
  const parts = partsOf(entries.field);
  const mirror = sumDuplicates({ ...entries, rowIndices: colIndices, colIndices: rowIndices });
  const differs = (at: number): boolean => {
    const image = mirrorSign(symmetry, at % parts) * mirror.values[at];
    return image !== values[at] && !Object.is(image, values[at]);
  };
  for (const [k, i] of rowIndices.entries()) {
    const isPaired = i === mirror.rowIndices[k] && colIndices[k] === mirror.colIndices[k];
    if (!isPaired || differs(k * parts) || differs(k * parts + parts - 1)) {
      throw new ArgumentError(
        ROUTINE,
        'symmetry',
        `is ${symmetry}, but the matrix is not, in column ${Math.min(colIndices[k], mirror.colIndices[k])}`,
      );
    }
  }
}

const spell = (value: number): string =>
  Object.is(value, -0) ? '-0' : String(value).replace('Infinity', 'Inf');

/** The text of a Matrix Market file, from which every value reads back exactly. */
export function writeMatrixMarket(matrix: FileMatrix): string {
  checkMatrix(matrix);
  const { format, field, symmetry, rows, cols } = matrix;
  const entries = entriesOf(matrix);
  if (symmetry !== 'general') checkSymmetry(entries);
  const parts = partsOf(field);
  const lines: string[] = [];
  for (const [k, i] of entries.rowIndices.entries()) {
    const j = entries.colIndices[k];
    if (symmetry !== 'general' && (i < j || (i === j && symmetry === 'skew-symmetric'))) continue;
    const words = format === 'array' ? [] : [`${i + 1}`, `${j + 1}`];
    for (let part = 0; part < parts && field !== 'pattern'; part++)
      words.push(spell(entries.values[k * parts + part]));
    lines.push(`${words.join(' ')}\n`);
  }
  const sizes = format === 'array' ? `${rows} ${cols}` : `${rows} ${cols} ${lines.length}`;
  return `%%MatrixMarket matrix ${format} ${field} ${symmetry}\n${sizes}\n${lines.join('')}`;
}

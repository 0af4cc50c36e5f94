/** The dense side of a product or a system. */
import { ArgumentError } from '@mathkern/core/internal';
import { type FileMatrix, toDense } from '@mathkern/core/io';
import { numbersOf } from './conversions.js';
import { entriesOf } from './formats.js';

/**
 * One column or several, one after another. A plain list has the field of the sparse matrix, with
 * real and imaginary parts interleaved if that is complex; a matrix from a file has its own.
 */
export type Columns = ArrayLike<number> | FileMatrix;

/** Columns in the field of the sparse matrix, and the way from its results to the caller's. */
export interface Operand {
  readonly values: Float64Array;
  readonly count: number;
  restore(result: Float64Array): Float64Array;
}

const unchanged = (result: Float64Array): Float64Array => result;

export function operandOf(
  routine: string,
  name: string,
  given: Columns,
  rows: number,
  isComplex: boolean,
): Operand {
  if (typeof given !== 'object' || given === null || !('format' in given)) {
    const values = numbersOf(routine, name, given, false);
    const length = isComplex ? 2 * rows : rows;
    if (length === 0 ? values.length > 0 : values.length === 0 || values.length % length !== 0) {
      const hint = isComplex ? ', with real and imaginary parts interleaved' : '';
      throw new ArgumentError(
        routine,
        name,
        `must have ${length} numbers for each column${hint}, but has ${values.length}`,
      );
    }
    return { values, count: length ? values.length / length : 1, restore: unchanged };
  }
  const { values, cols, field } = toDense({ format: 'coordinate', ...entriesOf(routine, given) });
  if (given.rows !== rows)
    throw new ArgumentError(routine, name, `must have ${rows} rows, but has ${given.rows}`);
  if ((field === 'complex') === isComplex) return { values, count: cols, restore: unchanged };
  if (isComplex)
    return {
      values: new Float64Array(2 * values.length).map((_, k) => (k % 2 ? 0 : values[k / 2])),
      count: cols,
      restore: unchanged,
    };
  // A real matrix acts on all the real parts, and then on all the imaginary ones.
  const half = values.length / 2;
  return {
    values: values.map((_, k) => values[k < half ? 2 * k : 2 * (k - half) + 1]),
    count: 2 * cols,
    restore: (result) => result.map((_, k) => result[(k >> 1) + ((k % 2) * result.length) / 2]),
  };
}

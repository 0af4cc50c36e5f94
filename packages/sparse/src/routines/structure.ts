/** The manual's storage: compressed rows counted from 1, with only the upper triangle of a symmetric matrix. */
import type { Symmetry } from '@mathkern/blas/internal';
import { ArgumentError, Checker, type Precision } from '@mathkern/core/internal';
import { checkStarts } from '../storage/formats.js';
import {
  type Compression,
  compress,
  type RowMatrix,
  rowsOfEntries,
  sumIntoSlots,
} from '../storage/pattern.js';
import { firstNonFinite } from '../storage/row-matrix.js';

/** Imaginary parts up to this share of a Hermitian diagonal are rounding error, and dropped. */
const ROUNDING = 2 ** -48;

export class Structure {
  /** Of the whole matrix. */
  readonly pattern: Compression;
  /** Copies of the caller's arrays. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;

  /** @param names those of the caller's arguments for the row starts and the columns */
  constructor(
    check: Checker,
    names: [string, string],
    readonly order: number,
    starts: unknown,
    columns: unknown,
    readonly isUpper: boolean,
  ) {
    this.starts = check.integers(names[0], starts, order + 1).slice();
    checkStarts(check.routine, names[0], this.starts, 'row', 1);
    this.columns = check.integers(names[1], columns, this.starts[order] - 1).slice();
    const count = this.columns.length;
    // A triangle is followed by its mirror image, in which the diagonal will be zero.
    const [rows, cols] = [0, 1].map(() => new Int32Array(isUpper ? 2 * count : count));
    rows.set(rowsOfEntries(this.starts.map((start) => start - 1)));
    for (let k = 0; k < count; k++) {
      cols[k] = this.columns[k] - 1;
      if (cols[k] >= (isUpper ? rows[k] : 0) && cols[k] < order) continue;
      const rule =
        cols[k] >= 0 && cols[k] < order
          ? 'only the upper triangle of a symmetric matrix'
          : `columns from 1 to ${order}`;
      throw new ArgumentError(
        check.routine,
        names[1],
        `must hold ${rule}, but row ${rows[k] + 1} has column ${this.columns[k]}`,
      );
    }
    if (isUpper) {
      rows.set(cols.subarray(0, count), count);
      cols.set(rows.subarray(0, count), count);
    }
    this.pattern = compress(order, rows, cols);
  }

  /** The row, from 1, of entry k. */
  rowOf(k: number): number {
    return this.starts.findIndex((start) => start > k + 1);
  }

  /** The whole matrix with these values. */
  withValues(
    routine: string,
    name: string,
    given: unknown,
    precision: Precision,
    symmetry: Symmetry,
  ): RowMatrix {
    const { pattern, columns } = this;
    const { parts } = precision;
    const values = new Float64Array(pattern.slots.length * parts);
    values.set(new Checker(routine, precision).vector(name, given, columns.length).values());
    const bad = firstNonFinite(values);
    if (bad >= 0)
      throw new ArgumentError(
        routine,
        name,
        `must be finite, but has ${values[bad]} in row ${this.rowOf(Math.floor(bad / parts))}`,
      );
    const isConjugated = parts === 2 && symmetry === 'hermitian';
    for (let k = 0; this.isUpper && k < columns.length; k++) {
      const mirror = columns.length + k;
      if (pattern.slots[k] !== pattern.slots[mirror]) {
        values[mirror * parts] = values[k * parts];
        if (parts === 2)
          values[2 * mirror + 1] = isConjugated ? -values[2 * k + 1] : values[2 * k + 1];
      } else if (isConjugated) {
        if (Math.abs(values[2 * k + 1]) > ROUNDING * Math.abs(values[2 * k]))
          throw new ArgumentError(
            routine,
            name,
            `must have a real diagonal if it is Hermitian, but not so in row ${columns[k]}`,
          );
        values[2 * k + 1] = 0;
      }
    }
    return {
      starts: pattern.starts,
      indices: pattern.indices,
      precision,
      values: sumIntoSlots(pattern, values, parts),
    };
  }
}

/** The finite n×count matrix in a caller's array. */
export function checkSides(
  check: Checker,
  name: string,
  given: unknown,
  n: number,
  count: number,
): Float64Array {
  const values = check.vector(name, given, n * count).values() as Float64Array;
  const bad = firstNonFinite(values);
  if (bad < 0) return values;
  const row = (Math.floor(bad / check.precision.parts) % n) + 1;
  throw new ArgumentError(
    check.routine,
    name,
    `must be finite, but has ${values[bad]} in row ${row}`,
  );
}

/** Reads a caller's square matrix, and finds the symmetry that its values have. */
import type { Symmetry } from '@mathkern/blas/internal';
import { ArgumentError, D, type Precision, Z } from '@mathkern/core/internal';
import { entriesOf, type SparseMatrix } from '../storage/formats.js';
import {
  type Compression,
  compress,
  type RowMatrix,
  rowsOfEntries,
  sumIntoSlots,
} from '../storage/pattern.js';
import { firstAsymmetry, firstNonFinite } from '../storage/row-matrix.js';

export interface System extends RowMatrix, Compression {
  /** A real symmetric matrix counts as Hermitian. */
  readonly symmetry: Symmetry | null;
}

/** The system with these values, which are in the order of the caller's entries. */
export function withValues(
  routine: string,
  pattern: Compression,
  precision: Precision,
  given: Float64Array,
): System {
  const { starts, indices, slots } = pattern;
  const a = {
    starts,
    indices,
    slots,
    precision,
    values: sumIntoSlots(pattern, given, precision.parts),
  };
  const bad = firstNonFinite(a.values);
  if (bad >= 0) {
    const k = Math.floor(bad / precision.parts);
    throw new ArgumentError(
      routine,
      'a',
      `must be finite, but has ${a.values[bad]} in row ${rowsOfEntries(starts)[k]}, column ${indices[k]} (counted from 0)`,
    );
  }
  if (!firstAsymmetry(a, true)) return { ...a, symmetry: 'hermitian' };
  return { ...a, symmetry: precision.isComplex && !firstAsymmetry(a, false) ? 'symmetric' : null };
}

export function systemOf(routine: string, given: SparseMatrix): System {
  const { rows, cols, field, symmetry, rowIndices, colIndices, values } = entriesOf(routine, given);
  if (rows !== cols)
    throw new ArgumentError(routine, 'a', `must be square, but is ${rows}×${cols}`);
  if (field === 'pattern')
    throw new ArgumentError(routine, 'a', 'must have values, but is only a pattern');
  const system = withValues(
    routine,
    compress(rows, rowIndices, colIndices),
    field === 'complex' ? Z : D,
    values,
  );
  if (!system.symmetry && (symmetry === 'symmetric' || symmetry === 'hermitian')) {
    const [i, j] = firstAsymmetry(system, symmetry === 'hermitian') as [number, number];
    throw new ArgumentError(
      routine,
      'a',
      `is labelled ${symmetry}, but row ${i}, column ${j} (counted from 0) differs from its mirror image; give both triangles`,
    );
  }
  return system;
}

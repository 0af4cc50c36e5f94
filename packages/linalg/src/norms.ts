/** `norm` and `cond`. */
import { norm2 } from '@mathkern/blas/internal';
import { ArgumentError, abs, D, describe, type Vector } from '@mathkern/core/internal';
import { matrixNorm, maxAbs, rescale } from '@mathkern/lapack/internal';
import { OverflowError, SingularMatrixError } from './errors.js';
import { toView } from './matrix/sources.js';
import { readColumns, readSquare } from './operands.js';
import { readChoice } from './options.js';
import { decompose, unscaledValues } from './singular/decompose.js';
import { inverseOf } from './systems/dense.js';
import { exponentOf } from './systems/equilibrate.js';
import type { MatrixLike, VectorLike } from './types.js';
import { commonPrecision, inPrecision, type MatrixView, ownCopy } from './views.js';

/** 1 and `Infinity` are the largest sums of a column and of a row; 2 is the largest singular value. */
type MatrixNormKind = 'fro' | 'nuc' | 'max' | number;

function vectorNorm(x: Vector, p: unknown): number {
  if (typeof p !== 'number' || !(p > 0))
    throw new ArgumentError(
      'norm',
      'kind',
      `must be a positive number for a vector, but is ${describe(p)}`,
    );
  if (p === 2) return norm2(x);
  const largest = maxAbs(x);
  if (p === Infinity || largest === 0) return largest;
  const unit = p === 1 ? 1 : largest;
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (abs(x.get(i)) / unit) ** p;
  return unit * sum ** (1 / p);
}

function normOfMatrix(a: MatrixView, kind: MatrixNormKind): number {
  if (kind !== 2 && kind !== 'nuc')
    return matrixNorm(
      kind === 'fro' ? 'frobenius' : kind === 'max' ? kind : kind === 1 ? 'one' : 'infinity',
      a,
    );
  const values = unscaledValues('norm', decompose('norm', a));
  return kind === 2 ? (values[0] ?? 0) : values.reduce((sum, value) => sum + value, 0);
}

/** The p-norm (Σ |xᵢ|ᵖ)^(1/p) of a vector, for any p > 0 or `Infinity`; by default the Euclidean one. */
export function norm(x: VectorLike, p?: number): number;
/** A matrix norm: `'fro'` (the default), 1, 2, `Infinity`, `'nuc'` or `'max'`. */
export function norm(a: MatrixLike, kind?: MatrixNormKind): number;
export function norm(a: unknown, kind?: unknown): number {
  const { view, isVector } = readColumns('norm', 'a', a);
  // Sums in single precision could overflow where the `number` returned does not.
  const wide = inPrecision(view, commonPrecision(view.precision, D));
  const result = isVector
    ? vectorNorm(wide.column(0), kind ?? 2)
    : normOfMatrix(wide, readChoice('norm', 'kind', kind, ['fro', 1, 2, Infinity, 'nuc', 'max']));
  if (result < Infinity) return result;
  throw new OverflowError('norm', 'the result overflows float64');
}

/**
 * The condition number ‖A‖·‖A⁻¹‖ in the norm 2 (the default, for any shape), 1, `Infinity` or `'fro'`.
 * For a singular matrix it is `Infinity` or, by rounding, about 1 / epsilon or more.
 */
export function cond(a: MatrixLike, kind?: 'fro' | number): number {
  const chosen = readChoice('cond', 'kind', kind, [2, 1, Infinity, 'fro']);
  if (chosen === 2) {
    const { values } = decompose('cond', toView('cond', 'a', a));
    if (values.length === 0) return 1;
    return values[0] === 0 ? Infinity : values[0] / values[values.length - 1];
  }
  const scaled = ownCopy(readSquare('cond', 'a', a));
  if (scaled.rows === 0) return 1;
  const largest = Math.min(maxAbs(scaled), scaled.precision.huge);
  if (largest > 0) rescale(scaled, 2 ** Math.min(exponentOf(largest), 1023), 1);
  try {
    return normOfMatrix(scaled, chosen) * normOfMatrix(inverseOf('cond', scaled, 0), chosen);
  } catch (error) {
    if (error instanceof SingularMatrixError || error instanceof OverflowError) return Infinity;
    throw error;
  }
}

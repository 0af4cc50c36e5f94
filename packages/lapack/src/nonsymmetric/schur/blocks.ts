/** The diagonal blocks of a Schur form: of order 1, or in a real one also 2. */
import type { Band } from '@mathkern/blas/internal';
import { complex, im, type Matrix, re, type Scalar, type Vector } from '@mathkern/core/internal';
import { imaginaryPart } from '../../small/schur-2x2.js';
import { type DiagonalRange, wholeRange } from '../operands.js';

/** Eigenvalues as two real vectors: arrays of their own, or the parts of a complex one. */
export interface Spectrum {
  readonly re: Vector;
  readonly im: Vector;
}

/** The elements of a Schur form that are read. */
export const schurBand = ({ cols, precision }: Matrix): Band => ({
  below: precision.isComplex ? 0 : 1,
  above: cols,
});

/** Whether rows i and i + 1 make a block. */
export const isPairAt = (t: Matrix, i: number): boolean =>
  !t.precision.isComplex && i >= 0 && i + 1 < t.rows && t.real(i + 1, i) !== 0;

export const blockOrderAt = (t: Matrix, start: number): number => (isPairAt(t, start) ? 2 : 1);

export const blockOrderBefore = (t: Matrix, end: number): number => (isPairAt(t, end - 2) ? 2 : 1);

/** The first row of the block that holds row i. */
export const blockStart = (t: Matrix, i: number): number => (isPairAt(t, i - 1) ? i - 1 : i);

/** A block boundary near the middle. */
export function middleOf(t: Matrix): number {
  const half = t.rows >> 1;
  return isPairAt(t, half - 1) ? half + 1 : half;
}

export const isOneBlock = (t: Matrix): boolean => t.rows <= blockOrderAt(t, 0);

/** The blocks from the top, or those with a row that is selected. */
export function schurBlocks(
  t: Matrix,
  selection: ArrayLike<number> | null = null,
): DiagonalRange[] {
  const blocks: DiagonalRange[] = [];
  for (let from = 0; from < t.rows; ) {
    const to = from + blockOrderAt(t, from);
    if (!selection || selection[from] || selection[to - 1]) blocks.push({ from, to });
    from = to;
  }
  return blocks;
}

export const totalOrder = (blocks: DiagonalRange[]): number =>
  blocks.reduce((sum, { from, to }) => sum + to - from, 0);

/** The places that blocks take when they stand side by side, as their eigenvectors do. */
export function packedBlocks(blocks: DiagonalRange[]): DiagonalRange[] {
  let end = 0;
  return blocks.map(({ from, to }) => {
    const start = end;
    end += to - from;
    return { from: start, to: end };
  });
}

/** The eigenvalue of a standard block; of a pair, the one above the real axis. */
export function blockEigenvalue(t: Matrix, start: number): Scalar {
  if (!isPairAt(t, start)) return t.get(start, start);
  const part = imaginaryPart(t.real(start, start + 1), t.real(start + 1, start));
  return complex(t.real(start, start), part);
}

/** Reads the eigenvalues off the diagonal blocks of `range`. */
export function readSchurEigenvalues(
  t: Matrix,
  values: Spectrum,
  { from, to }: DiagonalRange = wholeRange(t),
): void {
  for (let i = from; i < to; i++) {
    const isPair = i + 1 < to && isPairAt(t, i);
    const value = isPair ? blockEigenvalue(t, i) : t.get(i, i);
    values.re.set(i, re(value));
    values.im.set(i, im(value));
    if (!isPair) continue;
    i++;
    values.re.set(i, t.real(i, i));
    values.im.set(i, -im(value));
  }
}

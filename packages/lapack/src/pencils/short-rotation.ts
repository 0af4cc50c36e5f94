/** A rotation of two short lines, as a loop on the array: views and a kernel call would cost more. */
import { im, type Matrix, re, type Scalar } from '@mathkern/core/internal';

function rotateLines(
  { data, precision, conjugated }: Matrix,
  first: number,
  gap: number,
  step: number,
  count: number,
  c: number,
  s: Scalar,
): void {
  const sRe = re(s);
  if (!precision.isComplex) {
    for (let k = 0, x = first; k < count; k++, x += step) {
      const u = data[x];
      const v = data[x + gap];
      data[x] = c * u + sRe * v;
      data[x + gap] = c * v - sRe * u;
    }
    return;
  }
  const sIm = conjugated ? -im(s) : im(s);
  for (let k = 0, x = 2 * first; k < count; k++, x += 2 * step) {
    const y = x + 2 * gap;
    const uRe = data[x];
    const uIm = data[x + 1];
    const vRe = data[y];
    const vIm = data[y + 1];
    data[x] = c * uRe + (sRe * vRe - sIm * vIm);
    data[x + 1] = c * uIm + (sRe * vIm + sIm * vRe);
    data[y] = c * vRe - (sRe * uRe + sIm * uIm);
    data[y + 1] = c * vIm - (sRe * uIm - sIm * uRe);
  }
}

/** Rows (i, i + 1) become (c·x + s·y, c·y − conj(s)·x), in columns [from, to). */
export function rotateRowPair(
  a: Matrix,
  i: number,
  from: number,
  to: number,
  c: number,
  s: Scalar,
): void {
  const { offset, rowStride, colStride } = a;
  rotateLines(a, offset + i * rowStride + from * colStride, rowStride, colStride, to - from, c, s);
}

/** The same for columns (j, j + 1), in rows [from, to). */
export function rotateColumnPair(
  a: Matrix,
  j: number,
  from: number,
  to: number,
  c: number,
  s: Scalar,
): void {
  const { offset, rowStride, colStride } = a;
  rotateLines(a, offset + from * rowStride + j * colStride, colStride, rowStride, to - from, c, s);
}

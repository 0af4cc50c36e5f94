/** Products too small to repay a crossing into the kernels. */
import { im, type Matrix, re, type Scalar } from '@mathkern/core/internal';
import type { Band } from '../band.js';

/** Two rows by two columns at a time; an odd last row or column is computed twice and stored once. */
export function smallRealProduct(
  alpha: number,
  a: Matrix,
  b: Matrix,
  beta: number,
  c: Matrix,
): void {
  const { data: x, rowStride: xDown, colStride: xAcross, cols: depth } = a;
  const { data: y, rowStride: yDown, colStride: yAcross } = b;
  const { data: z, rowStride: zDown, colStride: zAcross, rows, cols } = c;
  for (let j = 0; j < cols; j += 2) {
    const right = j + 1 < cols ? yAcross : 0;
    for (let i = 0; i < rows; i += 2) {
      const down = i + 1 < rows ? xDown : 0;
      let s00 = 0;
      let s10 = 0;
      let s01 = 0;
      let s11 = 0;
      for (
        let p = 0, u = a.offset + i * xDown, v = b.offset + j * yAcross;
        p < depth;
        p++, u += xAcross, v += yDown
      ) {
        const x0 = x[u];
        const x1 = x[u + down];
        const y0 = y[v];
        const y1 = y[v + right];
        s00 += x0 * y0;
        s10 += x1 * y0;
        s01 += x0 * y1;
        s11 += x1 * y1;
      }
      let w = c.offset + i * zDown + j * zAcross;
      z[w] = beta === 0 ? alpha * s00 : alpha * s00 + beta * z[w];
      if (i + 1 < rows) z[w + zDown] = beta === 0 ? alpha * s10 : alpha * s10 + beta * z[w + zDown];
      if (j + 1 === cols) continue;
      w += zAcross;
      z[w] = beta === 0 ? alpha * s01 : alpha * s01 + beta * z[w];
      if (i + 1 < rows) z[w + zDown] = beta === 0 ? alpha * s11 : alpha * s11 + beta * z[w + zDown];
    }
  }
}

/** Real or complex, inside a band of a C that is not conjugated. */
export function smallProduct(
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
  band: Band,
): void {
  const { parts, isComplex } = c.precision;
  const [x, y, z] = [a.data, b.data, c.data];
  const [xSign, ySign] = [a.conjugated ? -1 : 1, b.conjugated ? -1 : 1];
  const [alphaRe, alphaIm, betaRe, betaIm] = [re(alpha), im(alpha), re(beta), im(beta)];
  const keeps = betaRe !== 0 || betaIm !== 0;
  for (let j = 0; j < c.cols; j++) {
    for (let i = Math.max(0, j - band.above); i < Math.min(c.rows, j + band.below + 1); i++) {
      let sumRe = 0;
      let sumIm = 0;
      let u = (a.offset + i * a.rowStride) * parts;
      let v = (b.offset + j * b.colStride) * parts;
      for (let p = 0; p < a.cols; p++, u += a.colStride * parts, v += b.rowStride * parts) {
        sumRe += x[u] * y[v];
        if (!isComplex) continue;
        sumRe -= xSign * ySign * x[u + 1] * y[v + 1];
        sumIm += ySign * x[u] * y[v + 1] + xSign * x[u + 1] * y[v];
      }
      const w = (c.offset + i * c.rowStride + j * c.colStride) * parts;
      const oldRe = keeps ? z[w] : 0;
      const oldIm = keeps && isComplex ? z[w + 1] : 0;
      z[w] = alphaRe * sumRe - alphaIm * sumIm + (betaRe * oldRe - betaIm * oldIm);
      if (isComplex)
        z[w + 1] = alphaRe * sumIm + alphaIm * sumRe + (betaRe * oldIm + betaIm * oldRe);
    }
  }
}

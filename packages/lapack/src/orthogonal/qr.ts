/** Householder QR, and LQ, QL and RQ as QR of another view. */
import {
  alignedHalf,
  copy,
  fill,
  multiply,
  multiplyTriangular,
  multiplyTriangularRight,
  scratchCopy,
  upper,
  upperOf,
} from '@mathkern/blas/internal';
import {
  conj,
  type Matrix,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { factorColumns } from '../generated/householder.js';
import {
  applyBlockReflector,
  blockFactor,
  blockWidth,
  completeVectors,
} from '../householder/block.js';
import { suitsUnblocked, withPlainColumns } from '../householder/product.js';
import { applyReflector, reflectOntoFirst } from '../householder/reflector.js';

export type Factorization = 'QR' | 'LQ' | 'QL' | 'RQ';

/**
 * The views on which a factorization is QR, as LAPACK stores it. Their product of reflectors is Q
 * for QR and Qᴴ for LQ; for QL and RQ it is the same with rows and columns reversed.
 */
export function viewAsQR(kind: Factorization, a: Matrix, tau: Vector): [a: Matrix, tau: Vector] {
  const columns = kind === 'LQ' || kind === 'RQ' ? a.adjoint() : a;
  return kind === 'QL' || kind === 'RQ' ? [columns.reverse(), tau.reverse()] : [columns, tau];
}

/** Panels are halved down to this width, or further if they would not stay in cache. */
const LEAF_COLS = 24;
const LEAF_BYTES = 256 * 1024;

/** The kernel does all but the columns that are zero or need scaling. */
function factorUnblocked(a: Matrix, tau: Vector): void {
  const { tiny, huge, roundoff } = a.precision;
  for (let j = 0; j < tau.length; j++) {
    j += factorColumns(a.block(j, j), tau.slice(j), tiny / roundoff ** 2, huge);
    if (j === tau.length) return;
    const scalar = reflectOntoFirst(a.column(j, j));
    tau.set(j, scalar);
    applyReflector(a.column(j, j + 1), conj(scalar), a.block(j, j + 1));
  }
}

/**
 * Turns a panel into its vectors V in full, and writes the upper triangles of R and T. Halving puts
 * most of the work in level 3 (Elmroth and Gustavson, 2000).
 */
function factorPanel(v: Matrix, tau: Vector, r: Matrix, t: Matrix, needsT: boolean): void {
  if (v.cols <= 8 || (v.cols <= LEAF_COLS && v.size * v.precision.bytes <= LEAF_BYTES)) {
    factorUnblocked(v, tau);
    copy(v.rowRange(0, v.cols), r, upperOf(r));
    completeVectors(v);
    if (needsT) copy(blockFactor(v, tau), t);
    return;
  }
  const half = v.cols % 48 === 0 ? v.cols / 2 : alignedHalf(v.cols);
  const [vs, rs, ts] = [v.splitDiagonal(half), r.splitDiagonal(half), t.splitDiagonal(half)];
  const left = v.colRange(0, half);
  factorPanel(left, tau.slice(0, half), rs.a11, ts.a11, true);
  applyBlockReflector({ v: left, t: ts.a11 }, v.colRange(half), true);
  copy(vs.a12, rs.a12);
  fill(vs.a12, 0);
  factorPanel(vs.a22, tau.slice(half), rs.a22, ts.a22, needsT);
  if (!needsT) return;
  // T12 = −T11·V1ᴴ·V2·T22
  multiply(-1, vs.a21.adjoint(), vs.a22, 0, ts.a12);
  multiplyTriangular(upper(ts.a11), ts.a12);
  multiplyTriangularRight(upper(ts.a22), ts.a12);
}

/** Factors the first columns of A, one for each τ, and updates the others. */
function factorLeadingPanel(a: Matrix, tau: Vector): void {
  const width = tau.length;
  const panel = a.colRange(0, width);
  const top = panel.rowRange(0, width);
  const isPlain = a.rowStride === 1 && !a.conjugated;
  const v = isPlain ? panel : scratchCopy(panel);
  const r = uninitializedMatrix(a.precision, width, width);
  const t = uninitializedMatrix(a.precision, width, width);
  factorPanel(v, tau, r, t, width < a.cols);
  applyBlockReflector({ v, t }, a.colRange(width), true);
  if (!isPlain) copy(v, panel);
  copy(r, top, upperOf(top));
}

/**
 * A = Q·R. Overwrites A with R, which has a real diagonal, and below it the reflectors of Q, as
 * `applyReflectors` and `generateReflectorProduct` take them. `tau` has min(rows, cols) elements.
 */
export function factorQR(a: Matrix, tau: Vector): void {
  for (let j = 0; j < tau.length; ) {
    const [rest, scalars] = [a.block(j, j), tau.slice(j)];
    if (suitsUnblocked(rest)) {
      withPlainColumns(rest, (plain) => factorUnblocked(plain, scalars));
      return;
    }
    const width = Math.min(blockWidth(rest.cols), scalars.length);
    withScratch(() => factorLeadingPanel(rest, scalars.slice(0, width)));
    j += width;
  }
}

/** A = L·Q. Qᴴ is the product of the reflectors in `a.adjoint()`. */
export const factorLQ = (a: Matrix, tau: Vector): void => factorQR(a.adjoint(), tau);

/** A = Q·L. */
export const factorQL = (a: Matrix, tau: Vector): void => factorQR(...viewAsQR('QL', a, tau));

/** A = R·Q. */
export const factorRQ = (a: Matrix, tau: Vector): void => factorQR(...viewAsQR('RQ', a, tau));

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
  uninitializedVector,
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
import { applyReflectors, suitsUnblocked, withPlainColumns } from '../householder/product.js';
import { applyReflector, reflectOntoFirst } from '../householder/reflector.js';

export type Factorization = 'QR' | 'LQ' | 'QL' | 'RQ';

export const isByRows = (kind: Factorization): boolean => kind === 'LQ' || kind === 'RQ';
export const isBackward = (kind: Factorization): boolean => kind === 'QL' || kind === 'RQ';

/**
 * The views on which a factorization is QR, as LAPACK stores it. Their product of reflectors is Q
 * for QR and Qᴴ for LQ; for QL and RQ it is the same with rows and columns reversed.
 */
export function viewAsQR(kind: Factorization, a: Matrix, tau: Vector): [a: Matrix, tau: Vector] {
  const columns = isByRows(kind) ? a.adjoint() : a;
  return isBackward(kind) ? [columns.reverse(), tau.reverse()] : [columns, tau];
}

/** Panels are halved down to this width, or further if they would not stay in cache. */
const LEAF_COLS = 24;
const LEAF_BYTES = 256 * 1024;

/** `factorQR`, a column at a time. The kernel does all but those that are zero or need scaling. */
export function factorQRUnblocked(matrix: Matrix, tau: Vector): void {
  const { tiny, huge, roundoff } = matrix.precision;
  withPlainColumns(matrix, (a) => {
    for (let j = 0; j < tau.length; j++) {
      j += factorColumns(a.block(j, j), tau.slice(j), tiny / roundoff ** 2, huge);
      if (j === tau.length) return;
      const scalar = reflectOntoFirst(a.column(j, j));
      tau.set(j, scalar);
      applyReflector(a.column(j, j + 1), conj(scalar), a.block(j, j + 1));
    }
  });
}

/**
 * Turns a panel into its vectors V in full, and writes the upper triangles of R and T. Halving puts
 * most of the work in level 3 (Elmroth and Gustavson, 2000).
 */
function factorPanel(v: Matrix, tau: Vector, r: Matrix, t: Matrix, needsT: boolean): void {
  if (v.cols <= 8 || (v.cols <= LEAF_COLS && v.size * v.precision.bytes <= LEAF_BYTES)) {
    factorQRUnblocked(v, tau);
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
      factorQRUnblocked(rest, scalars);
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

/** C ← Q·C or Qᴴ·C, with the Q of a factorization. For C·Q, apply Qᴴ to `c.adjoint()`. */
export function multiplyByQ(
  kind: Factorization,
  factors: Matrix,
  tau: Vector,
  c: Matrix,
  isAdjoint = false,
  apply = applyReflectors,
): void {
  const [v, scalars] = viewAsQR(kind, factors, tau);
  apply(v, scalars, isBackward(kind) ? c.reverseRows() : c, isAdjoint !== isByRows(kind));
}

/** A = Q·R and B = Q·T·Z: QR of A, then RQ of Qᴴ·B. */
export function factorGeneralizedQR(a: Matrix, tauA: Vector, b: Matrix, tauB: Vector): void {
  factorQR(a, tauA);
  multiplyByQ('QR', a, tauA, b, true);
  factorRQ(b, tauB);
}

/** A = R·Q and B = Z·T·Q: RQ of A, then QR of B·Qᴴ. */
export function factorGeneralizedRQ(a: Matrix, tauA: Vector, b: Matrix, tauB: Vector): void {
  factorRQ(a, tauA);
  multiplyByQ('RQ', a, tauA, b.adjoint());
  factorQR(b, tauB);
}

/** Room in scratch memory for the τ of a factorization of A. */
export const scratchTau = (a: Matrix): Vector =>
  uninitializedVector(a.precision, Math.min(a.rows, a.cols));

/** The two generalized least squares problems, by the generalized RQ and QR factorizations. */
import {
  copy,
  fill,
  lowerOf,
  multiplyVector,
  scratchCopy,
  solveTriangularVector,
  upper,
} from '@mathkern/blas/internal';
import { type Matrix, type Vector, withScratch } from '@mathkern/core/internal';
import { maxAbs } from '../norms.js';
import {
  factorGeneralizedQR,
  factorGeneralizedRQ,
  multiplyByQ,
  scratchTau,
} from '../orthogonal/qr.js';
import { firstZero } from '../systems/factors.js';
import { fillWithNaN } from './full-rank.js';

const areFinite = (a: Matrix, b: Matrix): boolean =>
  Number.isFinite(Math.max(maxAbs(a), maxAbs(b)));

/**
 * Solves the triangular system whose last unknowns, `late`, come from T·late = `late`, and whose
 * first come from R·early = `early` − coupling·late.
 *
 * @returns 0, or 1 if T is singular, or 2 if R is
 */
function solveCoupled(r: Matrix, coupling: Matrix, t: Matrix, early: Vector, late: Vector): number {
  if (firstZero(t.diagonal()) > 0) return 1;
  if (firstZero(r.diagonal()) > 0) return 2;
  solveTriangularVector(upper(t), late);
  multiplyVector(-1, coupling, late, 1, early);
  solveTriangularVector(upper(r), early);
  return 0;
}

/**
 * Minimizes ‖c − A·x‖ subject to B·x = d. The elements of c from `a.cols` − `b.rows` on get the
 * rotated residual.
 *
 * @returns 0, or 1 if the rows of B are dependent, or 2 if the columns of A over B are
 */
export function solveEqualityConstrained(
  a: Matrix,
  b: Matrix,
  c: Vector,
  d: Vector,
  x: Vector,
): number {
  if (!areFinite(a, b)) {
    fillWithNaN(x);
    return 0;
  }
  return withScratch(() => {
    const free = a.cols - b.rows;
    const [tauA, tauB] = [scratchTau(a), scratchTau(b)];
    factorGeneralizedRQ(b, tauB, a, tauA);
    multiplyByQ('QR', a, tauA, c.asColumn(), true);
    const { a11, a12, a22 } = a.splitDiagonal(free);
    const info = solveCoupled(a11, a12, b.colRange(free), c.slice(0, free), d);
    if (info > 0) return info;

    const trapezoid = scratchCopy(a22.rowRange(0, Math.min(a22.rows, a22.cols)));
    fill(trapezoid, 0, lowerOf(trapezoid, true));
    multiplyVector(-1, trapezoid, d, 1, c.slice(free, free + trapezoid.rows));
    copy(c.slice(0, free), x.slice(0, free));
    copy(d, x.slice(free));
    multiplyByQ('RQ', b, tauB, x.asColumn(), true);
    return 0;
  });
}

/**
 * Minimizes ‖y‖ subject to d = A·x + B·y.
 *
 * @returns 0, or 1 if the rows of A beside B are dependent, or 2 if the columns of A are
 */
export function solveGaussMarkov(a: Matrix, b: Matrix, d: Vector, x: Vector, y: Vector): number {
  if (!areFinite(a, b)) {
    fillWithNaN(x);
    fillWithNaN(y);
    return 0;
  }
  return withScratch(() => {
    const unused = b.cols - (a.rows - a.cols);
    const [tauA, tauB] = [scratchTau(a), scratchTau(b)];
    factorGeneralizedQR(a, tauA, b, tauB);
    multiplyByQ('QR', a, tauA, d.asColumn(), true);
    const [used, early, late] = [b.colRange(unused), d.slice(0, a.cols), d.slice(a.cols)];
    const r = a.rowRange(0, a.cols);
    const info = solveCoupled(r, used.rowRange(0, a.cols), used.rowRange(a.cols), early, late);
    if (info > 0) return info;

    copy(early, x);
    fill(y.slice(0, unused), 0);
    copy(late, y.slice(unused));
    multiplyByQ('RQ', b, tauB, y.asColumn(), true);
    return 0;
  });
}

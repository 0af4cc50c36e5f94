/** What the SVD and least squares share: A = Q·B·Pᴴ for a matrix that is not wide. */
import { copy, fill, multiply, scratchCopy, upperOf } from '@mathkern/blas/internal';
import {
  type Matrix,
  realOf,
  scratchMatrix,
  uninitializedMatrix,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import {
  applyReflectors,
  eachBlock,
  generateReflectorProduct,
  setIdentity,
} from '../householder/product.js';
import { factorQR } from '../orthogonal/qr.js';
import {
  applyBidiagonalFactor,
  type BidiagonalScalars,
  bidiagonalize,
  readBidiagonal,
} from './bidiagonalize.js';

/** From this many rows per column on, it is quicker to reduce the R of A = Q·R (Chan, 1982). */
const TALL_RATIO = 1.5;

/** A product that overwrites its first factor takes this many rows at a time. */
const STRIP_ROWS = 240;

/** Overwrites A, and takes scratch memory. */
export class BidiagonalReduction {
  /** The superdiagonal of B. */
  readonly e: Vector;
  /** What was bidiagonalized: A itself, or its R. */
  private readonly reduced: Matrix;
  private readonly scalars: BidiagonalScalars;
  private readonly qrScalars: Vector | null = null;

  /** @param d gets the diagonal of B */
  constructor(
    private readonly a: Matrix,
    readonly d: Vector,
  ) {
    const { precision, rows, cols } = a;
    const scalars = (): Vector => uninitializedVector(precision, cols);
    this.reduced = a;
    if (rows >= TALL_RATIO * cols) {
      this.qrScalars = scalars();
      factorQR(a, this.qrScalars);
      this.reduced = scratchMatrix(precision, cols, cols);
      copy(a.rowRange(0, cols), this.reduced, upperOf(this.reduced));
    }
    this.scalars = { left: scalars(), right: scalars() };
    this.e = uninitializedVector(realOf(precision), cols - 1);
    bidiagonalize(this.reduced, this.scalars);
    readBidiagonal(this.reduced, d, this.e);
  }

  /** C ← Q·C, or Qᴴ·C. */
  applyLeft(c: Matrix, isAdjoint = false): void {
    const { a, reduced, qrScalars } = this;
    if (qrScalars && isAdjoint) applyReflectors(a, qrScalars, c, true);
    applyReflectors(reduced, this.scalars.left, c.rowRange(0, reduced.rows), isAdjoint);
    if (qrScalars && !isAdjoint) applyReflectors(a, qrScalars, c);
  }

  /** C ← P·C, or Pᴴ·C. */
  applyRight(c: Matrix, isAdjoint = false): void {
    const stored = this.reduced.rowRange(0, this.d.length).adjoint();
    applyBidiagonalFactor(stored, this.scalars.right, true, c, isAdjoint);
  }

  /** Turns left vectors of B, in the leading square of U, into as many of A's as U has room for. */
  expandLeft(u: Matrix): void {
    const { a, reduced, qrScalars } = this;
    const { a12, a21, a22 } = u.splitDiagonal(a.cols);
    fill(a12, 0);
    fill(a21, 0);
    setIdentity(a22);
    const reached = u.block(0, 0, reduced.rows, Math.min(u.cols, reduced.rows));
    applyReflectors(reduced, this.scalars.left, reached);
    if (qrScalars) applyReflectors(a, qrScalars, u);
  }

  /** The rows of what was bidiagonalized. */
  get reducedRows(): number {
    return this.reduced.rows;
  }

  /** `expandLeft` into A itself, from a U of `reducedRows` rows. Q and P are lost. */
  expandLeftInPlace(u: Matrix): void {
    const { a, qrScalars } = this;
    if (!qrScalars) {
      this.expandLeft(u);
      copy(u, a);
      return;
    }
    applyReflectors(this.reduced, this.scalars.left, u);
    generateReflectorProduct(a, qrScalars);
    eachBlock(a.rows, STRIP_ROWS, true, (from, to) => {
      const strip = a.rowRange(from, to);
      multiply(1, scratchCopy(strip), u, 0, strip);
    });
  }
}

/** Lets `body` fill a real column-major matrix, which then becomes `target`. */
export function fillingWithReals<R>(target: Matrix | null, body: (reals: Matrix | null) => R): R {
  if (!target || (!target.precision.isComplex && target.rowStride === 1)) return body(target);
  return withScratch(() => {
    const reals = uninitializedMatrix(realOf(target.precision), target.rows, target.cols);
    const result = body(reals);
    if (target.precision.isComplex) fill(target, 0);
    copy(reals, target.part(0));
    return result;
  });
}

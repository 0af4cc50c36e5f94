/**
 * Rotations of neighbouring rows and columns of a nearly triangular pencil. Only a small window on
 * the diagonal, where the next rotation is found, is updated at once. The rest gets the rotations
 * in batches, when the window moves on.
 */
import { conj, type Matrix, neg, type Scalar } from '@mathkern/core/internal';
import { makeRotation } from '../rotations/givens.js';
import type { Borders } from './pencil.js';
import { RotationLog } from './rotation-log.js';
import { rotateColumnPair, rotateRowPair } from './short-rotation.js';

const WINDOW_ORDER = 32;

/** Subdiagonals of a Hessenberg matrix with the bulge of two shifts, and of a triangle with its fill. */
const HESSENBERG_DEPTH = 3;
const TRIANGLE_DEPTH = 1;

export class RotationWindow {
  private start = 0;
  private end = 0;
  private readonly left: RotationLog;
  private readonly right: RotationLog;

  /** Takes scratch memory. Without `hessenberg`, the other matrix must be among the borders. */
  constructor(
    private readonly hessenberg: Matrix | null,
    private readonly triangle: Matrix,
    private readonly borders: Borders,
  ) {
    this.left = new RotationLog(triangle.precision, 2 * WINDOW_ORDER);
    this.right = new RotationLog(triangle.precision, 2 * WINDOW_ORDER);
  }

  /** Rows (i, i + 1) become (c·x + s·y, c·y − conj(s)·x). */
  rotateRows(i: number, c: number, s: Scalar): void {
    this.focus(i);
    if (this.hessenberg) this.turnRows(this.hessenberg, HESSENBERG_DEPTH, i, c, s);
    this.turnRows(this.triangle, TRIANGLE_DEPTH, i, c, s);
    this.left.push(i - this.start, c, conj(s));
  }

  /** The same for columns (j, j + 1). */
  rotateColumns(j: number, c: number, s: Scalar): void {
    this.focus(j);
    if (this.hessenberg) this.turnColumns(this.hessenberg, HESSENBERG_DEPTH, j, c, s);
    this.turnColumns(this.triangle, TRIANGLE_DEPTH, j, c, s);
    this.right.push(j - this.start, c, s);
  }

  /** Rotates columns (j, j + 1) so that the row (x, y) would become (0, r), and gives r. */
  rotateColumnsToClear(j: number, x: Scalar, y: Scalar): Scalar {
    const { c, s, r } = makeRotation(y, x);
    this.rotateColumns(j, c, neg(conj(s)));
    return r;
  }

  /** Zeroes element (i, j) of one of the two matrices against the element above it. */
  clearByRows(matrix: Matrix, i: number, j: number): void {
    this.focus(i - 1);
    const { c, s, r } = makeRotation(matrix.get(i - 1, j), matrix.get(i, j));
    this.rotateRows(i - 1, c, s);
    matrix.set(i - 1, j, r);
    matrix.set(i, j, 0);
  }

  /** Zeroes element (i, j) against the element to its right. */
  clearByColumns(matrix: Matrix, i: number, j: number): void {
    this.focus(j);
    matrix.set(i, j + 1, this.rotateColumnsToClear(j, matrix.get(i, j), matrix.get(i, j + 1)));
    matrix.set(i, j, 0);
  }

  /** Removes the fill that a rotation of rows (i, i + 1) has left in the triangle. */
  restoreTriangle(i: number): void {
    this.clearByColumns(this.triangle, i + 1, i);
  }

  /** Brings everything outside the window up to date. */
  flush(): void {
    const { start, end, left, right, borders } = this;
    if (left.isEmpty && right.isEmpty) return;
    for (const matrix of [this.hessenberg, this.triangle]) {
      if (!matrix) continue;
      left.applyTo(matrix.block(start, end, end - start).adjoint());
      right.applyTo(matrix.block(0, start, start, end - start));
    }
    for (const matrix of borders.left) left.applyTo(matrix.colRange(start, end));
    for (const matrix of borders.right) right.applyTo(matrix.colRange(start, end));
    left.clear();
    right.clear();
  }

  /** Moves the window, if it lacks an element that a rotation of (i, i + 1) meets near the diagonal. */
  private focus(i: number): void {
    const order = this.triangle.rows;
    const depth = this.hessenberg ? HESSENBERG_DEPTH : TRIANGLE_DEPTH;
    const from = Math.max(0, i + 1 - depth);
    const to = Math.min(order, i + 1 + depth);
    if (from >= this.start && to <= this.end) {
      if (this.left.isFull || this.right.isFull) this.flush();
      return;
    }
    this.flush();
    // A bulge that moves down takes one step back after each step forward.
    this.start = Math.max(0, from < this.start ? to - WINDOW_ORDER : from - 1);
    this.end = Math.min(order, this.start + WINDOW_ORDER);
  }

  private turnRows(matrix: Matrix, depth: number, i: number, c: number, s: Scalar): void {
    const from = Math.max(0, i + 1 - depth);
    rotateRowPair(matrix, i, from, this.end, c, s);
  }

  private turnColumns(matrix: Matrix, depth: number, j: number, c: number, s: Scalar): void {
    const to = Math.min(matrix.rows, j + 1 + depth);
    rotateColumnPair(matrix, j, this.start, to, c, s);
  }
}

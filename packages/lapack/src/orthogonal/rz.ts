/**
 * An upper trapezoid as (R 0)·Z, where Z = Z₀·Z₁⋯ and Zᵢ = I − τᵢ·v·vᴴ. Each v is a 1 at position i,
 * zeros, and a tail at the end, which is stored in row i of the columns that it cleared.
 */
import {
  addScaled,
  copy,
  fill,
  multiply,
  multiplyTriangular,
  upper,
} from '@mathkern/blas/internal';
import { conj, type Matrix, type Vector, withScratch } from '@mathkern/core/internal';
import { blockFactor, blockWidth, projectionOf } from '../householder/block.js';
import { eachBlock, suitsUnblocked } from '../householder/product.js';
import { applyReflector, applyReflectorRight, makeReflector } from '../householder/reflector.js';

/** C ← (I − V·T·Vᴴ)·C or its adjoint, where V is the identity, zeros and `tails`ᵀ, and T is upper. */
export function applyBlockOfZ(tails: Matrix, t: Matrix, c: Matrix, isAdjoint: boolean): void {
  if (c.size === 0) return;
  const [top, bottom] = [c.rowRange(0, tails.rows), c.rowRange(c.rows - tails.cols)];
  withScratch(() => {
    const w = projectionOf(c, tails.rows);
    copy(top, w);
    multiply(1, tails.conjugate(), bottom, 1, w);
    multiplyTriangular(isAdjoint ? upper(t).adjoint() : upper(t), w);
    addScaled(-1, w, top);
    multiply(-1, tails.transpose(), w, 1, bottom);
  });
}

/** `multiplyByZ`, a reflector at a time. */
export function multiplyByZUnblocked(
  tails: Matrix,
  tau: Vector,
  c: Matrix,
  isAdjoint = false,
): void {
  for (let step = 0; step < tau.length; step++) {
    const i = isAdjoint ? step : tau.length - 1 - step;
    applyReflector(tails.row(i), isAdjoint ? conj(tau.get(i)) : tau.get(i), c.rowRange(i));
  }
}

/** C ← Z·C, or Zᴴ·C. */
export function multiplyByZ(tails: Matrix, tau: Vector, c: Matrix, isAdjoint = false): void {
  if (suitsUnblocked(c)) {
    multiplyByZUnblocked(tails, tau, c, isAdjoint);
    return;
  }
  eachBlock(tau.length, blockWidth(c.cols), isAdjoint, (from, to) => {
    const rows = tails.rowRange(from, to);
    // The ones of different vectors never meet, so only the tails count in T.
    const t = blockFactor(rows.transpose(), tau.slice(from, to));
    applyBlockOfZ(rows, t, c.rowRange(from), isAdjoint);
  });
}

/** `factorRZ` a row at a time, where only the last `width` columns are to be cleared. */
export function factorRZUnblocked(a: Matrix, tau: Vector, width: number): void {
  if (a.rows === a.cols) {
    fill(tau, 0);
    return;
  }
  for (let i = a.rows - 1; i >= 0; i--) {
    const tail = a.row(i, a.cols - width);
    copy(tail.conjugate(), tail);
    const reflector = makeReflector(conj(a.get(i, i)), tail);
    applyReflectorRight(tail, reflector.tau, a.block(0, i, i));
    a.set(i, i, reflector.beta);
    tau.set(i, conj(reflector.tau));
  }
}

/** Overwrites the upper trapezoid of A, which is not tall, with R and the tails of Z. */
export function factorRZ(a: Matrix, tau: Vector): void {
  const width = a.cols - a.rows;
  if (width === 0) {
    fill(tau, 0);
    return;
  }
  eachBlock(a.rows, blockWidth(a.rows), false, (from, to) => {
    const [rows, scalars] = [a.block(from, from, to - from), tau.slice(from, to)];
    factorRZUnblocked(rows, scalars, width);
    multiplyByZ(rows.colRange(rows.cols - width), scalars, a.block(0, from, from).adjoint());
  });
}

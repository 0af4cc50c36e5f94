/**
 * Q = H₀·H₁⋯, one reflector for each τ, with the tail of Hⱼ below the diagonal in column j of a
 * matrix. What lies on and above the diagonal is ignored. Other storage schemes are views of this.
 */
import {
  copy,
  fill,
  multiply,
  multiplyTriangular,
  scratchCopy,
  upper,
} from '@mathkern/blas/internal';
import { add, type Matrix, type Vector, withScratch } from '@mathkern/core/internal';
import { generateColumns, reflectInTurn } from '../generated/householder.js';
import { applyBlockReflector, blockWidth, makeBlockReflector } from './block.js';

/** With fewer columns, or no more elements, C does not repay the forming of blocks. */
const FEW_COLUMNS = 8;
const SMALL_MATRIX = 64 * 64;

export const suitsUnblocked = (c: Matrix): boolean =>
  c.cols <= FEW_COLUMNS || c.size * c.precision.parts <= SMALL_MATRIX;

/** Runs `body` on C, or on a copy if the columns of C are not contiguous or it is conjugated. */
export function withPlainColumns(c: Matrix, body: (c: Matrix) => void): void {
  if (c.rowStride === 1 && !c.conjugated) {
    body(c);
    return;
  }
  withScratch(() => {
    const plain = scratchCopy(c);
    body(plain);
    copy(plain, c);
  });
}

/** Calls `body` for the blocks [from, to) of `count` reflectors, each with scratch memory of its own. */
export function eachBlock(
  count: number,
  width: number,
  isForward: boolean,
  body: (from: number, to: number) => void,
): void {
  const blocks = Math.ceil(count / width);
  for (let k = 0; k < blocks; k++) {
    const from = (isForward ? k : blocks - 1 - k) * width;
    withScratch(() => body(from, Math.min(from + width, count)));
  }
}

const panelOf = (v: Matrix, from: number, to: number): Matrix =>
  v.block(from, from, v.rows - from, to - from);

/** `applyReflectors`, a reflector at a time. */
export function applyReflectorsUnblocked(
  v: Matrix,
  tau: Vector,
  c: Matrix,
  isAdjoint = false,
): void {
  if (c.size === 0) return;
  withPlainColumns(c, (plain) => {
    if (v.rowStride === 1) {
      reflectInTurn(v, tau, plain, isAdjoint);
      return;
    }
    eachBlock(tau.length, 32, isAdjoint, (from, to) => {
      const panel = scratchCopy(panelOf(v, from, to));
      reflectInTurn(panel, tau.slice(from, to), plain.rowRange(from), isAdjoint);
    });
  });
}

/** C ← Q·C, or Qᴴ·C. */
export function applyReflectors(v: Matrix, tau: Vector, c: Matrix, isAdjoint = false): void {
  if (c.size === 0 || tau.length === 0) return;
  if (suitsUnblocked(c)) {
    applyReflectorsUnblocked(v, tau, c, isAdjoint);
    return;
  }
  eachBlock(tau.length, blockWidth(c.cols), isAdjoint, (from, to) => {
    const block = makeBlockReflector(panelOf(v, from, to), tau.slice(from, to));
    applyBlockReflector(block, c.rowRange(from), isAdjoint);
  });
}

/** C ← C·Q, or C·Qᴴ. */
export function applyReflectorsRight(v: Matrix, tau: Vector, c: Matrix, isAdjoint = false): void {
  applyReflectors(v, tau, c.adjoint(), !isAdjoint);
}

export function setIdentity(a: Matrix): void {
  fill(a, 0);
  fill(a.diagonal(), 1);
}

/** `generateReflectorProduct`, a reflector at a time. */
export function generateReflectorProductUnblocked(a: Matrix, tau: Vector): void {
  if (a.size > 0) withPlainColumns(a, (plain) => generateColumns(plain, tau));
}

/** Overwrites A, which holds the reflectors and is not wide, with the leading columns of Q. */
export function generateReflectorProduct(a: Matrix, tau: Vector): void {
  if (suitsUnblocked(a)) {
    generateReflectorProductUnblocked(a, tau);
    return;
  }
  const count = tau.length;
  fill(a.block(0, count, count, a.cols - count), 0);
  setIdentity(a.block(count, count));
  eachBlock(count, blockWidth(a.cols), false, (from, to) => {
    const panel = panelOf(a, from, to);
    const block = makeBlockReflector(panel, tau.slice(from, to));
    applyBlockReflector(block, a.block(from, to));

    // The block's own columns are those of I − V·T·Vᴴ.
    const w = scratchCopy(block.v.rowRange(0, panel.cols).adjoint());
    multiplyTriangular(upper(block.t), w);
    multiply(-1, block.v, w, 0, panel);
    for (let j = 0; j < panel.cols; j++) panel.set(j, j, add(panel.get(j, j), 1));
    fill(a.block(0, from, from, panel.cols), 0);
  });
}

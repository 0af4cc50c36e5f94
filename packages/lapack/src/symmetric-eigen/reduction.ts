/**
 * Reduces a Hermitian matrix, given by its lower triangle, to a real tridiagonal one: Qᴴ·A·Q = T.
 * T overwrites its own place in A, and the reflectors of Q lie below it.
 */
import {
  addScaled,
  addSymmetricRank2K,
  addSymmetricRankTwo,
  clearImaginaryDiagonal,
  copy,
  dot,
  fill,
  multiplySymmetricVector,
  multiplyVector,
  scale,
} from '@mathkern/blas/internal';
import {
  isZero,
  type Matrix,
  mul,
  re,
  type Scalar,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { applyReflectors, generateReflectorProduct } from '../householder/product.js';
import { makeReflector } from '../householder/reflector.js';

const PANEL = 32;

/** A trailing matrix up to this order stays in the cache, and gains nothing from panels. */
const UNBLOCKED_ORDER = 64;

/** Scratch columns that run through memory as those of A do. */
function columnsLike(a: Matrix, cols: number): Matrix {
  const columns = uninitializedMatrix(a.precision, a.rows, cols);
  return a.rowStride < 0 ? columns.reverseRows() : columns;
}

/** Turns y = A·v into the w for which Hᴴ·A·H = A − v·wᴴ − w·vᴴ. */
function completeUpdate(v: Vector, tau: Scalar, y: Vector): void {
  scale(tau, y);
  addScaled(-0.5 * re(mul(tau, dot(y.conjugate(), v))), v, y);
}

/** The reduction by one reflector at a time. */
export function tridiagonalizeUnblocked(a: Matrix, tau: Vector): void {
  clearImaginaryDiagonal('hermitian', a);
  withScratch(() => {
    const work = columnsLike(a, 1);
    for (let j = 0; j < a.rows - 1; j++) {
      const v = a.column(j, j + 1);
      const reflector = makeReflector(v.get(0), v.slice(1));
      tau.set(j, reflector.tau);
      if (!isZero(reflector.tau)) {
        const [rest, w] = [a.block(j + 1, j + 1), work.column(0, j + 1)];
        v.set(0, 1);
        multiplySymmetricVector('hermitian', 1, rest, v, 0, w);
        completeUpdate(v, reflector.tau, w);
        addSymmetricRankTwo('hermitian', -1, v, w, rest);
      }
      v.set(0, reflector.beta);
    }
  });
}

/**
 * Reduces as many columns as W has, and leaves the update A −= V·Wᴴ + W·Vᴴ of the others to the
 * caller. The off-diagonal elements of T go to `e`, since the ones of V take their place.
 */
export function tridiagonalizePanel(a: Matrix, e: Vector, tau: Vector, w: Matrix): void {
  const n = a.rows;
  for (let j = 0; j < w.cols; j++) {
    const column = a.column(j, j);
    column.set(0, column.real(0));
    multiplyVector(-1, a.block(j, 0, n - j, j), w.row(j, 0, j).conjugate(), 1, column);
    multiplyVector(-1, w.block(j, 0, n - j, j), a.row(j, 0, j).conjugate(), 1, column);
    column.set(0, column.real(0));
    if (j === n - 1) return;

    const v = column.slice(1);
    const reflector = makeReflector(v.get(0), v.slice(1));
    e.set(j, reflector.beta);
    tau.set(j, reflector.tau);
    v.set(0, 1);

    const [y, components] = [w.column(j, j + 1), w.column(j, 0, j)];
    const [earlierV, earlierW] = [a.block(j + 1, 0, v.length, j), w.block(j + 1, 0, v.length, j)];
    multiplySymmetricVector('hermitian', 1, a.block(j + 1, j + 1), v, 0, y);
    multiplyVector(1, earlierW.adjoint(), v, 0, components);
    multiplyVector(-1, earlierV, components, 1, y);
    multiplyVector(1, earlierV.adjoint(), v, 0, components);
    multiplyVector(-1, earlierW, components, 1, y);
    completeUpdate(v, reflector.tau, y);
  }
}

/** The reduction by panels, which does half of its work in level 3. `tau` has n − 1 elements. */
export function tridiagonalize(a: Matrix, tau: Vector): void {
  let done = 0;
  for (; a.rows - done > UNBLOCKED_ORDER; done += PANEL) {
    const rest = a.block(done, done);
    withScratch(() => {
      const w = columnsLike(rest, PANEL);
      const e = uninitializedMatrix(a.precision, PANEL, 1).column(0);
      tridiagonalizePanel(rest, e, tau.slice(done), w);
      const { a21, a22 } = rest.splitDiagonal(PANEL);
      addSymmetricRank2K('hermitian', -1, a21, w.rowRange(PANEL), 1, a22);
      copy(e, rest.diagonal(-1).slice(0, PANEL));
    });
  }
  tridiagonalizeUnblocked(a.block(done, done), tau.slice(done));
}

/** C ← Q·C, or Qᴴ·C, for the Q of `tridiagonalize`. */
export function applyTridiagonalBasis(a: Matrix, tau: Vector, c: Matrix, isAdjoint = false): void {
  const n = a.rows;
  if (n > 1) applyReflectors(a.block(1, 0, n - 1, n - 1), tau, c.rowRange(1), isAdjoint);
}

/** Writes the Q of `tridiagonalize` to `q`, which may be `a` itself. */
export function generateTridiagonalBasis(a: Matrix, tau: Vector, q: Matrix): void {
  const n = a.rows;
  if (n === 0) return;
  for (let j = n - 2; j > 0; j--) copy(a.column(j - 1, j + 1), q.column(j, j + 1));
  fill(q.column(0), 0);
  fill(q.row(0), 0);
  q.set(0, 0, 1);
  generateReflectorProduct(q.block(1, 1), tau);
}

/** The reduction to upper Hessenberg form by reflectors, H = Qᴴ·A·Q, and its Q. */
import {
  copy,
  fill,
  multiply,
  multiplyTriangularVector,
  multiplyVector,
  scale,
  upper,
} from '@mathkern/blas/internal';
import {
  conj,
  type Matrix,
  neg,
  scratchMatrix,
  staged,
  uninitializedMatrix,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import {
  applyBlockReflector,
  applyBlockReflectorRight,
  type BlockReflector,
} from '../householder/block.js';
import { generateReflectorProduct, setIdentity } from '../householder/product.js';
import { applyReflector, applyReflectorRight, reflectOntoFirst } from '../householder/reflector.js';
import { type DiagonalRange, diagonalBlock } from './operands.js';

const PANEL_WIDTH = 32;

/** The last so many columns are reduced one by one. */
const UNBLOCKED_ORDER = 96;

/** Reduces the columns of `range` with one reflector at a time. `tau` is indexed like the columns. */
export function reduceToHessenbergUnblocked(
  a: Matrix,
  { from, to }: DiagonalRange,
  tau: Vector,
): void {
  for (let j = from; j < to - 1; j++) {
    const next = j + 1;
    const factor = reflectOntoFirst(a.column(j, next, to));
    const tail = a.column(j, next + 1, to);
    tau.set(j, factor);
    applyReflectorRight(tail, factor, a.block(0, next, to, to - next));
    applyReflector(tail, conj(factor), a.block(next, next, to - next));
  }
}

/**
 * Reduces the first `tau.length` columns of A, and leaves the others as they are. The reflectors act
 * on all columns but the first, and on as many rows at the bottom. Their product is I − V·T·Vᴴ, and
 * `y` gets A·V·T, so that the rest of the similarity is made of matrix products.
 *
 * @returns V, in scratch memory, and T
 */
export function reduceHessenbergPanel(
  a: Matrix,
  tau: Vector,
  t: Matrix,
  y: Matrix,
): BlockReflector {
  const order = a.cols - 1;
  const v = scratchMatrix(a.precision, order, tau.length);
  const projections = uninitializedVector(a.precision, tau.length);
  for (let j = 0; j < tau.length; j++) {
    const [earlierV, earlierY] = [v.colRange(0, j), y.colRange(0, j)];
    const earlierT = upper(t.block(0, 0, j, j));
    const reflected = a.column(j, a.rows - order);
    if (j > 0) {
      const projection = projections.slice(0, j);
      multiplyVector(-1, earlierY, earlierV.row(j - 1).conjugate(), 1, a.column(j));
      multiplyVector(1, earlierV.adjoint(), reflected, 0, projection);
      multiplyTriangularVector(earlierT.adjoint(), projection);
      multiplyVector(-1, earlierV, projection, 1, reflected);
    }

    const factor = reflectOntoFirst(reflected.slice(j));
    const vector = v.column(j, j);
    copy(reflected.slice(j), vector);
    vector.set(0, 1);
    tau.set(j, factor);

    const coupling = t.column(j, 0, j);
    multiplyVector(1, earlierV.rowRange(j).adjoint(), vector, 0, coupling);
    scale(neg(factor), coupling);
    multiplyVector(factor, a.colRange(j + 1), vector, 0, y.column(j));
    multiplyVector(1, earlierY, coupling, 1, y.column(j));
    multiplyTriangularVector(earlierT, coupling);
    t.set(j, j, factor);
  }
  return { v, t };
}

/** The rows above the panel take no part in its passes over the matrix (Quintana-Ortí and van de Geijn, 2006). */
function reduceBlock(a: Matrix, { from, to }: DiagonalRange, tau: Vector): void {
  const { length: width } = tau;
  const [next, order] = [from + 1, to - from - 1];
  const active = a.block(next, from, order, order + 1);
  const y = uninitializedMatrix(a.precision, order, width);
  const block = reduceHessenbergPanel(active, tau, scratchMatrix(a.precision, width, width), y);
  multiply(-1, y, block.v.rowRange(width - 1).adjoint(), 1, active.colRange(width));
  applyBlockReflector(block, a.block(next, from + width, order), true);
  applyBlockReflectorRight(block, a.block(0, next, next, order));
}

/**
 * Overwrites A, which is upper triangular outside `range`, with H and below it the tails of the
 * reflectors. `tau` gets their n − 1 factors.
 */
export function reduceToHessenberg(a: Matrix, range: DiagonalRange, tau: Vector): void {
  fill(tau, 0);
  staged([], [a, tau], (matrix, factors) => {
    let { from } = range;
    for (; range.to - from > UNBLOCKED_ORDER; from += PANEL_WIDTH) {
      const rest = { from, to: range.to };
      withScratch(() =>
        reduceBlock(matrix, rest, factors.slice(rest.from, rest.from + PANEL_WIDTH)),
      );
    }
    reduceToHessenbergUnblocked(matrix, { from, to: range.to }, factors);
  });
}

/** The reflectors of a reduction, laid out as those of a QR factorization of the rows `acted`. */
export function hessenbergReflectors(
  a: Matrix,
  { from, to }: DiagonalRange,
  tau: Vector,
): { v: Matrix; factors: Vector; acted: DiagonalRange } {
  const acted = { from: Math.min(from + 1, to), to };
  const count = to - acted.from;
  return {
    v: a.block(acted.from, from, count, count),
    factors: tau.slice(from, from + count),
    acted,
  };
}

/** Overwrites the result of a reduction with its Q. */
export function generateHessenbergQ(a: Matrix, range: DiagonalRange, tau: Vector): void {
  staged([tau], [a], (allFactors, q) => {
    const { v, factors, acted } = hessenbergReflectors(q, range, allFactors);
    const product = diagonalBlock(q, acted);
    for (let j = v.cols - 1; j >= 0; j--) copy(v.column(j, j + 1), product.column(j, j + 1));
    generateReflectorProduct(product, factors);
    const [before, after] = [acted.from, q.rows - acted.to];
    setIdentity(q.colRange(0, before));
    setIdentity(q.reverse().colRange(0, after));
    fill(q.block(0, before, before, v.cols), 0);
    fill(q.block(acted.to, before, after, v.cols), 0);
  });
}

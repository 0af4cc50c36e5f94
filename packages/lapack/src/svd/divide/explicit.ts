/** Divide and conquer with explicit singular vectors. U and V are real, and hold vectors as columns. */
import { copy, fill, multiply, rotate } from '@mathkern/blas/internal';
import {
  type Matrix,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { setIdentity } from '../../householder/product.js';
import { identityOrder } from '../../sorting.js';
import { floats } from '../bidiagonal.js';
import { bidiagonalQr } from '../qr-iteration.js';
import { ArrowVectors, type SolvedArrow, solveArrow, type VectorSide } from './arrow.js';
import { type Deflation, deflate, type Merge, mergeAtUnitScale } from './deflation.js';
import { colsOf, type Join, type Leaf, rowsOf, type Tree, type TreeNode } from './tree.js';

/** The kinds of vector, by where they can be nonzero. The joining row counts as above. */
const ABOVE = 0;
const BELOW = 1;
const DENSE = 2;
const DEFLATED = 3;

/** The vectors arranged so that products can skip their zeros. */
export interface Grouping {
  /** How many there are of each kind, without the joining row's. */
  readonly counts: ArrayLike<number>;
  /** Their positions in `Deflation.source`: the joining row's, and then kind by kind. */
  readonly order: Int32Array;
}

/** @param kept the order of the arrow */
export function groupVectors({ upper }: Join, deflation: Deflation, kept: number): Grouping {
  const { source, rotations } = deflation;
  const kinds = new Uint8Array(source.length).fill(BELOW, upper + 1);
  for (const { from, into } of rotations) if (kinds[from] !== kinds[into]) kinds[into] = DENSE;
  const order = new Int32Array(source.length);
  const counts = [0, 0, 0, 0];
  let placed = 1;
  for (let kind = ABOVE; kind <= DEFLATED; kind++) {
    for (let j = 1; j < source.length; j++) {
      if ((j < kept ? kinds[source[j]] : DEFLATED) !== kind) continue;
      order[placed++] = j;
      counts[kind]++;
    }
  }
  return { counts, order };
}

/** The joining row times V: α times the upper block's last row, and β times the lower one's first. */
export function joiningRow({ upper, alpha, beta }: Merge, v: Matrix): Float64Array {
  const row = new Float64Array(v.cols);
  for (let j = 0; j < row.length; j++)
    row[j] = j <= upper ? alpha * v.real(upper, j) : beta * v.real(upper + 1, j);
  return row;
}

/**
 * Applies a deflation to the blocks' vectors of one side, and copies them into `basis` in groups.
 * The deflated ones, from position `kept` on, go back to their final places.
 */
export function gatherVectors(
  { upper }: Join,
  side: VectorSide,
  { rotations, nullRotation, source }: Deflation,
  { counts, order }: Grouping,
  vectors: Matrix,
  basis: Matrix,
): void {
  const { a11, a12, a21 } = vectors.splitDiagonal(upper + 1);
  fill(a12, 0);
  fill(a21, 0);
  if (side === 'left') {
    fill(a11.row(upper), 0);
    fill(a11.column(upper), 0);
    a11.set(upper, upper, 1);
  }
  const turns = side === 'right' && nullRotation ? [...rotations, nullRotation] : rotations;
  for (const { from, into, cos, sin } of turns)
    rotate(vectors.column(from), vectors.column(into), cos, sin);
  const n = source.length;
  for (let j = 0; j < n; j++) copy(vectors.column(source[order[j]]), basis.column(j));
  copy(basis.colRange(n - counts[DEFLATED], n), vectors.colRange(n - counts[DEFLATED], n));
}

/** The leading columns of `vectors` become the basis times the arrow's singular vectors. */
export function combineVectors(
  { upper, extra }: Join,
  side: VectorSide,
  arrow: SolvedArrow,
  { counts, order }: Grouping,
  basis: Matrix,
  vectors: Matrix,
): void {
  const firstBelow = 1 + counts[ABOVE];
  const firstDense = firstBelow + counts[BELOW];
  const kept = arrow.poles.length;
  new ArrowVectors(arrow, side, order).inPanels(basis, (panel, first) => {
    const target = vectors.colRange(first, first + panel.cols);
    const add = (top: number, bottom: number, from: number, to: number, beta: number): void => {
      const part = basis.block(top, from, bottom - top, to - from);
      multiply(1, part, panel.rowRange(from, to), beta, target.rowRange(top, bottom));
    };
    add(0, upper + 1, 0, firstBelow, 0);
    add(0, upper + 1, firstDense, kept, 1);
    add(upper + 1, basis.rows, firstBelow, kept, 0);
    // The null rotation has spread the first right vector over both blocks.
    if (side === 'right' && extra) add(upper + 1, basis.rows, 0, 1, 1);
  });
}

/** Turns the SVDs of two blocks, on the diagonals of U and V, into that of their join. */
export function mergeExplicitly(merge: Merge, u: Matrix, v: Matrix): boolean {
  const solved = mergeAtUnitScale(merge, (scaled) => {
    const { deflation, arrow: deflated } = deflate(scaled, joiningRow(scaled, v));
    const arrow = solveArrow(deflated);
    if (!arrow) return null;
    scaled.d.set(arrow.values);
    const grouping = groupVectors(merge, deflation, arrow.poles.length);
    const update = (side: VectorSide, vectors: Matrix): void =>
      withScratch(() => {
        const basis = uninitializedMatrix(vectors.precision, vectors.rows, rowsOf(merge));
        gatherVectors(merge, side, deflation, grouping, vectors, basis);
        combineVectors(merge, side, arrow, grouping, basis, vectors);
      });
    update('left', u);
    update('right', v);
    return { arrow };
  });
  return solved !== null;
}

/** The SVD of a leaf, with ascending values. Gives whether it converged. */
export function solveLeaf(
  { start, rows, cols }: Leaf,
  d: Vector,
  e: Vector,
  u: Matrix | null,
  v: Matrix,
): boolean {
  if (u) setIdentity(u);
  setIdentity(v);
  const offDiagonal = e.slice(start, start + Math.max(0, cols - 1));
  return bidiagonalQr(d.slice(start, start + rows), offDiagonal, [u], [v], 'ascending') === 0;
}

/** Calls `merge` on each node after its children, whose values must ascend, until one fails. */
export function mergeUpwards(
  { nodes, leaves }: Tree,
  d: Vector,
  e: Vector,
  merge: (merge: Merge, node: TreeNode) => boolean,
): boolean {
  const order = new Int32Array(d.length);
  for (const { start, rows } of leaves) order.set(identityOrder(rows), start);
  return [...nodes].reverse().every((node) => {
    const { start, upper, lower, extra } = node;
    const end = start + rowsOf(node);
    return merge(
      {
        upper,
        lower,
        extra,
        precision: d.precision,
        alpha: d.real(start + upper),
        beta: e.real(start + upper),
        d: floats(d.slice(start, end)),
        order: order.subarray(start, end),
      },
      node,
    );
  });
}

/** B = U·(Σ 0)·Vᵀ, with Σ in d in no particular order. Gives whether it converged. */
export function divideExplicitly(tree: Tree, d: Vector, e: Vector, u: Matrix, v: Matrix): boolean {
  const square = (a: Matrix, start: number, order: number): Matrix =>
    a.block(start, start, order, order);
  return (
    tree.leaves.every((leaf) =>
      solveLeaf(leaf, d, e, square(u, leaf.start, leaf.rows), square(v, leaf.start, leaf.cols)),
    ) &&
    mergeUpwards(tree, d, e, (merge, { start }) =>
      mergeExplicitly(merge, square(u, start, rowsOf(merge)), square(v, start, colsOf(merge))),
    )
  );
}

/**
 * Divide and conquer that keeps U and V as products of the leaves' vectors and of each merge's
 * rotations, permutation and arrow, in O(n·log n) numbers. A merge needs only the ends of V: the
 * first and the last component of each right vector.
 */
import { copy, multiply, rotate } from '@mathkern/blas/internal';
import {
  type FloatArray,
  type Matrix,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { ArrowVectors, type SolvedArrow, solveArrow } from './arrow.js';
import {
  type Arrow,
  type Concentration,
  type Deflation,
  deflate,
  type Merge,
  mergeAtUnitScale,
} from './deflation.js';
import { mergeUpwards, solveLeaf } from './explicit.js';
import { colsOf, type Join, type Leaf, rowsOf, type Tree, type TreeNode } from './tree.js';

export interface Ends {
  readonly first: FloatArray;
  readonly last: FloatArray;
}

export interface MergeFactors {
  readonly deflation: Deflation;
  readonly arrow: SolvedArrow;
}

/** The leaves' U and Vᵀ, each at the leaf's rows and in the leading columns. */
export interface LeafVectors {
  readonly u: Matrix;
  readonly vt: Matrix;
}

export interface CompactSvd extends LeafVectors {
  readonly tree: Tree;
  readonly merges: Map<TreeNode, MergeFactors>;
}

const leafU = ({ u }: LeafVectors, { start, rows }: Leaf): Matrix => u.block(start, 0, rows, rows);

const leafV = ({ vt }: LeafVectors, { start, cols }: Leaf): Matrix =>
  vt.block(start, 0, cols, cols).transpose();

function turn(x: FloatArray, { from, into, cos, sin }: Concentration): void {
  const emptied = x[from];
  x[from] = cos * emptied + sin * x[into];
  x[into] = cos * x[into] - sin * emptied;
}

/** Deflates a merge, and takes the ends of its blocks to those of the deflated problem's basis. */
export function deflateEnds(
  merge: Merge,
  { first, last }: Ends,
): { deflation: Deflation; arrow: Arrow } {
  const { upper, alpha, beta } = merge;
  const row = new Float64Array(first.length);
  for (let j = 0; j < row.length; j++) row[j] = j <= upper ? alpha * last[j] : beta * first[j];
  last.fill(0, 0, upper + 1);
  first.fill(0, upper + 1);
  const deflated = deflate(merge, row);
  const { rotations, nullRotation, source } = deflated.deflation;
  for (const end of [first, last]) {
    for (const rotation of rotations) turn(end, rotation);
    if (nullRotation) turn(end, nullRotation);
    row.set(end);
    for (let j = 0; j < source.length; j++) end[j] = row[source[j]];
  }
  return deflated;
}

/** Multiplies the leading ends by the arrow's right vectors. */
export function updateEnds(arrow: SolvedArrow, { first, last }: Ends): void {
  const order = arrow.poles.length;
  const vectors = new ArrowVectors(arrow, 'right');
  const { direction } = vectors;
  const oldFirst = new Float64Array(first.subarray(0, order));
  const oldLast = new Float64Array(last.subarray(0, order));
  for (let j = 0; j < order; j++) {
    const length = vectors.compute(j);
    let firstSum = 0;
    let lastSum = 0;
    for (let i = 0; i < order; i++) {
      firstSum += oldFirst[i] * direction[i];
      lastSum += oldLast[i] * direction[i];
    }
    first[j] = firstSum / length;
    last[j] = lastSum / length;
  }
}

/** Turns the values and ends of two blocks into those of their join. Null if that fails. */
export function mergeCompactly(merge: Merge, ends: Ends): MergeFactors | null {
  return mergeAtUnitScale(merge, (scaled) => {
    const { deflation, arrow: deflated } = deflateEnds(scaled, ends);
    const arrow = solveArrow(deflated);
    if (!arrow) return null;
    scaled.d.set(arrow.values);
    updateEnds(arrow, ends);
    return { deflation, arrow };
  });
}

/** Room in scratch memory for the vectors of a tree's leaves. */
export function scratchLeafVectors({ leaves }: Tree, d: Vector): LeafVectors {
  const width = leaves.reduce((most, { cols }) => Math.max(most, cols), 0);
  const stack = (): Matrix => uninitializedMatrix(d.precision, d.length + 1, width);
  return { u: stack(), vt: stack() };
}

/** B = U·(Σ 0)·Vᵀ, with Σ in d in no particular order. Null if it does not converge. */
export function divideCompactly(
  tree: Tree,
  d: Vector,
  e: Vector,
  vectors: LeafVectors,
): CompactSvd | null {
  const first = new d.precision.ArrayType(e.length + 1) as FloatArray;
  const last = first.slice();
  for (const leaf of tree.leaves) {
    const hasConverged = withScratch(() => {
      const v = uninitializedMatrix(d.precision, leaf.cols, leaf.cols);
      if (!solveLeaf(leaf, d, e, leafU(vectors, leaf), v)) return false;
      copy(v, leafV(vectors, leaf));
      for (let j = 0; j < leaf.cols; j++) {
        first[leaf.start + j] = v.real(0, j);
        last[leaf.start + j] = v.real(leaf.cols - 1, j);
      }
      return true;
    });
    if (!hasConverged) return null;
  }
  const merges = new Map<TreeNode, MergeFactors>();
  const hasConverged = mergeUpwards(tree, d, e, (merge, node) => {
    const part = (end: FloatArray) => end.subarray(node.start, node.start + colsOf(node));
    const factors = mergeCompactly(merge, { first: part(first), last: part(last) });
    if (factors) merges.set(node, factors);
    return factors !== null;
  });
  return hasConverged ? { tree, merges, u: vectors.u, vt: vectors.vt } : null;
}

/** B ← Uᵀ·B for the U of one merge. B is real, and `spare` as large. */
export function applyMergeLeft(
  join: Join,
  { deflation, arrow }: MergeFactors,
  b: Matrix,
  spare: Matrix,
): void {
  const [kept, n] = [arrow.poles.length, rowsOf(join)];
  for (const { from, into, cos, sin } of deflation.rotations)
    rotate(b.row(from), b.row(into), cos, sin);
  for (let j = 0; j < b.cols; j++)
    for (let i = 0; i < n; i++) spare.set(i, j, b.real(deflation.source[i], j));
  new ArrowVectors(arrow, 'left').inPanels(b, (panel, first) =>
    multiply(
      1,
      panel.transpose(),
      spare.rowRange(0, kept),
      0,
      b.rowRange(first, first + panel.cols),
    ),
  );
  copy(spare.rowRange(kept, n), b.rowRange(kept, n));
}

/** B ← V·B for the V of one merge, likewise. */
export function applyMergeRight(
  join: Join,
  { deflation, arrow }: MergeFactors,
  b: Matrix,
  spare: Matrix,
): void {
  const { rotations, nullRotation, source } = deflation;
  const [kept, n] = [arrow.poles.length, rowsOf(join)];
  new ArrowVectors(arrow, 'right').inPanels(b, (panel, first) => {
    const part = b.rowRange(first, first + panel.cols);
    multiply(1, panel, part, first === 0 ? 0 : 1, spare.rowRange(0, kept));
  });
  copy(b.rowRange(kept, n), spare.rowRange(kept, n));
  for (let j = 0; j < b.cols; j++)
    for (let i = 0; i < n; i++) b.set(source[i], j, spare.real(i, j));
  const turns = nullRotation ? [...rotations, nullRotation] : [...rotations];
  for (const { from, into, cos, sin } of turns.reverse())
    rotate(b.row(from), b.row(into), cos, -sin);
}

const rowsFrom = (b: Matrix, start: number, count: number): Matrix =>
  b.rowRange(start, start + count);

/** `result` ← Uᵀ·B for a square bidiagonal matrix. B is real, and is overwritten. */
export function applyCompactLeft(svd: CompactSvd, b: Matrix, result: Matrix): void {
  copy(b, result);
  for (const leaf of svd.tree.leaves) {
    const part = (x: Matrix): Matrix => rowsFrom(x, leaf.start, leaf.rows);
    multiply(1, leafU(svd, leaf).transpose(), part(b), 0, part(result));
  }
  for (const node of [...svd.tree.nodes].reverse()) {
    const part = (x: Matrix): Matrix => rowsFrom(x, node.start, rowsOf(node));
    applyMergeLeft(node, svd.merges.get(node) as MergeFactors, part(result), part(b));
  }
}

/** `result` ← V·B, likewise. */
export function applyCompactRight(svd: CompactSvd, b: Matrix, result: Matrix): void {
  for (const node of svd.tree.nodes) {
    const part = (x: Matrix): Matrix => rowsFrom(x, node.start, colsOf(node));
    applyMergeRight(node, svd.merges.get(node) as MergeFactors, part(b), part(result));
  }
  for (const leaf of svd.tree.leaves) {
    const part = (x: Matrix): Matrix => rowsFrom(x, leaf.start, leaf.cols);
    multiply(1, leafV(svd, leaf), part(b), 0, part(result));
  }
}

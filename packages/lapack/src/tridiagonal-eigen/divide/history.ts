/**
 * Merges that update a given basis Q, such as that of a reduction. The eigenvectors of T are never
 * formed, so the two rows of them that a merge needs are rebuilt from a record of the earlier merges.
 */
import { copy, multiplyVector } from '@mathkern/blas/internal';
import {
  type Matrix,
  type NumericArray,
  type Precision,
  scratchVector,
  uninitializedMatrix,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { multiplyByReal } from '../real-factor.js';
import {
  applyRotations,
  type ColumnRotation,
  type Deflation,
  deflate,
  gatherColumns,
  type Halves,
  mergedOrder,
  moveDeflatedColumns,
} from './deflation.js';
import { solveUpdate } from './merge.js';

/** Subproblem `index` of a `level`, in a complete binary tree of that `height`. Leaves are level 0. */
export interface TreeNode {
  readonly height: number;
  readonly level: number;
  readonly index: number;
}

/** Nodes are numbered level by level, from the leaves up. */
export const numberOf = ({ height, level, index }: TreeNode): number =>
  2 ** (height + 1) - 2 ** (height + 1 - level) + index;

/** For each lower level, the number of the node that ends at the cut. The next one starts there. */
export function nodesAtCut({ height, level, index }: TreeNode): number[] {
  return Array.from({ length: level }, (_, lower) =>
    numberOf({ height, level: lower, index: (2 * index + 1) * 2 ** (level - lower - 1) - 1 }),
  );
}

/**
 * What each node did to its columns: rotations, a permutation, then a product with a square block.
 * This is the layout of `?laed7`, so all starts and columns count from 1.
 */
export interface MergeHistory {
  readonly blocks: Vector;
  readonly blockStarts: Int32Array;
  readonly permutations: Int32Array;
  readonly permutationStarts: Int32Array;
  /** Two columns, and a cosine and a sine, for each rotation. */
  readonly rotatedColumns: Int32Array;
  readonly rotationFactors: NumericArray;
  readonly rotationStarts: Int32Array;
}

/** An empty history in scratch memory, for a matrix of order n. */
export function newHistory(precision: Precision, n: number, height: number): MergeHistory {
  const starts = (): Int32Array => new Int32Array(2 ** (height + 1)).fill(1);
  return {
    blocks: uninitializedVector(precision, n * n),
    blockStarts: starts(),
    permutations: new Int32Array(n * height),
    permutationStarts: starts(),
    rotatedColumns: new Int32Array(2 * n * height),
    rotationFactors: new Float64Array(2 * n * height),
    rotationStarts: starts(),
  };
}

function storedBlock({ blocks, blockStarts }: MergeHistory, node: number): Matrix {
  const order = Math.round(Math.sqrt(blockStarts[node + 1] - blockStarts[node]));
  return blocks.slice(blockStarts[node] - 1).reshape(order, order);
}

/** The place for a node's block. */
export function appendBlock(history: MergeHistory, node: number, order: number): Matrix {
  history.blockStarts[node + 1] = history.blockStarts[node] + order * order;
  return storedBlock(history, node);
}

export function storeRotations(
  rotations: ColumnRotation[],
  columns: Int32Array,
  factors: NumericArray,
): void {
  for (const [k, { first, second, c, s }] of rotations.entries()) {
    columns.set([first + 1, second + 1], 2 * k);
    factors.set([c, s], 2 * k);
  }
}

function record(history: MergeHistory, node: number, { sources, rotations }: Deflation): void {
  const { permutations, permutationStarts, rotationStarts } = history;
  permutations.set(
    sources.map((j) => j + 1),
    permutationStarts[node] - 1,
  );
  permutationStarts[node + 1] = permutationStarts[node] + sources.length;
  const at = 2 * (rotationStarts[node] - 1);
  storeRotations(
    rotations,
    history.rotatedColumns.subarray(at),
    history.rotationFactors.subarray(at),
  );
  rotationStarts[node + 1] = rotationStarts[node] + rotations.length;
}

/** Does to a row what the node did to its columns. */
function replay(history: MergeHistory, node: number, row: Vector): void {
  const { rotatedColumns, rotationFactors, rotationStarts, permutations } = history;
  const x = row.values();
  for (let k = 2 * (rotationStarts[node] - 1); k < 2 * (rotationStarts[node + 1] - 1); k += 2) {
    const [first, second] = [rotatedColumns[k] - 1, rotatedColumns[k + 1] - 1];
    const [c, s] = [rotationFactors[k], rotationFactors[k + 1]];
    [x[first], x[second]] = [c * x[first] + s * x[second], c * x[second] - s * x[first]];
  }
  const permuted = uninitializedVector(row.precision, row.length);
  const start = history.permutationStarts[node] - 1;
  for (let j = 0; j < row.length; j++) permuted.set(j, x[permutations[start + j] - 1]);
  copy(permuted, row);
  const block = storedBlock(history, node);
  multiplyVector(1, block.transpose(), permuted.slice(0, block.rows), 0, row.slice(0, block.rows));
}

/** The last row of the eigenvectors before the cut, then the first row of those after it. */
export function rowsAtCut(history: MergeHistory, node: TreeNode, n: number, cut: number): Vector {
  const z = scratchVector(history.blocks.precision, n);
  const [leaf, ...merges] = nodesAtCut(node);
  const [before, after] = [storedBlock(history, leaf), storedBlock(history, leaf + 1)];
  if (before.rows > 0) copy(before.row(before.rows - 1), z.slice(cut - before.rows, cut));
  if (after.rows > 0) copy(after.row(0), z.slice(cut, cut + after.rows));
  const starts = history.permutationStarts;
  for (const left of merges) {
    replay(history, left, z.slice(cut - (starts[left + 1] - starts[left]), cut));
    replay(history, left + 1, z.slice(cut, cut + starts[left + 2] - starts[left + 1]));
  }
  return z;
}

/** Does to a basis what `deflation` did to d, with the columns of the poles going to `kept`. */
export function deflateBasis(q: Matrix, deflation: Deflation, kept: Matrix): void {
  applyRotations(q, deflation.rotations);
  gatherColumns(q, deflation.sources, kept);
  moveDeflatedColumns(q, deflation);
}

/**
 * Like `mergeHalves`, for the columns of any real or complex basis Q, or for none.
 *
 * @returns whether it succeeded
 */
export function mergeOntoBasis(
  history: MergeHistory,
  node: TreeNode,
  halves: Halves,
  q: Matrix | null,
): boolean {
  const { d, cut, order } = halves;
  return withScratch(() => {
    const z = rowsAtCut(history, node, d.length, cut);
    const deflation = deflate(z.precision, halves, z.values());
    const k = deflation.poles.length;
    const number = numberOf(node);
    if (node.level === node.height) {
      // Nothing comes after the root, which may therefore overwrite the record.
      history.blockStarts[number] = 1;
      history.permutationStarts[number] = 1;
      history.rotationStarts[number] = 1;
    }
    record(history, number, deflation);
    const vectors = appendBlock(history, number, k);
    if (!solveUpdate(deflation, d, vectors)) return false;
    order.set(mergedOrder(d, k));
    if (q) {
      const kept = uninitializedMatrix(q.precision, q.rows, k);
      deflateBasis(q, deflation, kept);
      multiplyByReal(kept, vectors, q.colRange(0, k));
    }
    return true;
  });
}

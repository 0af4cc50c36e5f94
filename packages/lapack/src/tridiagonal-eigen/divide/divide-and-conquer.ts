/** All eigenpairs of a symmetric tridiagonal matrix by Cuppen's divide and conquer. */
import { scratchCopy } from '@mathkern/blas/internal';
import { D, type Matrix, Vector, withScratch } from '@mathkern/core/internal';
import { setIdentity } from '../../householder/product.js';
import { sortWithColumns } from '../../sorting.js';
import { tridiagonalQR } from '../qr-iteration.js';
import { multiplyByReal } from '../real-factor.js';
import {
  type Block,
  blockOf,
  isFiniteMatrix,
  normalize,
  scaleValues,
  splitIntoBlocks,
  type Tridiagonal,
} from '../tridiagonal.js';
import type { Halves } from './deflation.js';
import { appendBlock, mergeOntoBasis, newHistory, type TreeNode } from './history.js';
import { mergeHalves } from './merge.js';

/** Subproblems up to this order go to QR iteration. */
const LEAF_ORDER = 32;

/** How the eigenvectors are kept. Each step tells whether it succeeded. */
interface Steps {
  solveLeaf(leaf: Tridiagonal, rows: Block, index: number): boolean;
  merge(halves: Halves, rows: Block, node: TreeNode): boolean;
}

const heightFor = (n: number): number => Math.max(0, Math.ceil(Math.log2(n / LEAF_ORDER)));

const squareOf = (q: Matrix, { from, to }: Block): Matrix =>
  q.block(from, from, to - from, to - from);

/** Leaves the eigenvalues in `t.d` in any order, or gives the rows of a subproblem that failed. */
function conquer(t: Tridiagonal, steps: Steps): Block | null {
  const { d, e } = t;
  const height = heightFor(d.length);
  const levels: Block[][] = [[{ from: 0, to: d.length }]];
  const cutOf = ({ from, to }: Block): number => from + ((to - from) >> 1);
  while (levels.length <= height) {
    const halves = levels[0].flatMap((rows) => [
      { from: rows.from, to: cutOf(rows) },
      { from: cutOf(rows), to: rows.to },
    ]);
    levels.unshift(halves);
  }

  // T is block diagonal but for a term of rank one at each cut.
  for (const { from } of levels[0].slice(1)) {
    d[from - 1] -= Math.abs(e[from - 1]);
    d[from] -= Math.abs(e[from - 1]);
  }
  const order = new Int32Array(d.length);
  for (const [index, rows] of levels[0].entries()) {
    if (!steps.solveLeaf(blockOf(t, rows), rows, index)) return rows;
    for (let j = rows.from; j < rows.to; j++) order[j] = j - rows.from;
  }
  for (let level = 1; level <= height; level++) {
    for (const [index, rows] of levels[level].entries()) {
      const halves = {
        d: d.subarray(rows.from, rows.to),
        cut: cutOf(rows) - rows.from,
        order: order.subarray(rows.from, rows.to),
        coupling: e[cutOf(rows) - 1],
      };
      if (!steps.merge(halves, rows, { height, level, index })) return rows;
    }
  }
  return null;
}

/** Builds the eigenvectors in Q, which is the identity at first. */
const stepsInPlace = (q: Matrix): Steps => ({
  solveLeaf: (leaf, rows) => tridiagonalQR(leaf, squareOf(q, rows)) === 0,
  merge: (halves, rows) => mergeHalves(halves, squareOf(q, rows)),
});

/** Multiplies the basis Q, if there is one, by the eigenvectors. */
function stepsOntoBasis({ precision, d }: Tridiagonal, q: Matrix | null): Steps {
  const history = newHistory(precision, d.length, heightFor(d.length));
  return {
    solveLeaf(leaf, { from, to }, index) {
      const vectors = appendBlock(history, index, to - from);
      setIdentity(vectors);
      if (tridiagonalQR(leaf, vectors) > 0) return false;
      const own = q?.colRange(from, to);
      if (own) withScratch(() => multiplyByReal(scratchCopy(own), vectors, own));
      return true;
    },
    merge: (halves, { from, to }, node) =>
      mergeOntoBasis(history, node, halves, q?.colRange(from, to) ?? null),
  };
}

function solve(
  t: Tridiagonal,
  z: Matrix | null,
  stepsFor: (block: Tridiagonal, rows: Block) => Steps,
): number {
  const n = t.d.length;
  const failureIn = (first: number, last: number): number => first * (n + 1) + last;
  if (!isFiniteMatrix(t)) {
    t.d.fill(Number.NaN);
    return failureIn(1, n);
  }
  for (const rows of splitIntoBlocks(t)) {
    if (rows.to - rows.from === 1) continue;
    const block = blockOf(t, rows);
    const factor = normalize(block);
    const failed = withScratch(() => conquer(block, stepsFor(block, rows)));
    scaleValues(block.d, 1 / factor);
    if (failed) return failureIn(rows.from + failed.from + 1, rows.from + failed.to);
  }
  sortWithColumns(Vector.of(D, t.d), 'ascending', z);
  return 0;
}

/**
 * Overwrites `t.d` with the ascending eigenvalues, and real Z with the eigenvectors.
 *
 * @returns 0, or i·(n + 1) + j if it failed on rows i to j, counted from 1
 */
export function divideAndConquer(t: Tridiagonal, z: Matrix): number {
  setIdentity(z);
  return solve(t, z, (_, rows) => stepsInPlace(squareOf(z, rows)));
}

/** The same, multiplying a real or complex, column-major Q from the right by the eigenvectors. */
export function divideAndConquerOnto(t: Tridiagonal, q: Matrix | null): number {
  return solve(t, q, (block, { from, to }) => stepsOntoBasis(block, q?.colRange(from, to) ?? null));
}

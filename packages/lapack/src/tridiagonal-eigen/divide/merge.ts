/** Joins the eigensystems of two halves of a tridiagonal matrix, whose vectors are block diagonal. */
import { multiply } from '@mathkern/blas/internal';
import {
  type Matrix,
  type NumericArray,
  uninitializedMatrix,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { SecularEquation } from '../../secular/equation.js';
import { identityOrder } from '../../sorting.js';
import {
  applyRotations,
  type Deflation,
  deflate,
  gatherColumns,
  type Halves,
  mergedOrder,
  moveDeflatedColumns,
  type RankOneUpdate,
} from './deflation.js';

/** Where a column of Q is not zero. */
const [UPPER, BOTH, LOWER] = [0, 1, 2];

/** The columns that meet the secular equation, grouped so that no product runs over their zeros. */
export interface GroupedColumns {
  /** The pole of each column. */
  readonly poleOf: Int32Array;
  /** How many columns lie in the upper half only, in both halves, and in the lower half only. */
  readonly counts: ArrayLike<number>;
  /** The upper halves of the first two groups, then the lower halves of the last two. */
  readonly storage: Vector;
}

function halvesOf({ counts, storage }: GroupedColumns, cut: number, n: number): Matrix[] {
  const upper = storage.reshape(cut, counts[UPPER] + counts[BOTH]);
  return [upper, storage.slice(upper.size).reshape(n - cut, counts[BOTH] + counts[LOWER])];
}

/** Does to Q what `deflation` did to d, with the columns of the poles going to `storage`. */
export function groupColumns(
  q: Matrix,
  cut: number,
  deflation: Deflation,
  storage: Vector,
): GroupedColumns {
  const { poles, sources, rotations } = deflation;
  applyRotations(q, rotations);
  const extents = new Uint8Array(q.cols).fill(LOWER, cut);
  for (const { first, second } of rotations)
    if (extents[first] !== extents[second]) extents[second] = BOTH;

  const groups: number[][] = [[], [], []];
  for (let pole = 0; pole < poles.length; pole++) groups[extents[sources[pole]]].push(pole);
  const poleOf = groups[UPPER].concat(groups[BOTH], groups[LOWER]);
  const counts = groups.map((group) => group.length);
  const grouped = { poleOf: new Int32Array(poleOf), counts, storage };
  const [upper, lower] = halvesOf(grouped, cut, q.rows);
  const columns = poleOf.map((pole) => sources[pole]);
  gatherColumns(q.rowRange(0, cut), columns, upper);
  gatherColumns(q.rowRange(cut), columns.slice(counts[UPPER]), lower);
  moveDeflatedColumns(q, deflation);
  return grouped;
}

/**
 * Writes the eigenvalues of an update to the front of `values`, and its eigenvectors to `vectors`,
 * whose row r gets the component of pole `poleOf[r]`.
 *
 * @returns whether all roots were found
 */
export function solveUpdate(
  { poles, z, rho }: RankOneUpdate,
  values: NumericArray,
  vectors: Matrix,
  poleOf?: Int32Array,
): boolean {
  return withScratch(() => {
    const equation = new SecularEquation(poles, z, rho);
    const roots = equation.roots();
    if (!roots) return false;
    for (let i = 0; i < roots.length; i++) values[i] = equation.value(roots[i]);
    equation.vectors(roots, equation.fittedZ(roots), vectors, poleOf);
    return true;
  });
}

/** Solves the update, and writes the eigenvectors of the whole matrix to the first columns of Q. */
export function updateGroupedColumns(
  update: RankOneUpdate,
  grouped: GroupedColumns,
  cut: number,
  values: NumericArray,
  q: Matrix,
): boolean {
  const k = update.poles.length;
  return withScratch(() => {
    const vectors = uninitializedMatrix(q.precision, k, k);
    if (!solveUpdate(update, values, vectors, grouped.poleOf)) return false;
    const [upper, lower] = halvesOf(grouped, cut, q.rows);
    multiply(1, upper, vectors.rowRange(0, upper.cols), 0, q.block(0, 0, cut, k));
    multiply(1, lower, vectors.rowRange(k - lower.cols), 0, q.block(cut, 0, q.rows - cut, k));
    return true;
  });
}

/**
 * Overwrites `d`, `order` and Q, which hold the eigensystems of the halves, with that of the whole.
 *
 * @returns whether it succeeded
 */
export function mergeHalves(halves: Halves, q: Matrix): boolean {
  const { d, cut, order } = halves;
  const n = d.length;
  const z = new Float64Array(n);
  for (let j = 0; j < n; j++) z[j] = q.real(j < cut ? cut - 1 : cut, j);
  const deflation = deflate(q.precision, halves, z);
  const isSolved = withScratch(() => {
    const storage = uninitializedVector(q.precision, cut ** 2 + (n - cut) ** 2);
    return updateGroupedColumns(deflation, groupColumns(q, cut, deflation, storage), cut, d, q);
  });
  order.set(isSolved ? mergedOrder(d, deflation.poles.length) : identityOrder(n));
  return isSolved;
}

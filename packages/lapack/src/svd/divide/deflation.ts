/**
 * In the bases of its two blocks' singular vectors, a joined matrix is diagonal but for the joining
 * row. Deflation splits off the values that this row leaves alone (Gu and Eisenstat, 1995).
 */
import { type FloatArray, hypot, type Precision } from '@mathkern/core/internal';
import { mergeOrders } from '../../sorting.js';
import { type Join, rowsOf } from './tree.js';

/** Changes up to this many roundoffs of the norm are made to deflate. */
const DEFLATION_ROUNDOFFS = 8;

/** Turns vectors (x, y) at `from` and `into` to (cos·x + sin·y, cos·y − sin·x), emptying z at `from`. */
export interface Concentration {
  readonly from: number;
  readonly into: number;
  readonly cos: number;
  readonly sin: number;
}

export interface Deflation {
  /** Applied first, to left and right vectors alike. */
  readonly rotations: Concentration[];
  /** With an extra column: applied to the right vectors, of which the last becomes a null vector. */
  readonly nullRotation: Concentration | null;
  /** Then position j takes the vector at `source[j]`: the joining row's, the poles', the deflated. */
  readonly source: Int32Array;
}

/** The matrix e₁·zᵀ + diag(poles), whose poles ascend from 0. */
export interface Arrow {
  readonly poles: FloatArray;
  readonly z: FloatArray;
}

/** A join with the values of its blocks. */
export interface Merge extends Join {
  readonly precision: Precision;
  /** The joining row's entries, in the upper block's last column and the lower block's first. */
  readonly alpha: number;
  readonly beta: number;
  /** The singular values of the blocks, on either side of a place for the joining row. */
  readonly d: FloatArray;
  /** For each block, the positions within it that make its values ascend. */
  readonly order: Int32Array;
}

export const nullRotationOf = (join: Join, cos: number, sin: number): Concentration | null =>
  join.extra ? { from: rowsOf(join), into: join.upper, cos, sin } : null;

/** The positions of both blocks' values, in ascending order of the values. */
export function ascendingPositions({ upper, d, order }: Merge): Int32Array {
  const below = upper + 1;
  return mergeOrders(
    d,
    order.subarray(0, upper),
    order.subarray(below).map((position) => below + position),
  );
}

/**
 * Leaves the deflated values at the end of `merge.d`, in descending order.
 *
 * @param row the joining row in the basis of the right vectors; overwritten
 */
export function deflate(merge: Merge, row: Float64Array): { deflation: Deflation; arrow: Arrow } {
  const { precision, upper, d } = merge;
  const ascending = ascendingPositions(merge);
  const largest = d[ascending[ascending.length - 1]];
  const norm = Math.max(Math.abs(merge.alpha), Math.abs(merge.beta), largest);
  const tolerance = DEFLATION_ROUNDOFFS * precision.roundoff * norm;

  const kept = [upper];
  const deflated: number[] = [];
  const rotations: Concentration[] = [];
  for (const position of ascending) {
    if (Math.abs(row[position]) <= tolerance) {
      deflated.push(position);
      continue;
    }
    const previous = kept[kept.length - 1];
    if (previous !== upper && d[position] - d[previous] <= tolerance) {
      rotations.push(concentrate(row, previous, position));
      deflated.push(previous);
      kept.pop();
    }
    kept.push(position);
  }
  deflated.sort((i, j) => d[i] - d[j]).reverse();

  let nullRotation = nullRotationOf(merge, 1, 0);
  if (nullRotation && hypot(row[upper], row[nullRotation.from]) > tolerance)
    nullRotation = concentrate(row, nullRotation.from, upper);
  // The pole at 0 cannot deflate, so it keeps a weight and a distance from the next.
  if (Math.abs(row[upper]) <= tolerance) row[upper] = tolerance;

  const poles = new precision.ArrayType(kept.length) as FloatArray;
  const z = new precision.ArrayType(kept.length) as FloatArray;
  for (let j = 0; j < kept.length; j++) {
    poles[j] = j === 0 ? 0 : Math.max(d[kept[j]], tolerance / 2);
    z[j] = row[kept[j]];
  }
  d.set(
    deflated.map((position) => d[position]),
    kept.length,
  );
  const source = new Int32Array(kept.concat(deflated));
  return { deflation: { rotations, nullRotation, source }, arrow: { poles, z } };
}

function concentrate(row: Float64Array, from: number, into: number): Concentration {
  const length = hypot(row[from], row[into]);
  const rotation = { from, into, cos: row[into] / length, sin: -row[from] / length };
  row[from] = 0;
  row[into] = length;
  return rotation;
}

/** The largest entry of the joined matrix in the blocks' bases, or 1 if all are zero. */
export function mergeScale({ alpha, beta, upper, d }: Merge): number {
  let largest = Math.max(Math.abs(alpha), Math.abs(beta));
  for (let i = 0; i < d.length; i++) if (i !== upper) largest = Math.max(largest, Math.abs(d[i]));
  return largest === 0 ? 1 : largest;
}

/**
 * Runs a merge at unit scale. `solve` leaves in d the values of its arrow, ascending, and then the
 * deflated ones. Afterwards `order` holds the positions that make all of d ascend.
 */
export function mergeAtUnitScale<Solved extends { arrow: Arrow }>(
  merge: Merge,
  solve: (scaled: Merge) => Solved | null,
): Solved | null {
  const { d, order } = merge;
  const scale = mergeScale(merge);
  if (!Number.isFinite(scale)) return null;
  for (let i = 0; i < d.length; i++) d[i] /= scale;
  const solved = solve({ ...merge, alpha: merge.alpha / scale, beta: merge.beta / scale });
  if (!solved) return null;
  const count = solved.arrow.poles.length;
  for (let i = 0; i < d.length; i++) {
    d[i] *= scale;
    order[i] = i;
  }
  order.set(mergeOrders(d, order.subarray(0, count), order.subarray(count).reverse()));
  return solved;
}

/** The SVD of a square upper bidiagonal matrix, by the method that suits what is asked for. */
import {
  type Matrix,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { setIdentity } from '../householder/product.js';
import { sortWithColumns } from '../sorting.js';
import { floats } from './bidiagonal.js';
import { divideExplicitly } from './divide/explicit.js';
import { LEAF_ORDER, levelCount, subproblemTree } from './divide/tree.js';
import { DQDS_RANGE, dqdsSingularValues } from './dqds/values.js';
import { bidiagonalQr } from './qr-iteration.js';

export type SvdMethod = 'qr-iteration' | 'divide-and-conquer';

/**
 * Overwrites d with the singular values, in descending order and to high relative accuracy. dqds
 * works on squares, so values that may lie beyond their range are left to QR iteration.
 *
 * @returns 0, or a positive number if B is not finite or they did not converge
 */
export function bidiagonalSingularValues(d: Vector, e: Vector): number {
  if (d.length === 0) return 0;
  const values = dqdsSingularValues(floats(d), floats(e));
  if (!values || !(values[d.length - 1] / values[0] > DQDS_RANGE))
    return bidiagonalQr(d, e, [], []);
  floats(d).set(values);
  floats(e).fill(0);
  return 0;
}

/** B = U·Σ·Vᵀ with Σ in d, descending. U and V are real, or null if not wanted. Returns as above. */
export function bidiagonalSvd(
  d: Vector,
  e: Vector,
  u: Matrix | null,
  v: Matrix | null,
  method: SvdMethod,
): number {
  const n = d.length;
  if (!u && !v) return bidiagonalSingularValues(d, e);
  if (method === 'qr-iteration' || n <= LEAF_ORDER) {
    if (u) setIdentity(u);
    if (v) setIdentity(v);
    return bidiagonalQr(d, e, [u], [v]);
  }
  return withScratch(() => {
    const tree = subproblemTree(n, 0, levelCount(n, LEAF_ORDER));
    const unwanted = (): Matrix => uninitializedMatrix(d.precision, n, n);
    if (!divideExplicitly(tree, d, e, u ?? unwanted(), v ?? unwanted())) return 1;
    sortWithColumns(d, 'descending', u, v);
    return 0;
  });
}

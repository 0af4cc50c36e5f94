/** Eigenvalues of a qd array and singular values of a bidiagonal matrix, to high relative accuracy. */
import { D, type FloatArray } from '@mathkern/core/internal';
import { largestEntry, powerOfTwoNear } from '../bidiagonal.js';
import { type DqdsCounts, DqdsIteration } from './step.js';
import { eAt, qAt } from './transform.js';

/** Transforms allowed for each eigenvalue. Fractional shifts gain at least a bit in every few. */
const MOST_TRANSFORMS = 400;

/** Cuts off the rows above the lowest negligible e, if there is one, as an iteration of their own. */
function splitOff(iteration: DqdsIteration): DqdsIteration | null {
  const { segment, tolerance, shifted } = iteration;
  const { z, first, last, side } = segment;
  if (last - first < 3 || z[eAt(last, side)] > tolerance * shifted) return null;
  for (let k = last - 3; k >= first; k--) {
    if (z[eAt(k, side)] > tolerance * shifted) continue;
    const above = new DqdsIteration({ z, first, last: k, side }, D.roundoff, iteration.counts);
    above.shifted = shifted;
    above.shiftedRest = iteration.shiftedRest;
    segment.first = k + 1;
    iteration.pivots.least.fill(0);
    return above;
  }
  return null;
}

/** The largest entry of B is brought to about this, so that the squares can use the whole range. */
const TOP = 2 ** 490;

/** Squares keep their relative accuracy for singular values down to this fraction of the largest. */
export const DQDS_RANGE = 2 ** -940;

/**
 * The eigenvalues of Bᵀ·B in descending order, where the entries of upper bidiagonal B have the
 * squares q and e. Null if one is not finite or they do not converge.
 */
export function qdEigenvalues(
  q: Float64Array,
  e: Float64Array,
  counts: DqdsCounts = { iterations: 0, failures: 0, divisions: 0 },
): Float64Array | null {
  const n = q.length;
  const largest = largestEntry(q, e);
  if (!Number.isFinite(largest)) return null;
  const unit = powerOfTwoNear(Math.max(largest / TOP / TOP, D.tiny));
  const z = new Float64Array(4 * n);
  for (let k = 0; k < n; k++) {
    z[qAt(k, 0)] = q[k] / unit;
    if (k < n - 1) z[eAt(k, 0)] = e[k] / unit;
  }
  const pending = [new DqdsIteration({ z, first: 0, last: n - 1, side: 0 }, D.roundoff, counts)];
  for (let iteration = pending.pop(); iteration; iteration = pending.pop()) {
    while (iteration.segment.last >= iteration.segment.first) {
      if (counts.iterations > MOST_TRANSFORMS * n) return null;
      const above = splitOff(iteration);
      if (above) pending.push(above);
      iteration.step();
    }
  }
  return q
    .map((_, k) => z[qAt(k, 0)] * unit)
    .sort()
    .reverse();
}

/** The singular values of the bidiagonal matrix (d, e) in descending order, or null likewise. */
export function dqdsSingularValues(d: FloatArray, e: FloatArray): Float64Array | null {
  const unit = powerOfTwoNear(largestEntry(d, e));
  const squared = (x: FloatArray) =>
    new Float64Array(x).map((entry) => ((entry / unit) * TOP) ** 2);
  const squares = qdEigenvalues(squared(d), squared(e));
  return squares?.map((value) => (Math.sqrt(value) / TOP) * unit) ?? null;
}

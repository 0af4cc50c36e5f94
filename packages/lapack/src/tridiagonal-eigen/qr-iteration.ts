/** All eigenvalues of a symmetric tridiagonal matrix by implicit QR steps with Wilkinson's shift. */
import { D, hypot, type Matrix, Vector, withScratch } from '@mathkern/core/internal';
import { makeRealRotation } from '../rotations/givens.js';
import { RotationQueue } from '../rotations/sweeps.js';
import { symmetricEigensystem2x2, symmetricEigenvalues2x2 } from '../small/symmetric-2x2.js';
import { sortWithColumns } from '../sorting.js';
import {
  blockOf,
  isFiniteMatrix,
  normalize,
  scaleMatrix,
  splitIntoBlocks,
  type Tridiagonal,
} from './tridiagonal.js';

const SWEEPS_PER_EIGENVALUE = 30;

/** Passes the rotations of a block, which may be upside down, to the columns of Z. */
class BlockRotations {
  constructor(
    private readonly queue: RotationQueue,
    private readonly start: number,
    private readonly direction: 1 | -1,
  ) {}

  push(k: number, c: number, s: number): void {
    this.queue.push(this.start + this.direction * k, c, this.direction * s);
  }
}

/** The eigenvalue of [[above, beside], [beside, corner]] that is nearer to the corner. */
function wilkinsonShift(above: number, beside: number, corner: number): number {
  const half = (above - corner) / 2;
  const radius = hypot(half, beside);
  return corner - beside * (beside / (half < 0 ? half - radius : half + radius));
}

/** One step on rows `first` to `last`. A block of order 2 is diagonalized outright. */
function sweep(
  { d, e }: Tridiagonal,
  first: number,
  last: number,
  rotations: BlockRotations,
): void {
  if (last === first + 1) {
    const { larger, smaller, cos, sin } = symmetricEigensystem2x2(d[first], e[first], d[last]);
    d[first] = larger;
    d[last] = smaller;
    e[first] = 0;
    rotations.push(first, cos, sin);
    return;
  }
  let pivot = d[first] - wilkinsonShift(d[last - 1], e[last - 1], d[last]);
  let cos = 1;
  let sin = 1;
  let moved = 0;
  for (let k = first; k < last; k++) {
    const beside = cos * e[k];
    const { c, s, r } = makeRealRotation(pivot, sin * e[k]);
    if (k > first) e[k - 1] = r;
    const diagonal = d[k] - moved;
    const mixed = (d[k + 1] - diagonal) * s + 2 * c * beside;
    moved = s * mixed;
    d[k] = diagonal + moved;
    pivot = c * mixed - beside;
    cos = c;
    sin = s;
    rotations.push(k, c, s);
  }
  d[last] -= moved;
  e[last - 1] = pivot;
}

/** The same step on squared off-diagonal elements, without square roots (Pal, Walker and Kahan). */
function rootFreeSweep({ d, e: squares }: Tridiagonal, first: number, last: number): void {
  const beside = Math.sqrt(squares[last - 1]);
  if (last === first + 1) {
    const { larger, smaller } = symmetricEigenvalues2x2(d[first], beside, d[last]);
    d[first] = larger;
    d[last] = smaller;
    squares[first] = 0;
    return;
  }
  const shift = wilkinsonShift(d[last - 1], beside, d[last]);
  let shifted = d[first] - shift;
  let pivotSquare = shifted * shifted;
  let cosSquare = 1;
  let sinSquare = 0;
  for (let k = first; k < last; k++) {
    const sum = pivotSquare + squares[k];
    const besideSquare = cosSquare * squares[k];
    if (k > first) squares[k - 1] = sinSquare * sum;
    cosSquare = pivotSquare / sum;
    sinSquare = squares[k] / sum;
    const next = cosSquare * (d[k + 1] - shift) - sinSquare * shifted;
    d[k] = shifted + (d[k + 1] - next);
    shifted = next;
    pivotSquare = cosSquare === 0 ? besideSquare : (next * next) / cosSquare;
  }
  squares[last - 1] = sinSquare * pivotSquare;
  d[last] = shifted + shift;
}

/** Deflates a normalized block from the bottom. Without `rotations`, `e` holds squares. */
function iterate(t: Tridiagonal, rotations: BlockRotations | null): void {
  const { d, e } = t;
  const tolerance = t.precision.roundoff ** 2;
  let budget = SWEEPS_PER_EIGENVALUE * d.length;
  for (let last = d.length - 1; last > 0 && budget > 0; ) {
    let first = last;
    for (; first > 0; first--) {
      const square = rotations ? e[first - 1] * e[first - 1] : e[first - 1];
      if (square <= tolerance * Math.abs(d[first - 1] * d[first]) + D.tiny) break;
    }
    if (first > 0) e[first - 1] = 0;
    if (first === last) {
      last--;
      continue;
    }
    budget--;
    if (rotations) sweep(t, first, last, rotations);
    else rootFreeSweep(t, first, last);
  }
}

function turnOver({ d, e }: Tridiagonal): void {
  d.reverse();
  e.reverse();
}

function diagonalizeBlocks(t: Tridiagonal, queue: RotationQueue | null): void {
  for (const { from, to } of splitIntoBlocks(t)) {
    if (to - from === 1) continue;
    const block = blockOf(t, { from, to });
    const { e } = block;
    const factor = normalize(block);
    // A graded matrix keeps its small eigenvalues if the sweeps run from its large end.
    const isTurned = Math.abs(t.d[from]) < Math.abs(t.d[to - 1]);
    if (isTurned) turnOver(block);
    if (queue) {
      iterate(block, new BlockRotations(queue, isTurned ? to - 2 : from, isTurned ? -1 : 1));
    } else {
      for (let i = 0; i < e.length; i++) e[i] *= e[i];
      iterate(block, null);
      for (let i = 0; i < e.length; i++) e[i] = Math.sqrt(e[i]);
    }
    if (isTurned) turnOver(block);
    scaleMatrix(block, 1 / factor);
  }
  queue?.flush();
}

/**
 * Overwrites `t.d` with the ascending eigenvalues, and multiplies Z from the right by the
 * eigenvectors. Without Z the steps are root-free.
 *
 * @returns the number of off-diagonal elements that did not vanish; 1 and NaN if T is not finite
 */
export function tridiagonalQR(t: Tridiagonal, z: Matrix | null): number {
  if (!isFiniteMatrix(t)) {
    t.d.fill(Number.NaN);
    return 1;
  }
  withScratch(() => diagonalizeBlocks(t, z && new RotationQueue(z)));
  const unconverged = t.e.reduce((count, beside) => count + (beside === 0 ? 0 : 1), 0);
  if (unconverged > 0) return unconverged;
  if (z) sortWithColumns(Vector.of(D, t.d), 'ascending', z);
  else t.d.sort();
  return 0;
}

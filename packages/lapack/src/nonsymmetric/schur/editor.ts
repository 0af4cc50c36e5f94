/** Small unitary similarities of a Schur form: standardizing a block and swapping two. */
import { conj, type Matrix, neg, sub, uninitializedMatrix } from '@mathkern/core/internal';
import { spreadSimilarity } from '../../generated/nonsymmetric/similarity.js';
import { makeRealRotation, makeRotation } from '../../rotations/givens.js';
import { standardSchur2x2 } from '../../small/schur-2x2.js';
import { solveSmallSylvester } from '../../small/sylvester.js';
import type { DiagonalRange } from '../operands.js';
import { isPairAt } from './blocks.js';
import { BlockMover } from './mover.js';

/** Two blocks, and their similarity, are worked on in double precision, in arrays of order 4. */
const at = (i: number, j: number): number => i + 4 * j;
const local = /* @__PURE__ */ new Float64Array(16);
const basis = /* @__PURE__ */ new Float64Array(16);
const subspace = /* @__PURE__ */ new Float64Array(8);

/** A swap may leave this many ulps of the blocks' size below them. */
const SWAP_TOLERANCE = 10;

function rotateElements(a: Float64Array, p: number, q: number, c: number, s: number): void {
  const x = a[p];
  a[p] = c * x + s * a[q];
  a[q] = c * a[q] - s * x;
}

/** A similarity of the local blocks by a rotation in the plane of p and q. */
function rotateLocal(order: number, p: number, q: number, c: number, s: number): void {
  for (let j = 0; j < order; j++) rotateElements(local, at(p, j), at(q, j), c, s);
  for (let i = 0; i < order; i++) {
    rotateElements(local, at(i, p), at(i, q), c, s);
    rotateElements(basis, at(i, p), at(i, q), c, s);
  }
}

/** Changes T, and accumulates the changes in Z. It takes scratch memory when it is made. */
export class SchurEditor extends BlockMover {
  /** Room for a similarity, by its order. */
  private readonly factors: Matrix[];

  /** @param t and `z` as `withSimilarityOperands` gives them */
  constructor(
    readonly t: Matrix,
    private readonly z: Matrix,
  ) {
    super();
    const room = uninitializedMatrix(t.precision, 4, 4);
    this.factors = [0, 1, 2, 3, 4].map((order) => room.block(0, 0, order, order));
  }

  /** Brings the real 2×2 block at `start` to standard form. */
  standardize(start: number): void {
    this.load(start, 2, 0);
    this.standardizeLocal(2, 0);
    this.store(start, 2);
  }

  /** Scaling down may flush the upper element of a real 2×2 block, which is then not standard. */
  restandardize({ from, to }: DiagonalRange): void {
    for (let i = from; i + 1 < to; i++)
      if (isPairAt(this.t, i) && this.t.real(i, i + 1) === 0) this.standardize(i);
  }

  /**
   * Swaps the neighbouring blocks of these orders. If their eigenvalues are so close that this
   * would not be backward stable, it changes nothing and returns false.
   */
  swap(start: number, upper: number, lower: number): boolean {
    if (upper + lower > 2) return this.swapDirectly(start, upper, lower);
    const { t } = this;
    const [next, q] = [start + 1, this.factors[2]];
    const [first, second] = [t.get(start, start), t.get(next, next)];
    const { c, s } = makeRotation(t.get(start, next), sub(second, first));
    q.set(0, 0, c);
    q.set(1, 0, conj(s));
    q.set(0, 1, neg(s));
    q.set(1, 1, c);
    spreadSimilarity(t, this.z, q, start);
    t.set(start, start, second);
    t.set(next, next, first);
    return true;
  }

  /**
   * If A·X − X·B = C, then [−X; I] spans the invariant subspace of B in [A C; 0 B]. Its QR
   * factorization gives the swap (Bai and Demmel, 1993).
   */
  private swapDirectly(start: number, upper: number, lower: number): boolean {
    const { t } = this;
    const { ulp, tiny } = t.precision;
    const order = upper + lower;
    const middle = start + upper;
    const size = this.load(start, order, upper);
    const [upperValue, lowerValue] = [t.real(start, start), t.real(middle, middle)];

    const x = this.factors[4].block(0, 0, upper, lower);
    const a = t.block(start, start, upper, upper);
    const b = t.block(middle, middle, lower, lower);
    const { scale } = solveSmallSylvester(a, -1, b, t.block(start, middle, upper, lower), x);
    for (let j = 0; j < lower; j++) {
      for (let i = 0; i < upper; i++) subspace[at(i, j)] = -x.real(i, j);
      for (let i = 0; i < lower; i++) subspace[at(upper + i, j)] = i === j ? scale : 0;
    }
    for (let j = 0; j < lower; j++) {
      for (let i = j + 1; i <= j + upper; i++) {
        const { c, s } = makeRealRotation(subspace[at(j, j)], subspace[at(i, j)]);
        for (let k = j; k < lower; k++) rotateElements(subspace, at(j, k), at(i, k), c, s);
        rotateLocal(order, j, i, c, s);
      }
    }

    // An eigenvalue that is alone in its block moves unchanged.
    let error = 0;
    const settle = (i: number, j: number, value: number): void => {
      error = Math.max(error, Math.abs(local[at(i, j)] - value));
      local[at(i, j)] = value;
    };
    for (let j = 0; j < lower; j++) for (let i = lower; i < order; i++) settle(i, j, 0);
    if (lower === 1) settle(0, 0, lowerValue);
    if (upper === 1) settle(lower, lower, upperValue);
    if (!(error <= SWAP_TOLERANCE * ulp * Math.max(size, tiny))) return false;

    if (lower === 2) this.standardizeLocal(order, 0);
    if (upper === 2) this.standardizeLocal(order, lower);
    this.store(start, order);
    return true;
  }

  /** Takes up blocks, of which the first has `upper` rows, and gives their largest element. */
  private load(start: number, order: number, upper: number): number {
    let size = 0;
    for (let j = 0; j < order; j++) {
      for (let i = 0; i < order; i++) {
        const value = j < upper && i >= upper ? 0 : this.t.real(start + i, start + j);
        local[at(i, j)] = value;
        basis[at(i, j)] = i === j ? 1 : 0;
        size = Math.max(size, Math.abs(value));
      }
    }
    return size;
  }

  private standardizeLocal(order: number, p: number): void {
    const q = p + 1;
    const { a, b, c, d, cos, sin } = standardSchur2x2(
      this.t.precision,
      local[at(p, p)],
      local[at(p, q)],
      local[at(q, p)],
      local[at(q, q)],
    );
    rotateLocal(order, p, q, cos, sin);
    local[at(p, p)] = a;
    local[at(p, q)] = b;
    local[at(q, p)] = c;
    local[at(q, q)] = d;
  }

  private store(start: number, order: number): void {
    const q = this.factors[order];
    for (let j = 0; j < order; j++) {
      for (let i = 0; i < order; i++) {
        if (i <= j + 1) this.t.set(start + i, start + j, local[at(i, j)]);
        q.set(i, j, basis[at(i, j)]);
      }
    }
    spreadSimilarity(this.t, this.z, q, start);
  }
}

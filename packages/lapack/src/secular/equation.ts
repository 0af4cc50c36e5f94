/** The eigenproblem of diag(poles) + ρ·z·zᵀ, for the divide and conquer eigensolver and SVD. */
import {
  D,
  type Matrix,
  taskCount,
  uninitializedVector,
  type Vector,
} from '@mathkern/core/internal';
import { interlacingProducts, poleMoments, unitSecularVectors } from '../generated/secular.js';
import { threePoleRoot, twoPoleRoot } from './few-poles.js';

const MOST_STEPS = 200;

/** Divisions that are worth another thread. */
const DIVISIONS_PER_TASK = 20_000;

/** A root is pole `origin` plus `offset`; no other pole is nearer. A failure has a NaN offset. */
export interface SecularRoot {
  origin: number;
  offset: number;
}

function doubles(length: number, entry: (i: number) => number): Vector {
  const vector = uninitializedVector(D, length);
  const values = vector.values();
  for (let i = 0; i < length; i++) values[i] = entry(i);
  return vector;
}

/** The poles on one side of the origin, as constant + weight/(pole − x) with two equal derivatives. */
class LumpedPoles {
  value = Number.NaN;
  /** The derivative, times the offset. */
  change = Number.NaN;
  constant = Number.NaN;
  weight = Number.NaN;
  pole = Number.NaN;

  /** @param nearest the side's nearest pole, seen from the origin, or NaN if it has none */
  fit(sum: number, second: number, third: number, nearest: number, offset: number): void {
    const distance = Number.isNaN(nearest) ? 1 : nearest - offset;
    const stretch = third > 0 ? Math.max(1, second / third) : 1;
    this.value = sum / distance;
    this.change = (second / distance) * (offset / distance);
    this.constant = (sum - second * stretch) / distance;
    this.weight = second * stretch * stretch;
    this.pole = nearest + (stretch - 1) * distance;
  }
}

/**
 * 1/ρ + Σ zⱼ²/(poleⱼ − x) = 0, with ρ > 0, no zⱼ zero and strictly ascending poles: the `values` or,
 * if `isSquared`, their squares. It works in double precision, and lives in scratch memory.
 */
export class SecularEquation {
  readonly order: number;
  private readonly values: Vector;
  private readonly weights: Vector;
  private readonly moments = uninitializedVector(D, 6);
  private readonly left = new LumpedPoles();
  private readonly right = new LumpedPoles();
  private readonly d: Float64Array;
  private readonly w: Float64Array;
  private readonly sums = this.moments.values() as Float64Array;

  constructor(
    values: ArrayLike<number>,
    private readonly z: ArrayLike<number>,
    private readonly rho: number,
    private readonly isSquared = false,
  ) {
    this.order = values.length;
    this.values = doubles(this.order, (j) => values[j]);
    this.weights = doubles(this.order, (j) => z[j] * z[j]);
    this.d = this.values.values() as Float64Array;
    this.w = this.weights.values() as Float64Array;
  }

  /** Root i, which lies above pole i. Each step solves a model with the origin and two lumped poles. */
  root(i: number): SecularRoot {
    const { order, left, right, w, rho } = this;
    if (order === 1) return { origin: 0, offset: rho * w[0] };
    const isLast = i === order - 1;
    let origin = i;
    let offset = isLast ? rho * w.reduce((sum, weight) => sum + weight) : this.gap(i + 1, i) / 2;
    let low = 0;
    let high = 2 * offset;
    for (let step = 0; step < MOST_STEPS; step++) {
      this.lump(origin, offset);
      const own = -w[origin] / offset;
      const value = 1 / rho + left.value + right.value + own;
      const noise =
        2 / rho +
        4 * (right.value - left.value + Math.abs(own)) +
        Math.abs(left.change + right.change);
      if (!Number.isFinite(value)) break;
      if (Math.abs(value) <= D.roundoff * noise) return { origin, offset };
      if (step === 0 && value < 0 && !isLast) {
        origin = i + 1;
        offset = -offset;
        low = 2 * offset;
        high = 0;
        continue;
      }
      if (value < 0) low = offset;
      else high = offset;
      let next = this.modelRoot(origin, offset, isLast);
      if (Math.abs(next - offset) <= D.ulp * Math.abs(offset)) return { origin, offset };
      if (!(next > low && next < high)) next = (low + high) / 2;
      if (next === low || next === high) return { origin, offset };
      offset = next;
    }
    return { origin, offset: Number.NaN };
  }

  /** All roots in ascending order, or null if one was not found. */
  roots(): SecularRoot[] | null {
    const roots = Array.from({ length: this.order }, (_, i) => this.root(i));
    return roots.some(({ offset }) => Number.isNaN(offset)) ? null : roots;
  }

  /** The root on the scale of the values (its square root, if they are squared), less its origin. */
  shift({ origin, offset }: SecularRoot): number {
    const base = this.d[origin];
    return this.isSquared ? offset / (base + Math.sqrt(base * base + offset)) : offset;
  }

  /** The eigenvalue or, if the poles are squares, the singular value. */
  value(root: SecularRoot): number {
    return this.d[root.origin] + this.shift(root);
  }

  /**
   * The z for which the computed roots are exact. Vectors made from it
   * are orthogonal however close the roots are (Gu and Eisenstat).
   */
  fittedZ(roots: SecularRoot[]): Float64Array {
    const { order, values, isSquared, z, rho } = this;
    const products = uninitializedVector(D, order);
    const tasks = taskCount(order * order, DIVISIONS_PER_TASK);
    interlacingProducts(tasks, values, isSquared, ...this.asVectors(roots), products);
    return (products.values() as Float64Array).map(
      (product, j) => Math.sign(z[j]) * Math.sqrt(-product / rho),
    );
  }

  /**
   * Column i of real, column-major `target` gets the unit eigenvector of `roots[i]`.
   *
   * @param rowOrder row r gets component `rowOrder[r]`
   */
  vectors(
    roots: SecularRoot[],
    z: ArrayLike<number>,
    target: Matrix,
    rowOrder?: ArrayLike<number>,
  ): void {
    const { order, d, isSquared } = this;
    const values = doubles(order, (r) => d[rowOrder ? rowOrder[r] : r]);
    const entries = doubles(order, (r) => z[rowOrder ? rowOrder[r] : r]);
    const [origins, offsets] = this.asVectors(roots);
    if (target.precision.letter === 'd') {
      const tasks = taskCount(target.size, DIVISIONS_PER_TASK);
      unitSecularVectors(tasks, values, entries, isSquared, origins, offsets, target);
      return;
    }
    const column = uninitializedVector(D, order);
    for (let i = 0; i < roots.length; i++) {
      const [origin, offset] = [origins.slice(i, i + 1), offsets.slice(i, i + 1)];
      unitSecularVectors(1, values, entries, isSquared, origin, offset, column.asColumn());
      target.column(i).values().set(column.values());
    }
  }

  private asVectors(roots: SecularRoot[]): [origins: Vector, offsets: Vector] {
    return [
      doubles(roots.length, (i) => this.d[roots[i].origin]),
      doubles(roots.length, (i) => roots[i].offset),
    ];
  }

  /** Pole j less pole `origin`; NaN if there is no pole j. */
  private gap(j: number, origin: number): number {
    const { d } = this;
    if (j < 0 || j >= this.order) return Number.NaN;
    return this.isSquared ? (d[j] - d[origin]) * (d[j] + d[origin]) : d[j] - d[origin];
  }

  private lump(origin: number, offset: number): void {
    const { sums } = this;
    poleMoments(this.values, this.weights, this.isSquared, origin, offset, this.moments);
    this.left.fit(sums[0], sums[1], sums[2], this.gap(origin - 1, origin), offset);
    this.right.fit(sums[3], sums[4], sums[5], this.gap(origin + 1, origin), offset);
  }

  private modelRoot(origin: number, offset: number, isLast: boolean): number {
    const { left, right } = this;
    const constant = 1 / this.rho + left.constant + right.constant;
    const weight = this.w[origin];
    if (isLast) return twoPoleRoot(constant, weight, left.pole, left.weight, true);
    const near = offset > 0 ? right : left;
    const far = offset > 0 ? left : right;
    return Number.isNaN(far.pole)
      ? twoPoleRoot(constant, weight, near.pole, near.weight)
      : threePoleRoot(constant, weight, near.pole, near.weight, far.pole, far.weight, offset);
  }
}

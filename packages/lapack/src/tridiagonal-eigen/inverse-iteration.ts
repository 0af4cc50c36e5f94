/** Eigenvectors of a symmetric tridiagonal matrix from its eigenvalues, by inverse iteration. */
import {
  copy,
  dot,
  fill,
  indexOfMaxAbs1,
  multiplyVector,
  norm2,
  scale,
} from '@mathkern/blas/internal';
import {
  D,
  type Matrix,
  re,
  scratchVector,
  uninitializedVector,
  Vector,
  withScratch,
} from '@mathkern/core/internal';
import { forEachBlockRun } from './bisection.js';
import { factorShifted, type ShiftedLU, solveShifted } from './shifted-lu.js';
import {
  type Block,
  blockOf,
  copyOf,
  fixedNoise,
  gershgorinBounds,
  isFiniteMatrix,
  normalize,
  scaleValues,
  type Tridiagonal,
} from './tridiagonal.js';

const MOST_STEPS = 8;

/** Steps with a small residual that a vector must take. The later ones purge other directions. */
const GOOD_STEPS = 3;

/** Inverse iteration on one normalized block. It takes scratch memory. */
export class InverseIteration {
  readonly norm: number;
  private readonly lu: ShiftedLU;
  private readonly noise = fixedNoise();
  private readonly solution: Float64Array;
  private readonly previous: Vector;
  private readonly current: Vector;

  constructor(private readonly t: Tridiagonal) {
    const n = t.d.length;
    const [diagonal, above, below, second] = [0, 1, 2, 3].map(() => new Float64Array(n));
    this.lu = { diagonal, above, below, fill: second, exchanges: new Int32Array(n) };
    this.norm = gershgorinBounds(t).norm || 1;
    this.solution = new Float64Array(n);
    this.previous = scratchVector(t.precision, n);
    this.current = scratchVector(t.precision, n);
  }

  /**
   * Writes to `target` a unit eigenvector for `shift`, orthogonal to the columns of `others`, with
   * its largest element positive.
   *
   * @returns whether it converged
   */
  find(shift: number, others: Matrix, target: Vector): boolean {
    const steps = this.steps(shift, target);
    let step = steps.next();
    while (!step.done) step = steps.next(this.orthonormalize(others));
    return step.value;
  }

  /** `find`, where the caller orthonormalizes each iterate in place, and answers with its length. */
  *steps(shift: number, target: Vector): Generator<Vector, boolean, number> {
    const { solution, previous, current, norm } = this;
    const { ulp } = this.t.precision;
    const n = solution.length;
    const guard = { tiny: Math.sqrt(D.tiny), nudge: ulp * norm };
    this.factor(shift, guard.nudge);
    const entries = current.values();
    for (let i = 0; i < n; i++) entries[i] = this.noise();
    yield current;

    let goodSteps = 0;
    for (let step = 0; step < MOST_STEPS && goodSteps < GOOD_STEPS; step++) {
      copy(current, previous);
      solution.set(entries);
      solveShifted(this.lu, solution, guard);
      const length = norm2(Vector.of(D, solution));
      scaleValues(solution, 1 / length);
      entries.set(solution);
      const growth = length * (yield current);
      // (T − shift)·current = previous / growth, and the part along `current` only moves the shift.
      const sine = Math.sqrt(Math.max(0, 1 - re(dot(previous, current)) ** 2));
      if (sine <= growth * 10 * n ** 1.5 * ulp * norm) goodSteps++;
    }
    if (entries[indexOfMaxAbs1(current)] < 0) scale(-1, current);
    copy(current, target);
    return goodSteps > 0;
  }

  /** Raising the last pivot to the size of a rounding error keeps the growth finite. */
  private factor(shift: number, leastPivot: number): void {
    const { diagonal, above, below } = this.lu;
    diagonal.set(this.t.d);
    above.set(this.t.e);
    below.set(this.t.e);
    factorShifted(this.lu, shift, 0);
    const last = diagonal.length - 1;
    if (Math.abs(diagonal[last]) < leastPivot)
      diagonal[last] = diagonal[last] < 0 ? -leastPivot : leastPivot;
  }

  /** Gram-Schmidt, repeated while it cancels. Gives the length before the last scaling. */
  private orthonormalize(others: Matrix): number {
    const { current } = this;
    let length = norm2(current);
    withScratch(() => {
      const components = uninitializedVector(current.precision, others.cols);
      for (let pass = 0; pass < 3 && others.cols > 0; pass++) {
        multiplyVector(1, others.transpose(), current, 0, components);
        multiplyVector(-1, others, components, 1, current);
        const before = length;
        length = norm2(current);
        if (length > 0.7 * before) break;
      }
    });
    if (length > current.precision.tiny) scale(1 / length, current);
    return length;
  }
}

/** By default, vectors are orthogonalized if their eigenvalues are nearer than this share of ‖T‖. */
const defaultCloseness = (order: number): number => Math.max(1e-3, 0.25 / order);

/** The shift for each ascending eigenvalue of a block, and the first eigenvalue that is close to it. */
export function planInverseIteration(
  block: Tridiagonal,
  values: number[],
  closeness: number = defaultCloseness(block.d.length),
): { iteration: InverseIteration; plans: { shift: number; firstClose: number }[] } {
  const t = copyOf(block);
  const factor = normalize(t);
  const iteration = new InverseIteration(t);
  const reach = closeness * iteration.norm;
  let [firstClose, shift] = [0, -Infinity];
  const plans = values.map((value) => {
    while ((value - values[firstClose]) * factor > reach) firstClose++;
    // Equal shifts would favour the vectors that are already there.
    shift = Math.max(value * factor, shift + t.precision.ulp * Math.abs(value * factor));
    return { shift, firstClose };
  });
  return { iteration, plans };
}

function vectorsOfBlock(
  block: Tridiagonal,
  values: number[],
  z: Matrix,
  closeness?: number,
): boolean[] {
  if (!isFiniteMatrix(block)) {
    fill(z, Number.NaN);
    return values.map(() => false);
  }
  const { iteration, plans } = planInverseIteration(block, values, closeness);
  return plans.map(({ shift, firstClose }, j) =>
    iteration.find(shift, z.colRange(firstClose, j), z.column(j)),
  );
}

/**
 * Column j of real Z gets the eigenvector of `eigenvalues[j]`. They are grouped by block, and
 * ascend within each.
 *
 * @returns for each vector, whether it converged
 */
export function inverseIterationVectors(
  t: Tridiagonal,
  blocks: Block[],
  eigenvalues: readonly { readonly block: number; readonly value: number }[],
  z: Matrix,
  closeness?: number,
): boolean[] {
  const converged: boolean[] = [];
  fill(z, 0);
  forEachBlockRun(eigenvalues, (block, first, end) => {
    const { from, to } = blocks[block];
    const values = eigenvalues.slice(first, end).map(({ value }) => value);
    const own = z.block(from, first, to - from, end - first);
    const part = blockOf(t, { from, to });
    for (const flag of withScratch(() => vectorsOfBlock(part, values, own, closeness)))
      converged.push(flag);
  });
  return converged;
}

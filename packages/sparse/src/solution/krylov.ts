/** Conjugate gradients and CGS (Sonneveld, 1989), preconditioned by the factors M of an earlier matrix. */
import { addScaled, conjugateFor, dot, norm2, scale } from '@mathkern/blas/internal';
import { div, neg, type Scalar, Vector } from '@mathkern/core/internal';
import type { RowMatrix } from '../storage/pattern.js';
import { addProduct } from '../storage/row-matrix.js';
import type { Decomposition } from './decomposition.js';

const MOST_STEPS = 150;

/** A preconditioned residual that grows by this factor has lost half the digits. */
const WILD_GROWTH = 1e8;

export type KrylovMethod = 'cg' | 'cgs';

export interface Outcome {
  readonly steps: number;
  readonly failure: 'fluctuating' | 'slow' | 'limit' | null;
}

const valuesOf = (x: Vector): Float64Array => x.data as Float64Array;
const clone = (x: Vector): Vector => Vector.of(x.precision, x.data.slice());

/** y ← x + β·y. */
function blend(x: Vector, beta: Scalar, y: Vector): void {
  scale(beta, y);
  addScaled(1, x, y);
}

class Iteration {
  constructor(
    private readonly a: RowMatrix,
    private readonly decomposition: Decomposition,
  ) {}

  times(x: Vector): Vector {
    const y = Vector.zeros(x.precision, x.length);
    addProduct(this.a, x.precision.parts, 1, valuesOf(x), valuesOf(y));
    return y;
  }

  precondition(r: Vector): Vector {
    const z = clone(r);
    this.decomposition.solveInPlace([valuesOf(z)]);
    return z;
  }

  /** Each method improves x step by step, from r = b − A·x and z = M⁻¹·r, and yields ‖M⁻¹·r‖. */
  *cg(x: Vector, r: Vector, z: Vector): Generator<number, never> {
    const form = (u: Vector, v: Vector): Scalar =>
      dot(conjugateFor(this.decomposition.factors.rules.symmetry, u), v);
    const direction = z;
    for (let rho = form(r, z); ; ) {
      const image = this.times(direction);
      const alpha = div(rho, form(direction, image));
      addScaled(alpha, direction, x);
      addScaled(neg(alpha), image, r);
      const preconditioned = this.precondition(r);
      yield norm2(preconditioned);
      const next = form(r, preconditioned);
      blend(preconditioned, div(next, rho), direction);
      rho = next;
    }
  }

  *cgs(x: Vector, _: Vector, z: Vector): Generator<number, never> {
    const shadow = clone(z).conjugate();
    const direction = clone(z);
    for (let u = clone(z), rho = dot(shadow, z); ; ) {
      const q = this.precondition(this.times(direction));
      const alpha = div(rho, dot(shadow, q));
      blend(u, neg(alpha), q);
      addScaled(1, q, u);
      addScaled(alpha, u, x);
      addScaled(neg(alpha), this.precondition(this.times(u)), z);
      yield norm2(z);
      const next = dot(shadow, z);
      const beta = div(next, rho);
      rho = next;
      u = clone(z);
      addScaled(beta, q, u);
      blend(q, beta, direction);
      blend(u, beta, direction);
    }
  }
}

/** Overwrites the zeros in `solution` with an x for which ‖M⁻¹·(b − A·x)‖ ≤ tolerance·‖M⁻¹·b‖. */
export function iterate(
  method: KrylovMethod,
  a: RowMatrix,
  decomposition: Decomposition,
  b: Float64Array,
  solution: Float64Array,
  tolerance: number,
): Outcome {
  const iteration = new Iteration(a, decomposition);
  const x = Vector.of(a.precision, solution);
  let [steps, first] = [0, 0];
  // The recurrences drift from the true residual, so convergence is confirmed on a fresh one.
  for (;;) {
    const r = Vector.of(a.precision, b.slice());
    addScaled(-1, iteration.times(x), r);
    const z = iteration.precondition(r);
    let size = norm2(z);
    if (steps === 0) first = size;
    if (!Number.isFinite(size)) return { steps, failure: 'fluctuating' };
    if (size <= tolerance * first) return { steps, failure: null };
    for (const sizes = iteration[method](x, r, z); size > tolerance * first; ) {
      if (steps === MOST_STEPS) return { steps, failure: 'limit' };
      size = sizes.next().value;
      steps++;
      if (!(size <= WILD_GROWTH * first)) return { steps, failure: 'fluctuating' };
      if (steps === MOST_STEPS / 2 && size > Math.sqrt(tolerance) * first)
        return { steps, failure: 'slow' };
    }
  }
}

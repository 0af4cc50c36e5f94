/** What the two-sided reductions share: products with one vector, and updates that wait for a panel's end. */
import type { Band } from '@mathkern/blas/internal';
import type { Scalar } from '@mathkern/core/internal';
import { neg } from '@mathkern/core/internal';
import { Distributed } from '../layout/matrix.js';
import { redistribute, rowsOn } from '../layout/redistribute.js';
import { addScaled } from '../pblas/elementwise.js';
import { addLocalProduct, partialProduct } from '../pblas/product.js';

/** A·x as a panel along the rows of A, which is zero outside `band`. */
export async function timesVector(
  a: Distributed,
  x: Distributed,
  band?: Band,
): Promise<Distributed> {
  const y = partialProduct(a, await rowsOn(a.colAxis, x), band);
  await a.colAxis.team.sum(y.local);
  return y;
}

/** y += α·A·x. */
export async function addTimesVector(
  alpha: Scalar,
  a: Distributed,
  x: Distributed,
  y: Distributed,
  band?: Band,
): Promise<void> {
  if (a.size > 0) await addScaled(alpha, await timesVector(a, x, band), 1, y);
}

/**
 * The matrix A − L·Rᴴ, where L is a panel along the rows of A, and R one along its columns. The
 * columns of both are filled in turn; `known` says how many count so far.
 */
export class Delayed {
  constructor(
    readonly a: Distributed,
    readonly l: Distributed,
    readonly r: Distributed,
  ) {}

  static of(a: Distributed, terms: number): Delayed {
    const { precision, grid, rowAxis, colAxis } = a;
    return new Delayed(
      a,
      Distributed.zeros(precision, grid, rowAxis, terms),
      Distributed.zeros(precision, grid, colAxis, terms),
    );
  }

  adjoint(): Delayed {
    return new Delayed(this.a.adjoint(), this.r, this.l);
  }

  /** The part from row i and column j on. */
  from(i: number, j: number): Delayed {
    return new Delayed(this.a.block(i, j), this.l.rowRange(i), this.r.rowRange(j));
  }

  /** Writes the first column to the next free column of L, and gives that. */
  async loadFirstColumn(known: number): Promise<Distributed> {
    const column = this.l.column(known);
    await redistribute(this.a.column(0), column);
    await addTimesVector(
      -1,
      this.l.colRange(0, known),
      this.r.row(0, 0, known).conjugate(),
      column,
    );
    return column;
  }

  /** y −= α·L·Rᴴ·x. */
  async subtractDelayed(
    known: number,
    alpha: Scalar,
    x: Distributed,
    y: Distributed,
  ): Promise<void> {
    if (known === 0) return;
    const overlap = await timesVector(this.r.colRange(0, known).adjoint(), x);
    await addTimesVector(neg(alpha), this.l.colRange(0, known), overlap, y);
  }

  /** A ← A − L·Rᴴ, inside `band` if one is given. No communication. */
  settle(band?: Band): void {
    addLocalProduct(-1, this.l.local, this.r.local.adjoint(), this.a, band);
  }
}

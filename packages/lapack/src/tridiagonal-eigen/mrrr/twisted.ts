/** Eigenvectors of L·D·Lᵀ from twisted factorizations, which meet at one row from both ends. */
import type { Block } from '../tridiagonal.js';
import { nonzeroPivot, type Representation } from './representation.js';

/** (L·D·Lᵀ − shift)·z = pivot·e_row, where z[row] = 1. */
export interface Twist {
  readonly row: number;
  readonly pivot: number;
  /** The number of eigenvalues below the shift. */
  readonly below: number;
}

/** The rows in which z is not zero, and ‖z‖². */
export interface Support extends Block {
  readonly squaredNorm: number;
}

export class TwistedFactorization {
  readonly z: Float64Array;
  /** The multipliers of the transforms from the top and from the bottom, and what each carries. */
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly fromTop: Float64Array;
  private readonly fromBottom: Float64Array;

  constructor(order: number) {
    [this.z, this.lower, this.upper, this.fromTop, this.fromBottom] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(order),
    );
  }

  /** Factors the submatrix in `rows`, twisted at that row of `search` which has the least pivot. */
  factor(factors: Representation, shift: number, rows: Block, search: Block): Twist {
    const { d, l, ld, lld } = factors;
    const { lower, upper, fromTop, fromBottom } = this;
    const [downs, ups] = [search.to - 1 - rows.from, rows.to - 1 - search.from];
    let down = rows.from > 0 ? lld[rows.from - 1] : 0;
    let up = d[rows.to - 1] - shift;
    fromTop[rows.from] = down;
    fromBottom[rows.to - 1] = up;
    // The stationary and the progressive transform share a loop, so that their divisions overlap.
    for (let k = 0; k < downs || k < ups; k++) {
      if (k < downs) {
        const i = rows.from + k;
        const carried = down - shift;
        const multiplier = ld[i] / nonzeroPivot(d[i] + carried, d[i]);
        down = carried * l[i] * multiplier;
        lower[i] = multiplier;
        fromTop[i + 1] = down;
      }
      if (k < ups) {
        const i = rows.to - 2 - k;
        const ratio = d[i] / nonzeroPivot(lld[i] + up, lld[i]);
        up = up * ratio - shift;
        upper[i] = l[i] * ratio;
        fromBottom[i] = up;
      }
    }

    let row = search.from;
    let least = Infinity;
    for (let i = search.from; i < search.to; i++) {
      const size = Math.abs(fromTop[i] + fromBottom[i]);
      if (size < least) {
        least = size;
        row = i;
      }
    }
    const pivot = fromTop[row] + fromBottom[row];
    let below = pivot < 0 ? 1 : 0;
    for (let i = rows.from; i < row; i++) below += +(d[i] + (fromTop[i] - shift) <= 0);
    for (let i = row; i < rows.to - 1; i++) below += +(lld[i] + fromBottom[i + 1] <= 0);
    return { row, pivot, below };
  }

  /** Fills z outwards from `row`, until what is left out would add less than `negligible` to the residual. */
  solve({ ld }: Representation, row: number, rows: Block, negligible: number): Support {
    const { z, lower, upper } = this;
    let squaredNorm = 1;
    let [from, to] = [row, row + 1];
    z[row] = 1;
    for (let known = 1; from > rows.from; from--) {
      const next = -lower[from - 1] * known;
      if ((Math.abs(next) + Math.abs(known)) * Math.abs(ld[from - 1]) <= negligible) break;
      z[from - 1] = next;
      squaredNorm += next * next;
      known = next;
    }
    for (let known = 1; to < rows.to; to++) {
      const next = -upper[to - 1] * known;
      if ((Math.abs(next) + Math.abs(known)) * Math.abs(ld[to - 1]) <= negligible) break;
      z[to] = next;
      squaredNorm += next * next;
      known = next;
    }
    return { from, to, squaredNorm };
  }
}

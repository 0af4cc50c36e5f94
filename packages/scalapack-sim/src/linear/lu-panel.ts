/** LU with partial pivoting of a panel whose rows are dealt over a team. */
import { indexOfMaxAbs1, multiply, solveTriangular, unitLower } from '@mathkern/blas/internal';
import {
  abs1,
  D,
  isZero,
  type Matrix,
  type NumericArray,
  type Precision,
  staged,
  transfer,
  Vector,
  Z,
} from '@mathkern/core/internal';
import { factorLU } from '@mathkern/lapack/internal';
import { largerRecord } from '../grid/extremes.js';
import { move } from '../grid/packing.js';
import type { Distributed } from '../layout/matrix.js';
import { assign } from '../layout/redistribute.js';
import { ABSENT, recordSize } from '../pblas/reductions.js';
import { divideBy } from './unpivoted.js';

/**
 * One reduction both finds a pivot and exchanges the rows. Its record has the size and index of the
 * best candidate, that candidate's row, and the row that it is to replace.
 */
class PivotRecord {
  readonly numbers: Float64Array;
  readonly candidate: Vector;
  readonly displaced: Vector;
  private readonly split: number;

  constructor({ isComplex, parts }: Precision, width: number) {
    this.split = 2 + width * parts;
    this.numbers = new Float64Array(this.split + width * parts);
    this.candidate = Vector.of(isComplex ? Z : D, this.numbers.subarray(2, this.split));
    this.displaced = Vector.of(isComplex ? Z : D, this.numbers.subarray(this.split));
  }

  /** Only one member has a displaced row; the others give zeros. */
  readonly join = (earlier: NumericArray, later: NumericArray): NumericArray => {
    const joined = largerRecord(earlier, later).slice();
    for (let i = this.split; i < joined.length; i++) joined[i] = earlier[i] + later[i];
    return joined;
  };
}

class PanelFactorization {
  zeroPivot = 0;
  private readonly record: PivotRecord;

  /** @param top gets the pivot rows, on every member */
  constructor(
    private readonly a: Distributed,
    private readonly top: Matrix,
    private readonly pivots: Int32Array,
  ) {
    this.record = new PivotRecord(a.precision, a.cols);
  }

  /** Halves the columns (Toledo, 1997). All members hold the pivot rows, so only pivoting communicates. */
  async factor(from: number, to: number): Promise<void> {
    if (to - from === 1) return this.eliminateColumn(from);
    const middle = (from + to) >> 1;
    await this.factor(from, middle);
    const { a11, a12 } = this.top
      .block(from, from, to - from, to - from)
      .splitDiagonal(middle - from);
    const below = this.a.local.rowRange(this.a.rowAxis.before(middle));
    solveTriangular(unitLower(a11), a12);
    multiply(-1, below.colRange(from, middle), a12, 1, below.colRange(middle, to));
    await this.factor(middle, to);
  }

  private async eliminateColumn(j: number): Promise<void> {
    const { rowAxis, local } = this.a;
    const { numbers, candidate, displaced, join } = this.record;
    const start = rowAxis.before(j);
    numbers.fill(0);
    numbers[0] = ABSENT;
    if (start < local.rows) {
      const best = start + indexOfMaxAbs1(local.column(j, start));
      numbers.set([recordSize(abs1(local.get(best, j))), rowAxis.global(best)]);
      transfer(local.row(best), candidate);
    }
    if (rowAxis.owns(j)) transfer(local.row(start), displaced);
    await rowAxis.team.combine(Vector.of(D, numbers), join);

    const chosen = numbers[1];
    this.pivots[j] = chosen + 1;
    transfer(candidate, this.top.row(j));
    if (rowAxis.owns(chosen)) transfer(displaced, local.row(rowAxis.before(chosen)));
    const pivot = this.top.get(j, j);
    if (isZero(pivot)) this.zeroPivot ||= j + 1;
    else divideBy(pivot, local.column(j, rowAxis.before(j + 1)));
  }
}

/**
 * Factors a panel with no more columns than rows. Every member gets its leading square in `top`.
 *
 * @returns 0, or the position from 1 of the first zero pivot.
 */
export async function factorPanel(
  a: Distributed,
  top: Matrix,
  pivots: Int32Array,
): Promise<number> {
  a.grid.charge(a.precision, (a.cols ** 2 / 2) * Math.max(0, a.local.rows - a.cols / 3));
  if (a.rowAxis.team.size === 1) {
    const zeroPivot = staged([], [a.local], (panel) => factorLU(panel, pivots));
    move(a.local.rowRange(0, a.cols), top);
    return zeroPivot;
  }
  const factorization = new PanelFactorization(a, top, pivots);
  await factorization.factor(0, a.cols);
  assign(top, a.rowRange(0, a.cols));
  return factorization.zeroPivot;
}

/** Arguments that several of the linear solvers share. */
import { ArgumentError, type Checker, INT32, realOf, Vector } from '@mathkern/core/internal';
import type { Distributed } from '../../layout/matrix.js';
import { assign, replicate, replicateVector } from '../../layout/redistribute.js';
import type { Solution } from '../../linear/refinement.js';
import type { Descriptor, DistributedChecker, Operand } from '../checker.js';

/** Whether a check that needs other ranks' data passes on all of them. */
const holdsEverywhere = async ({ grid }: Distributed, holds: boolean): Promise<boolean> =>
  (await grid.all.reduce(Number(holds), Math.min)) === 1;

/** `ipiv`, whose entries count rows of the whole array, where the algorithms count those of a submatrix. */
export class Pivots {
  /** @param offset the rows of the array above the submatrix, which has `rows` rows */
  constructor(
    private readonly check: Checker,
    private readonly stored: Distributed,
    private readonly offset: number,
    private readonly rows: number,
  ) {}

  /** Throws on all ranks if an entry is not a row of the submatrix. */
  async read(): Promise<Int32Array> {
    const entries = (await replicate(this.stored)).data as Int32Array;
    const [least, most] = [this.offset + 1, this.offset + this.rows];
    if (
      !(await holdsEverywhere(
        this.stored,
        entries.every((row) => row >= least && row <= most),
      ))
    ) {
      throw new ArgumentError(
        this.check.routine,
        'ipiv',
        `must hold indices from ${least} to ${most} on every rank`,
      );
    }
    return entries.map((row) => row - this.offset);
  }

  write(pivots: Int32Array): void {
    assign(Vector.integers(pivots.map((row) => row + this.offset)), this.stored);
  }
}

export const checkPivots = (check: DistributedChecker, ipiv: Int32Array, a: Operand): Pivots =>
  new Pivots(
    check,
    check.tiedToRows('ipiv', ipiv, a, INT32, Math.min(a.rows, a.cols)),
    a.top,
    a.rows,
  );

export type Submatrix = [data: unknown, i: number, j: number, descriptor: Descriptor];

/** B and X, with `ferr` and `berr` tied to the columns of B. */
export function checkSolution(
  check: DistributedChecker,
  n: number,
  nrhs: number,
  rightHandSides: Submatrix,
  solutions: Submatrix,
  ferr: unknown,
  berr: unknown,
): Solution {
  const submatrix = (name: string, [data, i, j, descriptor]: Submatrix): Operand =>
    check.distributed(name, data, n, nrhs, i, j, descriptor);
  const [b, x] = [submatrix('b', rightHandSides), submatrix('x', solutions)];
  const reals = realOf(check.precision);
  return {
    b,
    x,
    forwardErrors: check.tiedToCols('ferr', ferr, b, reals),
    backwardErrors: check.tiedToCols('berr', berr, b, reals),
  };
}

/** The row and column scales of a matrix, which are tied to it. One that is not needed may be null. */
export function checkScales(
  check: DistributedChecker,
  a: Operand,
  [rowName, rowData, needsRows = true]: [string, unknown, boolean?],
  [colName, colData, needsCols = true]: [string, unknown, boolean?],
): [Distributed, Distributed] {
  const reals = realOf(check.precision);
  const tied = (
    isNeeded: boolean,
    name: string,
    data: unknown,
    side: 'tiedToRows' | 'tiedToCols',
  ): Distributed =>
    isNeeded ? check[side](name, data, a, reals) : check[side](name, null, a, reals, 0);
  return [
    tied(needsRows, rowName, rowData, 'tiedToRows'),
    tied(needsCols, colName, colData, 'tiedToCols'),
  ];
}

/** Scales that have been applied. Throws on all ranks unless they are positive. */
export async function readScales(
  check: Checker,
  name: string,
  stored: Distributed,
): Promise<Vector> {
  const scales = await replicateVector(stored);
  if (
    await holdsEverywhere(
      stored,
      scales.values().every((scale) => scale > 0),
    )
  )
    return scales;
  throw new ArgumentError(check.routine, name, 'must hold positive scales on every rank');
}

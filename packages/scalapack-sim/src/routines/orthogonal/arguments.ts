/** The arguments that the routines with reflectors share. */
import type { Precision, Side } from '@mathkern/core/internal';
import {
  type Adjoint,
  checkAdjoint,
  type Factorization,
  isBackward,
  isByRows,
} from '@mathkern/lapack/internal';
import type { Distributed } from '../../layout/matrix.js';
import type { DistributedChecker, Operand } from '../checker.js';

/** `or…` for a real precision, and `un…` for a complex one. */
export const unitaryName = ({ isComplex }: Precision, ending: string): string =>
  (isComplex ? 'un' : 'or') + ending;

/** The τ of `count` reflectors of a factorization, in the order of `viewAsQR`. */
export function checkTau(
  check: DistributedChecker,
  name: string,
  data: unknown,
  kind: Factorization,
  a: Operand,
  count = Math.min(a.rows, a.cols),
): Distributed {
  const from = isBackward(kind) ? (isByRows(kind) ? a.rows : a.cols) - count : 0;
  const tau = isByRows(kind)
    ? check.tiedToRows(name, data, a, check.precision, from + count, from)
    : check.tiedToCols(name, data, a, check.precision, from + count, from);
  return isBackward(kind) ? tau.reverseRows() : tau;
}

/** Checks the size of C in op(Q)·C or C·op(Q). From the right, Q acts on Cᴴ in the other sense. */
export function checkSides(
  check: DistributedChecker,
  isLeft: boolean,
  isAdjoint: boolean,
  m: number,
  n: number,
) {
  check.size('m', m);
  check.size('n', n);
  return {
    order: isLeft ? m : n,
    isAdjoint: isAdjoint === isLeft,
    facing: (c: Distributed): Distributed => (isLeft ? c : c.adjoint()),
  };
}

/** The same, with the options that come before the size. */
export function checkProduct(
  check: DistributedChecker,
  side: Side,
  trans: Adjoint,
  m: number,
  n: number,
) {
  return checkSides(
    check,
    check.option('side', side, 'LR') === 'L',
    checkAdjoint(check, trans),
    m,
    n,
  );
}

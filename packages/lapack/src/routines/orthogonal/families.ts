/** What the routines for QR, LQ, QL, RQ and RZ share, blocked or not. */
import {
  type Checker,
  checker,
  type FloatArray,
  type Matrix,
  type Option,
  type Precision,
  type Side,
  staged,
  type Vector,
} from '@mathkern/core/internal';
import { applyReflectors, generateReflectorProduct } from '../../householder/product.js';
import {
  type Factorization,
  factorQR,
  isByRows,
  multiplyByQ,
  viewAsQR,
} from '../../orthogonal/qr.js';
import type { Info } from '../results.js';

/** The checker of `?or…` for a real precision, and of `?un…` for a complex one. */
const unitaryChecker = (precision: Precision, ending: string): Checker =>
  checker(precision, (precision.isComplex ? 'un' : 'or') + ending);

/** Whether `trans` asks for the adjoint: by 'T' in a real routine, and by 'C' in a complex one. */
export const checkAdjoint = (check: Checker, trans: unknown): boolean =>
  check.option('trans', trans, check.precision.isComplex ? 'NC' : 'NT') !== 'N';

/** 'T' for real matrices and 'C' for complex ones. */
export type Adjoint = Option<'N' | 'T' | 'C'>;

export function factorization<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  kind: Factorization,
  factor = factorQR,
) {
  const check = checker(precision, name);
  return (m: number, n: number, a: A, lda: number, tau: A): Info => {
    check.size('m', m);
    check.size('n', n);
    const matrix = check.matrix('a', a, m, n, lda);
    const scalars = check.vector('tau', tau, Math.min(m, n));
    staged([], [matrix, scalars], (x, t) => factor(...viewAsQR(kind, x, t)));
    return { info: 0 };
  };
}

export function generator<A extends FloatArray>(
  precision: Precision<A>,
  ending: string,
  kind: Factorization,
  generate = generateReflectorProduct,
) {
  const check = unitaryChecker(precision, ending);
  return (m: number, n: number, k: number, a: A, lda: number, tau: A): Info => {
    check.size('m', m);
    if (isByRows(kind)) check.integer('n', n, m);
    else check.integer('n', n, 0, m);
    check.integer('k', k, 0, Math.min(m, n));
    const matrix = check.matrix('a', a, m, n, lda);
    const scalars = check.vector('tau', tau, k);
    staged([scalars], [matrix], (t, x) => generate(...viewAsQR(kind, x, t)));
    return { info: 0 };
  };
}

/** Checks the first arguments of a multiplier. From the right, it acts on Cᴴ with the other sense. */
function checkProduct(check: Checker, side: Side, trans: Adjoint, m: number, n: number, k: number) {
  const isLeft = check.option('side', side, 'LR') === 'L';
  const isAdjoint = checkAdjoint(check, trans) === isLeft;
  check.size('m', m);
  check.size('n', n);
  const order = isLeft ? m : n;
  check.integer('k', k, 0, order);
  return { order, isAdjoint, facing: (c: Matrix): Matrix => (isLeft ? c : c.adjoint()) };
}

export function multiplier<A extends FloatArray>(
  precision: Precision<A>,
  ending: string,
  kind: Factorization,
  apply = applyReflectors,
) {
  const check = unitaryChecker(precision, ending);
  return (
    side: Side,
    trans: Adjoint,
    m: number,
    n: number,
    k: number,
    a: A,
    lda: number,
    tau: A,
    c: A,
    ldc: number,
  ): Info => {
    const { order, isAdjoint, facing } = checkProduct(check, side, trans, m, n, k);
    const [rows, cols] = isByRows(kind) ? [k, order] : [order, k];
    staged(
      [check.matrix('a', a, rows, cols, lda), check.vector('tau', tau, k)],
      [check.matrix('c', c, m, n, ldc)],
      (v, t, x) => multiplyByQ(kind, v, t, facing(x), isAdjoint, apply),
    );
    return { info: 0 };
  };
}

export function multiplierByZ<A extends FloatArray>(
  precision: Precision<A>,
  ending: string,
  apply: (tails: Matrix, tau: Vector, c: Matrix, isAdjoint: boolean) => void,
) {
  const check = unitaryChecker(precision, ending);
  return (
    side: Side,
    trans: Adjoint,
    m: number,
    n: number,
    k: number,
    l: number,
    a: A,
    lda: number,
    tau: A,
    c: A,
    ldc: number,
  ): Info => {
    const { order, isAdjoint, facing } = checkProduct(check, side, trans, m, n, k);
    check.integer('l', l, 0, order - k);
    staged(
      [check.matrix('a', a, k, order, lda).colRange(order - l), check.vector('tau', tau, k)],
      [check.matrix('c', c, m, n, ldc)],
      (tails, t, x) => apply(tails, t, facing(x), isAdjoint),
    );
    return { info: 0 };
  };
}

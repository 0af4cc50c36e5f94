/**
 * Positive definite tridiagonal matrices. `d` is real, and element i of `e` ties i to i + 1. The factors
 * read as those of L·D·Lᴴ if `e` lies below the diagonal, and as those of Uᴴ·D·U if it lies above.
 */
import { copy } from '@mathkern/blas/internal';
import {
  C,
  D,
  type FloatArray,
  type Matrix,
  type Option,
  type Precision,
  S,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { PositiveTridiagonal } from '../../band/tridiagonal.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { BandColumns, type FillInArgument } from './arguments.js';

function positive(
  check: DistributedChecker,
  n: number,
  d: unknown,
  e: unknown,
  ja: number,
  desca: Descriptor,
  af?: FillInArgument,
) {
  const columns = new BandColumns(check, n, ja, desca, 2);
  const { chain } = columns;
  const [diagonal, beside] = [columns.diagonal('d', d, true), columns.diagonal('e', e)];
  return {
    columns,
    ldl: new PositiveTridiagonal(
      chain,
      diagonal,
      beside,
      columns.fillIn(chain.hasPrevious ? chain.size : 0, af),
    ),
  };
}

/** The matrix with `e` above the diagonal is the conjugate of that with `e` below it. */
const conjugatedIf =
  (isUpper: boolean, solve: (rows: Matrix) => Promise<void>) =>
  async (rows: Matrix): Promise<void> => {
    if (isUpper) copy(rows.conjugate(), rows);
    await solve(rows);
    if (isUpper) copy(rows.conjugate(), rows);
  };

/** Factors A into `d`, `e` and `af`, for `p?pttrs`. `info` > 0: A is not positive definite. */
function pttrf<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    d: A,
    e: A,
    ja: number,
    desca: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'pttrf', desca, (check) => {
      check.size('n', n);
      const { ldl } = positive(check, n, d, e, ja, desca, [af, laf]);
      return async () => ({ info: await ldl.factor() });
    });
}
export const pspttrf = /* @__PURE__ */ pttrf(S);
export const pdpttrf = /* @__PURE__ */ pttrf(D);
export const pcpttrf = /* @__PURE__ */ pttrf(C);
export const pzpttrf = /* @__PURE__ */ pttrf(Z);

/** Overwrites B with the solution of A·X = B, from the results of `p?pttrf`. `uplo` tells where `e` lay. */
function pttrs<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    n: number,
    nrhs: number,
    d: A,
    e: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'pttrs', desca, (check) => {
      const isUpper = check.option('uplo', uplo, 'UL') === 'U';
      check.size('n', n);
      check.size('nrhs', nrhs);
      const { columns, ldl } = positive(check, n, d, e, ja, desca, [af, laf]);
      const sides = columns.sides(nrhs, b, ib, descb);
      return () =>
        columns.solveFor(
          sides,
          conjugatedIf(isUpper, (rows) => ldl.solve(rows)),
        );
    });
}
export const pcpttrs = /* @__PURE__ */ pttrs(C);
export const pzpttrs = /* @__PURE__ */ pttrs(Z);

/** Overwrites B with the solution of A·X = B, from the results of `p?pttrf`. */
function realPttrs<A extends FloatArray>(precision: Precision<A>) {
  const solve = pttrs(precision);
  return (
    n: number,
    nrhs: number,
    d: A,
    e: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> => solve('L', n, nrhs, d, e, ja, desca, b, ib, descb, af, laf);
}
export const pspttrs = /* @__PURE__ */ realPttrs(S);
export const pdpttrs = /* @__PURE__ */ realPttrs(D);

/** Solves with the unit factor from `p?pttrf`, U or L as `uplo` tells, or with its adjoint. */
function pttrsv<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    trans: Option<'N' | 'C'>,
    n: number,
    nrhs: number,
    d: A,
    e: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'pttrsv', desca, (check) => {
      const isUpper = check.option('uplo', uplo, 'UL') === 'U';
      const isAdjoint = check.option('trans', trans, 'NC') === 'C';
      check.size('n', n);
      check.size('nrhs', nrhs);
      const { columns, ldl } = positive(check, n, d, e, ja, desca, [af, laf]);
      const sides = columns.sides(nrhs, b, ib, descb);
      return () =>
        columns.solveFor(
          sides,
          conjugatedIf(isUpper, (rows) => ldl.solveTriangle(isUpper !== isAdjoint, rows)),
        );
    });
}
export const pcpttrsv = /* @__PURE__ */ pttrsv(C);
export const pzpttrsv = /* @__PURE__ */ pttrsv(Z);

/** Solves with the unit factor L (`'L'`) from `p?pttrf`, or with Lᵀ (`'U'`). */
function realPttrsv<A extends FloatArray>(precision: Precision<A>) {
  const solve = pttrsv(precision);
  return (
    uplo: Uplo,
    n: number,
    nrhs: number,
    d: A,
    e: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> => solve(uplo, 'N', n, nrhs, d, e, ja, desca, b, ib, descb, af, laf);
}
export const pspttrsv = /* @__PURE__ */ realPttrsv(S);
export const pdpttrsv = /* @__PURE__ */ realPttrsv(D);

/** Solves A·X = B for a positive definite tridiagonal A, with `e` above the diagonal. Unless `info` > 0, B gets X. */
function ptsv<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    nrhs: number,
    d: A,
    e: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
  ): Promise<Info> =>
    collective(precision, 'ptsv', desca, (check) => {
      check.size('n', n);
      check.size('nrhs', nrhs);
      const { columns, ldl } = positive(check, n, d, e, ja, desca);
      const sides = columns.sides(nrhs, b, ib, descb);
      return async () =>
        columns.solveFor(
          sides,
          conjugatedIf(true, (rows) => ldl.solve(rows)),
          await ldl.factor(),
        );
    });
}
export const psptsv = /* @__PURE__ */ ptsv(S);
export const pdptsv = /* @__PURE__ */ ptsv(D);
export const pcptsv = /* @__PURE__ */ ptsv(C);
export const pzptsv = /* @__PURE__ */ ptsv(Z);

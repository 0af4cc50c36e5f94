/** Tridiagonal matrices that need no pivoting. Element i of `dl`, `d` and `du` lies in row i. */
import {
  C,
  D,
  type FloatArray,
  type Precision,
  S,
  type Transpose,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { TridiagonalLU } from '../../band/tridiagonal.js';
import { fillInLength } from '../../band/unpivoted.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { BandColumns, type FillInArgument } from './arguments.js';

function tridiagonal(
  check: DistributedChecker,
  n: number,
  [dl, d, du]: unknown[],
  ja: number,
  desca: Descriptor,
  af?: FillInArgument,
) {
  const columns = new BandColumns(check, n, ja, desca, 2);
  const { chain } = columns;
  const [below, diagonal, above] = [
    columns.diagonal('dl', dl),
    columns.diagonal('d', d),
    columns.diagonal('du', du),
  ];
  return {
    columns,
    lu: new TridiagonalLU(
      chain,
      below,
      diagonal,
      above,
      columns.fillIn(fillInLength(chain, 1, 1), af),
    ),
  };
}

/** LU without pivoting, into the diagonals and `af`, for `p?dttrs`. `info` > 0 means a zero pivot. */
function dttrf<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    dl: A,
    d: A,
    du: A,
    ja: number,
    desca: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'dttrf', desca, (check) => {
      check.size('n', n);
      const { lu } = tridiagonal(check, n, [dl, d, du], ja, desca, [af, laf]);
      return async () => ({ info: await lu.factor() });
    });
}
export const psdttrf = /* @__PURE__ */ dttrf(S);
export const pddttrf = /* @__PURE__ */ dttrf(D);
export const pcdttrf = /* @__PURE__ */ dttrf(C);
export const pzdttrf = /* @__PURE__ */ dttrf(Z);

/** Overwrites B with the solution of op(A)·X = B, from the results of `p?dttrf`. */
function dttrs<A extends FloatArray>(precision: Precision<A>) {
  return (
    trans: Transpose,
    n: number,
    nrhs: number,
    dl: A,
    d: A,
    du: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'dttrs', desca, (check) => {
      const operation = check.option('trans', trans, 'NTC');
      check.size('n', n);
      check.size('nrhs', nrhs);
      const { columns, lu } = tridiagonal(check, n, [dl, d, du], ja, desca, [af, laf]);
      const sides = columns.sides(nrhs, b, ib, descb);
      return () => columns.solveFor(sides, (rows) => lu.factors.solve(operation, rows));
    });
}
export const psdttrs = /* @__PURE__ */ dttrs(S);
export const pddttrs = /* @__PURE__ */ dttrs(D);
export const pcdttrs = /* @__PURE__ */ dttrs(C);
export const pzdttrs = /* @__PURE__ */ dttrs(Z);

/** Solves with op(L) or op(U), one factor from `p?dttrf`. */
function dttrsv<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    trans: Transpose,
    n: number,
    nrhs: number,
    dl: A,
    d: A,
    du: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'dttrsv', desca, (check) => {
      const isUpper = check.option('uplo', uplo, 'UL') === 'U';
      const operation = check.option('trans', trans, 'NTC');
      check.size('n', n);
      check.size('nrhs', nrhs);
      const { columns, lu } = tridiagonal(check, n, [dl, d, du], ja, desca, [af, laf]);
      const sides = columns.sides(nrhs, b, ib, descb);
      return () =>
        columns.solveFor(sides, (rows) => lu.factors.solveTriangle(isUpper, operation, rows));
    });
}
export const psdttrsv = /* @__PURE__ */ dttrsv(S);
export const pddttrsv = /* @__PURE__ */ dttrsv(D);
export const pcdttrsv = /* @__PURE__ */ dttrsv(C);
export const pzdttrsv = /* @__PURE__ */ dttrsv(Z);

/** Solves A·X = B without pivoting, for a tridiagonal A. Unless `info` > 0, B gets X. */
function dtsv<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    nrhs: number,
    dl: A,
    d: A,
    du: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
  ): Promise<Info> =>
    collective(precision, 'dtsv', desca, (check) => {
      check.size('n', n);
      check.size('nrhs', nrhs);
      const { columns, lu } = tridiagonal(check, n, [dl, d, du], ja, desca);
      const sides = columns.sides(nrhs, b, ib, descb);
      return async () =>
        columns.solveFor(sides, (rows) => lu.factors.solve('N', rows), await lu.factor());
    });
}
export const psdtsv = /* @__PURE__ */ dtsv(S);
export const pddtsv = /* @__PURE__ */ dtsv(D);
export const pcdtsv = /* @__PURE__ */ dtsv(C);
export const pzdtsv = /* @__PURE__ */ dtsv(Z);

/**
 * General band matrices. On P ranks, `info` = k > 0 means a zero pivot in the columns of the k-th rank,
 * or for k > P, in the (k − P)-th rank's part of the system that couples the ranks.
 */
import type { Band } from '@mathkern/blas/internal';
import {
  ArgumentError,
  C,
  type Checker,
  D,
  type FloatArray,
  type Precision,
  S,
  type Transpose,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { PivotedBandLU, pivotedFillInLength } from '../../band/pivoted.js';
import { couplingOf } from '../../band/storage.js';
import { BandLU, fillInLength } from '../../band/unpivoted.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { BandColumns, checkBandwidth, type FillInArgument } from './arguments.js';

function checkBand(check: Checker, n: number, bwl: number, bwu: number): Band {
  check.size('n', n);
  checkBandwidth(check, 'bwl', bwl, n);
  checkBandwidth(check, 'bwu', bwu, n);
  return { below: bwl, above: bwu };
}

function pivoted(
  check: DistributedChecker,
  n: number,
  band: Band,
  a: unknown,
  ja: number,
  desca: Descriptor,
  ipiv: Int32Array,
  af?: FillInArgument,
) {
  const width = band.below + band.above;
  const columns = new BandColumns(check, n, ja, desca, width, width);
  const { chain } = columns;
  const storage = columns.storage(a, 2 * width + 1);
  const pivots = check.integers('ipiv', ipiv, chain.size);
  return {
    columns,
    lu: new PivotedBandLU(
      chain,
      storage,
      band,
      pivots,
      columns.fillIn(pivotedFillInLength(chain, band), af),
    ),
  };
}

/**
 * Factors a band matrix with partial pivoting, into `a`, `ipiv` and `af`, for `p?gbtrs`. The band lies
 * below bwl + bwu rows of fill-in, so lld is 2·bwl + 2·bwu + 1 or more. `info` > 0 means a zero pivot.
 */
function gbtrf<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    bwl: number,
    bwu: number,
    a: A,
    ja: number,
    desca: Descriptor,
    ipiv: Int32Array,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'gbtrf', desca, (check) => {
      const { lu } = pivoted(check, n, checkBand(check, n, bwl, bwu), a, ja, desca, ipiv, [
        af,
        laf,
      ]);
      return async () => ({ info: await lu.factor() });
    });
}
export const psgbtrf = /* @__PURE__ */ gbtrf(S);
export const pdgbtrf = /* @__PURE__ */ gbtrf(D);
export const pcgbtrf = /* @__PURE__ */ gbtrf(C);
export const pzgbtrf = /* @__PURE__ */ gbtrf(Z);

/** Overwrites B with the solution of op(A)·X = B, from the results of `p?gbtrf`. */
function gbtrs<A extends FloatArray>(precision: Precision<A>) {
  return (
    trans: Transpose,
    n: number,
    bwl: number,
    bwu: number,
    nrhs: number,
    a: A,
    ja: number,
    desca: Descriptor,
    ipiv: Int32Array,
    b: A,
    ib: number,
    descb: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'gbtrs', desca, (check) => {
      const operation = check.option('trans', trans, 'NTC');
      const band = checkBand(check, n, bwl, bwu);
      check.size('nrhs', nrhs);
      const { columns, lu } = pivoted(check, n, band, a, ja, desca, ipiv, [af, laf]);
      const sides = columns.sides(nrhs, b, ib, descb);
      if (!lu.hasValidPivots)
        throw new ArgumentError(
          check.routine,
          'ipiv',
          'must be, with af, as the factorization left it',
        );
      return () => columns.solveFor(sides, (rows) => lu.solve(operation, rows));
    });
}
export const psgbtrs = /* @__PURE__ */ gbtrs(S);
export const pdgbtrs = /* @__PURE__ */ gbtrs(D);
export const pcgbtrs = /* @__PURE__ */ gbtrs(C);
export const pzgbtrs = /* @__PURE__ */ gbtrs(Z);

/** Solves A·X = B for a band matrix stored as for `p?gbtrf`. Unless `info` > 0, B gets X. */
function gbsv<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    bwl: number,
    bwu: number,
    nrhs: number,
    a: A,
    ja: number,
    desca: Descriptor,
    ipiv: Int32Array,
    b: A,
    ib: number,
    descb: Descriptor,
  ): Promise<Info> =>
    collective(precision, 'gbsv', desca, (check) => {
      const band = checkBand(check, n, bwl, bwu);
      check.size('nrhs', nrhs);
      const { columns, lu } = pivoted(check, n, band, a, ja, desca, ipiv);
      const sides = columns.sides(nrhs, b, ib, descb);
      return async () => columns.solveFor(sides, (rows) => lu.solve('N', rows), await lu.factor());
    });
}
export const psgbsv = /* @__PURE__ */ gbsv(S);
export const pdgbsv = /* @__PURE__ */ gbsv(D);
export const pcgbsv = /* @__PURE__ */ gbsv(C);
export const pzgbsv = /* @__PURE__ */ gbsv(Z);

function unpivoted(
  check: DistributedChecker,
  n: number,
  band: Band,
  a: unknown,
  ja: number,
  desca: Descriptor,
  af?: FillInArgument,
) {
  const { below, above } = band;
  const columns = new BandColumns(check, n, ja, desca, 2 * Math.max(below, above));
  const { chain } = columns;
  const storage = columns.storage(a, below + above + 1);
  const lu = new BandLU(
    chain,
    storage.asBand(above),
    band,
    columns.fillIn(fillInLength(chain, below, above), af),
  );
  return {
    columns,
    lu,
    factor: async () => lu.factor(await couplingOf(chain, storage, above, band)),
  };
}

/**
 * Factors a band matrix that needs no pivoting, such as a diagonally dominant one, into `a` and `af`, for
 * `p?dbtrs`. lld is bwl + bwu + 1 or more. `info` > 0 means a zero pivot.
 */
function dbtrf<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    bwl: number,
    bwu: number,
    a: A,
    ja: number,
    desca: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'dbtrf', desca, (check) => {
      const { factor } = unpivoted(check, n, checkBand(check, n, bwl, bwu), a, ja, desca, [
        af,
        laf,
      ]);
      return async () => ({ info: await factor() });
    });
}
export const psdbtrf = /* @__PURE__ */ dbtrf(S);
export const pddbtrf = /* @__PURE__ */ dbtrf(D);
export const pcdbtrf = /* @__PURE__ */ dbtrf(C);
export const pzdbtrf = /* @__PURE__ */ dbtrf(Z);

/** Overwrites B with the solution of op(A)·X = B, from the results of `p?dbtrf`. */
function dbtrs<A extends FloatArray>(precision: Precision<A>) {
  return (
    trans: Transpose,
    n: number,
    bwl: number,
    bwu: number,
    nrhs: number,
    a: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'dbtrs', desca, (check) => {
      const operation = check.option('trans', trans, 'NTC');
      const band = checkBand(check, n, bwl, bwu);
      check.size('nrhs', nrhs);
      const { columns, lu } = unpivoted(check, n, band, a, ja, desca, [af, laf]);
      const sides = columns.sides(nrhs, b, ib, descb);
      return () => columns.solveFor(sides, (rows) => lu.solve(operation, rows));
    });
}
export const psdbtrs = /* @__PURE__ */ dbtrs(S);
export const pddbtrs = /* @__PURE__ */ dbtrs(D);
export const pcdbtrs = /* @__PURE__ */ dbtrs(C);
export const pzdbtrs = /* @__PURE__ */ dbtrs(Z);

/** Solves with op(L) or op(U), one factor from `p?dbtrf`. */
function dbtrsv<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    trans: Transpose,
    n: number,
    bwl: number,
    bwu: number,
    nrhs: number,
    a: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'dbtrsv', desca, (check) => {
      const isUpper = check.option('uplo', uplo, 'UL') === 'U';
      const operation = check.option('trans', trans, 'NTC');
      const band = checkBand(check, n, bwl, bwu);
      check.size('nrhs', nrhs);
      const { columns, lu } = unpivoted(check, n, band, a, ja, desca, [af, laf]);
      const sides = columns.sides(nrhs, b, ib, descb);
      return () => columns.solveFor(sides, (rows) => lu.solveTriangle(isUpper, operation, rows));
    });
}
export const psdbtrsv = /* @__PURE__ */ dbtrsv(S);
export const pddbtrsv = /* @__PURE__ */ dbtrsv(D);
export const pcdbtrsv = /* @__PURE__ */ dbtrsv(C);
export const pzdbtrsv = /* @__PURE__ */ dbtrsv(Z);

/** Solves A·X = B without pivoting, for a band matrix stored as for `p?dbtrf`. Unless `info` > 0, B gets X. */
function dbsv<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    bwl: number,
    bwu: number,
    nrhs: number,
    a: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
  ): Promise<Info> =>
    collective(precision, 'dbsv', desca, (check) => {
      const band = checkBand(check, n, bwl, bwu);
      check.size('nrhs', nrhs);
      const { columns, lu, factor } = unpivoted(check, n, band, a, ja, desca);
      const sides = columns.sides(nrhs, b, ib, descb);
      return async () => columns.solveFor(sides, (rows) => lu.solve('N', rows), await factor());
    });
}
export const psdbsv = /* @__PURE__ */ dbsv(S);
export const pddbsv = /* @__PURE__ */ dbsv(D);
export const pcdbsv = /* @__PURE__ */ dbsv(C);
export const pzdbsv = /* @__PURE__ */ dbsv(Z);

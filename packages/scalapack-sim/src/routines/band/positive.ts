/** Positive definite band matrices, of which `a` holds the bw + 1 diagonals of one triangle. */
import {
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
import { couplingOf } from '../../band/storage.js';
import { BandCholesky, fillInLength } from '../../band/unpivoted.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { BandColumns, checkBandwidth, type FillInArgument } from './arguments.js';

function checkSizes(check: Checker, n: number, bw: number, nrhs = 0): void {
  check.size('n', n);
  checkBandwidth(check, 'bw', bw, n);
  check.size('nrhs', nrhs);
}

function positive(
  check: DistributedChecker,
  isUpper: boolean,
  n: number,
  bw: number,
  a: unknown,
  ja: number,
  desca: Descriptor,
  af?: FillInArgument,
) {
  const columns = new BandColumns(check, n, ja, desca, 2 * bw);
  const { chain } = columns;
  const storage = columns.storage(a, bw + 1);
  const band = isUpper ? { below: 0, above: bw } : { below: bw, above: 0 };
  const own = storage.asBand(band.above);
  const cholesky = new BandCholesky(
    chain,
    isUpper ? own.adjoint() : own,
    bw,
    columns.fillIn(fillInLength(chain, bw), af),
  );
  async function factor(): Promise<number> {
    const { below, above } = await couplingOf(chain, storage, band.above, band);
    return cholesky.factor(
      isUpper ? { below: above.conjugate(), above } : { below, above: below.conjugate() },
    );
  }
  return { columns, cholesky, factor };
}

/** The Cholesky factorization, into `a` and `af`, for `p?pbtrs`. `info` > 0: A is not positive definite. */
function pbtrf<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    n: number,
    bw: number,
    a: A,
    ja: number,
    desca: Descriptor,
    af: A,
    laf: number,
  ): Promise<Info> =>
    collective(precision, 'pbtrf', desca, (check) => {
      const isUpper = check.option('uplo', uplo, 'UL') === 'U';
      checkSizes(check, n, bw);
      const { factor } = positive(check, isUpper, n, bw, a, ja, desca, [af, laf]);
      return async () => ({ info: await factor() });
    });
}
export const pspbtrf = /* @__PURE__ */ pbtrf(S);
export const pdpbtrf = /* @__PURE__ */ pbtrf(D);
export const pcpbtrf = /* @__PURE__ */ pbtrf(C);
export const pzpbtrf = /* @__PURE__ */ pbtrf(Z);

/** Overwrites B with the solution of A·X = B, from the results of `p?pbtrf`. */
function pbtrs<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    n: number,
    bw: number,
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
    collective(precision, 'pbtrs', desca, (check) => {
      const isUpper = check.option('uplo', uplo, 'UL') === 'U';
      checkSizes(check, n, bw, nrhs);
      const { columns, cholesky } = positive(check, isUpper, n, bw, a, ja, desca, [af, laf]);
      const sides = columns.sides(nrhs, b, ib, descb);
      return () => columns.solveFor(sides, (rows) => cholesky.solve('N', rows));
    });
}
export const pspbtrs = /* @__PURE__ */ pbtrs(S);
export const pdpbtrs = /* @__PURE__ */ pbtrs(D);
export const pcpbtrs = /* @__PURE__ */ pbtrs(C);
export const pzpbtrs = /* @__PURE__ */ pbtrs(Z);

/** Solves with op(U) or op(L), the factor from `p?pbtrf`. */
function pbtrsv<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    trans: Transpose,
    n: number,
    bw: number,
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
    collective(precision, 'pbtrsv', desca, (check) => {
      const isUpper = check.option('uplo', uplo, 'UL') === 'U';
      const operation = check.option('trans', trans, 'NTC');
      checkSizes(check, n, bw, nrhs);
      const { columns, cholesky } = positive(check, isUpper, n, bw, a, ja, desca, [af, laf]);
      const sides = columns.sides(nrhs, b, ib, descb);
      return () =>
        columns.solveFor(sides, (rows) => cholesky.solveTriangle(isUpper, operation, rows));
    });
}
export const pspbtrsv = /* @__PURE__ */ pbtrsv(S);
export const pdpbtrsv = /* @__PURE__ */ pbtrsv(D);
export const pcpbtrsv = /* @__PURE__ */ pbtrsv(C);
export const pzpbtrsv = /* @__PURE__ */ pbtrsv(Z);

/** Solves A·X = B for a positive definite band matrix. Unless `info` > 0, B gets X. */
function pbsv<A extends FloatArray>(precision: Precision<A>) {
  return (
    uplo: Uplo,
    n: number,
    bw: number,
    nrhs: number,
    a: A,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    descb: Descriptor,
  ): Promise<Info> =>
    collective(precision, 'pbsv', desca, (check) => {
      const isUpper = check.option('uplo', uplo, 'UL') === 'U';
      checkSizes(check, n, bw, nrhs);
      const { columns, cholesky, factor } = positive(check, isUpper, n, bw, a, ja, desca);
      const sides = columns.sides(nrhs, b, ib, descb);
      return async () =>
        columns.solveFor(sides, (rows) => cholesky.solve('N', rows), await factor());
    });
}
export const pspbsv = /* @__PURE__ */ pbsv(S);
export const pdpbsv = /* @__PURE__ */ pbsv(D);
export const pcpbsv = /* @__PURE__ */ pbsv(C);
export const pzpbsv = /* @__PURE__ */ pbsv(Z);

/** Symmetric (`sp`) and Hermitian (`hp`) indefinite matrices in packed storage. */

import type { Symmetry } from '@mathkern/blas/internal';
import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import type { Info } from '../results.js';
import { checkIndefinite } from './indefinite-storage.js';
import { copyOperand, packedTriangle } from './operands.js';
import type { ConditionEstimate } from './results.js';
import {
  checkGivenNorm,
  checkSolution,
  conditionOf,
  refine,
  solveExpertly,
  solveUnlessFailed,
  solveWith,
} from './systems.js';

/** Like `?sytrf` and `?hetrf`, in packed storage. */
function sptrf<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (uplo: Uplo, n: number, ap: A, ipiv: Int32Array): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    return {
      info: checkIndefinite(
        check,
        symmetry,
        packedTriangle(check, 'ap', ap, half, n),
        ipiv,
      ).factor(),
    };
  };
}
export const ssptrf = /* @__PURE__ */ sptrf(S, 'sptrf', 'symmetric');
export const dsptrf = /* @__PURE__ */ sptrf(D, 'sptrf', 'symmetric');
export const csptrf = /* @__PURE__ */ sptrf(C, 'sptrf', 'symmetric');
export const zsptrf = /* @__PURE__ */ sptrf(Z, 'sptrf', 'symmetric');
export const chptrf = /* @__PURE__ */ sptrf(C, 'hptrf', 'hermitian');
export const zhptrf = /* @__PURE__ */ sptrf(Z, 'hptrf', 'hermitian');

/** Overwrites B with the solution of A·X = B, from the factors of `?sptrf` or `?hptrf`. */
function sptrs<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (
    uplo: Uplo,
    n: number,
    nrhs: number,
    ap: A,
    ipiv: Int32Array,
    b: A,
    ldb: number,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const { factors } = checkIndefinite(
      check,
      symmetry,
      packedTriangle(check, 'ap', ap, half, n),
      ipiv,
    );
    return solveWith(factors, 'N', check.matrix('b', b, n, nrhs, ldb));
  };
}
export const ssptrs = /* @__PURE__ */ sptrs(S, 'sptrs', 'symmetric');
export const dsptrs = /* @__PURE__ */ sptrs(D, 'sptrs', 'symmetric');
export const csptrs = /* @__PURE__ */ sptrs(C, 'sptrs', 'symmetric');
export const zsptrs = /* @__PURE__ */ sptrs(Z, 'sptrs', 'symmetric');
export const chptrs = /* @__PURE__ */ sptrs(C, 'hptrs', 'hermitian');
export const zhptrs = /* @__PURE__ */ sptrs(Z, 'hptrs', 'hermitian');

/** Like `?sycon` and `?hecon`, in packed storage. */
function spcon<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (uplo: Uplo, n: number, ap: A, ipiv: Int32Array, anorm: number): ConditionEstimate => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const { factors } = checkIndefinite(
      check,
      symmetry,
      packedTriangle(check, 'ap', ap, half, n),
      ipiv,
    );
    checkGivenNorm(check, anorm);
    return conditionOf(factors, 'one', anorm);
  };
}
export const sspcon = /* @__PURE__ */ spcon(S, 'spcon', 'symmetric');
export const dspcon = /* @__PURE__ */ spcon(D, 'spcon', 'symmetric');
export const cspcon = /* @__PURE__ */ spcon(C, 'spcon', 'symmetric');
export const zspcon = /* @__PURE__ */ spcon(Z, 'spcon', 'symmetric');
export const chpcon = /* @__PURE__ */ spcon(C, 'hpcon', 'hermitian');
export const zhpcon = /* @__PURE__ */ spcon(Z, 'hpcon', 'hermitian');

/** Like `?syrfs` and `?herfs`, in packed storage. */
function sprfs<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (
    uplo: Uplo,
    n: number,
    nrhs: number,
    ap: A,
    afp: A,
    ipiv: Int32Array,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = packedTriangle(check, 'ap', ap, half, n);
    const factored = checkIndefinite(
      check,
      symmetry,
      packedTriangle(check, 'afp', afp, half, n),
      ipiv,
    );
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    return refine(factored.systemWith(matrix, solution));
  };
}
export const ssprfs = /* @__PURE__ */ sprfs(S, 'sprfs', 'symmetric');
export const dsprfs = /* @__PURE__ */ sprfs(D, 'sprfs', 'symmetric');
export const csprfs = /* @__PURE__ */ sprfs(C, 'sprfs', 'symmetric');
export const zsprfs = /* @__PURE__ */ sprfs(Z, 'sprfs', 'symmetric');
export const chprfs = /* @__PURE__ */ sprfs(C, 'hprfs', 'hermitian');
export const zhprfs = /* @__PURE__ */ sprfs(Z, 'hprfs', 'hermitian');

/** Like `?sytri` and `?hetri`, in packed storage. */
function sptri<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (uplo: Uplo, n: number, ap: A, ipiv: Int32Array): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    return {
      info: checkIndefinite(
        check,
        symmetry,
        packedTriangle(check, 'ap', ap, half, n),
        ipiv,
      ).invert(),
    };
  };
}
export const ssptri = /* @__PURE__ */ sptri(S, 'sptri', 'symmetric');
export const dsptri = /* @__PURE__ */ sptri(D, 'sptri', 'symmetric');
export const csptri = /* @__PURE__ */ sptri(C, 'sptri', 'symmetric');
export const zsptri = /* @__PURE__ */ sptri(Z, 'sptri', 'symmetric');
export const chptri = /* @__PURE__ */ sptri(C, 'hptri', 'hermitian');
export const zhptri = /* @__PURE__ */ sptri(Z, 'hptri', 'hermitian');

/** Like `?sysv` and `?hesv`, in packed storage. */
function spsv<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (
    uplo: Uplo,
    n: number,
    nrhs: number,
    ap: A,
    ipiv: Int32Array,
    b: A,
    ldb: number,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const stored = checkIndefinite(check, symmetry, packedTriangle(check, 'ap', ap, half, n), ipiv);
    const rhs = check.matrix('b', b, n, nrhs, ldb);
    return solveUnlessFailed(stored.factor(), stored.factors, rhs);
  };
}
export const sspsv = /* @__PURE__ */ spsv(S, 'spsv', 'symmetric');
export const dspsv = /* @__PURE__ */ spsv(D, 'spsv', 'symmetric');
export const cspsv = /* @__PURE__ */ spsv(C, 'spsv', 'symmetric');
export const zspsv = /* @__PURE__ */ spsv(Z, 'spsv', 'symmetric');
export const chpsv = /* @__PURE__ */ spsv(C, 'hpsv', 'hermitian');
export const zhpsv = /* @__PURE__ */ spsv(Z, 'hpsv', 'hermitian');

/** Like `?sysvx` and `?hesvx`, in packed storage. */
function spsvx<A extends FloatArray>(precision: Precision<A>, name: string, symmetry: Symmetry) {
  const check = checker(precision, name);
  return (
    fact: Option<'N' | 'F'>,
    uplo: Uplo,
    n: number,
    nrhs: number,
    ap: A,
    afp: A,
    ipiv: Int32Array,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): ConditionEstimate => {
    const isFactored = check.option('fact', fact, 'NF') === 'F';
    const half = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = packedTriangle(check, 'ap', ap, half, n);
    const room = packedTriangle(check, 'afp', afp, half, n);
    const stored = checkIndefinite(check, symmetry, room, ipiv);
    const solution = checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr);
    if (!isFactored) copyOperand(matrix, room);
    return solveExpertly(isFactored ? 0 : stored.factor(), stored.systemWith(matrix, solution));
  };
}
export const sspsvx = /* @__PURE__ */ spsvx(S, 'spsvx', 'symmetric');
export const dspsvx = /* @__PURE__ */ spsvx(D, 'spsvx', 'symmetric');
export const cspsvx = /* @__PURE__ */ spsvx(C, 'spsvx', 'symmetric');
export const zspsvx = /* @__PURE__ */ spsvx(Z, 'spsvx', 'symmetric');
export const chpsvx = /* @__PURE__ */ spsvx(C, 'hpsvx', 'hermitian');
export const zhpsvx = /* @__PURE__ */ spsvx(Z, 'hpsvx', 'hermitian');

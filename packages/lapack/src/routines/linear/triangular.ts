/** Triangular matrices: full (`tr`), packed (`tp`) and band (`tb`). */
import { type Operation, operate, triangleOf } from '@mathkern/blas/internal';
import {
  C,
  checker,
  D,
  type Diag,
  type FloatArray,
  type Matrix,
  type Precision,
  S,
  staged,
  type Transpose,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { triangularNorm } from '../../norms.js';
import { triangularCoefficients } from '../../systems/coefficients.js';
import { reciprocalCondition } from '../../systems/condition.js';
import { triangularFactors } from '../../systems/factors.js';
import { refineSolution, type Solution } from '../../systems/refinement.js';
import { invertTriangular } from '../../triangular/inverse.js';
import type { Info } from '../results.js';
import {
  bandTriangle,
  fullTriangle,
  packedTriangle,
  type TriangleOperand,
  triangleSource,
} from './operands.js';
import type { ConditionEstimate } from './results.js';
import { type ConditionNorm, checkConditionNorm, checkSolution } from './systems.js';

function solve(a: TriangleOperand, diag: 'N' | 'U', operation: Operation, b: Matrix): Info {
  return triangleSource(
    a,
    diag,
  )((t) => {
    const factors = triangularFactors(t);
    const info = factors.zeroPivot();
    if (info === 0) staged([], [b], (x) => factors.solve(operation, x));
    return { info };
  });
}

function condition(
  a: TriangleOperand,
  diag: 'N' | 'U',
  kind: 'one' | 'infinity',
): ConditionEstimate {
  return triangleSource(
    a,
    diag,
  )((t) => ({
    info: 0,
    rcond: reciprocalCondition(triangularFactors(t), kind, triangularNorm(kind, t)),
  }));
}

function boundErrors(
  a: TriangleOperand,
  diag: 'N' | 'U',
  operation: Operation,
  solution: Solution,
): Info {
  triangleSource(
    a,
    diag,
  )((t) =>
    staged([solution.b, solution.x], [], (b, x) =>
      refineSolution(
        triangularCoefficients(operate(operation, t)),
        triangularFactors(t),
        operation,
        { ...solution, b, x },
        0,
      ),
    ),
  );
  return { info: 0 };
}

const invert = (a: TriangleOperand, diag: 'N' | 'U'): Info => ({
  info: a.update((view) => invertTriangular(triangleOf(a.uplo, diag, view))),
});

/** Overwrites B with the solution of op(A)·X = B. `info` = i > 0: A(i, i) is zero, and B is unchanged. */
function trtrs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'trtrs');
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    const op = check.option('trans', trans, 'NTC');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    check.size('nrhs', nrhs);
    return solve(
      fullTriangle(check, 'a', a, half, n, lda),
      unit,
      op,
      check.matrix('b', b, n, nrhs, ldb),
    );
  };
}
export const strtrs = /* @__PURE__ */ trtrs(S);
export const dtrtrs = /* @__PURE__ */ trtrs(D);
export const ctrtrs = /* @__PURE__ */ trtrs(C);
export const ztrtrs = /* @__PURE__ */ trtrs(Z);

/** Like `?trtrs`, in packed storage. */
function tptrs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tptrs');
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
    n: number,
    nrhs: number,
    ap: A,
    b: A,
    ldb: number,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    const op = check.option('trans', trans, 'NTC');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    check.size('nrhs', nrhs);
    return solve(
      packedTriangle(check, 'ap', ap, half, n),
      unit,
      op,
      check.matrix('b', b, n, nrhs, ldb),
    );
  };
}
export const stptrs = /* @__PURE__ */ tptrs(S);
export const dtptrs = /* @__PURE__ */ tptrs(D);
export const ctptrs = /* @__PURE__ */ tptrs(C);
export const ztptrs = /* @__PURE__ */ tptrs(Z);

/** Like `?trtrs`, in band storage. */
function tbtrs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tbtrs');
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
    n: number,
    kd: number,
    nrhs: number,
    ab: A,
    ldab: number,
    b: A,
    ldb: number,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    const op = check.option('trans', trans, 'NTC');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    check.size('kd', kd);
    check.size('nrhs', nrhs);
    return solve(
      bandTriangle(check, 'ab', ab, half, n, kd, ldab),
      unit,
      op,
      check.matrix('b', b, n, nrhs, ldb),
    );
  };
}
export const stbtrs = /* @__PURE__ */ tbtrs(S);
export const dtbtrs = /* @__PURE__ */ tbtrs(D);
export const ctbtrs = /* @__PURE__ */ tbtrs(C);
export const ztbtrs = /* @__PURE__ */ tbtrs(Z);

/** Estimates the reciprocal condition number of a triangular matrix. */
function trcon<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'trcon');
  return (
    norm: ConditionNorm,
    uplo: Uplo,
    diag: Diag,
    n: number,
    a: A,
    lda: number,
  ): ConditionEstimate => {
    const kind = checkConditionNorm(check, norm);
    const half = check.option('uplo', uplo, 'UL');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    return condition(fullTriangle(check, 'a', a, half, n, lda), unit, kind);
  };
}
export const strcon = /* @__PURE__ */ trcon(S);
export const dtrcon = /* @__PURE__ */ trcon(D);
export const ctrcon = /* @__PURE__ */ trcon(C);
export const ztrcon = /* @__PURE__ */ trcon(Z);

/** Like `?trcon`, in packed storage. */
function tpcon<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tpcon');
  return (norm: ConditionNorm, uplo: Uplo, diag: Diag, n: number, ap: A): ConditionEstimate => {
    const kind = checkConditionNorm(check, norm);
    const half = check.option('uplo', uplo, 'UL');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    return condition(packedTriangle(check, 'ap', ap, half, n), unit, kind);
  };
}
export const stpcon = /* @__PURE__ */ tpcon(S);
export const dtpcon = /* @__PURE__ */ tpcon(D);
export const ctpcon = /* @__PURE__ */ tpcon(C);
export const ztpcon = /* @__PURE__ */ tpcon(Z);

/** Like `?trcon`, in band storage. */
function tbcon<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tbcon');
  return (
    norm: ConditionNorm,
    uplo: Uplo,
    diag: Diag,
    n: number,
    kd: number,
    ab: A,
    ldab: number,
  ): ConditionEstimate => {
    const kind = checkConditionNorm(check, norm);
    const half = check.option('uplo', uplo, 'UL');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    check.size('kd', kd);
    return condition(bandTriangle(check, 'ab', ab, half, n, kd, ldab), unit, kind);
  };
}
export const stbcon = /* @__PURE__ */ tbcon(S);
export const dtbcon = /* @__PURE__ */ tbcon(D);
export const ctbcon = /* @__PURE__ */ tbcon(C);
export const ztbcon = /* @__PURE__ */ tbcon(Z);

/** Gives the error bounds of `?gerfs` for a solution of the triangular system op(A)·X = B. X is only read. */
function trrfs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'trrfs');
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
    n: number,
    nrhs: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    const op = check.option('trans', trans, 'NTC');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = fullTriangle(check, 'a', a, half, n, lda);
    return boundErrors(matrix, unit, op, checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr));
  };
}
export const strrfs = /* @__PURE__ */ trrfs(S);
export const dtrrfs = /* @__PURE__ */ trrfs(D);
export const ctrrfs = /* @__PURE__ */ trrfs(C);
export const ztrrfs = /* @__PURE__ */ trrfs(Z);

/** Like `?trrfs`, in packed storage. */
function tprfs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tprfs');
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
    n: number,
    nrhs: number,
    ap: A,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    const op = check.option('trans', trans, 'NTC');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    check.size('nrhs', nrhs);
    const matrix = packedTriangle(check, 'ap', ap, half, n);
    return boundErrors(matrix, unit, op, checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr));
  };
}
export const stprfs = /* @__PURE__ */ tprfs(S);
export const dtprfs = /* @__PURE__ */ tprfs(D);
export const ctprfs = /* @__PURE__ */ tprfs(C);
export const ztprfs = /* @__PURE__ */ tprfs(Z);

/** Like `?trrfs`, in band storage. */
function tbrfs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tbrfs');
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
    n: number,
    kd: number,
    nrhs: number,
    ab: A,
    ldab: number,
    b: A,
    ldb: number,
    x: A,
    ldx: number,
    ferr: A,
    berr: A,
  ): Info => {
    const half = check.option('uplo', uplo, 'UL');
    const op = check.option('trans', trans, 'NTC');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    check.size('kd', kd);
    check.size('nrhs', nrhs);
    const matrix = bandTriangle(check, 'ab', ab, half, n, kd, ldab);
    return boundErrors(matrix, unit, op, checkSolution(check, n, nrhs, b, ldb, x, ldx, ferr, berr));
  };
}
export const stbrfs = /* @__PURE__ */ tbrfs(S);
export const dtbrfs = /* @__PURE__ */ tbrfs(D);
export const ctbrfs = /* @__PURE__ */ tbrfs(C);
export const ztbrfs = /* @__PURE__ */ tbrfs(Z);

/** Overwrites a triangular matrix with its inverse. `info` = i > 0: A(i, i) is zero, and A is unchanged. */
function trtri<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (uplo: Uplo, diag: Diag, n: number, a: A, lda: number): Info => {
    const half = check.option('uplo', uplo, 'UL');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    return invert(fullTriangle(check, 'a', a, half, n, lda), unit);
  };
}
export const strtri = /* @__PURE__ */ trtri(S, 'trtri');
export const dtrtri = /* @__PURE__ */ trtri(D, 'trtri');
export const ctrtri = /* @__PURE__ */ trtri(C, 'trtri');
export const ztrtri = /* @__PURE__ */ trtri(Z, 'trtri');
export const strti2 = /* @__PURE__ */ trtri(S, 'trti2');
export const dtrti2 = /* @__PURE__ */ trtri(D, 'trti2');
export const ctrti2 = /* @__PURE__ */ trtri(C, 'trti2');
export const ztrti2 = /* @__PURE__ */ trtri(Z, 'trti2');

/** Like `?trtri`, in packed storage. */
function tptri<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tptri');
  return (uplo: Uplo, diag: Diag, n: number, ap: A): Info => {
    const half = check.option('uplo', uplo, 'UL');
    const unit = check.option('diag', diag, 'NU');
    check.size('n', n);
    return invert(packedTriangle(check, 'ap', ap, half, n), unit);
  };
}
export const stptri = /* @__PURE__ */ tptri(S);
export const dtptri = /* @__PURE__ */ tptri(D);
export const ctptri = /* @__PURE__ */ tptri(C);
export const ztptri = /* @__PURE__ */ tptri(Z);

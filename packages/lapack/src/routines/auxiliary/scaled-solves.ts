import { fill, type Operation, operate, triangleOf } from '@mathkern/blas/internal';
import {
  C,
  type Checker,
  checker,
  D,
  type Diag,
  type FloatArray,
  type Option,
  type Precision,
  S,
  staged,
  type Transpose,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { addMagnitudes } from '../../magnitudes.js';
import { bandOfTriangle } from '../../norms.js';
import { solveTriangularScaled } from '../../triangular/scaled-solve.js';
import {
  bandTriangle,
  fullTriangle,
  packedTriangle,
  type TriangleOperand,
  triangleSource,
} from '../linear/operands.js';
import type { ScaledSolveResult } from '../linear/results.js';

interface Options {
  half: 'U' | 'L';
  op: Operation;
  unit: 'N' | 'U';
  hasNorms: boolean;
}

function checkOptions(
  check: Checker,
  uplo: Uplo,
  trans: Transpose,
  diag: Diag,
  normin: Option<'Y' | 'N'>,
): Options {
  return {
    half: check.option('uplo', uplo, 'UL'),
    op: check.option('trans', trans, 'NTC'),
    unit: check.option('diag', diag, 'NU'),
    hasNorms: check.option('normin', normin, 'YN') === 'Y',
  };
}

function solve(
  check: Checker,
  { op, unit, hasNorms }: Options,
  a: TriangleOperand,
  x: unknown,
  cnorm: unknown,
): ScaledSolveResult {
  const rhs = check.vector('x', x, a.order);
  const colTotals = check.reals.vector('cnorm', cnorm, a.order);
  return triangleSource(
    a,
    unit,
  )((t) => {
    if (!hasNorms) {
      fill(colTotals, 0);
      addMagnitudes(
        'abs1',
        t.matrix,
        bandOfTriangle(triangleOf(a.uplo, 'U', t.matrix, t.bandwidth)),
        { colTotals },
      );
    }
    return { info: 0, scale: staged([], [rhs], (b) => solveTriangularScaled(operate(op, t), b)) };
  });
}

/**
 * Overwrites b, in `x`, with the solution of the triangular system op(A)·x = scale·b, where `scale`
 * prevents overflow. If A is singular, it is 0 and x is a null vector. With `normin` = `'N'`, `cnorm`
 * gets the sums of |re| + |im| in the columns of A, without the diagonal; it is never read.
 */
function latrs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'latrs');
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
    normin: Option<'Y' | 'N'>,
    n: number,
    a: A,
    lda: number,
    x: A,
    cnorm: A,
  ): ScaledSolveResult => {
    const options = checkOptions(check, uplo, trans, diag, normin);
    check.size('n', n);
    return solve(check, options, fullTriangle(check, 'a', a, options.half, n, lda), x, cnorm);
  };
}
export const slatrs = /* @__PURE__ */ latrs(S);
export const dlatrs = /* @__PURE__ */ latrs(D);
export const clatrs = /* @__PURE__ */ latrs(C);
export const zlatrs = /* @__PURE__ */ latrs(Z);

/** Like `?latrs`, in packed storage. */
function latps<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'latps');
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
    normin: Option<'Y' | 'N'>,
    n: number,
    ap: A,
    x: A,
    cnorm: A,
  ): ScaledSolveResult => {
    const options = checkOptions(check, uplo, trans, diag, normin);
    check.size('n', n);
    return solve(check, options, packedTriangle(check, 'ap', ap, options.half, n), x, cnorm);
  };
}
export const slatps = /* @__PURE__ */ latps(S);
export const dlatps = /* @__PURE__ */ latps(D);
export const clatps = /* @__PURE__ */ latps(C);
export const zlatps = /* @__PURE__ */ latps(Z);

/** Like `?latrs`, in band storage. */
function latbs<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'latbs');
  return (
    uplo: Uplo,
    trans: Transpose,
    diag: Diag,
    normin: Option<'Y' | 'N'>,
    n: number,
    kd: number,
    ab: A,
    ldab: number,
    x: A,
    cnorm: A,
  ): ScaledSolveResult => {
    const options = checkOptions(check, uplo, trans, diag, normin);
    check.size('n', n);
    check.size('kd', kd);
    return solve(
      check,
      options,
      bandTriangle(check, 'ab', ab, options.half, n, kd, ldab),
      x,
      cnorm,
    );
  };
}
export const slatbs = /* @__PURE__ */ latbs(S);
export const dlatbs = /* @__PURE__ */ latbs(D);
export const clatbs = /* @__PURE__ */ latbs(C);
export const zlatbs = /* @__PURE__ */ latbs(Z);

import {
  type Checker,
  checker,
  D,
  type FloatArray,
  type Precision,
  rounded,
  S,
} from '@mathkern/core/internal';
import {
  factorShifted,
  solveShifted,
  solveShiftedTransposed,
} from '../../tridiagonal-eigen/shifted-lu.js';
import { largestOf } from '../../tridiagonal-eigen/tridiagonal.js';
import type { Info } from '../results.js';

function checkDiagonals(check: Checker, n: number, a: unknown, b: unknown, c: unknown) {
  return {
    diagonal: check.vector('a', a, n).values(),
    above: check.vector('b', b, n - 1).values(),
    below: check.vector('c', c, n - 1).values(),
  };
}

/**
 * T − λ·I = P·L·U for the tridiagonal T with diagonal `a`, superdiagonal `b` and subdiagonal `c`.
 * `a`, `b` and `d` get the diagonals of U, and `c` the multipliers. `exchanges` (the manual's `in`) gets
 * 1 for each exchange of rows, and last the position of the first pivot that is small by `tol`, or 0.
 */
function lagtf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lagtf');
  return (
    n: number,
    a: A,
    lambda: number,
    b: A,
    c: A,
    tol: number,
    d: A,
    exchanges: Int32Array,
  ): Info => {
    check.size('n', n);
    check.vector('a', a, n);
    check.real('lambda', lambda);
    const diagonals = checkDiagonals(check, n, a, b, c);
    check.real('tol', tol);
    const lu = {
      ...diagonals,
      fill: check.vector('d', d, n - 2).values(),
      exchanges: check.integers('in', exchanges, n),
    };
    if (n > 0) exchanges[n - 1] = factorShifted(lu, lambda, Math.max(tol, precision.roundoff));
    return { info: 0 };
  };
}
export const slagtf = /* @__PURE__ */ lagtf(S);
export const dlagtf = /* @__PURE__ */ lagtf(D);

/**
 * Overwrites y with the solution of (T − λ·I)·x = y (`job` = ±1) or of the transposed system (±2), from
 * the factors of `?lagtf`. Where an element would overflow, a positive `job` stops with its position
 * in `info`, and a negative one moves the pivot by `tol` or, if that is not positive, by u·max|U|.
 */
function lagts<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lagts');
  return (
    job: 1 | -1 | 2 | -2,
    n: number,
    a: A,
    b: A,
    c: A,
    d: A,
    exchanges: Int32Array,
    y: A,
    tol: number,
  ): Info & { tol: number } => {
    if (![1, -1, 2, -2].includes(job)) check.fail('job', '1, -1, 2 or -2', job);
    check.size('n', n);
    const lu = {
      ...checkDiagonals(check, n, a, b, c),
      fill: check.vector('d', d, n - 2).values(),
      exchanges: check.integers('in', exchanges, n),
    };
    const rhs = check.vector('y', y, n).values();
    check.real('tol', tol);
    let nudge = tol;
    if (job < 0 && !(tol > 0) && n > 0) {
      const largest = Math.max(largestOf(lu.diagonal), largestOf(lu.above), largestOf(lu.fill));
      nudge = rounded(precision, precision.roundoff * largest) || precision.roundoff;
    }
    const solve = Math.abs(job) === 1 ? solveShifted : solveShiftedTransposed;
    return {
      info: solve(lu, rhs, { tiny: precision.tiny, nudge: job < 0 ? nudge : 0 }),
      tol: nudge,
    };
  };
}
export const slagts = /* @__PURE__ */ lagts(S);
export const dlagts = /* @__PURE__ */ lagts(D);

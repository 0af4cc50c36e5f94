/** The steps of dqds. Row k of side `pp` has q at z[4k − 4 + pp] and e at z[4k − 2 + pp], with k from 1. */
import {
  type Checker,
  checker,
  D,
  type FloatArray,
  type Precision,
  rounded,
  S,
} from '@mathkern/core/internal';
import { floats } from '../../svd/bidiagonal.js';
import { chooseShift } from '../../svd/dqds/shift.js';
import { DqdsIteration } from '../../svd/dqds/step.js';
import { dqdsTransform, type QdSegment, qAt, unknownPivots } from '../../svd/dqds/transform.js';
import { dqdsSingularValues, qdEigenvalues } from '../../svd/dqds/values.js';
import type { Info } from '../results.js';

/** The least pivot d of a transform, also without its last one or two, and the last three. */
export type DqdsPivots = Record<'dmin' | 'dmin1' | 'dmin2' | 'dn' | 'dnm1' | 'dnm2', number>;

export type DqdsStep = Record<
  'n0' | 'dmin' | 'sigma' | 'desig' | 'qmax' | 'nfail' | 'iter' | 'ndiv' | 'ttype',
  number
>;

const NOT_CONVERGED = 2;

const total = (values: FloatArray): number =>
  new Float64Array(values).reduce((sum, x) => sum + x, 0);

function checkSegment(check: Checker, i0: number, n0: number, z: unknown, pp: number): QdSegment {
  check.integer('i0', i0, 1);
  check.integer('n0', n0, i0);
  const array = floats(check.vector('z', z, 4 * n0));
  check.integer('pp', pp, 0, 1);
  return { z: array, first: i0 - 1, last: n0 - 1, side: pp };
}

function checkReals(check: Checker, values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) check.real(name, value);
}

function transformed(precision: Precision, segment: QdSegment, shift: number): DqdsPivots {
  const pivots = unknownPivots();
  dqdsTransform(segment, shift, pivots);
  const [dmin, dmin1, dmin2, dn, dnm1, dnm2] = [...pivots.least, ...pivots.last].map((d) =>
    rounded(precision, d),
  );
  return { dmin, dmin1, dmin2, dn, dnm1, dnm2 };
}

/**
 * Overwrites `d` with the singular values of the bidiagonal matrix in `d` and `e`, descending and to
 * high relative accuracy, by dqds. `info` = 2: an entry is not finite, or they did not converge.
 */
function lasq1<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasq1');
  return (n: number, d: A, e: A): Info => {
    check.size('n', n);
    const diagonal = floats(check.vector('d', d, n));
    const values = dqdsSingularValues(diagonal, floats(check.vector('e', e, n - 1)));
    if (values) diagonal.set(values);
    return { info: values ? 0 : NOT_CONVERGED };
  };
}
export const slasq1 = /* @__PURE__ */ lasq1(S);
export const dlasq1 = /* @__PURE__ */ lasq1(D);

/**
 * Overwrites the start of the qd array z = (q₁, e₁, q₂, …, qₙ) with its eigenvalues, descending. From
 * z[2n] on follow the trace and their sum and, if n > 2, the number of transforms, the divisions over
 * n² and the percentage of failed shifts. `info` = 2: an entry is not finite, or no convergence.
 */
function lasq2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasq2');
  return (n: number, z: A): Info => {
    check.size('n', n);
    const array = floats(check.vector('z', z, 4 * n));
    if (n === 0) return { info: 0 };
    const entries = new Float64Array(array.subarray(0, 2 * n - 1));
    const negative = entries.find((entry) => entry < 0);
    if (negative !== undefined) check.fail('z', 'at least 0 in each entry', negative);
    const counts = { iterations: 0, failures: 0, divisions: 0 };
    const [q, e] = [0, 1].map((parity) => entries.filter((_, at) => at % 2 === parity));
    const values = qdEigenvalues(q, e, counts);
    if (!values) return { info: NOT_CONVERGED };
    array.set(values);
    array.set([total(entries), total(values)], 2 * n);
    const { iterations, divisions, failures } = counts;
    if (n > 2)
      array.set(
        [iterations, divisions / n ** 2, (100 * failures) / Math.max(1, iterations)],
        2 * n + 2,
      );
    return { info: 0 };
  };
}
export const slasq2 = /* @__PURE__ */ lasq2(S);
export const dlasq2 = /* @__PURE__ */ lasq2(D);

/**
 * One step of dqds on rows `i0` to `n0`. Eigenvalues that have converged go to z[4k − 4] and lower
 * `n0`; the other rows are shifted and transformed onto side 1 − `pp`. `sigma` + `desig` is the sum of
 * the shifts. Pass each step the results of the last, and zeros at first. `ieee` has no effect.
 */
function lasq3<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasq3');
  return (
    i0: number,
    n0: number,
    z: A,
    pp: number,
    dmin: number,
    sigma: number,
    desig: number,
    qmax: number,
    nfail: number,
    iter: number,
    ndiv: number,
    ieee: boolean,
    ttype: number,
  ): DqdsStep => {
    const segment = checkSegment(check, i0, n0, z, pp);
    checkReals(check, { dmin, sigma, desig, qmax });
    check.size('nfail', nfail);
    check.size('iter', iter);
    check.size('ndiv', ndiv);
    check.boolean('ieee', ieee);
    check.integer('ttype', ttype);
    const counts = { iterations: iter, failures: nfail, divisions: ndiv };
    const iteration = new DqdsIteration(segment, precision.roundoff, counts);
    iteration.pivots.least[0] = dmin;
    iteration.pivots.last[0] = z[qAt(segment.last, pp)];
    iteration.shifted = sigma;
    iteration.shiftedRest = desig;
    iteration.shiftKind = ttype;
    iteration.step();
    let largest = segment.last < segment.first ? qmax : 0;
    for (let k = segment.first; k <= segment.last; k++)
      largest = Math.max(largest, z[qAt(k, segment.side)]);
    const shifted = rounded(precision, iteration.shifted);
    return {
      n0: segment.last + 1,
      dmin: rounded(precision, iteration.pivots.least[0]),
      sigma: shifted,
      desig: rounded(precision, iteration.shifted - shifted + iteration.shiftedRest),
      qmax: largest,
      nfail: counts.failures,
      iter: counts.iterations,
      ndiv: counts.divisions,
      ttype: iteration.shiftKind,
    };
  };
}
export const slasq3 = /* @__PURE__ */ lasq3(S);
export const dlasq3 = /* @__PURE__ */ lasq3(D);

/**
 * A shift `tau` just below the least eigenvalue of rows `i0` to `n0`, from the pivots of the transform
 * that made them, when the last row was `n0in`. `ttype` tells how the last shift and this were chosen.
 */
function lasq4<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasq4');
  return (
    i0: number,
    n0: number,
    z: A,
    pp: number,
    n0in: number,
    dmin: number,
    dmin1: number,
    dmin2: number,
    dn: number,
    dn1: number,
    dn2: number,
    ttype: number,
  ): { tau: number; ttype: number } => {
    const segment = checkSegment(check, i0, n0, z, pp);
    check.integer('n0in', n0in, n0);
    checkReals(check, { dmin, dmin1, dmin2, dn, dn1, dn2 });
    check.integer('ttype', ttype);
    const pivots = {
      least: Float64Array.of(dmin, dmin1, dmin2),
      last: Float64Array.of(dn, dn1, dn2),
    };
    const { value, kind } = chooseShift(segment, pivots, n0in - n0, ttype);
    return { tau: rounded(precision, value), ttype: kind };
  };
}
export const slasq4 = /* @__PURE__ */ lasq4(S);
export const dlasq4 = /* @__PURE__ */ lasq4(D);

/**
 * Transforms rows `i0` to `n0` onto side 1 − `pp` with the shift `tau`, which was too large if `dmin`
 * is negative or NaN. The least new e stands in place of the last. `ieee` has no effect.
 */
function lasq5<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasq5');
  return (i0: number, n0: number, z: A, pp: number, tau: number, ieee: boolean): DqdsPivots => {
    const segment = checkSegment(check, i0, n0, z, pp);
    check.real('tau', tau);
    check.boolean('ieee', ieee);
    return transformed(precision, segment, tau);
  };
}
export const slasq5 = /* @__PURE__ */ lasq5(S);
export const dlasq5 = /* @__PURE__ */ lasq5(D);

/** `?lasq5` with no shift. No quotient overflows or underflows on the way. */
function lasq6<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasq6');
  return (i0: number, n0: number, z: A, pp: number): DqdsPivots =>
    transformed(precision, checkSegment(check, i0, n0, z, pp), 0);
}
export const slasq6 = /* @__PURE__ */ lasq6(S);
export const dlasq6 = /* @__PURE__ */ lasq6(D);

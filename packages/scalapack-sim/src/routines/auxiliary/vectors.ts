/** Auxiliary routines on distributed vectors. Every rank of the grid gets a scalar result. */
import { copy, sumAbs1 } from '@mathkern/blas/internal';
import {
  abs,
  C,
  checker,
  D,
  type FloatArray,
  INT32,
  type Precision,
  re,
  rounded,
  S,
  Vector,
  Z,
} from '@mathkern/core/internal';
import type { ScaledSquares } from '@mathkern/lapack';
import { addScaledSquares, magnitudesOf } from '@mathkern/lapack/internal';
import type { Grid } from '../../grid/grid.js';
import { Distributed } from '../../layout/matrix.js';
import { assign, elementOf, redistribute, replicateVector } from '../../layout/redistribute.js';
import { NormEstimator } from '../../linear/condition.js';
import { rescale } from '../../linear/margins.js';
import { indexOfLargest, localVector } from '../../pblas/reductions.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { collective, collectiveNamed } from '../collective.js';
import { onVector } from '../vectors.js';

/** Conjugates a vector. */
const lacgv = <A extends FloatArray>(precision: Precision<A>) =>
  onVector(precision, `p${precision.letter}lacgv`, async ({ local }) =>
    copy(local.conjugate(), local),
  );
export const pclacgv = /* @__PURE__ */ lacgv(C);
export const pzlacgv = /* @__PURE__ */ lacgv(Z);

/** The modulus of the first element with the largest |re|, and its row or column in the whole array. */
const max1 = <A extends FloatArray>(precision: Precision<A>) =>
  onVector(precision, `p${precision.letter}max1`, async (x, first) => {
    if (x.rows === 0) return { amax: 0, indx: 0 };
    const at = await indexOfLargest(x, (value) => Math.abs(re(value)));
    return { amax: rounded(precision, abs(await elementOf(x, at, 0))), indx: first + at };
  });
export const pcmax1 = /* @__PURE__ */ max1(C);
export const pzmax1 = /* @__PURE__ */ max1(Z);

/** Overwrites the pair v1 of an element and its index with v2, if v2's element has the larger |re|. */
function combamax1<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'combamax1');
  return (v1: A, v2: A): void => {
    const [first, second] = [check.vector('v1', v1, 2), check.vector('v2', v2, 2)];
    if (Math.abs(second.real(0)) > Math.abs(first.real(0))) copy(second, first);
  };
}
export const ccombamax1 = /* @__PURE__ */ combamax1(C);
export const zcombamax1 = /* @__PURE__ */ combamax1(Z);

/** The sum of the moduli. */
const sum1 = <A extends FloatArray>(precision: Precision<A>, routine: string) =>
  onVector(precision, routine, async (x) => {
    const mine = sumAbs1(magnitudesOf('modulus', localVector(x)));
    return { asum: rounded(precision, await x.holders.reduce(mine, (a, b) => a + b)) };
  });
export const pscsum1 = /* @__PURE__ */ sum1(C, 'pscsum1');
export const pdzsum1 = /* @__PURE__ */ sum1(Z, 'pdzsum1');

/** Adds Σ |xᵢ|² to the sum scale²·sumsq, without overflow or underflow. */
function lassq<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
    scale: number,
    sumsq: number,
  ): Promise<ScaledSquares> =>
    collective(precision, 'lassq', descx, (check) => {
      check.size('n', n);
      const vector = check.distributedVector('x', x, n, ix, jx, descx, incx);
      check.real('scale', scale);
      check.real('sumsq', sumsq);
      return async () => addScaledSquares(await replicateVector(vector), { scale, sumsq });
    });
}
export const pslassq = /* @__PURE__ */ lassq(S);
export const pdlassq = /* @__PURE__ */ lassq(D);
export const pclassq = /* @__PURE__ */ lassq(C);
export const pzlassq = /* @__PURE__ */ lassq(Z);

/** x ← x / sa for a real sa, without overflow or underflow on the way. */
function rscl<A extends FloatArray>(precision: Precision<A>, routine: string) {
  return (
    n: number,
    sa: number,
    sx: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
  ): Promise<void> =>
    collectiveNamed(routine, precision, descx, (check) => {
      check.size('n', n);
      check.real('sa', sa);
      const vector = check.distributedVector('x', sx, n, ix, jx, descx, incx);
      return () => rescale(vector, sa, 1);
    });
}
export const psrscl = /* @__PURE__ */ rscl(S, 'psrscl');
export const pdrscl = /* @__PURE__ */ rscl(D, 'pdrscl');
export const pcsrscl = /* @__PURE__ */ rscl(C, 'pcsrscl');
export const pzdrscl = /* @__PURE__ */ rscl(Z, 'pzdrscl');

/**
 * Gives every rank in `byall` the n elements of a vector that is tied to the columns (`p?lared1d`) or the
 * rows (`p?lared2d`) of an array. ia and ja must be 1.
 */
function lared<A extends FloatArray>(precision: Precision<A>, family: 'lared1d' | 'lared2d') {
  return (n: number, ia: number, ja: number, desc: Descriptor, tied: A, byall: A): Promise<void> =>
    collective(precision, family, desc, (check) => {
      check.size('n', n);
      check.integer('ia', ia, 1, 1);
      check.integer('ja', ja, 1, 1);
      const { grid, rowAxis, colAxis } = check.layout('desc', desc);
      const [name, axis] = family === 'lared1d' ? ['bycol', colAxis] : ['byrow', rowAxis];
      check.integer('n', n, 0, axis.length);
      const from = check.tied(name, tied, precision, grid, axis, 0, n);
      const to = Distributed.replicated(grid, check.vector('byall', byall, n).asColumn());
      return () => redistribute(from, to);
    });
}
export const pslared1d = /* @__PURE__ */ lared(S, 'lared1d');
export const pdlared1d = /* @__PURE__ */ lared(D, 'lared1d');
export const pslared2d = /* @__PURE__ */ lared(S, 'lared2d');
export const pdlared2d = /* @__PURE__ */ lared(D, 'lared2d');

export interface EstimateStep {
  est: number;
  /** 0 at the end. Otherwise overwrite x with A·x (1) or Aᴴ·x (2), and call again. */
  kase: number;
}

/** The estimate in progress on each grid. */
const estimators = /* @__PURE__ */ new WeakMap<Grid, NormEstimator>();

function estimateStep(
  check: DistributedChecker,
  v: Distributed,
  x: Distributed,
  signs: Distributed | null,
  est: number,
  kase: number,
) {
  check.real('est', est);
  check.integer('kase', kase, 0, 2);
  const estimator = kase === 0 ? new NormEstimator(x.precision, x.rows) : estimators.get(x.grid);
  if (estimator?.image.length !== x.rows || estimator.image.precision !== x.precision) {
    return check.fail('kase', '0 at the start of an estimate', kase);
  }
  return async (): Promise<EstimateStep> => {
    if (x.rows === 0) return { est: 0, kase: 0 };
    const whole = await replicateVector(x);
    const operation = estimator.advance(whole);
    if (operation) estimators.set(x.grid, estimator);
    else estimators.delete(x.grid);
    assign(whole, x);
    assign(estimator.image, v);
    if (signs && estimator.signs) assign(Vector.integers(estimator.signs), signs);
    return { est: estimator.state.estimate, kase: operation ? 1 + Number(operation === 'C') : 0 };
  };
}

/**
 * One step of an estimate of ‖A‖₁ from products with A and Aᵀ; start with `kase` = 0. At the end, v = A·w
 * with est = ‖v‖₁ / ‖w‖₁. A grid has one estimate in progress at a time.
 */
function realLacon<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    v: A,
    iv: number,
    jv: number,
    descv: Descriptor,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    isgn: Int32Array,
    est: number,
    kase: number,
  ): Promise<EstimateStep> =>
    collective(precision, 'lacon', descx, (check) => {
      check.size('n', n);
      const [image, vector] = [
        check.distributed('v', v, n, 1, iv, jv, descv),
        check.distributed('x', x, n, 1, ix, jx, descx),
      ];
      return estimateStep(
        check,
        image,
        vector,
        check.tiedToRows('isgn', isgn, vector, INT32),
        est,
        kase,
      );
    });
}
export const pslacon = /* @__PURE__ */ realLacon(S);
export const pdlacon = /* @__PURE__ */ realLacon(D);

/** Like `pdlacon`, with products by A and Aᴴ. */
function complexLacon<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    v: A,
    iv: number,
    jv: number,
    descv: Descriptor,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    est: number,
    kase: number,
  ): Promise<EstimateStep> =>
    collective(precision, 'lacon', descx, (check) => {
      check.size('n', n);
      return estimateStep(
        check,
        check.distributed('v', v, n, 1, iv, jv, descv),
        check.distributed('x', x, n, 1, ix, jx, descx),
        null,
        est,
        kase,
      );
    });
}
export const pclacon = /* @__PURE__ */ complexLacon(C);
export const pzlacon = /* @__PURE__ */ complexLacon(Z);

/** The 1-norm estimator by reverse communication. */
import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Precision,
  S,
  type Vector,
  Z,
} from '@mathkern/core/internal';
import { advanceEstimate, type EstimatorState, Stage } from '../../estimate/one-norm.js';

export interface NormEstimate {
  /** A lower bound of ‖A‖₁, which is final when `kase` is 0. */
  est: number;
  /** 1: overwrite x with A·x and call again. 2: the same with Aᴴ·x. 0: done. */
  kase: number;
}

/** With the state that the next call takes. */
export interface NormEstimateWithState extends NormEstimate {
  jmax: number;
  jump: number;
  iter: number;
}

interface Vectors {
  image: Vector;
  x: Vector;
  signs: Int32Array | null;
}

function checkVectors(check: Checker, n: number, v: unknown, x: unknown, isgn?: unknown): Vectors {
  check.integer('n', n, 1);
  return {
    image: check.vector('v', v, n),
    x: check.vector('x', x, n),
    signs: check.precision.isComplex ? null : check.integers('isgn', isgn, n),
  };
}

/** @param names of the arguments that hold `jmax`, `jump` and `iter` */
function step(
  check: Checker,
  { image, x, signs }: Vectors,
  given: NormEstimateWithState,
  names = ['jmax', 'jump', 'iter'],
): NormEstimateWithState {
  check.real('est', given.est);
  check.integer('kase', given.kase, 0, 2);
  const state: EstimatorState = { stage: Stage.idle, column: 0, trials: 0, estimate: 0 };
  if (given.kase !== 0) {
    check.integer(names[0], given.jmax, 1, x.length);
    check.integer(names[1], given.jump, Stage.mean, Stage.alternating);
    check.size(names[2], given.iter);
    Object.assign(state, {
      stage: given.jump,
      column: given.jmax - 1,
      trials: given.iter,
      estimate: given.est,
    });
  }
  advanceEstimate(state, x, image, signs);
  const kase = state.stage === Stage.idle ? 0 : state.stage === Stage.gradient ? 2 : 1;
  return {
    est: state.estimate,
    kase,
    jmax: state.column + 1,
    jump: state.stage,
    iter: state.trials,
  };
}

function stepWithSaved(
  check: Checker,
  vectors: Vectors,
  given: NormEstimate,
  isave: unknown,
): NormEstimate {
  const saved = check.integers('isave', isave, 3);
  const state = { ...given, jump: saved[0], jmax: saved[1], iter: saved[2] };
  const { est, kase, jmax, jump, iter } = step(check, vectors, state, ['isave', 'isave', 'isave']);
  saved.set([jump, jmax, iter]);
  return { est, kase };
}

/**
 * Estimates ‖A‖₁ from products that the caller makes. Start with `kase` = 0, and pass the results back
 * until it is 0 again. Then v = A·w, where `est` = ‖v‖₁ / ‖w‖₁. `isgn` and `isave` (3 entries) keep state.
 */
function realLacn2<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (
    n: number,
    v: A,
    x: A,
    isgn: Int32Array,
    est: number,
    kase: number,
    isave: Int32Array,
  ): NormEstimate => {
    return stepWithSaved(check, checkVectors(check, n, v, x, isgn), { est, kase }, isave);
  };
}
export const slacn2 = /* @__PURE__ */ realLacn2(S, 'lacn2');
export const dlacn2 = /* @__PURE__ */ realLacn2(D, 'lacn2');

/** Like `dlacn2`, for a complex matrix. */
function complexLacn2<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (n: number, v: A, x: A, est: number, kase: number, isave: Int32Array): NormEstimate => {
    return stepWithSaved(check, checkVectors(check, n, v, x), { est, kase }, isave);
  };
}
export const clacn2 = /* @__PURE__ */ complexLacn2(C, 'lacn2');
export const zlacn2 = /* @__PURE__ */ complexLacn2(Z, 'lacn2');

/** Like `?lacn2`, with the state in `jmax`, `jump` and `iter`. */
function realLacon<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (
    n: number,
    v: A,
    x: A,
    isgn: Int32Array,
    est: number,
    kase: number,
    jmax: number,
    jump: number,
    iter: number,
  ): NormEstimateWithState => {
    return step(check, checkVectors(check, n, v, x, isgn), { est, kase, jmax, jump, iter });
  };
}
export const slacon = /* @__PURE__ */ realLacon(S, 'lacon');
export const dlacon = /* @__PURE__ */ realLacon(D, 'lacon');

/** Like `?lacn2`, with the state in `jmax`, `jump` and `iter`. */
function complexLacon<A extends FloatArray>(precision: Precision<A>, name: string) {
  const check = checker(precision, name);
  return (
    n: number,
    v: A,
    x: A,
    est: number,
    kase: number,
    jmax: number,
    jump: number,
    iter: number,
  ): NormEstimateWithState => {
    return step(check, checkVectors(check, n, v, x), { est, kase, jmax, jump, iter });
  };
}
export const clacon = /* @__PURE__ */ complexLacon(C, 'lacon');
export const zlacon = /* @__PURE__ */ complexLacon(Z, 'lacon');

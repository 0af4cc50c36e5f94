import { copy } from '@mathkern/blas/internal';
import {
  type Checker,
  checker,
  D,
  type FloatArray,
  type Precision,
  rounded,
  S,
  uninitializedMatrix,
  withScratch,
} from '@mathkern/core/internal';
import { SecularEquation } from '../../secular/equation.js';
import { threePoleRootNearZero } from '../../secular/few-poles.js';
import { withRoom } from '../../symmetric-eigen/eigen.js';
import { solveUpdate } from '../../tridiagonal-eigen/divide/merge.js';
import type { Info } from '../results.js';
import { checkPoles, checkRho } from './merge-arguments.js';

/** `delta` gets the distances to the poles or, for orders 1 and 2, the unit eigenvector. */
function oneRoot(
  check: Checker,
  n: number,
  i: number,
  d: unknown,
  z: unknown,
  delta: unknown,
  rho: number,
): Info & { dlam: number } {
  check.integer('i', i, 1, n);
  const poles = checkPoles(check, 'd', d, n);
  const weights = check.vector('z', z, n).values();
  const distances = check.vector('delta', delta, n);
  checkRho(check, rho);
  return withScratch(() => {
    const equation = new SecularEquation(poles, weights, rho);
    const root = equation.root(i - 1);
    if (n === 1) distances.set(0, 1);
    else if (n === 2) equation.vectors([root], weights, distances.asColumn());
    else for (let j = 0; j < n; j++) distances.set(j, poles[j] - poles[root.origin] - root.offset);
    return {
      info: Number.isNaN(root.offset) ? 1 : 0,
      dlam: rounded(check.precision, equation.value(root)),
    };
  });
}

/**
 * Eigenvalue i of diag(d) + ρ·z·zᵀ, for strictly ascending d, ρ > 0 and a unit z without zeros. `delta`
 * gets d − λ to high relative accuracy or, if n ≤ 2, the unit eigenvector. `info` = 1: no convergence.
 */
function laed4<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laed4');
  return (n: number, i: number, d: A, z: A, delta: A, rho: number): Info & { dlam: number } => {
    check.integer('n', n, 1);
    return oneRoot(check, n, i, d, z, delta, rho);
  };
}
export const slaed4 = /* @__PURE__ */ laed4(S);
export const dlaed4 = /* @__PURE__ */ laed4(D);

/** `?laed4` for n = 2. `delta` gets the unit eigenvector. */
function laed5<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laed5');
  return (i: number, d: A, z: A, delta: A, rho: number): { dlam: number } => ({
    dlam: oneRoot(check, 2, i, d, z, delta, rho).dlam,
  });
}
export const slaed5 = /* @__PURE__ */ laed5(S);
export const dlaed5 = /* @__PURE__ */ laed5(D);

/**
 * The root `tau` of f(x) = ρ + Σ zₖ/(dₖ − x) for three ascending poles and positive z: above the middle
 * pole if `orgati`, else below it. `finit` is f(0). `info` = 1: no convergence.
 */
function laed6<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laed6');
  return (
    kniter: number,
    orgati: boolean,
    rho: number,
    d: A,
    z: A,
    finit: number,
  ): Info & { tau: number } => {
    check.integer('kniter', kniter);
    check.boolean('orgati', orgati);
    check.real('rho', rho);
    const poles = checkPoles(check, 'd', d, 3);
    const weights = check.vector('z', z, 3).values();
    if (Math.min(...weights) < 0) check.fail('z', 'free of negative values', z);
    check.real('finit', finit);
    const tau = threePoleRootNearZero(rho, poles, weights, orgati, finit);
    return { info: Number.isNaN(tau) ? 1 : 0, tau: rounded(precision, tau) };
  };
}
export const slaed6 = /* @__PURE__ */ laed6(S);
export const dlaed6 = /* @__PURE__ */ laed6(D);

/**
 * Eigenvalues `kstart` to `kstop` of diag(dlamda) + ρ·w·wᵀ, of order k, go to those places in `d`, and
 * their eigenvectors to those columns of S. Q is not used. `info` = 1: no convergence.
 */
function laed9<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laed9');
  return (
    k: number,
    kstart: number,
    kstop: number,
    n: number,
    d: A,
    q: A | null,
    ldq: number,
    rho: number,
    dlamda: A,
    w: A,
    s: A,
    lds: number,
  ): Info => {
    check.size('k', k);
    check.integer('kstart', kstart, 1, Math.max(1, k));
    check.integer('kstop', kstop, k > 0 ? kstart : 0, Math.max(1, k));
    check.integer('n', n, k);
    const values = check.vector('d', d, k).values();
    check.matrix('q', q, k, 0, ldq);
    if (k > 0) checkRho(check, rho);
    const update = {
      poles: checkPoles(check, 'dlamda', dlamda, k),
      z: check.vector('w', w, k).values(),
      rho,
    };
    const target = check.matrix('s', s, k, k, lds);
    if (k === 0) return { info: 0 };
    return withRoom(precision, k, k, () => {
      const [roots, vectors] = [new Float64Array(k), uninitializedMatrix(precision, k, k)];
      if (!solveUpdate(update, roots, vectors)) return { info: 1 };
      values.set(roots.subarray(kstart - 1, kstop), kstart - 1);
      copy(vectors.colRange(kstart - 1, kstop), target.colRange(kstart - 1, kstop));
      return { info: 0 };
    });
  };
}
export const slaed9 = /* @__PURE__ */ laed9(S);
export const dlaed9 = /* @__PURE__ */ laed9(D);

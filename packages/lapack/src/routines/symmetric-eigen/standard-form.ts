import { copy } from '@mathkern/blas/internal';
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
import { readingPacked, updatingPacked } from '../../storage/packed.js';
import { factorSplitCholesky, reduceDefiniteBand } from '../../symmetric-eigen/band-definite.js';
import { type DefiniteProblem, reduceDefinite } from '../../symmetric-eigen/definite.js';
import { withWorkingBand } from '../../symmetric-eigen/eigen.js';
import { WorkingBand } from '../../symmetric-eigen/working-band.js';
import type { Info } from '../results.js';
import { checkPacked } from '../storage.js';
import { asLower, checkHermitianBand, hermitianChecker } from './arguments.js';
import { checkBandPair, checkProblem, fullStandardForm } from './definite-arguments.js';

/**
 * Overwrites A with the standard form of A·x = λ·B·x (`itype` = 1), A·B·x = λ·x (2) or B·A·x = λ·x
 * (3). B holds the factor from `?potrf`: the result is L⁻¹·A·L⁻ᴴ or Lᴴ·A·L, with Uᴴ for L if upper.
 */
function sygst<A extends FloatArray>(precision: Precision<A>) {
  return fullStandardForm(precision, 'gst', reduceDefinite);
}
export const ssygst = /* @__PURE__ */ sygst(S);
export const dsygst = /* @__PURE__ */ sygst(D);
export const chegst = /* @__PURE__ */ sygst(C);
export const zhegst = /* @__PURE__ */ sygst(Z);

/** `?sygst` for packed storage, with the factor from `?pptrf`. */
function spgst<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'sp', 'gst');
  return (itype: DefiniteProblem, uplo: Uplo, n: number, ap: A, bp: A): Info => {
    checkProblem(check, itype);
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const matrix = checkPacked(check, 'ap', ap, triangle, n);
    readingPacked(checkPacked(check, 'bp', bp, triangle, n), (factor) =>
      updatingPacked(matrix, (a) =>
        reduceDefinite(itype, asLower(triangle, a), asLower(triangle, factor)),
      ),
    );
    return { info: 0 };
  };
}
export const sspgst = /* @__PURE__ */ spgst(S);
export const dspgst = /* @__PURE__ */ spgst(D);
export const chpgst = /* @__PURE__ */ spgst(C);
export const zhpgst = /* @__PURE__ */ spgst(Z);

/**
 * Overwrites a positive definite band matrix with its split Cholesky factor, B = Sᴴ·S, for `?sbgst`.
 * `info` = i > 0: pivot i is not positive.
 */
function pbstf<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'pbstf');
  return (uplo: Uplo, n: number, kb: number, bb: A, ldbb: number): Info => {
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('kb', kb);
    const b = checkHermitianBand(check, 'bb', bb, triangle, n, kb, ldbb);
    return withWorkingBand(b, kb, false, (band) => {
      const info = factorSplitCholesky(band.matrix, kb);
      band.write(b);
      return { info };
    });
  };
}
export const spbstf = /* @__PURE__ */ pbstf(S);
export const dpbstf = /* @__PURE__ */ pbstf(D);
export const cpbstf = /* @__PURE__ */ pbstf(C);
export const zpbstf = /* @__PURE__ */ pbstf(Z);

/**
 * Overwrites band A with Xᴴ·A·X, the standard form of A·x = λ·B·x, which has the same band. `bb` holds
 * the factor from `?pbstf`. With `vect` = 'V', `x` gets X.
 */
function sbgst<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'sb', 'gst');
  return (
    vect: Option<'N' | 'V'>,
    uplo: Uplo,
    n: number,
    ka: number,
    kb: number,
    ab: A,
    ldab: number,
    bb: A,
    ldbb: number,
    x: A | null,
    ldx: number,
  ): Info => {
    const wantsBasis = check.option('vect', vect, 'NV') === 'V';
    const [a, factor] = checkBandPair(check, uplo, [n, ka, kb, ab, ldab, bb, ldbb]);
    const basis = check.optionalMatrix(wantsBasis, 'x', x, n, n, ldx);
    withWorkingBand(a, ka, wantsBasis, (band, product) => {
      reduceDefiniteBand(band, new WorkingBand(factor, kb).matrix, kb, product);
      band.write(a);
      if (basis && product) copy(product, basis);
    });
    return { info: 0 };
  };
}
export const ssbgst = /* @__PURE__ */ sbgst(S);
export const dsbgst = /* @__PURE__ */ sbgst(D);
export const chbgst = /* @__PURE__ */ sbgst(C);
export const zhbgst = /* @__PURE__ */ sbgst(Z);

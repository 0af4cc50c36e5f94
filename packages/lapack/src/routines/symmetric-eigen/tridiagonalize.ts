import { copy, scratchCopy } from '@mathkern/blas/internal';
import {
  C,
  type Checker,
  D,
  type FloatArray,
  type Matrix,
  type Option,
  type Precision,
  S,
  type Side,
  staged,
  type Uplo,
  type Vector,
  Z,
} from '@mathkern/core/internal';
import { readingPacked } from '../../storage/packed.js';
import { tridiagonalizeBand } from '../../symmetric-eigen/band-reduction.js';
import { withWorkingBand } from '../../symmetric-eigen/eigen.js';
import {
  applyTridiagonalBasis,
  generateTridiagonalBasis,
  tridiagonalize,
} from '../../symmetric-eigen/reduction.js';
import type { Info } from '../results.js';
import { checkPacked } from '../storage.js';
import { checkHermitianBand, hermitianChecker } from './arguments.js';
import { fullReduction, inOrderOf, packedReduction } from './reduction.js';

/**
 * Reduces a symmetric or Hermitian A to real tridiagonal form, Qᴴ·A·Q = T. `d` and `e` get T; the
 * triangle of A and `tau` get the reflectors of Q, for `?orgtr` and `?ormtr`.
 */
function sytrd<A extends FloatArray>(precision: Precision<A>) {
  return fullReduction(precision, 'trd', tridiagonalize);
}
export const ssytrd = /* @__PURE__ */ sytrd(S);
export const dsytrd = /* @__PURE__ */ sytrd(D);
export const chetrd = /* @__PURE__ */ sytrd(C);
export const zhetrd = /* @__PURE__ */ sytrd(Z);

/** `?sytrd` for packed storage. `?opgtr` and `?opmtr` take the reflectors. */
function sptrd<A extends FloatArray>(precision: Precision<A>) {
  return packedReduction(precision);
}
export const ssptrd = /* @__PURE__ */ sptrd(S);
export const dsptrd = /* @__PURE__ */ sptrd(D);
export const chptrd = /* @__PURE__ */ sptrd(C);
export const zhptrd = /* @__PURE__ */ sptrd(Z);

/**
 * Reduces a symmetric or Hermitian band matrix to real tridiagonal form, Qᴴ·A·Q = T, which goes to
 * `d`, `e` and `ab`. With `vect` = 'V', `q` gets Q; with 'U', it is multiplied by Q from the right.
 */
function sbtrd<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'sb', 'trd');
  return (
    vect: Option<'N' | 'V' | 'U'>,
    uplo: Uplo,
    n: number,
    kd: number,
    ab: A,
    ldab: number,
    d: A,
    e: A,
    q: A | null,
    ldq: number,
  ): Info => {
    const job = check.option('vect', vect, 'NVU');
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    check.size('kd', kd);
    const a = checkHermitianBand(check, 'ab', ab, triangle, n, kd, ldab);
    const diagonal = check.reals.vector('d', d, n);
    const beside = check.reals.vector('e', e, n - 1);
    const basis = check.optionalMatrix(job !== 'N', 'q', q, n, n, ldq);
    withWorkingBand(a, kd, basis !== null, (band, product) => {
      if (basis && product && job === 'U') copy(basis, product);
      const t = tridiagonalizeBand(band, product);
      diagonal.values().set(t.d);
      beside.values().set(t.e);
      band.write(a);
      if (basis && product) copy(product, basis);
    });
    return { info: 0 };
  };
}
export const ssbtrd = /* @__PURE__ */ sbtrd(S);
export const dsbtrd = /* @__PURE__ */ sbtrd(D);
export const chbtrd = /* @__PURE__ */ sbtrd(C);
export const zhbtrd = /* @__PURE__ */ sbtrd(Z);

function generate(uplo: 'U' | 'L', a: Matrix, tau: Vector, q: Matrix): void {
  generateTridiagonalBasis(inOrderOf(uplo, a), inOrderOf(uplo, tau), inOrderOf(uplo, q));
}

/** Overwrites A, as `?sytrd` or `?hetrd` left it, with the n×n matrix Q. */
function orgtr<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'or', 'gtr');
  return (uplo: Uplo, n: number, a: A, lda: number, tau: A): Info => {
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const matrix = check.matrix('a', a, n, n, lda);
    staged([check.vector('tau', tau, n - 1)], [matrix], (factors, q) =>
      generate(triangle, q, factors, q),
    );
    return { info: 0 };
  };
}
export const sorgtr = /* @__PURE__ */ orgtr(S);
export const dorgtr = /* @__PURE__ */ orgtr(D);
export const cungtr = /* @__PURE__ */ orgtr(C);
export const zungtr = /* @__PURE__ */ orgtr(Z);

/** Writes to `q` the n×n matrix Q of `?sptrd` or `?hptrd`. */
function opgtr<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'op', 'gtr');
  return (uplo: Uplo, n: number, ap: A, tau: A, q: A, ldq: number): Info => {
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const packed = checkPacked(check, 'ap', ap, triangle, n);
    const factors = check.vector('tau', tau, n - 1);
    const target = check.matrix('q', q, n, n, ldq);
    readingPacked(packed, (a) => {
      generate(triangle, a, scratchCopy(factors), a);
      copy(a, target);
    });
    return { info: 0 };
  };
}
export const sopgtr = /* @__PURE__ */ opgtr(S);
export const dopgtr = /* @__PURE__ */ opgtr(D);
export const cupgtr = /* @__PURE__ */ opgtr(C);
export const zupgtr = /* @__PURE__ */ opgtr(Z);

/** Checks the arguments up to n, and gives the order of Q and the product with it. */
function basisProduct(
  check: Checker,
  side: Side,
  uplo: Uplo,
  trans: unknown,
  m: number,
  n: number,
) {
  const isLeft = check.option('side', side, 'LR') === 'L';
  const triangle = check.option('uplo', uplo, 'UL');
  const isAdjoint = check.option('trans', trans, check.precision.isComplex ? 'NC' : 'NT') !== 'N';
  check.size('m', m);
  check.size('n', n);
  const apply = (reflectors: Matrix, factors: Vector, target: Matrix): Info => {
    staged([reflectors, factors], [target], (a, tau, c) => {
      const operand = isLeft ? c : c.adjoint();
      applyTridiagonalBasis(
        inOrderOf(triangle, a),
        inOrderOf(triangle, tau),
        triangle === 'U' ? operand.reverseRows() : operand,
        isAdjoint === isLeft,
      );
    });
    return { info: 0 };
  };
  return { order: isLeft ? m : n, triangle, apply };
}

/**
 * Overwrites the m×n matrix C with op(Q)·C or C·op(Q), for the Q of `?sytrd` or `?hetrd`. `trans` is
 * 'N' or 'T' for real matrices, and 'N' or 'C' for complex ones.
 */
function ormtr<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'or', 'mtr');
  return (
    side: Side,
    uplo: Uplo,
    trans: Option<'N' | 'T' | 'C'>,
    m: number,
    n: number,
    a: A,
    lda: number,
    tau: A,
    c: A,
    ldc: number,
  ): Info => {
    const { order, apply } = basisProduct(check, side, uplo, trans, m, n);
    return apply(
      check.matrix('a', a, order, order, lda),
      check.vector('tau', tau, order - 1),
      check.matrix('c', c, m, n, ldc),
    );
  };
}
export const sormtr = /* @__PURE__ */ ormtr(S);
export const dormtr = /* @__PURE__ */ ormtr(D);
export const cunmtr = /* @__PURE__ */ ormtr(C);
export const zunmtr = /* @__PURE__ */ ormtr(Z);

/** `?ormtr` for the Q of `?sptrd` or `?hptrd`. */
function opmtr<A extends FloatArray>(precision: Precision<A>) {
  const check = hermitianChecker(precision, 'op', 'mtr');
  return (
    side: Side,
    uplo: Uplo,
    trans: Option<'N' | 'T' | 'C'>,
    m: number,
    n: number,
    ap: A,
    tau: A,
    c: A,
    ldc: number,
  ): Info => {
    const { order, triangle, apply } = basisProduct(check, side, uplo, trans, m, n);
    const packed = checkPacked(check, 'ap', ap, triangle, order);
    const factors = check.vector('tau', tau, order - 1);
    const target = check.matrix('c', c, m, n, ldc);
    return readingPacked(packed, (a) => apply(a, factors, target));
  };
}
export const sopmtr = /* @__PURE__ */ opmtr(S);
export const dopmtr = /* @__PURE__ */ opmtr(D);
export const cupmtr = /* @__PURE__ */ opmtr(C);
export const zupmtr = /* @__PURE__ */ opmtr(Z);

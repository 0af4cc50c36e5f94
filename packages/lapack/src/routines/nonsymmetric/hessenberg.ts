import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Scalar,
  type Side,
  staged,
  Z,
} from '@mathkern/core/internal';
import { applyReflectors, applyReflectorsRight, setIdentity } from '../../householder/product.js';
import {
  generateHessenbergQ,
  hessenbergReflectors,
  reduceToHessenberg,
} from '../../nonsymmetric/hessenberg.js';
import { hessenbergToSchur } from '../../nonsymmetric/qr/hessenberg-schur.js';
import type { Info } from '../results.js';
import {
  checkActiveRange,
  type EigenvalueArrays,
  hessenbergRoutine,
  takeSpectrum,
} from './arguments.js';

/**
 * Reduces the n×n matrix A to upper Hessenberg form, H = Qᴴ·A·Q. A is triangular outside rows `ilo`
 * to `ihi`, as from `?gebal`; otherwise pass 1 and n. The reflectors of Q are left below the
 * subdiagonal, and their n − 1 factors in `tau`.
 */
function gehrd<A extends FloatArray>(precision: Precision<A>) {
  return hessenbergRoutine<A>(checker(precision, 'gehrd'), reduceToHessenberg);
}
export const sgehrd = /* @__PURE__ */ gehrd(S);
export const dgehrd = /* @__PURE__ */ gehrd(D);
export const cgehrd = /* @__PURE__ */ gehrd(C);
export const zgehrd = /* @__PURE__ */ gehrd(Z);

/** Overwrites the result of `?gehrd` with its orthogonal or unitary n×n matrix Q. */
function orghr<A extends FloatArray>(precision: Precision<A>) {
  return hessenbergRoutine<A>(
    checker(precision, precision.isComplex ? 'unghr' : 'orghr'),
    generateHessenbergQ,
  );
}
export const sorghr = /* @__PURE__ */ orghr(S);
export const dorghr = /* @__PURE__ */ orghr(D);
export const cunghr = /* @__PURE__ */ orghr(C);
export const zunghr = /* @__PURE__ */ orghr(Z);

/** Overwrites the m×n matrix C with op(Q)·C or C·op(Q), for the Q that `?gehrd` left in A and `tau`. */
function ormhr<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, precision.isComplex ? 'unmhr' : 'ormhr');
  return (
    side: Side,
    trans: Option<'N' | ([T] extends [number] ? 'T' : 'C')>,
    m: number,
    n: number,
    ilo: number,
    ihi: number,
    a: A,
    lda: number,
    tau: A,
    c: A,
    ldc: number,
  ): Info => {
    const isLeft = check.option('side', side, 'LR') === 'L';
    const isAdjoint = check.option('trans', trans, precision.isComplex ? 'NC' : 'NT') !== 'N';
    check.size('m', m);
    check.size('n', n);
    const order = isLeft ? m : n;
    const range = checkActiveRange(check, order, ilo, ihi);
    const reduced = check.matrix('a', a, order, order, lda);
    const { v, factors, acted } = hessenbergReflectors(
      reduced,
      range,
      check.vector('tau', tau, order - 1),
    );
    const matrix = check.matrix('c', c, m, n, ldc);
    const target = isLeft
      ? matrix.rowRange(acted.from, acted.to)
      : matrix.colRange(acted.from, acted.to);
    const apply = isLeft ? applyReflectors : applyReflectorsRight;
    staged([v, factors], [target], (...views) => apply(...views, isAdjoint));
    return { info: 0 };
  };
}
export const sormhr = /* @__PURE__ */ ormhr(S);
export const dormhr = /* @__PURE__ */ ormhr(D);
export const cunmhr = /* @__PURE__ */ ormhr(C);
export const zunmhr = /* @__PURE__ */ ormhr(Z);

/**
 * The eigenvalues of an upper Hessenberg matrix, by multishift QR with aggressive early deflation.
 * With `job` 'S', H becomes its Schur form T, where H = U·T·Uᴴ. `compz` 'I' sets Z to U, and 'V'
 * multiplies Z by U. H is triangular outside rows `ilo` to `ihi`.
 *
 * If `info` > 0, eigenvalues `ilo` to `info` did not converge, or H is not finite; they are NaN.
 */
function hseqr<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'hseqr');
  type Rest = [z: A | null, ldz: number];
  return (
    job: Option<'E' | 'S'>,
    compz: Option<'N' | 'I' | 'V'>,
    n: number,
    ilo: number,
    ihi: number,
    h: A,
    ldh: number,
    ...rest: [...EigenvalueArrays<A, T>, ...Rest]
  ): Info => {
    const wantsForm = check.option('job', job, 'ES') === 'S';
    const start = check.option('compz', compz, 'NIV');
    check.size('n', n);
    const range = checkActiveRange(check, n, ilo, ihi);
    const matrix = check.matrix('h', h, n, n, ldh);
    const [values, z, ldz] = takeSpectrum<Rest>(check, n, rest);
    const vectors = check.optionalMatrix(start !== 'N', 'z', z, n, n, ldz);
    if (vectors && start === 'I') setIdentity(vectors);
    return { info: hessenbergToSchur(matrix, range, wantsForm, vectors, values) };
  };
}
export const shseqr = /* @__PURE__ */ hseqr(S);
export const dhseqr = /* @__PURE__ */ hseqr(D);
export const chseqr = /* @__PURE__ */ hseqr(C);
export const zhseqr = /* @__PURE__ */ hseqr(Z);

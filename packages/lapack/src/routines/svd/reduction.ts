/** Reduction to bidiagonal form, and its orthogonal or unitary factors. */
import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Side,
  staged,
  Z,
} from '@mathkern/core/internal';
import { setIdentity } from '../../householder/product.js';
import { bidiagonalizeBand } from '../../svd/band.js';
import {
  applyBidiagonalFactor,
  bidiagonalize,
  generateBidiagonalFactor,
} from '../../svd/bidiagonalize.js';
import type { Info } from '../results.js';
import { checkBand } from '../storage.js';
import { bidiagonalizer } from './reduction-arguments.js';

/**
 * Reduces the m×n matrix A to Qᴴ·A·P, which is real and bidiagonal: upper if m ≥ n, and otherwise
 * lower. Its diagonals go to `d` and `e`; A, `tauq` and `taup` keep Q and P as reflectors.
 */
function gebrd<A extends FloatArray>(precision: Precision<A>) {
  return bidiagonalizer<A>(checker(precision, 'gebrd'), bidiagonalize);
}
export const sgebrd = /* @__PURE__ */ gebrd(S);
export const dgebrd = /* @__PURE__ */ gebrd(D);
export const cgebrd = /* @__PURE__ */ gebrd(C);
export const zgebrd = /* @__PURE__ */ gebrd(Z);

/**
 * Reduces the m×n band matrix A to Qᴴ·A·P, which is real and upper bidiagonal. `vect` asks for Q,
 * for Pᴴ (`'P'`), for both (`'B'`) or for neither. The m×ncc matrix C becomes Qᴴ·C.
 */
function gbbrd<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gbbrd');
  return (
    vect: Option<'N' | 'Q' | 'P' | 'B'>,
    m: number,
    n: number,
    ncc: number,
    kl: number,
    ku: number,
    ab: A,
    ldab: number,
    d: A,
    e: A,
    q: A | null,
    ldq: number,
    pt: A | null,
    ldpt: number,
    c: A | null,
    ldc: number,
  ): Info => {
    const wanted = check.option('vect', vect, 'NQPB');
    check.size('m', m);
    check.size('n', n);
    check.size('ncc', ncc);
    check.size('kl', kl);
    check.size('ku', ku);
    const matrix = checkBand(check, 'ab', ab, m, n, kl, ku, ldab);
    const diagonal = check.reals.vector('d', d, Math.min(m, n));
    const offDiagonal = check.reals.vector('e', e, Math.min(m, n) - 1);
    const factorQ = check.optionalMatrix(wanted === 'Q' || wanted === 'B', 'q', q, m, m, ldq);
    const factorP = check.optionalMatrix(wanted === 'P' || wanted === 'B', 'pt', pt, n, n, ldpt);
    const other = check.optionalMatrix(ncc > 0, 'c', c, m, ncc, ldc);
    const updated = [factorQ, factorP?.adjoint() ?? null, other?.adjoint() ?? null] as const;
    staged([matrix.storage], updated, (storage, left, right, follower) => {
      if (left) setIdentity(left);
      if (right) setIdentity(right);
      const [rows, columns] = [[left, follower], [right]].map((side) =>
        side.filter((x) => x !== null),
      );
      bidiagonalizeBand(matrix.view(storage), matrix.band, diagonal, offDiagonal, rows, columns);
    });
    return { info: 0 };
  };
}
export const sgbbrd = /* @__PURE__ */ gbbrd(S);
export const dgbbrd = /* @__PURE__ */ gbbrd(D);
export const cgbbrd = /* @__PURE__ */ gbbrd(C);
export const zgbbrd = /* @__PURE__ */ gbbrd(Z);

/**
 * Overwrites the reflectors that `?gebrd` left with the first n columns of the m×m matrix Q, or the
 * first m rows of the n×n matrix Pᴴ. The matrix that was reduced had k columns for Q, or k rows for P.
 */
function orgbr<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, precision.isComplex ? 'ungbr' : 'orgbr');
  return (
    vect: Option<'Q' | 'P'>,
    m: number,
    n: number,
    k: number,
    a: A,
    lda: number,
    tau: A,
  ): Info => {
    const isQ = check.option('vect', vect, 'QP') === 'Q';
    check.size('m', m);
    check.size('n', n);
    const reflectors = Number.isInteger(k) ? Math.max(k, 0) : 0;
    if (isQ) check.integer('n', n, Math.min(m, reflectors), m);
    else check.integer('n', n, m, reflectors > m ? m : undefined);
    check.size('k', k);
    const matrix = check.matrix('a', a, m, n, lda);
    const isLowered = isQ ? m < k : n <= k;
    const scalars = check.vector('tau', tau, isLowered ? n - 1 : k);
    staged([scalars], [isQ ? matrix : matrix.adjoint()], (taus, stored) =>
      generateBidiagonalFactor(stored, taus, isLowered),
    );
    return { info: 0 };
  };
}
export const sorgbr = /* @__PURE__ */ orgbr(S);
export const dorgbr = /* @__PURE__ */ orgbr(D);
export const cungbr = /* @__PURE__ */ orgbr(C);
export const zungbr = /* @__PURE__ */ orgbr(Z);

/**
 * Multiplies the m×n matrix C, from the left or the right, by the Q or P of `?gebrd` or by its
 * adjoint. The matrix that was reduced had k columns for Q, or k rows for P.
 */
function ormbr<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, precision.isComplex ? 'unmbr' : 'ormbr');
  return (
    vect: Option<'Q' | 'P'>,
    side: Side,
    trans: Option<'N' | 'T' | 'C'>,
    m: number,
    n: number,
    k: number,
    a: A,
    lda: number,
    tau: A,
    c: A,
    ldc: number,
  ): Info => {
    const isQ = check.option('vect', vect, 'QP') === 'Q';
    const isLeft = check.option('side', side, 'LR') === 'L';
    const isAdjoint = check.option('trans', trans, precision.isComplex ? 'NC' : 'NT') !== 'N';
    check.size('m', m);
    check.size('n', n);
    check.size('k', k);
    const order = isLeft ? m : n;
    const count = Math.min(order, k);
    const reflectors = isQ
      ? check.matrix('a', a, order, count, lda)
      : check.matrix('a', a, count, order, lda).adjoint();
    const scalars = check.vector('tau', tau, count);
    const matrix = check.matrix('c', c, m, n, ldc);
    const isLowered = isQ ? order < k : order <= k;
    staged([reflectors, scalars], [isLeft ? matrix : matrix.adjoint()], (stored, taus, target) =>
      applyBidiagonalFactor(stored, taus, isLowered, target, isAdjoint === isLeft),
    );
    return { info: 0 };
  };
}
export const sormbr = /* @__PURE__ */ ormbr(S);
export const dormbr = /* @__PURE__ */ ormbr(D);
export const cunmbr = /* @__PURE__ */ ormbr(C);
export const zunmbr = /* @__PURE__ */ ormbr(Z);

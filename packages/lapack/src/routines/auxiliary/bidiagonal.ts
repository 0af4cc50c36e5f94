/** Steps of the bidiagonal reduction and of its QR iteration. */
import { copy, fill } from '@mathkern/blas/internal';
import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  rounded,
  S,
  staged,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { triangularSingularValues2x2, triangularSvd2x2 } from '../../small/triangular-svd-2x2.js';
import {
  asTall,
  bidiagonalizePanel,
  bidiagonalizeUnblocked,
  readBidiagonal,
} from '../../svd/bidiagonalize.js';
import type { Info } from '../results.js';
import { runBidiagonalQr } from '../svd/bidiagonal-arguments.js';
import { bidiagonalizer } from '../svd/reduction-arguments.js';

/** `?gebrd`, one reflector at a time. */
function gebd2<A extends FloatArray>(precision: Precision<A>) {
  return bidiagonalizer<A>(checker(precision, 'gebd2'), bidiagonalizeUnblocked);
}
export const sgebd2 = /* @__PURE__ */ gebd2(S);
export const dgebd2 = /* @__PURE__ */ gebd2(D);
export const cgebd2 = /* @__PURE__ */ gebd2(C);
export const zgebd2 = /* @__PURE__ */ gebd2(Z);

/**
 * Reduces the first `nb` rows and columns of A as `?gebrd` does, but leaves the ones of the
 * reflectors' vectors V and U in A. The rest of A is unchanged, and awaits A − V·Yᴴ − X·Uᴴ.
 */
function labrd<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'labrd');
  return (
    m: number,
    n: number,
    nb: number,
    a: A,
    lda: number,
    d: A,
    e: A,
    tauq: A,
    taup: A,
    x: A,
    ldx: number,
    y: A,
    ldy: number,
  ): void => {
    check.size('m', m);
    check.size('n', n);
    check.integer('nb', nb, 0, Math.min(m, n));
    const matrix = check.matrix('a', a, m, n, lda);
    const diagonal = check.reals.vector('d', d, nb);
    const offDiagonal = check.reals.vector('e', e, Math.min(nb, m - 1, n - 1));
    const updated = [
      matrix,
      check.vector('tauq', tauq, nb),
      check.vector('taup', taup, nb),
      check.matrix('x', x, m, nb, ldx),
      check.matrix('y', y, n, nb, ldy),
    ] as const;
    staged([], updated, (panel, left, right, ofX, ofY) => {
      const [tall, scalars] = asTall(panel, { left, right });
      const [long, short] = tall === panel ? [ofX, ofY] : [ofY, ofX];
      const { l, r } = bidiagonalizePanel(tall, scalars);
      readBidiagonal(panel, diagonal, offDiagonal);
      fill(tall.diagonal().slice(0, nb), 1);
      fill(tall.diagonal(1).slice(0, offDiagonal.length), 1);
      fill(long, 0);
      fill(short, 0);
      for (let j = 0; j < offDiagonal.length; j++) {
        copy(r.column(2 * j, j + 1), short.column(j, j + 1));
        copy(l.column(2 * j + 1, j + 1), long.column(j, j + 1));
      }
    });
  };
}
export const slabrd = /* @__PURE__ */ labrd(S);
export const dlabrd = /* @__PURE__ */ labrd(D);
export const clabrd = /* @__PURE__ */ labrd(C);
export const zlabrd = /* @__PURE__ */ labrd(Z);

/** The singular values of [f g; 0 h]. */
function las2(precision: Precision) {
  const check = checker(precision, 'las2');
  return (f: number, g: number, h: number): { ssmin: number; ssmax: number } => {
    check.real('f', f);
    check.real('g', g);
    check.real('h', h);
    const { smaller, larger } = triangularSingularValues2x2(f, g, h);
    return { ssmin: rounded(precision, smaller), ssmax: rounded(precision, larger) };
  };
}
export const slas2 = /* @__PURE__ */ las2(S);
export const dlas2 = /* @__PURE__ */ las2(D);

/** [csl snl; −snl csl]·[f g; 0 h]·[csr −snr; snr csr] = diag(ssmax, ssmin), with |ssmax| ≥ |ssmin|. */
function lasv2(precision: Precision) {
  const check = checker(precision, 'lasv2');
  return (
    f: number,
    g: number,
    h: number,
  ): Record<'ssmin' | 'ssmax' | 'snr' | 'csr' | 'snl' | 'csl', number> => {
    check.real('f', f);
    check.real('g', g);
    check.real('h', h);
    const svd = triangularSvd2x2(f, g, h);
    return {
      ssmin: rounded(precision, svd.smaller),
      ssmax: rounded(precision, svd.larger),
      snr: rounded(precision, svd.sinRight),
      csr: rounded(precision, svd.cosRight),
      snl: rounded(precision, svd.sinLeft),
      csl: rounded(precision, svd.cosLeft),
    };
  };
}
export const slasv2 = /* @__PURE__ */ lasv2(S);
export const dlasv2 = /* @__PURE__ */ lasv2(D);

/**
 * `?bdsqr` with the values in ascending order. If `sqre` is 1, an upper bidiagonal matrix has n + 1
 * columns, and a lower one n + 1 rows.
 */
function lasdq<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasdq');
  return (
    uplo: Uplo,
    sqre: number,
    n: number,
    ncvt: number,
    nru: number,
    ncc: number,
    d: A,
    e: A,
    vt: A | null,
    ldvt: number,
    u: A | null,
    ldu: number,
    c: A | null,
    ldc: number,
  ): Info => {
    const isUpper = check.option('uplo', uplo, 'UL') === 'U';
    check.integer('sqre', sqre, 0, 1);
    return runBidiagonalQr(
      check,
      isUpper,
      sqre,
      'ascending',
      [n, ncvt, nru, ncc],
      [d, e, vt, u, c],
      [ldvt, ldu, ldc],
    );
  };
}
export const slasdq = /* @__PURE__ */ lasdq(S);
export const dlasdq = /* @__PURE__ */ lasdq(D);

/** Norms of distributed matrices. Every rank of the grid gets the value. */
import type { Symmetry } from '@mathkern/blas/internal';
import {
  add,
  C,
  type Checker,
  D,
  type Diag,
  type FloatArray,
  type Option,
  type Precision,
  rounded,
  S,
  type Scalar,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import type { NormKind } from '@mathkern/lapack/internal';
import { replicateDiagonal } from '../../layout/redistribute.js';
import { asLower, HESSENBERG } from '../../layout/triangle.js';
import { matrixNorm, symmetricNorm, triangularNorm } from '../../linear/norms.js';
import type { Descriptor } from '../checker.js';
import { collective } from '../collective.js';
import { triangleOptions } from '../operands.js';
import { type Returned, returned } from '../vectors.js';

/** The largest modulus, the 1-norm (`'1'`, `'O'`), the infinity norm, or the Frobenius norm (`'F'`, `'E'`). */
type Norm = Option<'M' | '1' | 'O' | 'I' | 'F' | 'E'>;

const KINDS = {
  M: 'max',
  1: 'one',
  O: 'one',
  I: 'infinity',
  F: 'frobenius',
  E: 'frobenius',
} as const;

const checkNorm = (check: Checker, norm: Norm): NormKind =>
  KINDS[check.option('norm', norm, 'M1OIFE')];

/** A norm of an m×n submatrix. */
function lange<A extends FloatArray>(precision: Precision<A>) {
  return (
    norm: Norm,
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
  ): Promise<number> =>
    collective(precision, 'lange', desca, (check) => {
      const kind = checkNorm(check, norm);
      check.size('m', m);
      check.size('n', n);
      const matrix = check.distributed('a', a, m, n, ia, ja, desca);
      return async () => rounded(precision, await matrixNorm(kind, matrix));
    });
}
export const pslange = /* @__PURE__ */ lange(S);
export const pdlange = /* @__PURE__ */ lange(D);
export const pclange = /* @__PURE__ */ lange(C);
export const pzlange = /* @__PURE__ */ lange(Z);

/** A norm of an upper Hessenberg submatrix. */
function lanhs<A extends FloatArray>(precision: Precision<A>) {
  return (
    norm: Norm,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
  ): Promise<number> =>
    collective(precision, 'lanhs', desca, (check) => {
      const kind = checkNorm(check, norm);
      check.size('n', n);
      const matrix = check.distributed('a', a, n, n, ia, ja, desca);
      return async () => rounded(precision, await matrixNorm(kind, matrix, HESSENBERG));
    });
}
export const pslanhs = /* @__PURE__ */ lanhs(S);
export const pdlanhs = /* @__PURE__ */ lanhs(D);
export const pclanhs = /* @__PURE__ */ lanhs(C);
export const pzlanhs = /* @__PURE__ */ lanhs(Z);

/** A norm of the symmetric or Hermitian matrix that one triangle holds. */
function lansy<A extends FloatArray>(precision: Precision<A>, symmetry: Symmetry) {
  return (
    norm: Norm,
    uplo: Uplo,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
  ): Promise<number> =>
    collective(precision, symmetry === 'hermitian' ? 'lanhe' : 'lansy', desca, (check) => {
      const kind = checkNorm(check, norm);
      const stored = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      const lower = asLower(stored, symmetry, check.distributed('a', a, n, n, ia, ja, desca));
      return async () => rounded(precision, await symmetricNorm(kind, symmetry, lower));
    });
}
export const pslansy = /* @__PURE__ */ lansy(S, 'symmetric');
export const pdlansy = /* @__PURE__ */ lansy(D, 'symmetric');
export const pclansy = /* @__PURE__ */ lansy(C, 'symmetric');
export const pzlansy = /* @__PURE__ */ lansy(Z, 'symmetric');
export const pclanhe = /* @__PURE__ */ lansy(C, 'hermitian');
export const pzlanhe = /* @__PURE__ */ lansy(Z, 'hermitian');

/** A norm of an m×n trapezoidal submatrix. */
function lantr<A extends FloatArray>(precision: Precision<A>) {
  return (
    norm: Norm,
    uplo: Uplo,
    diag: Diag,
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
  ): Promise<number> =>
    collective(precision, 'lantr', desca, (check) => {
      const kind = checkNorm(check, norm);
      const { triangleIn } = triangleOptions(check, uplo, 'N', diag);
      check.size('m', m);
      check.size('n', n);
      const t = triangleIn(check.distributed('a', a, m, n, ia, ja, desca));
      return async () => rounded(precision, await triangularNorm(kind, t));
    });
}
export const pslantr = /* @__PURE__ */ lantr(S);
export const pdlantr = /* @__PURE__ */ lantr(D);
export const pclantr = /* @__PURE__ */ lantr(C);
export const pzlantr = /* @__PURE__ */ lantr(Z);

/** The trace of an n×n submatrix. */
function latra<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  return (n: number, a: A, ia: number, ja: number, desca: Descriptor): Promise<Returned<T>> =>
    collective(precision, 'latra', desca, (check) => {
      check.size('n', n);
      const matrix = check.distributed('a', a, n, n, ia, ja, desca);
      return async () => {
        const diagonal = await replicateDiagonal(matrix);
        let trace: Scalar = 0;
        for (let i = 0; i < n; i++) trace = add(trace, diagonal.get(i));
        return returned(precision, trace);
      };
    });
}
export const pslatra = /* @__PURE__ */ latra(S);
export const pdlatra = /* @__PURE__ */ latra(D);
export const pclatra = /* @__PURE__ */ latra(C);
export const pzlatra = /* @__PURE__ */ latra(Z);

import {
  C,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  rounded,
  S,
  type Scalar,
  type Side,
  Z,
} from '@mathkern/core/internal';
import {
  applyRotationBatch,
  makeRotationBatch,
  makeRotationOrExchange,
  rotateHermitianBatch,
} from '../../rotations/batches.js';
import { rotateAgainstColumn, rotateColumns } from '../../rotations/sweeps.js';
import { inPrecision, type ScalarResult } from '../scalars.js';

/**
 * A rotation with cs·f + sn·g = r and cs·g − conj(sn)·f = 0, where cs ≥ 0. Nothing overflows or
 * underflows on the way.
 */
function lartg<T extends Scalar>(precision: Precision<FloatArray, T>) {
  const check = checker(precision, 'lartg');
  return (f: T, g: T): { cs: number; sn: ScalarResult<T>; r: ScalarResult<T> } => {
    check.scalar('f', f);
    check.scalar('g', g);
    const { c, s, r } = makeRotationOrExchange(
      inPrecision(precision, f),
      inPrecision(precision, g),
    );
    return {
      cs: rounded(precision, c),
      sn: inPrecision(precision, s),
      r: inPrecision(precision, r),
    };
  };
}
export const slartg = /* @__PURE__ */ lartg(S);
export const dlartg = /* @__PURE__ */ lartg(D);
export const clartg = /* @__PURE__ */ lartg(C);
export const zlartg = /* @__PURE__ */ lartg(Z);

/** `?lartg` for n pairs (xᵢ, yᵢ). x gets r, y the sines, and c the real cosines. */
function largv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'largv');
  return (n: number, x: A, incx: number, y: A, incy: number, c: A, incc: number): void => {
    check.size('n', n);
    makeRotationBatch(
      check.strided('x', x, n, incx),
      check.strided('y', y, n, incy),
      check.reals.strided('c', c, n, incc),
    );
  };
}
export const slargv = /* @__PURE__ */ largv(S);
export const dlargv = /* @__PURE__ */ largv(D);
export const clargv = /* @__PURE__ */ largv(C);
export const zlargv = /* @__PURE__ */ largv(Z);

/** (xᵢ, yᵢ) ← (cᵢ·xᵢ + sᵢ·yᵢ, cᵢ·yᵢ − conj(sᵢ)·xᵢ) for n pairs, with real cosines. */
function lartv<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lartv');
  return (n: number, x: A, incx: number, y: A, incy: number, c: A, s: A, incc: number): void => {
    check.size('n', n);
    applyRotationBatch(
      check.strided('x', x, n, incx),
      check.strided('y', y, n, incy),
      check.reals.strided('c', c, n, incc),
      check.strided('s', s, n, incc, false, 'incc'),
    );
  };
}
export const slartv = /* @__PURE__ */ lartv(S);
export const dlartv = /* @__PURE__ */ lartv(D);
export const clartv = /* @__PURE__ */ lartv(C);
export const zlartv = /* @__PURE__ */ lartv(Z);

/**
 * M ← G·M·Gᴴ for n Hermitian matrices M = [xᵢ zᵢ; conj(zᵢ) yᵢ], where G = [cᵢ conj(sᵢ); −sᵢ cᵢ]
 * with real cosines.
 */
function lar2v<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lar2v');
  return (n: number, x: A, y: A, z: A, incx: number, c: A, s: A, incc: number): void => {
    check.size('n', n);
    rotateHermitianBatch(
      check.strided('x', x, n, incx),
      check.strided('y', y, n, incx, false, 'incx'),
      check.strided('z', z, n, incx, false, 'incx'),
      check.reals.strided('c', c, n, incc),
      check.strided('s', s, n, incc, false, 'incc'),
    );
  };
}
export const slar2v = /* @__PURE__ */ lar2v(S);
export const dlar2v = /* @__PURE__ */ lar2v(D);
export const clar2v = /* @__PURE__ */ lar2v(C);
export const zlar2v = /* @__PURE__ */ lar2v(Z);

/**
 * Applies a sequence of real rotations to the rows (`side` = 'L') or columns of the m×n matrix A,
 * forwards or backwards. Rotation k acts on k and k + 1 (`pivot` = 'V'), on 1 and k + 1 ('T'), or
 * on k and the last ('B').
 */
function lasr<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'lasr');
  const { reals } = check;
  return (
    side: Side,
    pivot: Option<'V' | 'T' | 'B'>,
    direct: Option<'F' | 'B'>,
    m: number,
    n: number,
    c: A,
    s: A,
    a: A,
    lda: number,
  ): void => {
    const isLeft = check.option('side', side, 'LR') === 'L';
    const planes = check.option('pivot', pivot, 'VTB');
    const isBackward = check.option('direct', direct, 'FB') === 'B';
    check.size('m', m);
    check.size('n', n);
    const count = (isLeft ? m : n) - 1;
    const [cosines, sines] = [reals.vector('c', c, count), reals.vector('s', s, count)];
    const matrix = check.matrix('a', a, m, n, lda);
    const columns = isLeft ? matrix.transpose() : matrix;
    if (planes === 'V') rotateColumns(columns, cosines, sines, isBackward);
    else
      rotateAgainstColumn(planes === 'T' ? 'first' : 'last', columns, cosines, sines, isBackward);
  };
}
export const slasr = /* @__PURE__ */ lasr(S);
export const dlasr = /* @__PURE__ */ lasr(D);
export const clasr = /* @__PURE__ */ lasr(C);
export const zlasr = /* @__PURE__ */ lasr(Z);

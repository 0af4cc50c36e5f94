/** Operations on distributed vectors. Every rank of the grid gets a scalar result. */
import {
  C,
  D,
  type FloatArray,
  type Precision,
  re,
  rounded,
  S,
  type Scalar,
  toComplex,
  Z,
} from '@mathkern/core/internal';
import type { Distributed } from '../../layout/matrix.js';
import { elementOf } from '../../layout/redistribute.js';
import * as elementwise from '../../pblas/elementwise.js';
import * as reductions from '../../pblas/reductions.js';
import type { Descriptor } from '../checker.js';
import { collective } from '../collective.js';
import { onVector, type Returned, returned } from '../vectors.js';

const onPair =
  <A extends FloatArray, R>(
    precision: Precision<A>,
    family: string,
    algorithm: (x: Distributed, y: Distributed) => Promise<R>,
  ) =>
  (
    n: number,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
    y: A,
    iy: number,
    jy: number,
    descy: Descriptor,
    incy: number,
  ): Promise<R> =>
    collective(precision, family, descx, (check) => {
      check.size('n', n);
      const [first, second] = [
        check.distributedVector('x', x, n, ix, jx, descx, incx),
        check.distributedVector('y', y, n, iy, jy, descy, incy),
      ];
      return () => algorithm(first, second);
    });

/** Exchanges x and y. */
const swap = <A extends FloatArray>(precision: Precision<A>) =>
  onPair(precision, 'swap', elementwise.swap);
export const psswap = /* @__PURE__ */ swap(S);
export const pdswap = /* @__PURE__ */ swap(D);
export const pcswap = /* @__PURE__ */ swap(C);
export const pzswap = /* @__PURE__ */ swap(Z);

/** y ← x. */
const copy = <A extends FloatArray>(precision: Precision<A>) =>
  onPair(precision, 'copy', elementwise.copy);
export const pscopy = /* @__PURE__ */ copy(S);
export const pdcopy = /* @__PURE__ */ copy(D);
export const pccopy = /* @__PURE__ */ copy(C);
export const pzcopy = /* @__PURE__ */ copy(Z);

/** xᵀ·y. */
const dot = <A extends FloatArray>(precision: Precision<A>) =>
  onPair(precision, 'dot', async (x, y) => ({ dot: re(await reductions.dot(x, y)) }));
export const psdot = /* @__PURE__ */ dot(S);
export const pddot = /* @__PURE__ */ dot(D);

/** xᵀ·y. */
const dotu = <A extends FloatArray>(precision: Precision<A>) =>
  onPair(precision, 'dotu', async (x, y) => ({ dotu: toComplex(await reductions.dot(x, y)) }));
export const pcdotu = /* @__PURE__ */ dotu(C);
export const pzdotu = /* @__PURE__ */ dotu(Z);

/** xᴴ·y. */
const dotc = <A extends FloatArray>(precision: Precision<A>) =>
  onPair(precision, 'dotc', async (x, y) => ({
    dotc: toComplex(await reductions.dot(x.conjugate(), y)),
  }));
export const pcdotc = /* @__PURE__ */ dotc(C);
export const pzdotc = /* @__PURE__ */ dotc(Z);

/** x ← α·x. In `pcsscal` and `pzdscal`, α is real. */
function scal<A extends FloatArray, T extends Scalar>(
  precision: Precision<A, T>,
  family: 'scal' | 'sscal' | 'dscal',
) {
  return (
    n: number,
    alpha: T,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
  ): Promise<void> =>
    collective(precision, family, descx, (check) => {
      check.size('n', n);
      check[family === 'scal' ? 'scalar' : 'real']('alpha', alpha as number);
      const vector = check.distributedVector('x', x, n, ix, jx, descx, incx);
      return () => elementwise.scale(alpha, vector);
    });
}
export const psscal = /* @__PURE__ */ scal(S, 'scal');
export const pdscal = /* @__PURE__ */ scal(D, 'scal');
export const pcscal = /* @__PURE__ */ scal(C, 'scal');
export const pzscal = /* @__PURE__ */ scal(Z, 'scal');
export const pcsscal = /* @__PURE__ */ scal(C, 'sscal');
export const pzdscal = /* @__PURE__ */ scal(Z, 'dscal');

/** y ← α·x + y. */
function axpy<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  return (
    n: number,
    alpha: T,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    incx: number,
    y: A,
    iy: number,
    jy: number,
    descy: Descriptor,
    incy: number,
  ): Promise<void> =>
    collective(precision, 'axpy', descx, (check) => {
      check.size('n', n);
      check.scalar('alpha', alpha);
      const [term, sum] = [
        check.distributedVector('x', x, n, ix, jx, descx, incx),
        check.distributedVector('y', y, n, iy, jy, descy, incy),
      ];
      return () => elementwise.addScaled(alpha, term, 1, sum);
    });
}
export const psaxpy = /* @__PURE__ */ axpy(S);
export const pdaxpy = /* @__PURE__ */ axpy(D);
export const pcaxpy = /* @__PURE__ */ axpy(C);
export const pzaxpy = /* @__PURE__ */ axpy(Z);

/** The Euclidean norm, without overflow or underflow on the way. */
const nrm2 = <A extends FloatArray>(precision: Precision<A>, routine: string) =>
  onVector(precision, routine, async (x) => ({
    norm2: rounded(precision, await reductions.norm2(x)),
  }));
export const psnrm2 = /* @__PURE__ */ nrm2(S, 'psnrm2');
export const pdnrm2 = /* @__PURE__ */ nrm2(D, 'pdnrm2');
export const pscnrm2 = /* @__PURE__ */ nrm2(C, 'pscnrm2');
export const pdznrm2 = /* @__PURE__ */ nrm2(Z, 'pdznrm2');

/** Σ |re xᵢ| + |im xᵢ|. */
const asum = <A extends FloatArray>(precision: Precision<A>, routine: string) =>
  onVector(precision, routine, async (x) => ({
    asum: rounded(precision, await reductions.sumAbs1(x)),
  }));
export const psasum = /* @__PURE__ */ asum(S, 'psasum');
export const pdasum = /* @__PURE__ */ asum(D, 'pdasum');
export const pscasum = /* @__PURE__ */ asum(C, 'pscasum');
export const pdzasum = /* @__PURE__ */ asum(Z, 'pdzasum');

/** The first element of largest |re| + |im|, and its row or column in the whole array; zeros if n is 0. */
const amax = <A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) =>
  onVector(
    precision,
    `p${precision.letter}amax`,
    async (x, first): Promise<{ amax: Returned<T>; indx: number }> => {
      if (x.rows === 0) return { amax: returned(precision, 0), indx: 0 };
      const at = await reductions.indexOfLargest(x);
      return { amax: returned(precision, await elementOf(x, at, 0)), indx: first + at };
    },
  );
export const psamax = /* @__PURE__ */ amax(S);
export const pdamax = /* @__PURE__ */ amax(D);
export const pcamax = /* @__PURE__ */ amax(C);
export const pzamax = /* @__PURE__ */ amax(Z);

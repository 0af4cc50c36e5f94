/** Level 1 between a compressed vector x and a full one y. Element k of x belongs at `indx[k]` of y. */
import {
  C,
  type Checker,
  D,
  type FloatArray,
  isZero,
  type Precision,
  rounded,
  S,
  type Scalar,
  Vector,
  Z,
} from '@mathkern/core/internal';
import * as kernels from '../../generated/level1/sparse.js';
import { CBLAS, type Face, FORTRAN, firstIndexOn } from '../face.js';
import { type DotOn, dotOn, vectorChecker } from './checker.js';

interface Operands {
  compressed: Vector;
  indices: Vector;
  full: Vector;
}

/** Checks x, indx and y, and that every index is one of y's. */
function operands(
  check: Checker,
  face: Face,
  nz: number,
  x: unknown,
  indx: unknown,
  y: FloatArray,
): Operands {
  const compressed = check.vector('x', x, nz);
  const indices = check.integers('indx', indx, nz);
  const { data } = check.vector('y', y, Math.min(nz, 1));
  const length = Math.min(Math.floor(data.length / check.precision.parts), MAX_LENGTH);
  const first = firstIndexOn(face);
  check.entries('indx', indices, first, first + length - 1);
  return {
    compressed,
    indices: Vector.integers(indices),
    full: Vector.of(check.precision, data, length),
  };
}

const MAX_LENGTH = 2 ** 31 - 1;

/** y[indx] += a·x. Indices count from 1, or from 0 in the `cblas_` forms. */
function axpyi<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}axpyi`);
  return (nz: number, a: T, x: A, indx: Int32Array, y: A): void => {
    check.integer('nz', nz);
    check.scalar('a', a);
    const { compressed, indices, full } = operands(check, face, nz, x, indx, y);
    if (!isZero(a)) kernels.addScaled(a, compressed, full, indices, firstIndexOn(face));
  };
}
export const saxpyi = /* @__PURE__ */ axpyi(S, FORTRAN);
export const daxpyi = /* @__PURE__ */ axpyi(D, FORTRAN);
export const caxpyi = /* @__PURE__ */ axpyi(C, FORTRAN);
export const zaxpyi = /* @__PURE__ */ axpyi(Z, FORTRAN);
export const cblas_saxpyi = /* @__PURE__ */ axpyi(S, CBLAS);
export const cblas_daxpyi = /* @__PURE__ */ axpyi(D, CBLAS);
export const cblas_caxpyi = /* @__PURE__ */ axpyi(C, CBLAS);
export const cblas_zaxpyi = /* @__PURE__ */ axpyi(Z, CBLAS);

/** Σ x[k]·y[indx[k]]. Indices count from 1, or from 0 in the `cblas_` forms. */
function doti<A extends FloatArray>(precision: Precision<A>, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}doti`);
  return (nz: number, x: A, indx: Int32Array, y: A): number => {
    check.integer('nz', nz);
    const { compressed, indices, full } = operands(check, face, nz, x, indx, y);
    return rounded(precision, kernels.dot(compressed, full, indices, firstIndexOn(face)) as number);
  };
}
export const sdoti = /* @__PURE__ */ doti(S, FORTRAN);
export const ddoti = /* @__PURE__ */ doti(D, FORTRAN);
export const cblas_sdoti = /* @__PURE__ */ doti(S, CBLAS);
export const cblas_ddoti = /* @__PURE__ */ doti(D, CBLAS);

/** Σ x[k]·y[indx[k]], with x conjugated in `?dotci`. Indices count from 1, or from 0 in the `cblas_` forms. */
function complexDoti<A extends FloatArray, F extends Face, Name extends 'dotci' | 'dotui'>(
  precision: Precision<A>,
  face: F,
  name: Name,
) {
  const check = vectorChecker(
    precision,
    face,
    precision.letter + name + (face === CBLAS ? '_sub' : ''),
  );
  return (nz: number, x: A, indx: Int32Array, y: A): DotOn<F, Name> => {
    check.integer('nz', nz);
    const { compressed, indices, full } = operands(check, face, nz, x, indx, y);
    const left = name === 'dotci' ? compressed.conjugate() : compressed;
    return dotOn(precision, face, name, kernels.dot(left, full, indices, firstIndexOn(face)));
  };
}
export const cdotci = /* @__PURE__ */ complexDoti(C, FORTRAN, 'dotci');
export const zdotci = /* @__PURE__ */ complexDoti(Z, FORTRAN, 'dotci');
export const cblas_cdotci_sub = /* @__PURE__ */ complexDoti(C, CBLAS, 'dotci');
export const cblas_zdotci_sub = /* @__PURE__ */ complexDoti(Z, CBLAS, 'dotci');
export const cdotui = /* @__PURE__ */ complexDoti(C, FORTRAN, 'dotui');
export const zdotui = /* @__PURE__ */ complexDoti(Z, FORTRAN, 'dotui');
export const cblas_cdotui_sub = /* @__PURE__ */ complexDoti(C, CBLAS, 'dotui');
export const cblas_zdotui_sub = /* @__PURE__ */ complexDoti(Z, CBLAS, 'dotui');

/** x ← y[indx], and in `?gthrz` then y[indx] ← 0. Indices count from 1, or from 0 in the `cblas_` forms. */
function gather<A extends FloatArray>(
  precision: Precision<A>,
  face: Face,
  family: 'gthr' | 'gthrz',
) {
  const check = vectorChecker(precision, face, precision.letter + family);
  return (nz: number, y: A, x: A, indx: Int32Array): void => {
    check.integer('nz', nz);
    check.vector('y', y, Math.min(nz, 1));
    const { compressed, indices, full } = operands(check, face, nz, x, indx, y);
    kernels.gather(compressed, full, indices, firstIndexOn(face), family === 'gthrz');
  };
}
export const sgthr = /* @__PURE__ */ gather(S, FORTRAN, 'gthr');
export const dgthr = /* @__PURE__ */ gather(D, FORTRAN, 'gthr');
export const cgthr = /* @__PURE__ */ gather(C, FORTRAN, 'gthr');
export const zgthr = /* @__PURE__ */ gather(Z, FORTRAN, 'gthr');
export const cblas_sgthr = /* @__PURE__ */ gather(S, CBLAS, 'gthr');
export const cblas_dgthr = /* @__PURE__ */ gather(D, CBLAS, 'gthr');
export const cblas_cgthr = /* @__PURE__ */ gather(C, CBLAS, 'gthr');
export const cblas_zgthr = /* @__PURE__ */ gather(Z, CBLAS, 'gthr');
export const sgthrz = /* @__PURE__ */ gather(S, FORTRAN, 'gthrz');
export const dgthrz = /* @__PURE__ */ gather(D, FORTRAN, 'gthrz');
export const cgthrz = /* @__PURE__ */ gather(C, FORTRAN, 'gthrz');
export const zgthrz = /* @__PURE__ */ gather(Z, FORTRAN, 'gthrz');
export const cblas_sgthrz = /* @__PURE__ */ gather(S, CBLAS, 'gthrz');
export const cblas_dgthrz = /* @__PURE__ */ gather(D, CBLAS, 'gthrz');
export const cblas_cgthrz = /* @__PURE__ */ gather(C, CBLAS, 'gthrz');
export const cblas_zgthrz = /* @__PURE__ */ gather(Z, CBLAS, 'gthrz');

/** y[indx] ← x. Indices count from 1, or from 0 in the `cblas_` forms. */
function sctr<A extends FloatArray>(precision: Precision<A>, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}sctr`);
  return (nz: number, x: A, indx: Int32Array, y: A): void => {
    check.integer('nz', nz);
    const { compressed, indices, full } = operands(check, face, nz, x, indx, y);
    kernels.scatter(compressed, full, indices, firstIndexOn(face));
  };
}
export const ssctr = /* @__PURE__ */ sctr(S, FORTRAN);
export const dsctr = /* @__PURE__ */ sctr(D, FORTRAN);
export const csctr = /* @__PURE__ */ sctr(C, FORTRAN);
export const zsctr = /* @__PURE__ */ sctr(Z, FORTRAN);
export const cblas_ssctr = /* @__PURE__ */ sctr(S, CBLAS);
export const cblas_dsctr = /* @__PURE__ */ sctr(D, CBLAS);
export const cblas_csctr = /* @__PURE__ */ sctr(C, CBLAS);
export const cblas_zsctr = /* @__PURE__ */ sctr(Z, CBLAS);

/** (x, y[indx]) ← (c·x + s·y[indx], c·y[indx] − s·x). Indices count from 1, or from 0 in the `cblas_` forms. */
function roti<A extends FloatArray>(precision: Precision<A>, face: Face) {
  const check = vectorChecker(precision, face, `${precision.letter}roti`);
  return (nz: number, x: A, indx: Int32Array, y: A, c: number, s: number): void => {
    check.integer('nz', nz);
    const { compressed, indices, full } = operands(check, face, nz, x, indx, y);
    check.real('c', c);
    check.real('s', s);
    kernels.rotate(compressed, full, indices, firstIndexOn(face), c, s);
  };
}
export const sroti = /* @__PURE__ */ roti(S, FORTRAN);
export const droti = /* @__PURE__ */ roti(D, FORTRAN);
export const cblas_sroti = /* @__PURE__ */ roti(S, CBLAS);
export const cblas_droti = /* @__PURE__ */ roti(D, CBLAS);

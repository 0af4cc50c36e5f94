/** The arguments that the symmetric eigenvalue routines share. */

import { clearImaginaryDiagonal, copy, lowerOf, storedAsLower } from '@mathkern/blas/internal';
import {
  type Checker,
  checker,
  type Matrix,
  type Precision,
  type Vector,
} from '@mathkern/core/internal';
import { type PackedTriangle, readingPacked } from '../../storage/packed.js';
import {
  byInverseIteration,
  byMrrr,
  type HermitianEigenMethod,
  type HermitianEigenRequest,
  type HermitianEigenvalues,
} from '../../symmetric-eigen/reduced-problem.js';
import type { EigenvalueRange } from '../../tridiagonal-eigen/bisection.js';
import { type Tridiagonal, tridiagonalOf } from '../../tridiagonal-eigen/tridiagonal.js';
import type { Info } from '../results.js';
import { checkTriangularBand } from '../storage.js';
import type { EigenvalueCount } from './types.js';

const HERMITIAN_PREFIXES = { sy: 'he', sp: 'hp', sb: 'hb', or: 'un', op: 'up' } as const;

/** The checker of a family whose complex members have another prefix: `dsyev`, but `zheev`. */
export function hermitianChecker(
  precision: Precision,
  prefix: keyof typeof HERMITIAN_PREFIXES,
  rest: string,
): Checker {
  return checker(precision, (precision.isComplex ? HERMITIAN_PREFIXES[prefix] : prefix) + rest);
}

/** The lower triangle of a Hermitian matrix, as a view of whichever triangle is stored. */
export const asLower = (uplo: 'U' | 'L', a: Matrix): Matrix => storedAsLower(uplo, 'hermitian', a);

/** Runs `body` on a scratch matrix whose lower triangle is that of the packed Hermitian one. */
export function withUnpackedLower<R>(packed: PackedTriangle, body: (a: Matrix) => R): R {
  return readingPacked(packed, (a) => {
    if (packed.uplo === 'U') copy(a.adjoint(), a, lowerOf(a, true));
    clearImaginaryDiagonal('hermitian', a);
    return body(a);
  });
}

/** Checks band storage, and gives the lower band of the Hermitian matrix. */
export function checkHermitianBand(
  check: Checker,
  name: string,
  data: unknown,
  uplo: 'U' | 'L',
  n: number,
  bandwidth: number,
  ld: number,
): Matrix {
  return asLower(uplo, checkTriangularBand(check, name, data, uplo, n, bandwidth, ld).view());
}

export function checkTridiagonal(check: Checker, n: number, d: unknown, e: unknown): Tridiagonal {
  return tridiagonalOf(check.reals.vector('d', d, n), check.reals.vector('e', e, n - 1));
}

/** The arguments vl, vu, il, iu and abstol. */
export type Bounds = readonly [vl: number, vu: number, il: number, iu: number, abstol: number];

export interface Selection {
  readonly range: EigenvalueRange;
  readonly tolerance: number;
}

export function checkSelection(
  check: Checker,
  kind: 'A' | 'V' | 'I',
  n: number,
  [vl, vu, il, iu, abstol]: Bounds,
): Selection {
  let range: EigenvalueRange = { by: 'index', from: 0, to: n };
  if (kind === 'V') {
    check.real('vl', vl);
    if (Number.isNaN(vl)) check.fail('vl', 'a number', vl);
    check.real('vu', vu);
    if (n > 0 && !(vu > vl)) check.fail('vu', `greater than vl = ${vl}`, vu);
    range = { by: 'value', low: vl, high: vu };
  } else if (kind === 'I') {
    check.integer('il', il, 1, Math.max(1, n));
    check.integer('iu', iu, Math.min(n, il), n);
    range = { by: 'index', from: il - 1, to: iu };
  }
  check.real('abstol', abstol);
  return { range, tolerance: abstol };
}

/** Runs a request on a driver's matrix. */
export type Solver = (request: HermitianEigenRequest) => HermitianEigenvalues;

/** Gives all eigenvalues to `w`, and the eigenvectors to `z` if there is one. */
export function solveAll(
  method: HermitianEigenMethod,
  w: Vector,
  z: Matrix | null,
  solve: Solver,
): Info {
  const { info, values } = solve({ method, vectors: z && (() => z) });
  w.values().set(values);
  return { info };
}

/** The two kinds of driver that choose eigenvalues, by what they report about each vector. */
export interface Chooser {
  readonly method: HermitianEigenMethod;
  readonly reportName: string;
  readonly entriesPerVector: number;
  report(entries: Int32Array, result: HermitianEigenvalues, z: Matrix): void;
}

export const WITH_FAILURES: Chooser = {
  method: byInverseIteration,
  reportName: 'ifail',
  entriesPerVector: 1,
  report(ifail, { failures = [] }) {
    ifail.fill(0).set(failures.map((j) => j + 1));
  },
};

/** For each column, the first and the last row that is not zero, counted from 1. */
export function writeSupports(z: Matrix, supports: Int32Array): void {
  const { parts } = z.precision;
  for (let j = 0; j < z.cols; j++) {
    const entries = z.column(j).values();
    let [first, last] = [0, entries.length - 1];
    while (first < last && entries[first] === 0) first++;
    while (last > first && entries[last] === 0) last--;
    supports[2 * j] = Math.floor(first / parts) + 1;
    supports[2 * j + 1] = Math.floor(last / parts) + 1;
  }
}

export const WITH_SUPPORTS: Chooser = {
  method: byMrrr,
  reportName: 'isuppz',
  entriesPerVector: 2,
  report: (isuppz, _, z) => writeSupports(z, isuppz),
};

/** The arguments w, z, ldz, and ifail or isuppz. */
export type Outputs = readonly [w: unknown, z: unknown, ldz: number, report: unknown];

/**
 * Checks the last arguments of a driver that chooses eigenvalues, and runs it. For a range of values
 * the lengths of z and of the report are checked when m is known, still before anything is written.
 */
export function solveChosen(
  check: Checker,
  chooser: Chooser,
  wantsVectors: boolean,
  n: number,
  selection: Selection,
  [w, z, ldz, report]: Outputs,
  solve: Solver,
): EigenvalueCount {
  const { range, tolerance } = selection;
  const known = range.by === 'index' ? range.to - range.from : null;
  const values = check.reals.vector('w', w, known ?? n);
  const vectorsFor = (m: number): Matrix => check.matrix('z', z, n, m, ldz);
  const reportFor = (m: number): Int32Array =>
    check.integers(chooser.reportName, report, m * chooser.entriesPerVector);
  const vectors = (m: number): Matrix => {
    const place = vectorsFor(m);
    reportFor(m);
    return place;
  };
  if (wantsVectors) vectors(known ?? 0);
  else check.integer('ldz', ldz, 1);

  const result = solve({
    method: chooser.method,
    range,
    tolerance,
    vectors: wantsVectors ? vectors : null,
  });
  const m = result.values.length;
  values.values().set(result.values);
  if (wantsVectors) chooser.report(reportFor(m), result, vectorsFor(m));
  return { info: result.info, m };
}

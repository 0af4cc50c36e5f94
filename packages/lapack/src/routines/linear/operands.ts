/** Checked matrix arguments, which give the same view whether they are full, band or packed. */
import {
  type Band,
  copy,
  type Operation,
  type Symmetry,
  storedAsLower,
  type Triangle,
  triangleOf,
  wholeOf,
} from '@mathkern/blas/internal';
import { type Checker, type Matrix, staged } from '@mathkern/core/internal';
import { readingPacked, updatingPacked } from '../../storage/packed.js';
import {
  type Coefficients,
  generalCoefficients,
  symmetricCoefficients,
} from '../../systems/coefficients.js';
import { type BandStorage, checkPacked, checkTriangularBand } from '../storage.js';

/** Runs `body` on a value that is within reach of the kernels, and lasts only that long. */
export type Source<T> = <R>(body: (value: T) => R) => R;

export interface Operand {
  /** The elements that are stored. */
  readonly band: Band;
  readonly read: Source<Matrix>;
  /** Keeps what `body` writes. */
  readonly update: Source<Matrix>;
}

/** One triangle of a square matrix. */
export interface TriangleOperand extends Operand {
  readonly uplo: 'U' | 'L';
  readonly order: number;
  readonly bandwidth: number;
}

export function derived<T, U>(source: Source<T>, derive: (value: T) => U): Source<U> {
  return (body) => source((value) => body(derive(value)));
}

function stagedAs(storage: Matrix, band: Band, view: (storage: Matrix) => Matrix): Operand {
  return {
    band,
    read: (body) => staged([storage], [], (place) => body(view(place))),
    update: (body) => staged([], [storage], (place) => body(view(place))),
  };
}

export const fullOperand = (a: Matrix): Operand => stagedAs(a, wholeOf(a), (place) => place);

export const bandOperand = (a: BandStorage): Operand =>
  stagedAs(a.storage, a.band, (place) => a.view(place));

function asTriangle(
  { read, update }: Omit<Operand, 'band'>,
  uplo: 'U' | 'L',
  order: number,
  bandwidth = order,
): TriangleOperand {
  const band = uplo === 'U' ? { below: 0, above: bandwidth } : { below: bandwidth, above: 0 };
  return { band, read, update, uplo, order, bandwidth };
}

export function fullTriangle(
  check: Checker,
  name: string,
  data: unknown,
  uplo: 'U' | 'L',
  n: number,
  ld: number,
): TriangleOperand {
  return asTriangle(fullOperand(check.matrix(name, data, n, n, ld)), uplo, n);
}

export function bandTriangle(
  check: Checker,
  name: string,
  data: unknown,
  uplo: 'U' | 'L',
  n: number,
  bandwidth: number,
  ld: number,
): TriangleOperand {
  const stored = checkTriangularBand(check, name, data, uplo, n, bandwidth, ld);
  return asTriangle(bandOperand(stored), uplo, n, Math.min(bandwidth, n));
}

export function packedTriangle(
  check: Checker,
  name: string,
  data: unknown,
  uplo: 'U' | 'L',
  n: number,
): TriangleOperand {
  const packed = checkPacked(check, name, data, uplo, n);
  return asTriangle(
    { read: (body) => readingPacked(packed, body), update: (body) => updatingPacked(packed, body) },
    uplo,
    n,
  );
}

export function copyOperand(from: Operand, to: Operand): void {
  from.read((source) => to.update((target) => copy(source, target, from.band)));
}

export const generalMatrix = (operation: Operation, a: Operand): Source<Coefficients> =>
  derived(a.read, (view) => generalCoefficients(operation, view, a.band));

export const symmetricMatrix = (symmetry: Symmetry, a: TriangleOperand): Source<Coefficients> =>
  derived(a.read, (view) =>
    symmetricCoefficients(symmetry, storedAsLower(a.uplo, symmetry, view), a.bandwidth),
  );

export const triangleSource = (a: TriangleOperand, diag: 'N' | 'U'): Source<Triangle> =>
  derived(a.read, (view) => triangleOf(a.uplo, diag, view, a.bandwidth));

/** The pivots of an LU or Aasen factorization, checked once the other arguments have been. */
export function checkedPivots(check: Checker, pivots: Int32Array): Int32Array {
  check.entries('ipiv', pivots, 1, pivots.length);
  return pivots;
}

/** Runs an algorithm on the view whose lower triangle is the stored one. */
export const updateAsLower = <R>(
  a: TriangleOperand,
  symmetry: Symmetry,
  algorithm: (view: Matrix) => R,
): R => a.update((view) => algorithm(storedAsLower(a.uplo, symmetry, view)));

/** Checks of band and packed arguments. */
import type { Band } from '@mathkern/blas/internal';
import type { Checker, Matrix } from '@mathkern/core/internal';
import type { PackedTriangle } from '../storage/packed.js';

/** A matrix in band storage. Stage `storage`, then take the `view` of the staged rectangle. */
export class BandStorage {
  constructor(
    readonly storage: Matrix,
    readonly rows: number,
    readonly band: Band,
  ) {}

  /** The matrix that the storage stands for. Only elements inside `band` may be touched. */
  view(storage: Matrix = this.storage): Matrix {
    return storage.asBand(this.band.above, this.rows);
  }
}

/** An m×n matrix with `below` + 1 + `above` diagonals, whose leading dimension is `ld` + `name`. */
export function checkBand(
  check: Checker,
  name: string,
  data: unknown,
  m: number,
  n: number,
  below: number,
  above: number,
  ld: number,
): BandStorage {
  const height = below + above + 1;
  const storage = check.matrix(name, data, height, m === 0 ? 0 : n, ld);
  return new BandStorage(storage, m, { below, above });
}

/** One triangle of a symmetric, Hermitian or triangular band matrix. */
export function checkTriangularBand(
  check: Checker,
  name: string,
  data: unknown,
  uplo: 'U' | 'L',
  n: number,
  bandwidth: number,
  ld: number,
): BandStorage {
  return checkBand(
    check,
    name,
    data,
    n,
    n,
    uplo === 'L' ? bandwidth : 0,
    uplo === 'U' ? bandwidth : 0,
    ld,
  );
}

export function checkPacked(
  check: Checker,
  name: string,
  data: unknown,
  uplo: 'U' | 'L',
  n: number,
): PackedTriangle {
  return { uplo, order: n, elements: check.vector(name, data, (n * (n + 1)) / 2) };
}

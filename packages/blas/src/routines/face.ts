/**
 * A family is defined once for two faces. Fortran's has option letters, column-major matrices and
 * indices from 1. C's has integer options, a layout as its first argument, and indices from 0.
 */
import {
  Checker,
  type Diag,
  type Matrix,
  type Option,
  type Precision,
  type Side,
  type Uplo,
} from '@mathkern/core/internal';
import { PackedTriangle } from '../level2/packed.js';
import {
  CblasColMajor,
  type CblasConjTrans,
  type CblasDiag,
  type CblasLayout,
  CblasLeft,
  CblasNonUnit,
  CblasNoTrans,
  CblasRowMajor,
  type CblasSide,
  type CblasTrans,
  type CblasUplo,
  CblasUpper,
} from './constants.js';
import type { Operation } from './options.js';

export const FORTRAN = 'fortran';
export const CBLAS = 'cblas';
export type Face = typeof FORTRAN | typeof CBLAS;

type OnFace<F extends Face, InFortran, InC> = F extends typeof CBLAS ? InC : InFortran;

interface TransposeCodes {
  N: typeof CblasNoTrans;
  T: typeof CblasTrans;
  C: typeof CblasConjTrans;
}

export type TransposeOn<F extends Face, Allowed extends Operation = Operation> = OnFace<
  F,
  Option<Allowed>,
  TransposeCodes[Allowed]
>;
export type UploOn<F extends Face> = OnFace<F, Uplo, CblasUplo>;
export type DiagOn<F extends Face> = OnFace<F, Diag, CblasDiag>;
export type SideOn<F extends Face> = OnFace<F, Side, CblasSide>;

/** The full name of a routine, such as `cblas_dgemm`. */
export const nameOn = (face: Face, name: string): string =>
  face === CBLAS ? `cblas_${name}` : name;

export const firstIndexOn = (face: Face): number => (face === CBLAS ? 0 : 1);

/** Checks the options and matrices of levels 2 and 3, as one face and layout give them. */
export class FaceChecker extends Checker {
  /** @param layout null for Fortran */
  constructor(
    routine: string,
    precision: Precision,
    private readonly layout: CblasLayout | null,
  ) {
    super(routine, precision);
  }

  operation(name: string, value: unknown, allowed = 'NTC'): Operation {
    return this.choice(name, value, allowed, 'NTC', CblasNoTrans) as Operation;
  }

  uplo(value: unknown): 'U' | 'L' {
    return this.choice('uplo', value, 'UL', 'UL', CblasUpper) as 'U' | 'L';
  }

  diag(value: unknown): 'N' | 'U' {
    return this.choice('diag', value, 'NU', 'NU', CblasNonUnit) as 'N' | 'U';
  }

  isLeft(side: unknown): boolean {
    return this.choice('side', side, 'LR', 'LR', CblasLeft) === 'L';
  }

  override matrix(name: string, data: unknown, rows: number, cols: number, ld: number): Matrix {
    if (this.layout === CblasRowMajor) return super.matrix(name, data, cols, rows, ld).transpose();
    return super.matrix(name, data, rows, cols, ld);
  }

  /** A matrix in band storage. By rows, that is the storage by columns of its transpose. */
  band(
    name: string,
    data: unknown,
    rows: number,
    cols: number,
    below: number,
    above: number,
    ld: number,
  ): Matrix {
    const [height, isEmpty] = [below + above + 1, rows === 0 || cols === 0];
    const isByRows = this.layout === CblasRowMajor;
    const storage = super.matrix(
      name,
      data,
      isEmpty ? 0 : height,
      isByRows ? rows : cols,
      ld,
      undefined,
      height,
    );
    return isByRows ? storage.asBand(below, cols).transpose() : storage.asBand(above, rows);
  }

  /** One triangle of a square matrix with k diagonals beside the main one, in band storage. */
  triangularBand(
    name: string,
    data: unknown,
    uplo: 'U' | 'L',
    n: number,
    k: number,
    ld: number,
  ): Matrix {
    return this.band(name, data, n, n, uplo === 'L' ? k : 0, uplo === 'U' ? k : 0, ld);
  }

  packed(name: string, data: unknown, uplo: 'U' | 'L', n: number): PackedTriangle {
    return new PackedTriangle(
      this.vector(name, data, (n * (n + 1)) / 2),
      uplo === 'U',
      this.layout === CblasRowMajor,
    );
  }

  /** C numbers the letters of an option, `all`, from `firstCode` on. */
  private choice(
    name: string,
    value: unknown,
    allowed: string,
    all: string,
    firstCode: number,
  ): string {
    if (this.layout === null) return this.option(name, value, allowed);
    const letter = typeof value === 'number' ? all[value - firstCode] : undefined;
    if (letter && allowed.includes(letter)) return letter;
    const codes = [...allowed].map((each) => firstCode + all.indexOf(each));
    return this.fail(name, `one of the Cblas constants ${codes.join(', ')}`, value);
  }
}

/** A routine of level 2 or 3 on a face. `define` gives it without the layout argument. */
export function onFace<F extends Face, P extends unknown[]>(
  face: F,
  precision: Precision,
  family: string,
  define: (check: FaceChecker) => (...args: P) => void,
): F extends typeof CBLAS ? (layout: CblasLayout, ...args: P) => void : (...args: P) => void {
  const name = nameOn(face, precision.letter + family);
  if (face === FORTRAN) return define(new FaceChecker(name, precision, null)) as never;
  const check: FaceChecker = new FaceChecker(name, precision, CblasColMajor);
  const byColumns = define(check);
  const byRows = define(new FaceChecker(name, precision, CblasRowMajor));
  return ((layout: CblasLayout, ...args: P): void => {
    if (layout === CblasColMajor) byColumns(...args);
    else if (layout === CblasRowMajor) byRows(...args);
    else check.fail('layout', 'CblasRowMajor (101) or CblasColMajor (102)', layout);
  }) as never;
}

/** Level 2 on packed triangles, where they lie. */
import { isZero, type Scalar, type Vector } from '@mathkern/core/internal';
import { multiplyPackedVector, solvePackedVector } from '../generated/level2/triangular.js';
import { scaleOrClear } from '../level1/elementwise.js';
import { conjugateFor, type Symmetry } from '../symmetry.js';
import { updatingContiguous } from './contiguous.js';
import { addProductByColumns, updateByColumns } from './symmetric-columns.js';

/** One triangle of a matrix, column after column or row after row without gaps. */
export class PackedTriangle {
  constructor(
    readonly storage: Vector,
    readonly isUpper: boolean,
    readonly isByRows: boolean,
  ) {}

  transpose(): PackedTriangle {
    return new PackedTriangle(this.storage, !this.isUpper, !this.isByRows);
  }

  adjoint(): PackedTriangle {
    return new PackedTriangle(this.storage.conjugate(), !this.isUpper, !this.isByRows);
  }
}

/** The same symmetric or Hermitian matrix, by the triangle that is stored by columns. */
const byColumns = (symmetry: Symmetry, a: PackedTriangle): PackedTriangle =>
  a.isByRows ? new PackedTriangle(conjugateFor(symmetry, a.storage), !a.isUpper, false) : a;

/** y ← α·A·x + β·y. */
export function multiplyPackedSymmetric(
  symmetry: Symmetry,
  alpha: Scalar,
  a: PackedTriangle,
  x: Vector,
  beta: Scalar,
  y: Vector,
): void {
  scaleOrClear(beta, y);
  if (x.length === 0 || isZero(alpha)) return;
  const { storage, isUpper } = byColumns(symmetry, a);
  addProductByColumns(symmetry, alpha, storage, isUpper, x, y);
}

/** The update of rank one by x, or of rank two by x and y. */
export function updatePackedSymmetric(
  symmetry: Symmetry,
  alpha: Scalar,
  x: Vector,
  y: Vector | null,
  a: PackedTriangle,
): void {
  const { storage, isUpper } = byColumns(symmetry, a);
  updateByColumns(symmetry, alpha, x, y, storage, isUpper);
}

/** x ← T⁻¹·x or x ← T·x, for an x that is not conjugated. */
export function applyPackedTriangle(
  isSolve: boolean,
  t: PackedTriangle,
  isUnit: boolean,
  x: Vector,
): void {
  const kernel = isSolve ? solvePackedVector : multiplyPackedVector;
  const { storage, isUpper, isByRows } = t;
  updatingContiguous(x, storage.length, (v) =>
    kernel(storage, isUpper !== isByRows, isUnit, isByRows, v.length, v),
  );
}

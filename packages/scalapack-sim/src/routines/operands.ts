/** What the option letters mean, in distributed views. */

import type { Operation } from '@mathkern/blas/internal';
import type { Diag, Transpose, Uplo } from '@mathkern/core/internal';
import { type Distributed, operated } from '../layout/matrix.js';
import { DistributedTriangle } from '../layout/triangle.js';
import type { Descriptor, DistributedChecker } from './checker.js';

/** Checks a submatrix whose op(·) has the given shape, and gives op(·). */
export function operand(
  check: DistributedChecker,
  operation: Operation,
  name: string,
  data: unknown,
  rows: number,
  cols: number,
  i: number,
  j: number,
  descriptor: Descriptor,
): Distributed {
  const [height, width] = operation === 'N' ? [rows, cols] : [cols, rows];
  return operated(operation, check.distributed(name, data, height, width, i, j, descriptor));
}

/** Checks the options of a triangular operand, whose array comes later among the arguments. */
export function triangleOptions(
  check: DistributedChecker,
  uplo: Uplo,
  trans: Transpose,
  diag: Diag,
) {
  const isUpper = check.option('uplo', uplo, 'UL') === 'U';
  const operation = check.option('trans', trans, 'NTC');
  const isUnit = check.option('diag', diag, 'NU') === 'U';
  return { operation, triangleIn: (a: Distributed) => new DistributedTriangle(a, isUpper, isUnit) };
}

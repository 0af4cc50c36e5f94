/** What the option letters mean, in distributed views. */
import type { Operation } from '@mathkern/blas/internal';
import { type Distributed, operated } from '../layout/matrix.js';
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

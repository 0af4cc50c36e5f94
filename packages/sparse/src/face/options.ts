import { ArgumentError, Checker, D } from '@mathkern/core/internal';
import type { Ordering, OrderingName } from '../analysis/analysis.js';
import type { Method } from '../numeric/rules.js';
import { numbersOf } from '../storage/conversions.js';

export interface Progress {
  phase: 'analysis' | 'factorization' | 'solution';
  /** From 0 to 1 within the phase. A factorization starts again if Cholesky's method fails. */
  fraction: number;
}

export interface SolveOptions {
  /** By default the first that suits the matrix, of `cholesky`, `ldl` and `lu`. */
  method?: 'auto' | Method;
  /**
   * A method, or the columns, from 0, in the order in which to eliminate them. By default minimum
   * degree, and nested dissection too if the factorization is long enough to pay for it.
   */
  ordering?: 'auto' | OrderingName | ArrayLike<number>;
  /** Called during the work, which is synchronous. If it throws, the work ends. */
  onProgress?: (progress: Progress) => void;
}

export interface CheckedOptions {
  readonly method: 'auto' | Method;
  readonly ordering: Ordering;
  readonly onProgress?: (progress: Progress) => void;
}

/** The permutation, counted from 0. */
export function checkPermutation(
  routine: string,
  name: string,
  given: Int32Array,
  base: number,
): Int32Array {
  const isTaken = new Uint8Array(given.length);
  return given.map((item, k) => {
    if (isTaken[item - base] !== 0)
      throw new ArgumentError(
        routine,
        name,
        `must hold each of ${base} … ${given.length - 1 + base} once, but has ${item} in row ${k + base}`,
      );
    isTaken[item - base] = 1;
    return item - base;
  });
}

export function checkOptions(routine: string, options: SolveOptions, n: number): CheckedOptions {
  const check = new Checker(routine, D);
  if (typeof options !== 'object' || options === null) check.fail('options', 'an object', options);
  const { method = 'auto', ordering = 'auto', onProgress, ...others } = options;
  for (const name of Object.keys(others))
    check.fail('options', 'among method, ordering and onProgress', name);
  if (!['auto', 'cholesky', 'ldl', 'lu'].includes(method))
    check.fail('method', "'auto', 'cholesky', 'ldl' or 'lu'", method);
  if (onProgress !== undefined) check.callback('onProgress', onProgress);
  if (typeof ordering === 'string') {
    if (!['auto', 'minimum-degree', 'nested-dissection'].includes(ordering))
      check.fail(
        'ordering',
        "'auto', 'minimum-degree', 'nested-dissection' or a permutation",
        ordering,
      );
    return { method, ordering, onProgress };
  }
  const given = new Int32Array(numbersOf(routine, 'ordering', ordering, true));
  if (given.length !== n)
    throw new ArgumentError(
      routine,
      'ordering',
      `must have length ${n}, but has length ${given.length}`,
    );
  return { method, ordering: checkPermutation(routine, 'ordering', given, 0), onProgress };
}

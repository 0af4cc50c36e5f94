/** Checks of tridiagonal arguments. */

import { copy, type Operation } from '@mathkern/blas/internal';
import { type Checker, withScratch } from '@mathkern/core/internal';
import type { Tridiagonal } from '../../general/tridiagonal-lu.js';
import { TRIDIAGONAL, tridiagonalAsBand } from '../../storage/tridiagonal.js';
import { type Coefficients, generalCoefficients } from '../../systems/coefficients.js';
import type { Source } from './operands.js';

/** The diagonals `dl`, `d` and `du`, with `suffix` after each name. */
export function checkTridiagonal(
  check: Checker,
  n: number,
  dl: unknown,
  d: unknown,
  du: unknown,
  suffix = '',
): Tridiagonal {
  return {
    below: check.vector(`dl${suffix}`, dl, n - 1),
    diagonal: check.vector(`d${suffix}`, d, n),
    above: check.vector(`du${suffix}`, du, n - 1),
  };
}

/** The real diagonal `d` of a Hermitian matrix, and `e`, which lies on the `uplo` side of it. */
export function checkHermitianTridiagonal(
  check: Checker,
  uplo: 'U' | 'L',
  n: number,
  d: unknown,
  e: unknown,
  suffix = '',
): Tridiagonal {
  const diagonal = check.reals.vector(`d${suffix}`, d, n);
  const beside = check.vector(`e${suffix}`, e, n - 1);
  const below = uplo === 'L' ? beside : beside.conjugate();
  return { below, diagonal, above: below.conjugate() };
}

export function tridiagonalMatrix(
  operation: Operation,
  { below, diagonal, above }: Tridiagonal,
): Source<Coefficients> {
  return (body) =>
    withScratch(() =>
      body(generalCoefficients(operation, tridiagonalAsBand(below, diagonal, above), TRIDIAGONAL)),
    );
}

export function copyTridiagonal(from: Tridiagonal, to: Tridiagonal): void {
  for (const name of ['below', 'diagonal', 'above'] as const) copy(from[name], to[name]);
}

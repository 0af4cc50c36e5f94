import { type Checker, staged } from '@mathkern/core/internal';
import type { SortDirection } from '../../sorting.js';
import { bidiagonalSingularValues } from '../../svd/bidiagonal-svd.js';
import { bidiagonalQr } from '../../svd/qr-iteration.js';
import type { Info } from '../results.js';

/** Checks and runs `?bdsqr` and `?lasdq`, from `n` on. The matrix may have an `extra` column or row. */
export function runBidiagonalQr(
  check: Checker,
  isUpper: boolean,
  extra: number,
  direction: SortDirection,
  [n, ncvt, nru, ncc]: number[],
  [d, e, vt, u, c]: unknown[],
  [ldvt, ldu, ldc]: number[],
): Info {
  check.size('n', n);
  check.size('ncvt', ncvt);
  check.size('nru', nru);
  check.size('ncc', ncc);
  const [rows, cols] = isUpper ? [n, n + extra] : [n + extra, n];
  const diagonal = check.reals.vector('d', d, n);
  const offDiagonal = check.reals.vector('e', e, n === 0 ? 0 : n + extra - 1);
  const updated = [
    check.optionalMatrix(ncvt > 0, 'vt', vt, cols, ncvt, ldvt)?.transpose() ?? null,
    check.optionalMatrix(nru > 0, 'u', u, nru, rows, ldu),
    check.optionalMatrix(ncc > 0, 'c', c, rows, ncc, ldc)?.transpose() ?? null,
  ] as const;
  if (ncvt + nru + ncc === 0 && extra === 0 && direction === 'descending')
    return { info: bidiagonalSingularValues(diagonal, offDiagonal) };
  const info = staged([], updated, (v, ...left) =>
    bidiagonalQr(diagonal, offDiagonal, isUpper ? left : [v], isUpper ? [v] : left, direction),
  );
  return { info };
}

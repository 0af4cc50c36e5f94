/** The arguments that the eigenvalue and singular value routines share. */
import type { Checker, Precision } from '@mathkern/core/internal';
import { checkBlockEigenvalues, checkBlocks, checkTridiagonal } from '@mathkern/lapack/internal';
import type { Grid } from '../../grid/grid.js';
import type { Range } from '../../layout/axis.js';
import type { Distributed } from '../../layout/matrix.js';
import { assign, replicateDiagonal } from '../../layout/redistribute.js';
import type { SplitSpectrum } from '../../spectral/inverse-iteration.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { digest } from '../collective.js';

/** `sy…` for a real precision, and `he…` for a complex one. */
export const hermitianName = ({ isComplex }: Precision, ending: string): string =>
  (isComplex ? 'he' : 'sy') + ending;

/** Records arrays that all ranks must give alike. */
export function checkReplicated(
  check: DistributedChecker,
  arrays: Record<string, { join(): string }>,
): void {
  for (const [name, values] of Object.entries(arrays))
    check.shared.push([name, `an array with checksum ${digest(values.join())}`]);
}

/** The rows and columns `ilo` to `ihi` of a matrix of order n. */
export function checkRange(check: Checker, n: number, ilo: number, ihi: number): Range {
  check.integer('ilo', ilo, 1, Math.max(1, n));
  check.integer('ihi', ihi, Math.min(ilo, n), n);
  return { from: ilo - 1, to: ihi };
}

/** The leading n×n part of an array that a routine takes without a row and a column. */
export function checkLeading(
  check: DistributedChecker,
  name: string,
  data: unknown,
  n: number,
  descriptor: Descriptor,
): Distributed {
  const { rowAxis, colAxis } = check.layout(`desc${name}`, descriptor);
  const least = Math.min(rowAxis.length, colAxis.length);
  if (least < n) check.fail(`desc${name}`, `that of ${n} or more rows and columns`, least);
  return check.distributed(name, data, n, n, 1, 1, descriptor);
}

/** A negative `orfac` asks for the default. */
export function closenessOf(check: Checker, orfac: number): number | undefined {
  check.real('orfac', orfac);
  if (Number.isNaN(orfac)) check.fail('orfac', 'a number', orfac);
  return orfac < 0 ? undefined : orfac;
}

/** The leading arguments of inverse iteration. */
export function checkSplitSpectrum(
  check: Checker,
  n: number,
  d: unknown,
  e: unknown,
  m: number,
  w: unknown,
  iblock: unknown,
  isplit: unknown,
  orfac: number,
): SplitSpectrum {
  check.size('n', n);
  const t = checkTridiagonal(check, n, d, e);
  check.integer('m', m, 0, n);
  const eigenvalues = checkBlockEigenvalues(check, n, m, w, iblock);
  return {
    t,
    eigenvalues,
    blocks: checkBlocks(check, n, isplit, eigenvalues),
    closeness: closenessOf(check, orfac),
  };
}

/** Checks `iclustr` and `gap`, and gives what clears them: every cluster is orthogonalized. */
export function checkClusterReport(
  check: Checker,
  { all }: Grid,
  iclustr: unknown,
  gap: unknown,
): () => void {
  const [ends, gaps] = [
    check.integers('iclustr', iclustr, 2 * all.size),
    check.reals.vector('gap', gap, all.size),
  ];
  return () => {
    ends.fill(0);
    gaps.values().fill(0);
  };
}

/** Copies the real parts of the leading elements (i, i + k) of A to a tied vector. */
export async function storeDiagonal(a: Distributed, k: number, tied: Distributed): Promise<void> {
  assign((await replicateDiagonal(a, k)).part(0).slice(0, tied.rows), tied);
}

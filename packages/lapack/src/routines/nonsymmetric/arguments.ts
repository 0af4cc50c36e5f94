/** Arguments that the routines of the nonsymmetric eigenproblem share. */
import type { Checker, Matrix, Scalar, Vector } from '@mathkern/core/internal';
import type { BalanceSteps } from '../../nonsymmetric/balance.js';
import type { DiagonalRange } from '../../nonsymmetric/operands.js';
import type { Spectrum } from '../../nonsymmetric/schur/blocks.js';
import type { Info } from '../results.js';

/** Real routines take the real and imaginary parts of the eigenvalues apart, complex ones together. */
export type EigenvalueArrays<A, T extends Scalar> = [T] extends [number] ? [wr: A, wi: A] : [w: A];

/** Checks the eigenvalue arrays that `args` starts with, and puts their views in their place. */
export function takeSpectrum<Rest extends unknown[]>(
  check: Checker,
  n: number,
  args: unknown[],
): [Spectrum, ...Rest] {
  if (!check.precision.isComplex) {
    const values = { re: check.vector('wr', args[0], n), im: check.vector('wi', args[1], n) };
    return [values, ...(args.slice(2) as Rest)];
  }
  const w = check.vector('w', args[0], n);
  return [{ re: w.part(0), im: w.part(1) }, ...(args.slice(1) as Rest)];
}

/** Rows `ilo` to `ihi`, counted from 1, of a matrix of order n. */
export function checkActiveRange(
  check: Checker,
  n: number,
  ilo: number,
  ihi: number,
): DiagonalRange {
  check.integer('ilo', ilo, 1, Math.max(1, n));
  check.integer('ihi', ihi, Math.min(ilo, n), n);
  return { from: ilo - 1, to: ihi };
}

/** A routine that takes the matrix and the factors of a Hessenberg reduction, and nothing else. */
export function hessenbergRoutine<A>(
  check: Checker,
  run: (a: Matrix, range: DiagonalRange, tau: Vector) => void,
) {
  return (n: number, ilo: number, ihi: number, a: A, lda: number, tau: A): Info => {
    check.size('n', n);
    const range = checkActiveRange(check, n, ilo, ihi);
    run(check.matrix('a', a, n, n, lda), range, check.vector('tau', tau, n - 1));
    return { info: 0 };
  };
}

export function checkBalanceSteps(check: Checker, name: string, job: unknown): BalanceSteps {
  const letter = check.option(name, job, 'NPSB');
  return { permute: letter === 'P' || letter === 'B', scale: letter === 'S' || letter === 'B' };
}

/** Which reciprocal condition numbers an option asks for: of E(igenvalues), V(ectors) or B(oth). */
export const conditionsOf = (letter: string): { ofValues: boolean; ofVectors: boolean } => ({
  ofValues: letter === 'E' || letter === 'B',
  ofVectors: letter === 'V' || letter === 'B',
});

export function checkSign(check: Checker, name: string, sign: number): void {
  if (sign !== 1 && sign !== -1) check.fail(name, '1 or -1', sign);
}

/** Of a selected pair, only the first row stays marked. */
export function markFirstRows(selection: Int32Array, blocks: DiagonalRange[]): void {
  for (const { from, to } of blocks) if (to - from === 2) selection.set([1, 0], from);
}

/** Outside its range, the record of a balancing must hold rows, counted from 1. */
export function checkExchanges(
  check: Checker,
  name: string,
  record: Vector,
  { from, to }: DiagonalRange,
): void {
  const n = record.length;
  for (let i = 0; i < n; i++) {
    const row = record.real(i);
    if ((i < from || i >= to) && !(Number.isInteger(row) && row >= 1 && row <= n))
      check.fail(name, `a row from 1 to ${n} at ${name}[${i}]`, row);
  }
}

/** The meaning of `mtype` and `iparm`. */
import type { Symmetry } from '@mathkern/blas/internal';
import { type Checker, D, type Precision, Z } from '@mathkern/core/internal';
import type { OrderingName } from '../analysis/analysis.js';
import type { Method } from '../numeric/rules.js';
import type { KrylovMethod } from '../solution/krylov.js';

export interface MatrixType {
  readonly precision: Precision;
  readonly method: Method;
  readonly symmetry: Symmetry;
  /** Types 11 and 13, which get the matching and the caller's floor for pivots. */
  readonly isGeneral: boolean;
}

export function matrixType(check: Checker, mtype: number): MatrixType {
  if (![1, 2, -2, 3, 4, -4, 6, 11, 13].includes(mtype))
    check.fail('mtype', '1, 2, -2, 3, 4, -4, 6, 11 or 13', mtype);
  return {
    precision: [1, 2, -2, 11].includes(mtype) ? D : Z,
    method: mtype % 2 ? 'lu' : mtype === 2 || mtype === 4 ? 'cholesky' : 'ldl',
    symmetry: mtype === 6 ? 'symmetric' : 'hermitian',
    isGeneral: mtype > 10,
  };
}

/** Positions in `iparm`, from 0: one less than the manual's numbers. */
export const Iparm = {
  isSupplied: 0,
  ordering: 1,
  iteration: 3,
  usesPermutation: 4,
  overwritesB: 5,
  refinement: 7,
  floorExponent: 9,
  matches: 10,
  perturbed: 13,
  analysisPeak: 14,
  analysisKept: 15,
  factorMemory: 16,
  factorEntries: 17,
  megaflops: 18,
  diagnosis: 19,
} as const;

const DEFAULT_FLOOR_EXPONENT = 13;

export interface Parameters {
  readonly ordering: OrderingName | 'given';
  readonly krylov: { method: KrylovMethod; tolerance: number } | null;
  readonly overwritesB: boolean;
  readonly refinement: number;
  readonly relativeFloor: number | undefined;
  readonly matches: boolean;
  readonly isUnscaled: boolean;
}

/** A copy of `iparm`, with the defaults if it asks for them. */
export function withDefaults(iparm: Int32Array): Int32Array {
  const filled = iparm.slice();
  if (iparm[Iparm.isSupplied] !== 0) return filled;
  filled.fill(0, Iparm.iteration);
  filled[Iparm.ordering] = 2;
  filled[Iparm.floorExponent] = DEFAULT_FLOOR_EXPONENT;
  filled[Iparm.matches] = 1;
  return filled;
}

export function parametersOf(
  check: Checker,
  iparm: Int32Array,
  { method, isGeneral }: MatrixType,
): Parameters {
  const entry = (at: number, rule: string, isLegal: (value: number) => boolean): number =>
    isLegal(iparm[at]) ? iparm[at] : check.fail(`iparm(${at + 1})`, rule, iparm[at]);
  const flag = (at: number): boolean =>
    entry(at, '0 or 1', (value) => value === 0 || value === 1) === 1;
  const ordering = entry(Iparm.ordering, '0 or 2', (value) => value === 0 || value === 2);
  const iteration = entry(
    Iparm.iteration,
    `10·L + K with K = ${method === 'lu' ? '0 or 1 for this matrix type' : '0, 1 or 2'}`,
    (value) => value >= 0 && value % 10 <= (method === 'lu' ? 1 : 2),
  );
  const exponent = isGeneral && entry(Iparm.floorExponent, 'at least 0', (value) => value >= 0);
  return {
    ordering: flag(Iparm.usesPermutation)
      ? 'given'
      : ordering
        ? 'nested-dissection'
        : 'minimum-degree',
    krylov:
      iteration % 10
        ? {
            method: iteration % 10 === 1 ? 'cgs' : 'cg',
            tolerance: 10 ** -Math.floor(iteration / 10),
          }
        : null,
    overwritesB: flag(Iparm.overwritesB),
    refinement: iparm[Iparm.refinement],
    relativeFloor: isGeneral ? 10 ** -(exponent || DEFAULT_FLOOR_EXPONENT) : undefined,
    matches: isGeneral && iparm[Iparm.matches] === 1,
    isUnscaled: isGeneral && iparm[Iparm.matches] !== 1,
  };
}

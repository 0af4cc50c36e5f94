/** Chooses the method from the matrix, and falls back where the first choice fails. */
import { ArgumentError } from '@mathkern/core/internal';
import { analyse } from '../analysis/analysis.js';
import { SolveError } from '../errors.js';
import type { Method } from '../numeric/rules.js';
import {
  Decomposition,
  type Plan,
  planWithMatching,
  refuseSingular,
  type Settings,
} from '../solution/decomposition.js';
import { hasPositiveDiagonal, hasWeakDiagonal, zeroDiagonalOf } from '../storage/row-matrix.js';
import type { CheckedOptions } from './options.js';
import type { System } from './system.js';

export interface State {
  readonly system: System;
  readonly plan: Plan;
  readonly decomposition: Decomposition;
}

function methodsFor(routine: string, system: System, wanted: 'auto' | Method): Method[] {
  const { symmetry } = system;
  if (wanted === 'auto') {
    if (!symmetry) return ['lu'];
    return symmetry === 'hermitian' && hasPositiveDiagonal(system) ? ['cholesky', 'ldl'] : ['ldl'];
  }
  if (wanted === 'lu' || symmetry === 'hermitian' || (symmetry && wanted === 'ldl'))
    return [wanted];
  throw new ArgumentError(
    routine,
    'a',
    `must be ${system.precision.isComplex ? 'Hermitian' : 'symmetric'} for the method '${wanted}', but is not`,
  );
}

interface Extras extends Pick<Settings, 'threshold' | 'discarded'> {
  /** That of an earlier matrix with the same pattern. */
  readonly plan?: Plan;
}

export function factorSystem(
  routine: string,
  system: System,
  options: CheckedOptions,
  { plan: earlier, ...extras }: Extras = {},
): State {
  const { ordering, onProgress } = options;
  const methods = methodsFor(routine, system, options.method);
  const isSymmetric = methods[0] !== 'lu';
  let plan = earlier;
  if (plan?.analysis.isSymmetric !== isSymmetric) {
    onProgress?.({ phase: 'analysis', fraction: 0 });
    plan =
      !isSymmetric && hasWeakDiagonal(system)
        ? planWithMatching(system, ordering, 0)
        : {
            analysis: analyse(
              system,
              isSymmetric,
              ordering,
              null,
              methods[0] === 'ldl' ? zeroDiagonalOf(system) : undefined,
            ),
          };
    onProgress?.({ phase: 'analysis', fraction: 1 });
  }
  const report =
    onProgress && ((fraction: number) => onProgress({ phase: 'factorization', fraction }));
  for (let attempt = 0; ; attempt++) {
    try {
      report?.(0);
      const settings = {
        method: methods[attempt],
        symmetry: system.symmetry ?? 'symmetric',
        base: 0,
        onProgress: report,
        ...extras,
      };
      const decomposition = new Decomposition(system, plan, settings);
      refuseSingular(decomposition, 0);
      report?.(1);
      return { system, plan, decomposition };
    } catch (error) {
      if (!(error instanceof SolveError)) throw error;
      // Other values decided on the matching.
      if (plan === earlier && !isSymmetric) return factorSystem(routine, system, options, extras);
      if (attempt + 1 === methods.length) throw error;
    }
  }
}

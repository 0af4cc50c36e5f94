/** What a `pt` stands for: one analysis, and the factorizations that share it. */
import { ArgumentError, type Checker } from '@mathkern/core/internal';
import { analyse, type Ordering, operationsOf } from '../analysis/analysis.js';
import { workspaceBytes } from '../numeric/multifrontal.js';
import { Decomposition, type Plan, planWithMatching } from '../solution/decomposition.js';
import { iterate } from '../solution/krylov.js';
import { columnsOf } from '../solution/refinement.js';
import type { RowMatrix } from '../storage/pattern.js';
import { Iparm, type MatrixType, type Parameters } from './pardiso-parameters.js';
import type { Structure } from './structure.js';

export interface Factored {
  readonly matrix: RowMatrix;
  readonly decomposition: Decomposition;
}

/** The bytes of the typed arrays that an object holds, at any depth. */
function bytesIn(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value !== 'object' || value === null) return 0;
  return Object.values(value).reduce((sum: number, item) => sum + bytesIn(item), 0);
}

/** An estimate of the work arrays of an ordering, for each entry and for each row. */
const ORDERING_BYTES = { entry: 32, row: 96 } as const;

export class Problem {
  readonly plan: Plan;
  /** By `mnum`. */
  readonly factored = new Map<number, Factored>();

  /** @param matrix the values for a matching, or null for none */
  constructor(
    readonly mtype: number,
    readonly type: MatrixType,
    readonly structure: Structure,
    ordering: Ordering,
    matrix: RowMatrix | null,
  ) {
    this.plan = matrix
      ? planWithMatching(matrix, ordering, 1)
      : { analysis: analyse(structure.pattern, structure.isUpper, ordering, null) };
  }

  /** A later phase must be about the matrix that was analysed. It may leave out `ia` and `ja`. */
  checkSame(
    check: Checker,
    mtype: number,
    n: number,
    ia: Int32Array | null,
    ja: Int32Array | null,
  ): void {
    const { structure } = this;
    if (mtype !== this.mtype) check.fail('mtype', `${this.mtype}, as in the analysis`, mtype);
    if (n !== structure.order) check.fail('n', `${structure.order}, as in the analysis`, n);
    for (const [name, given, kept] of [
      ['ia', ia, structure.starts],
      ['ja', ja, structure.columns],
    ] as const) {
      const k = given
        ? check.integers(name, given, kept.length).findIndex((item, at) => item !== kept[at])
        : -1;
      if (k >= 0)
        throw new ArgumentError(
          check.routine,
          name,
          `must be as in the analysis, but differs in row ${name === 'ia' ? Math.max(k, 1) : structure.rowOf(k)}`,
        );
    }
  }

  factor(mnum: number, matrix: RowMatrix, { relativeFloor, isUnscaled }: Parameters): Factored {
    const { method, symmetry } = this.type;
    const discarded = this.factored.get(mnum)?.decomposition;
    this.factored.delete(mnum);
    const decomposition = new Decomposition(matrix, this.plan, {
      method,
      symmetry,
      base: 1,
      relativeFloor,
      isUnscaled,
      discarded,
    });
    this.factored.set(mnum, { matrix, decomposition });
    return { matrix, decomposition };
  }

  /** Writes the outputs of the analysis and of factorization `mnum`. */
  report(mnum: number, iparm: Int32Array): void {
    const put = (at: number, value: number): void => {
      iparm[at] = Math.min(value, 2 ** 31 - 1);
    };
    const { analysis } = this.plan;
    const { pattern, order } = this.structure;
    const factors = this.factored.get(mnum)?.decomposition.factors;
    const kept = bytesIn([this.plan, this.structure]);
    const passing = ORDERING_BYTES.entry * pattern.indices.length + ORDERING_BYTES.row * order;
    put(Iparm.analysisPeak, Math.ceil((kept + passing) / 1024));
    put(Iparm.analysisKept, Math.ceil(kept / 1024));
    // A positive number is an earlier report.
    if (iparm[Iparm.factorEntries] !== 0)
      put(Iparm.factorEntries, analysis.entries + (factors?.extraEntries ?? 0));
    if (iparm[Iparm.megaflops] !== 0)
      put(Iparm.megaflops, Math.floor(operationsOf(analysis, this.type.precision.isComplex) / 1e6));

    put(Iparm.perturbed, factors?.perturbed ?? 0);
    put(
      Iparm.factorMemory,
      factors
        ? Math.ceil((factors.bytes + workspaceBytes(analysis, this.type.precision)) / 1024)
        : 0,
    );
  }
}

const CAUSES = { fluctuating: 1, slow: 2, limit: 3, perturbed: 4 } as const;

/** Iterates on each column. The diagnosis is that of `iparm(20)`; x is null if it is negative. */
export function solveIteratively(
  matrix: RowMatrix,
  decomposition: Decomposition,
  b: Float64Array,
  { method, tolerance }: NonNullable<Parameters['krylov']>,
): { x: Float64Array | null; diagnosis: number } {
  if (decomposition.factors.perturbed > 0) return { x: null, diagnosis: -CAUSES.perturbed };
  const length = decomposition.factors.order * matrix.precision.parts;
  const x = new Float64Array(b.length);
  const solutions = columnsOf(x, length);
  let most = 0;
  for (const [j, side] of columnsOf(b, length).entries()) {
    const { steps, failure } = iterate(
      method,
      matrix,
      decomposition,
      side,
      solutions[j],
      tolerance,
    );
    if (failure) return { x: null, diagnosis: -10 * steps - CAUSES[failure] };
    most = Math.max(most, steps);
  }
  return { x, diagnosis: most };
}

/** A matrix's scaling, permutations and factors together: what every face solves with. */
import type { Symmetry } from '@mathkern/blas/internal';
import { Matrix } from '@mathkern/core/internal';
import { type Analysis, analyse, type Ordering } from '../analysis/analysis.js';
import { SolveError } from '../errors.js';
import { Factors } from '../numeric/factors.js';
import { factorFronts } from '../numeric/multifrontal.js';
import { type Method, PivotKind } from '../numeric/rules.js';
import {
  applyScaling,
  equilibrate,
  type Scaling,
  scaleWithoutPlan,
  scalingOfMatching,
  uniformScaling,
} from '../numeric/scaling.js';
import { Store } from '../numeric/store.js';
import { maximumProductMatching } from '../ordering/matching.js';
import { pick, type RowMatrix } from '../storage/pattern.js';
import { substitute } from './substitution.js';

const DEFAULT_THRESHOLD = 0.01;

/** After scaling, elements are near 1, and a column below this is rounding error. */
const DEFAULT_FLOOR = 2 ** -50;

/** What factorizations of one pattern share. */
export interface Plan {
  readonly analysis: Analysis;
  /** That of the matching, if there is one. */
  readonly scaling?: Scaling;
}

/**
 * Plans LU on the matching that puts large elements on the diagonal.
 *
 * @param base the number by which messages call the first row
 */
export function planWithMatching(a: RowMatrix, ordering: Ordering, base: number): Plan {
  const matching = maximumProductMatching(a);
  const row = matching.columns.indexOf(-1);
  if (row >= 0)
    throw new SolveError(
      'singular',
      `the matrix is structurally singular: no column with a nonzero is left for row ${row + base}`,
    );
  return {
    analysis: analyse(a, false, ordering, matching.columns),
    scaling: scalingOfMatching(matching),
  };
}

export interface Settings {
  readonly method: Method;
  readonly symmetry: Symmetry;
  /** The number by which messages call the first row. */
  readonly base: number;
  readonly threshold?: number;
  /** The floor of the pivots, as a share of the infinity norm of the scaled matrix. */
  readonly relativeFloor?: number;
  readonly isUnscaled?: boolean;
  /** Factors whose memory may be overwritten. */
  readonly discarded?: Decomposition;
  readonly onProgress?: (fraction: number) => void;
}

function factorScaled(
  a: RowMatrix,
  analysis: Analysis,
  scaling: Scaling,
  settings: Settings,
): Factors {
  const { method, base, threshold = DEFAULT_THRESHOLD, relativeFloor } = settings;
  const { slots, rows } = analysis.placement;
  const store = new Store(settings.discarded?.factors.store);
  const entries = store.workspace('entries', a.precision, rows.length);
  const norm = applyScaling(a, scaling, slots, entries.data);
  const floor =
    relativeFloor === undefined
      ? DEFAULT_FLOOR
      : Math.max(relativeFloor * (norm || 1), a.precision.tiny);
  const symmetry = method === 'lu' ? 'symmetric' : settings.symmetry;
  const result = factorFronts(
    analysis,
    entries,
    { method, symmetry, threshold, floor },
    store,
    settings.onProgress,
  );
  if (result instanceof Factors) return result;
  const row = analysis.fronts.order[result.column] + base;
  throw method === 'cholesky'
    ? new SolveError(
        'not-positive-definite',
        `the matrix is not positive definite: the pivot of row ${row} is not positive`,
      )
    : new SolveError('inaccurate', `the factorization overflowed at column ${row}`);
}

/** Rows `rowOrder` and columns `colOrder` of the scaled matrix are the product of the factors. */
export class Decomposition {
  readonly scaling: Scaling;
  readonly factors: Factors;
  readonly rowOrder: Int32Array;
  readonly colOrder: Int32Array;

  constructor(a: RowMatrix, { analysis, scaling }: Plan, settings: Settings) {
    if (settings.isUnscaled) this.scaling = uniformScaling(a);
    else this.scaling = scaling ? equilibrate(a, scaling) : scaleWithoutPlan(a, settings.method);
    this.factors = factorScaled(a, analysis, this.scaling, settings);
    this.colOrder = pick(analysis.fronts.order, this.factors.sequences[this.factors.sides - 1]);
    this.rowOrder = analysis.isSymmetric
      ? this.colOrder
      : pick(analysis.rowOrder, this.factors.sequences[0]);
  }

  /** Overwrites each column x with A⁻¹·x, or with A⁻ᵀ·x. */
  solveInPlace(columns: readonly Float64Array[], isTransposed = false): void {
    const { precision, order } = this.factors;
    const { parts } = precision;
    const rows = { order: this.rowOrder, scale: this.scaling.rows };
    const cols = { order: this.colOrder, scale: this.scaling.cols };
    const [from, to] = isTransposed ? [cols, rows] : [rows, cols];
    const permuted = Matrix.zeros(precision, order, columns.length);
    for (const [j, x] of columns.entries()) {
      const y = permuted.column(j).values();
      for (let k = 0; k < order; k++) {
        const i = from.order[k];
        for (let part = 0; part < parts; part++)
          y[k * parts + part] = x[i * parts + part] * from.scale[i];
      }
    }
    substitute(this.factors, permuted, isTransposed);
    for (const [j, x] of columns.entries()) {
      const y = permuted.column(j).values();
      for (let k = 0; k < order; k++) {
        const i = to.order[k];
        for (let part = 0; part < parts; part++)
          x[i * parts + part] = y[k * parts + part] * to.scale[i];
      }
    }
  }
}

/** @param base the number by which the message calls the first column */
export function refuseSingular({ factors, colOrder }: Decomposition, base: number): void {
  const { perturbed, kinds } = factors;
  if (perturbed === 0) return;
  const column = colOrder[kinds.indexOf(PivotKind.perturbed)] + base;
  const others = perturbed > 1 ? `, nor for ${perturbed - 1} more` : '';
  throw new SolveError(
    'singular',
    `the matrix is singular to working precision: no pivot is left for column ${column}${others}`,
  );
}

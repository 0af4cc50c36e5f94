/** The SVD of an arrow matrix e₁·zᵀ + diag(poles), whose Gram matrix is diag(poles²) + z·zᵀ. */
import {
  type FloatArray,
  type Matrix,
  uninitializedMatrix,
  withScratch,
} from '@mathkern/core/internal';
import { SecularEquation } from '../../secular/equation.js';
import type { Arrow } from './deflation.js';

/** Singular vectors are formed this many at a time. */
const PANEL_WIDTH = 240;

export type VectorSide = 'left' | 'right';

/** z is the one for which the values are exact. */
export interface SolvedArrow extends Arrow {
  /** Ascending: value j lies between poles j and j + 1. */
  readonly values: FloatArray;
  /** Value j less pole j, and less pole j + 1, each to high relative accuracy. */
  readonly fromOwnPole: FloatArray;
  readonly fromNextPole: FloatArray;
}

/** Null if a root of the secular equation was not found. */
export function solveArrow({ poles, z }: Arrow): SolvedArrow | null {
  const blank = (): FloatArray => poles.slice().fill(0);
  const solved = { poles, z, values: blank(), fromOwnPole: blank(), fromNextPole: blank() };
  if (poles.length === 1) {
    solved.values[0] = solved.fromOwnPole[0] = Math.abs(z[0]);
    return solved;
  }
  return withScratch(() => {
    const equation = new SecularEquation(poles, z, 1, true);
    const roots = equation.roots();
    if (!roots) return null;
    for (const [j, root] of roots.entries()) {
      const origin = poles[root.origin];
      const shift = equation.shift(root);
      solved.values[j] = origin + shift;
      solved.fromOwnPole[j] = origin - poles[j] + shift;
      if (j + 1 < poles.length) solved.fromNextPole[j] = origin - poles[j + 1] + shift;
    }
    solved.z = blank();
    solved.z.set(equation.fittedZ(roots));
    return solved;
  });
}

/**
 * The singular vectors of one side. For the value σ, the right one lies along zᵢ/(poleᵢ² − σ²), and
 * the left one along poleᵢ times that, with −1 in its first place.
 */
export class ArrowVectors {
  /** The vector last computed, not yet of unit length. */
  readonly direction: Float64Array;
  private readonly poles: Float64Array;
  private readonly numerators: Float64Array;

  /** @param rowOrder entry r of a vector is its component `rowOrder[r]`; the first stays first */
  constructor(
    private readonly arrow: SolvedArrow,
    private readonly side: VectorSide,
    rowOrder?: Int32Array,
  ) {
    const order = arrow.poles.length;
    const storage = new Float64Array(3 * order);
    this.direction = storage.subarray(0, order);
    this.poles = storage.subarray(order, 2 * order);
    this.numerators = storage.subarray(2 * order);
    for (let r = 0; r < order; r++) {
      const i = rowOrder ? rowOrder[r] : r;
      this.poles[r] = arrow.poles[i];
      this.numerators[r] = side === 'left' ? arrow.poles[i] * arrow.z[i] : arrow.z[i];
    }
  }

  /** Computes the direction of vector j, and gives its length. */
  compute(j: number): number {
    const { arrow, direction, poles, numerators } = this;
    const order = poles.length;
    if (order === 1) {
      direction[0] = this.side === 'left' && arrow.z[0] < 0 ? -1 : 1;
      return 1;
    }
    const isNextNearer = j + 1 < order && -arrow.fromNextPole[j] < arrow.fromOwnPole[j];
    const origin = arrow.poles[isNextNearer ? j + 1 : j];
    const shift = isNextNearer ? arrow.fromNextPole[j] : arrow.fromOwnPole[j];
    const value = origin + shift;
    direction[0] = this.side === 'left' ? -1 : -numerators[0] / (value * value);
    let squares = direction[0] * direction[0];
    for (let i = 1; i < order; i++) {
      const entry = numerators[i] / ((poles[i] - origin - shift) * (poles[i] + value));
      direction[i] = entry;
      squares += entry * entry;
    }
    return Math.sqrt(squares);
  }

  /** Calls `use` with the unit vectors from `first` on, as columns in the precision of `like`. */
  inPanels(like: Matrix, use: (panel: Matrix, first: number) => void): void {
    const { direction } = this;
    const order = direction.length;
    const width = Math.ceil(order / Math.ceil(order / PANEL_WIDTH));
    withScratch(() => {
      const storage = uninitializedMatrix(like.precision, order, width);
      for (let first = 0; first < order; first += width) {
        const panel = storage.colRange(0, Math.min(width, order - first));
        for (let j = 0; j < panel.cols; j++) {
          const factor = 1 / this.compute(first + j);
          const column = panel.column(j).values();
          for (let i = 0; i < order; i++) column[i] = factor * direction[i];
        }
        use(panel, first);
      }
    });
  }
}

/** Solves with the factors, in their own numbering of rows and columns. */
import { conjugateFor, copy, multiply, solveTriangular, Triangle } from '@mathkern/blas/internal';
import { conj, div, type Matrix, mul, type Scalar, sub, Vector } from '@mathkern/core/internal';
import { substituteBackwards, substituteForwards } from '../generated/substitution.js';
import { type Factors, Panel, type Run } from '../numeric/factors.js';
import { PivotKind } from '../numeric/rules.js';

/** From this many right-hand sides on, panels of this width go to level 3. */
const MANY_COLUMNS = 4;
const WIDE_PANEL = 12;

/** One of the lower triangular factors: L on side 0, and Uᵀ on side 1. */
class Substitution {
  private readonly isUnit: boolean;
  private readonly panels: Matrix;
  private readonly indices: Vector;

  constructor(
    private readonly factors: Factors,
    private readonly side: number,
    private readonly x: Matrix,
    private readonly work: Vector,
  ) {
    const { panels, indices, rules } = factors;
    this.isUnit = rules.method !== 'cholesky' && side === 0;
    this.panels = Vector.integers(panels.items).reshape(Panel.size, panels.length / Panel.size);
    this.indices = Vector.integers(indices[side].items);
  }

  /** x ← L⁻¹·x, or x ← L⁻ᵀ·x if `isBackward`. */
  run(isBackward: boolean): void {
    const { side, isUnit, indices, x, work } = this;
    const pieces = this.factors.runs.flatMap((run) => this.cutAtWidePanels(run));
    for (const { values, from, to } of isBackward ? pieces.reverse() : pieces) {
      if (this.isWide(from)) this.applyWidePanel(values, from, isBackward);
      else
        (isBackward ? substituteBackwards : substituteForwards)(
          values,
          this.panels.colRange(from, to),
          indices,
          side,
          isUnit,
          x,
          work,
        );
    }
  }

  private isWide(panel: number): boolean {
    return this.x.cols >= MANY_COLUMNS && this.panels.real(Panel.width, panel) >= WIDE_PANEL;
  }

  private cutAtWidePanels(run: Run): Run[] {
    if (this.x.cols < MANY_COLUMNS) return [run];
    const pieces: Run[] = [];
    for (let panel = run.from; panel < run.to; panel++) {
      if (panel > run.from && !this.isWide(panel) && !this.isWide(panel - 1))
        pieces[pieces.length - 1].to++;
      else pieces.push({ values: run.values, from: panel, to: panel + 1 });
    }
    return pieces;
  }

  private applyWidePanel(values: Vector, number: number, isBackward: boolean): void {
    const { x } = this;
    const [first, width, height, value, index] = this.panels.column(number).values();
    const panel = values.slice(value + this.side * width * height).reshape(height, width);
    const [triangle, below] = [
      new Triangle(panel.rowRange(0, width), false, this.isUnit),
      panel.rowRange(width),
    ];
    const [pivots, dense] = [
      x.rowRange(first, first + width),
      this.work.reshape(below.rows, x.cols),
    ];
    const rows = this.indices.slice(index, index + below.rows).values();
    if (isBackward) {
      exchangeRows(x, rows, dense, false);
      multiply(-1, below.transpose(), dense, 1, pivots);
      solveTriangular(triangle.transpose(), pivots);
    } else {
      solveTriangular(triangle, pivots);
      multiply(-1, below, pivots, 0, dense);
      exchangeRows(x, rows, dense, true);
    }
  }
}

/** Copies the listed rows of x to `dense`, or adds `dense` to them. */
function exchangeRows(x: Matrix, rows: ArrayLike<number>, dense: Matrix, isAdding: boolean): void {
  const { parts } = x.precision;
  for (let j = 0; j < x.cols; j++) {
    const [whole, some] = [x.column(j).values(), dense.column(j).values()];
    for (let i = 0; i < rows.length; i++) {
      for (let part = 0; part < parts; part++) {
        if (isAdding) whole[rows[i] * parts + part] += some[i * parts + part];
        else some[i * parts + part] = whole[rows[i] * parts + part];
      }
    }
  }
}

/** The block [a b̄; b e] of D that begins at pivot k. The bar conjugates if A is Hermitian. */
export function pairAt(
  { diagonal, couplings, rules }: Factors,
  k: number,
): Record<'a' | 'b' | 'e' | 'mirrored' | 'determinant', Scalar> {
  const [a, b, e] = [diagonal.get(k), couplings.get(k), diagonal.get(k + 1)];
  const mirrored = rules.symmetry === 'hermitian' ? conj(b) : b;
  return { a, b, e, mirrored, determinant: sub(mul(a, e), mul(b, mirrored)) };
}

function divideByPivots(factors: Factors, x: Vector): void {
  for (let k = 0; k < x.length; k++) {
    if (factors.kinds[k] !== PivotKind.pair) {
      x.set(k, div(x.get(k), factors.diagonal.get(k)));
      continue;
    }
    const { a, b, e, mirrored, determinant } = pairAt(factors, k);
    const [u, v] = [x.get(k), x.get(k + 1)];
    x.set(k, div(sub(mul(e, u), mul(mirrored, v)), determinant));
    x.set(++k, div(sub(mul(a, v), mul(b, u)), determinant));
  }
}

/** x ← A⁻¹·x, or x ← A⁻ᵀ·x, for the matrix A that the factors multiply to. */
export function substitute(factors: Factors, x: Matrix, isTransposed: boolean): void {
  const { method, symmetry } = factors.rules;
  const work = Vector.zeros(x.precision, factors.tallest * x.cols);
  const [first, second] = method !== 'lu' ? [0, 0] : isTransposed ? [1, 0] : [0, 1];
  // L⁻ᴴ·x is the conjugate of L⁻ᵀ·x̄, and a Hermitian Aᵀ is Ā.
  const conjugate = (): void => {
    const mirrored = conjugateFor(symmetry, x);
    if (mirrored.conjugated) copy(mirrored, x);
  };
  if (isTransposed) conjugate();
  new Substitution(factors, first, x, work).run(false);
  for (let j = 0; j < x.cols && method === 'ldl'; j++) divideByPivots(factors, x.column(j));
  conjugate();
  new Substitution(factors, second, x, work).run(true);
  if (!isTransposed) conjugate();
}

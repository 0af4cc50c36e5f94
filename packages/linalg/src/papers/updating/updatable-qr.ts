/** A QR factorization, and a least squares problem, that rows and columns can join and leave. */
import { solveTriangular, upper } from '@mathkern/blas/internal';
import { ArgumentError, type Scalar } from '@mathkern/core/internal';
import { ShapeError } from '../../errors.js';
import { type Matrix, toMatrix } from '../../matrix/matrix.js';
import { checkResult, readColumns, readMatrix, shapedLike } from '../../operands.js';
import { checkOptions, readFlag, readInteger } from '../../options.js';
import type { ElementOf, MatrixLike, Promoted, RightHandSide, ShapedLike } from '../../types.js';
import { inPrecision, type MatrixView, ownCopy, zeroView } from '../../views.js';
import { precisionOfAll } from '../blocks.js';
import { checkTriangularRank, withWidth } from '../checks.js';
import {
  type FullQRState,
  factored,
  promoted,
  type QRState,
  residualNorms,
  withColumns,
  withoutColumns,
  withoutQ,
  withoutRows,
  withRows,
} from './updates.js';

/** `q: false` leaves Q out of the result, which saves most of the work. */
export interface QRUpdateOptions {
  q?: boolean;
}

/** A = Q·R, with Qᴴ·B if there is a B. Each update returns new factors, and leaves these as they are. */
export class UpdatableQR<T extends Scalar = number, B = number[]> {
  readonly #state: QRState;
  /** Whether B is 1-D; null if there is none. */
  readonly #isVector: boolean | null;

  constructor(state: QRState, isVector: boolean | null) {
    this.#state = state;
    this.#isVector = isVector;
  }

  get shape(): [rows: number, cols: number] {
    return [this.#state.rows, this.#state.r.cols];
  }

  /** A copy of the m×m unitary factor, or null if it is not kept. */
  get q(): Matrix<T> | null {
    return this.#state.q && toMatrix(ownCopy(this.#state.q));
  }

  /** A copy of the min(m, n)×n upper trapezoid. */
  get r(): Matrix<T> {
    return toMatrix(ownCopy(this.#state.r));
  }

  /** The rows of Qᴴ·B beside R. */
  get qtb(): ShapedLike<B, T> {
    return this.#shaped('qtb', this.#leading());
  }

  /** ‖b − A·x‖₂ for each column of B, if A has full rank. */
  get residualNorms(): number[] {
    return residualNorms(this.#state);
  }

  /** The X that minimizes ‖B − A·X‖. A must have independent columns. */
  solve(): ShapedLike<B, T> {
    const routine = 'UpdatableQR.solve';
    const { r, rows } = this.#state;
    if (rows < r.cols)
      throw new ShapeError(routine, `a must not be wide, but is ${rows}×${r.cols}`);
    checkTriangularRank(routine, 'the columns of a are dependent', r);
    const x = this.#leading();
    solveTriangular(upper(r), x);
    return this.#shaped('solve', checkResult(routine, x));
  }

  /** With `rows` from row `at` on. If there is a B, `options.b` has its new rows. */
  insertRows<U extends MatrixLike>(
    at: number,
    rows: U,
    options?: QRUpdateOptions & { b?: RightHandSide },
  ): UpdatableQR<Promoted<T, ElementOf<U>>, B> {
    const routine = 'UpdatableQR.insertRows';
    const state = this.#keeping(routine, options, ['q', 'b']);
    readInteger(routine, 'at', at, 0, state.rows);
    const block = withWidth(routine, 'rows', readMatrix(routine, 'rows', rows), state.r.cols);
    if ((options?.b === undefined) !== (this.#isVector === null))
      throw new ArgumentError(routine, 'b', 'must be given just if the factorization has a b');
    const given = readRightSide(routine, options?.b, block).view;
    const b = withWidth(routine, 'b', given, state.d.cols);
    const precision = precisionOfAll(state.r, block, b);
    const [newRows, newB] = [inPrecision(block, precision), inPrecision(b, precision)];
    return this.#next(routine, withRows(promoted(state, precision), at, newRows, newB));
  }

  /** Without `count` rows from row `at` on. Needs Q. */
  deleteRows(at: number, count = 1, options?: QRUpdateOptions): UpdatableQR<T, B> {
    const routine = 'UpdatableQR.deleteRows';
    const state = this.#withQ(routine);
    const keepsQ = this.#keeping(routine, options).q !== null;
    readInteger(routine, 'at', at, 0, state.rows);
    readInteger(routine, 'count', count, 0, state.rows - at);
    const fewer = withoutRows(state, at, count);
    return this.#next(routine, keepsQ ? fewer : withoutQ(fewer));
  }

  /** With `columns` from column `at` on; a 1-D array is one column. Needs Q. */
  insertColumns<U extends RightHandSide>(
    at: number,
    columns: U,
    options?: QRUpdateOptions,
  ): UpdatableQR<Promoted<T, ElementOf<U>>, B> {
    const routine = 'UpdatableQR.insertColumns';
    const state = this.#withQ(routine);
    const keepsQ = this.#keeping(routine, options).q !== null;
    readInteger(routine, 'at', at, 0, state.r.cols);
    const { view } = readColumns(routine, 'columns', columns, state.rows);
    const precision = precisionOfAll(state.r, view);
    const block = inPrecision(view, precision);
    return this.#next(routine, withColumns(promoted(state, precision), at, block, keepsQ));
  }

  /** Without `count` columns from column `at` on. */
  deleteColumns(at: number, count = 1, options?: QRUpdateOptions): UpdatableQR<T, B> {
    const routine = 'UpdatableQR.deleteColumns';
    const state = this.#keeping(routine, options);
    readInteger(routine, 'at', at, 0, state.r.cols);
    readInteger(routine, 'count', count, 0, state.r.cols - at);
    return this.#next(routine, withoutColumns(state, at, count));
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return { shape: this.shape, r: this.r, residualNorms: this.residualNorms };
  }

  #leading(): MatrixView {
    return ownCopy(this.#state.d.rowRange(0, this.#state.r.rows));
  }

  #shaped(member: string, x: MatrixView): ShapedLike<B, T> {
    const isVector = this.#isVector;
    if (isVector !== null) return shapedLike({ view: x, isVector }, x) as ShapedLike<B, T>;
    throw new ArgumentError(`UpdatableQR.${member}`, 'b', 'was not given to updatableQR');
  }

  #withQ(routine: string): FullQRState {
    if (this.#state.q) return this.#state as FullQRState;
    throw new ArgumentError(routine, 'q', 'is needed, but was left out with { q: false }');
  }

  /** The state, with Q only if the result is to have it. */
  #keeping(routine: string, options: QRUpdateOptions | undefined, known = ['q']): QRState {
    checkOptions(routine, options, known);
    const keepsQ = readFlag(routine, 'q', options?.q, this.#state.q !== null);
    return keepsQ ? this.#withQ(routine) : withoutQ(this.#state);
  }

  #next<U extends Scalar>(routine: string, state: QRState): UpdatableQR<U, B> {
    return new UpdatableQR(checked(routine, state), this.#isVector);
  }
}

function checked(routine: string, state: QRState): QRState {
  checkResult(routine, state.r);
  checkResult(routine, state.d);
  return state;
}

/** B for the rows of A, which has no columns if it is not given. */
function readRightSide(routine: string, b: unknown, a: MatrixView) {
  if (b !== undefined) return readColumns(routine, 'b', b, a.rows);
  return { view: zeroView(a.precision, a.rows, 0), isVector: null };
}

/**
 * Factors a matrix of any shape, for later updates.
 *
 * @param options.b the right-hand sides of a least squares problem, to be updated too
 * @param options.q whether to keep the m×m Q, which deleting rows and inserting columns need; true
 */
export function updatableQR<A extends MatrixLike, B extends RightHandSide = number[]>(
  a: A,
  options?: QRUpdateOptions & { b?: B },
): UpdatableQR<Promoted<ElementOf<A>, ElementOf<B>>, B> {
  const routine = 'updatableQR';
  const view = readMatrix(routine, 'a', a);
  checkOptions(routine, options, ['q', 'b']);
  const keepsQ = readFlag(routine, 'q', options?.q, true);
  const b = readRightSide(routine, options?.b, view);
  const precision = precisionOfAll(view, b.view);
  const state = factored(inPrecision(view, precision), inPrecision(b.view, precision), keepsQ);
  return new UpdatableQR(checked(routine, state), b.isVector);
}

/**
 * Least squares with rows of very different sizes, and with equality constraints (Cox and Higham).
 * QR is stable row by row only if columns are pivoted and the largest rows come first.
 */
import { multiply, solveTriangular, solveTriangularRight, upper } from '@mathkern/blas/internal';
import { ArgumentError, staged } from '@mathkern/core/internal';
import {
  applyReflectors,
  factorPivotedQR,
  maxAbs,
  rescale,
  scratchTau,
  solveEqualityConstrained,
  sortingOrder,
} from '@mathkern/lapack/internal';
import { checkResult, readColumns, readMatrix, shapedLike } from '../operands.js';
import { checkOptions, readChoice } from '../options.js';
import type {
  ElementOf,
  MatrixLike,
  Promoted,
  RightHandSide,
  ShapedLike,
  Solution,
} from '../types.js';
import { type MatrixView, ownCopy, zeroView } from '../views.js';
import {
  fromZero,
  pickColumns,
  pickRows,
  placeRows,
  precisionOfAll,
  scaleColumns,
  stacked,
} from './blocks.js';
import { checkColumnRank, checkNotWide, readReals, withWidth } from './checks.js';

type Solver = (a: MatrixView, b: MatrixView, c: MatrixView, d: MatrixView) => MatrixView;

/** Sorts the rows, and factors A·P = Q·R. Gives the rows of R, those of Qᴴ·B beside them, and P. */
function sortedQR(a: MatrixView, b: MatrixView) {
  const sizes = Array.from({ length: a.rows }, (_, i) => maxAbs(a.row(i)));
  const rowOrder = sortingOrder(sizes, 'descending');
  const [r, rotated, pivots] = [
    pickRows(a, rowOrder),
    pickRows(b, rowOrder),
    new Int32Array(a.cols),
  ];
  const steps = Math.min(a.rows, a.cols);
  staged([], [r, rotated], (r, rotated) => {
    const tau = scratchTau(r);
    factorPivotedQR(r, pivots, tau);
    applyReflectors(r.colRange(0, steps), tau, rotated, true);
  });
  return { r: r.rowRange(0, steps), top: rotated.rowRange(0, steps), order: fromZero(pivots) };
}

function solveSorted(a: MatrixView, b: MatrixView): MatrixView {
  const { r, top, order } = sortedQR(a, b);
  solveTriangular(upper(r), top);
  return placeRows(top, order);
}

/** The constraints fix some unknowns in terms of the others, which leaves a plain problem for those. */
const byElimination: Solver = (a, b, c, d) => {
  const { r, top, order } = sortedQR(c, d);
  const [fixed, coupling] = [upper(r.colRange(0, c.rows)), r.colRange(c.rows)];
  const [permuted, rest] = [pickColumns(a, order), ownCopy(b)];
  const [multipliers, reduced] = [permuted.colRange(0, c.rows), permuted.colRange(c.rows)];
  solveTriangularRight(fixed, multipliers);
  multiply(-1, multipliers, coupling, 1, reduced);
  multiply(-1, multipliers, top, 1, rest);
  const free = solveSorted(reduced, rest);
  multiply(-1, coupling, free, 1, top);
  solveTriangular(fixed, top);
  return placeRows(stacked(top, free), order);
};

const byGeneralizedQR: Solver = (a, b, c, d) => {
  const x = zeroView(a.precision, a.cols, b.cols);
  for (let j = 0; j < b.cols; j++) {
    const copies = [a, c, b.colRange(j, j + 1), d.colRange(j, j + 1)].map((view) => ownCopy(view));
    staged([], [copies[0], copies[1], copies[2], copies[3], x.column(j)], (a, c, b, d, x) =>
      solveEqualityConstrained(a, c, b.column(0), d.column(0), x),
    );
  }
  return x;
};

/** The constraints become rows 1/u times as large as A, which leaves an error of order (u·κ(C))². */
const byWeighting: Solver = (a, b, c, d) => {
  const [rows, right] = [stacked(c, a), stacked(d, b)];
  const light = maxAbs(a) || 1;
  for (const whole of [rows, right]) {
    rescale(whole.rowRange(0, c.rows), a.precision.ulp, 1);
    rescale(whole.rowRange(c.rows), light, 1);
  }
  return solveSorted(rows, right);
};

const SOLVERS = { elimination: byElimination, qr: byGeneralizedQR, weighting: byWeighting };

/**
 * The x that minimizes ‖diag(weights)·(b − A·x)‖₂, as accurately as each row is known, however much
 * the sizes of the rows differ. The columns of A must be independent.
 */
export function lstsqWeighted<A extends MatrixLike, B extends RightHandSide>(
  a: A,
  b: B,
  weights?: ArrayLike<number>,
): Solution<ElementOf<A>, B> {
  const routine = 'lstsqWeighted';
  const view = checkNotWide(routine, 'a', readMatrix(routine, 'a', a));
  const right = readColumns(routine, 'b', b, view.rows);
  const precision = precisionOfAll(view, right.view);
  const [rows, sides] = [ownCopy(view, precision), ownCopy(right.view, precision)];
  if (weights !== undefined) {
    const factors = readReals(routine, 'weights', weights, view.rows);
    if (factors.some((factor) => factor < 0))
      throw new ArgumentError(routine, 'weights', 'must not be negative');
    const largest = factors.reduce((most, factor) => Math.max(most, factor), 0) || 1;
    for (const whole of [rows, sides]) scaleColumns(whole.transpose(), (i) => factors[i] / largest);
  }
  checkColumnRank(routine, 'the columns of a are dependent', rows);
  return shapedLike(right, checkResult(routine, solveSorted(rows, sides))) as never;
}

/**
 * The x that minimizes ‖b − A·x‖₂ subject to C·x = d.
 *
 * @param options.method `'elimination'` is stable row by row; `'qr'` only in norm; or `'weighting'`
 */
export function lstsqConstrained<
  A extends MatrixLike,
  B extends RightHandSide,
  C extends MatrixLike,
  D extends RightHandSide,
>(
  a: A,
  b: B,
  c: C,
  d: D,
  options?: { method?: 'elimination' | 'qr' | 'weighting' },
): ShapedLike<
  B,
  Promoted<Promoted<ElementOf<A>, ElementOf<B>>, Promoted<ElementOf<C>, ElementOf<D>>>
> {
  const routine = 'lstsqConstrained';
  const view = readMatrix(routine, 'a', a);
  const right = readColumns(routine, 'b', b, view.rows);
  const bound = withWidth(routine, 'c', readMatrix(routine, 'c', c), view.cols);
  const values = withWidth(
    routine,
    'd',
    readColumns(routine, 'd', d, bound.rows).view,
    right.view.cols,
  );
  checkOptions(routine, options, ['method']);
  const method = readChoice(routine, 'method', options?.method, ['elimination', 'qr', 'weighting']);
  const given = [view, right.view, bound, values];
  const [rows, sides, constraints, targets] = given.map((x) =>
    ownCopy(x, precisionOfAll(...given)),
  );
  checkColumnRank(routine, 'the rows of c are dependent', constraints.adjoint());
  checkColumnRank(routine, 'the columns of a over c are dependent', stacked(constraints, rows));
  // A constraint has no scale of its own. At size 1, its quotients with A stay in range.
  for (let i = 0; i < constraints.rows; i++) {
    const size = maxAbs(constraints.row(i));
    for (const whole of [constraints, targets]) rescale(whole.row(i), size, 1);
  }
  const x = SOLVERS[method](rows, sides, constraints, targets);
  return shapedLike(right, checkResult(routine, x)) as never;
}

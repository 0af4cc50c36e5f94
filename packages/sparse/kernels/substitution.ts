/** Substitution with a run of panels: trapezoids of a lower triangular matrix, stored one after another. */
import {
  demand,
  type Field,
  inout,
  input,
  kernel,
  loop,
  type MatrixView,
  range,
  sweepAdjacent,
  type Value,
  type VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';
import {
  addTo,
  clear,
  copyTo,
  demandIndices,
  eliminateWith,
  integerAt,
  PRECISIONS,
  tail,
} from './dense.js';

const OPTIONS = {
  precisions: PRECISIONS,
  params: {
    values: input.vector(),
    /** For each panel: its first pivot, its columns, its rows, its first value and its first index. */
    panels: input.matrix('integer'),
    /** The rows below the pivots. */
    indices: input.vector('integer'),
    /** 1 for the panels of Uᵀ, each of which follows that of L. */
    side: 'integer',
    isUnit: 'boolean',
    x: inout.matrix(),
    work: inout.vector(),
  },
} as const;

interface Operands {
  values: VectorView;
  panels: MatrixView;
  indices: VectorView;
  side: Value;
  isUnit: Value;
  x: MatrixView;
  work: VectorView;
}

/** A panel and one column of x, whose elements in the panel's rows are to be held in `dense`. */
interface Step {
  dense: VectorView;
  width: Value;
  /** Visits the elements below the pivots. */
  eachBelow(body: (inDense: Value, inX: Value) => void): void;
  column: VectorView;
  /** The part of column p of the panel below its diagonal. */
  multipliers(p: Value): VectorView;
  divideByPivot(p: Value): void;
}

function withPanel(
  field: Field,
  operands: Operands,
  panel: Value,
  body: (step: Step) => void,
): void {
  const { values, panels, indices, side, isUnit, x, work } = operands;
  const [first, width, height, firstValue, firstIndex] = range(5).map((row) =>
    integerAt(panels.at(row, panel)),
  );
  const [size, border] = [width.mul(height), height.sub(width)];
  const start = firstValue.add(side.mul(size));
  demand(
    first.ge(0),
    width.ge(0),
    border.ge(0),
    first.add(width).le(x.rows),
    height.le(work.length),
  );
  demand(
    firstValue.ge(0),
    start.add(size).le(values.length),
    firstIndex.ge(0),
    firstIndex.add(border).le(indices.length),
  );
  const rows = indices.slice(firstIndex, border);
  demandIndices(rows, x.rows);
  const dense = work.slice(0, height);
  const stored = (p: Value): VectorView => values.slice(start.add(p.mul(height)), height);
  loop(0, x.cols, 1, (j) => {
    const column = x.column(j);
    const pivots = column.slice(first, width);
    copyTo(field, pivots, dense);
    body({
      dense,
      width,
      column,
      eachBelow: (visit) => loop(0, border, 1, (i) => visit(width.add(i), integerAt(rows.at(i)))),
      multipliers: (p) => tail(stored(p), p.add(1)),
      divideByPivot: (p) =>
        when(isUnit.not(), () =>
          field.store(
            dense.adjacent(p),
            field.div(field.load(dense.adjacent(p)), field.load(stored(p).adjacent(p))),
          ),
        ),
    });
    copyTo(field, dense.slice(0, width), pivots);
  });
}

function demandLayout({ values, panels, side, x, work }: Operands): void {
  demand(
    panels.rows.eq(5),
    side.ge(0),
    side.le(1),
    values.stride.eq(1),
    x.rowStride.eq(1),
    work.stride.eq(1),
  );
}

/** x ← L⁻¹·x. */
export const substituteForwards = kernel(OPTIONS, (operands, { field }) => {
  demandLayout(operands);
  loop(0, operands.panels.cols, 1, (panel) =>
    withPanel(
      field,
      operands,
      panel,
      ({ dense, width, column, eachBelow, multipliers, divideByPivot }) => {
        clear(field, tail(dense, width));
        loop(0, width, 1, (p) => {
          divideByPivot(p);
          eliminateWith(
            field,
            field.load(dense.adjacent(p)),
            multipliers(p),
            tail(dense, p.add(1)),
          );
        });
        eachBelow((i, row) => addTo(field, column.adjacent(row), field.load(dense.adjacent(i))));
      },
    ),
  );
});

/** x ← L⁻ᵀ·x. */
export const substituteBackwards = kernel(OPTIONS, (operands, { field }) => {
  demandLayout(operands);
  const { cols } = operands.panels;
  loop(0, cols, 1, (done) =>
    withPanel(
      field,
      operands,
      cols.sub(done).sub(1),
      ({ dense, width, column, eachBelow, multipliers, divideByPivot }) => {
        eachBelow((i, row) => field.store(dense.adjacent(i), field.load(column.adjacent(row))));
        loop(0, width, 1, (solved) => {
          const p = width.sub(solved).sub(1);
          const [l, known] = [multipliers(p), tail(dense, p.add(1))];
          // A complex product needs the sums of (re·re, im·im) and of (re·im, im·re).
          const sums = range(field.parts).map(() => variable(field.zeroPack()));
          sweepAdjacent(field, l.length, 1, (step) => {
            const [[u], [v]] = [step.load(l), step.load(known)];
            for (const [part, sum] of sums.entries())
              sum.set(sum.add(u.mul(part ? field.swapParts(v) : v)));
          });
          const [alike, crossed] = sums.map((sum) => field.reducePack(sum));
          const product = field.isComplex
            ? [alike[0].sub(alike[1]), crossed[0].add(crossed[1])]
            : alike;
          addTo(field, dense.adjacent(p), field.neg(product));
          divideByPivot(p);
        });
      },
    ),
  );
});

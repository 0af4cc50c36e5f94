/**
 * Threshold pivoting among the columns [from, to) of a front, which are up to date. Pivots move to
 * the head of this window, and update only the window. Each kernel returns where the pivots end: the
 * columns after that would have made an element of L larger than 1/threshold.
 */
import {
  constant,
  demand,
  type Element,
  type Field,
  inout,
  input,
  kernel,
  loop,
  loopWhile,
  type MatrixView,
  output,
  type Pointer,
  procedure,
  select,
  sweepAdjacent,
  type Value,
  type Variable,
  type VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';
import { largestAbs1, positionOfAbs1 } from '@mathkern/kernelgen/patterns';
import { divideBy, eliminateWith, integerAt, loadPivot, PRECISIONS, tail } from './dense.js';

/** The kinds of pivot, as `PivotKind` has them. The second of a pair counts as single. */
const SINGLE = 0;
const PERTURBED = 1;
const PAIR = 2;

const WINDOW = {
  front: inout.matrix(),
  kinds: inout.vector('integer'),
  rowLabels: inout.vector('integer'),
  from: 'integer',
  to: 'integer',
  threshold: 'real',
  floor: 'real',
} as const;

interface Window {
  front: MatrixView;
  kinds: VectorView;
  rowLabels: VectorView;
  from: Value;
  to: Value;
}

/** Offers the columns in turn, until all that are left have failed since the last pivot. */
function searchWindow(
  { front, kinds, rowLabels, from, to }: Window,
  attempt: (column: Value, next: Variable) => void,
): Value {
  demand(front.rowStride.eq(1), front.rows.eq(front.cols), from.ge(0), to.le(front.cols));
  demand(kinds.length.ge(to), rowLabels.length.eq(front.rows));
  const [next, column, failures] = [variable(from), variable(from), variable(0)];
  loopWhile(
    () => failures.lt(to.sub(next)),
    () => {
      const before = next.get();
      attempt(column, next);
      failures.set(select(next.gt(before), 0, failures.add(1)));
      column.set(select(column.add(1).lt(to), column.add(1), 0).max(next));
    },
  );
  return next;
}

function swapLabels(labels: VectorView, i: Value, j: Value): void {
  const [x, y] = [labels.at(i).load(), labels.at(j).load()];
  labels.at(i).store(y);
  labels.at(j).store(x);
}

function swapVectors(field: Field, x: VectorView, y: VectorView, change = (z: Element) => z): void {
  loop(0, x.length, 1, (i) => {
    const [u, v] = [field.load(x.at(i)), field.load(y.at(i))];
    field.store(x.at(i), change(v));
    field.store(y.at(i), change(u));
  });
}

/** Raises a pivot to the floor, with the sign of its real part. */
function perturb(field: Field, place: Pointer, floor: Value): void {
  field.store(place, [
    select(place.load().lt(0), floor.neg(), floor),
    ...field.constant(0).slice(1),
  ]);
}

const mark = (kinds: VectorView, k: Value, kind: Value): void => kinds.at(k).store(kind.to('i32'));

/** LU. Any of the first `candidates` rows may be the pivot's. */
export const eliminateGeneral = kernel(
  {
    precisions: PRECISIONS,
    params: { ...WINDOW, colLabels: inout.vector('integer'), candidates: 'integer' },
    returns: 'number',
    plainBelow: false,
  },
  (args, { field }) => {
    const { front, kinds, rowLabels, colLabels, to, candidates, threshold, floor } = args;
    demand(colLabels.length.eq(front.cols), candidates.ge(to), candidates.le(front.rows));
    return searchWindow(args, (c, k) => {
      const eligible = front.column(c).slice(k, candidates.sub(k));
      const best = largestAbs1(field, eligible);
      const largest = best.max(largestAbs1(field, tail(front.column(c), candidates)));
      const isNegligible = largest.le(floor);
      when(isNegligible.or(best.ge(threshold.mul(largest))), () => {
        const r = k.add(positionOfAbs1(field, eligible, best));
        when(c.ne(k), () => swapVectors(field, front.column(c), front.column(k)));
        when(r.ne(k), () => swapVectors(field, front.row(r), front.row(k)));
        swapLabels(colLabels, c, k);
        swapLabels(rowLabels, r, k);
        when(isNegligible, () => perturb(field, front.at(k, k), floor));
        mark(kinds, k, select(isNegligible, PERTURBED, SINGLE));
        const next = k.add(1);
        const multipliers = tail(front.column(k), next);
        divideBy(field, multipliers, field.load(front.at(k, k)));
        loop(next, to, 1, (j) =>
          eliminateWith(
            field,
            field.load(front.at(k, j)),
            multipliers,
            tail(front.column(j), next),
          ),
        );
        k.set(next);
      });
    });
  },
);

/** Exchanges rows and columns i ≤ j of a matrix that is stored as its lower triangle. */
const symmetricExchange = (field: Field) =>
  procedure((front: MatrixView, labels: VectorView, sign: Value, i: Value, j: Value) =>
    when(i.lt(j), () => {
      const mirror = (x: Element): Element => field.conjugateBy(x, sign);
      const between = (x: VectorView): VectorView => x.slice(i.add(1), j.sub(i).sub(1));
      swapLabels(labels, i, j);
      swapVectors(field, front.row(i).slice(0, i), front.row(j));
      swapVectors(field, front.column(i).slice(i, 1), front.column(j).slice(j, 1));
      swapVectors(field, between(front.column(i)), between(front.row(j)), mirror);
      field.store(front.at(j, i), mirror(field.load(front.at(j, i))));
      swapVectors(field, tail(front.column(i), j.add(1)), tail(front.column(j), j.add(1)));
    }),
  );

/** The block [a b̄; b e] in rows and columns i < j. The bar conjugates if `sign` is −1. */
function pairAt(field: Field, front: MatrixView, sign: Value, i: Value, j: Value) {
  const [a, e] = [i, j].map((k) => loadPivot(field, front.at(k, k), sign));
  const b = field.load(front.at(j, i));
  const mirrored = field.conjugateBy(b, sign);
  return { a, b, e, mirrored, determinant: field.sub(field.mul(a, e), field.mul(b, mirrored)) };
}

/** L·D·Lᵀ, or L·D·Lᴴ if `sign` is −1, with pivots of order 1 and 2. D stays in the front. */
export const eliminateSymmetric = kernel(
  {
    precisions: PRECISIONS,
    params: { ...WINDOW, sign: 'real' },
    returns: 'number',
    plainBelow: false,
  },
  (args, { field }) => {
    const { front, kinds, rowLabels, to, threshold, floor, sign } = args;
    const exchange = symmetricExchange(field);
    const below = (j: Value, from: Value): VectorView => tail(front.column(j), from);
    const update = (j: Value, k: Value, multiplier: Element): void =>
      eliminateWith(field, field.conjugateBy(multiplier, sign), below(k, j), below(j, j));
    const largestOffDiagonal = (c: Value, k: Value): Value =>
      largestAbs1(field, below(c, c.add(1))).max(
        largestAbs1(field, front.row(c).slice(k, c.sub(k))),
      );

    const eliminateSingle = (k: Variable): void => {
      const pivot = loadPivot(field, front.at(k, k), sign);
      field.store(front.at(k, k), pivot);
      loop(k.add(1), to, 1, (j) => update(j, k, field.div(field.load(front.at(j, k)), pivot)));
      divideBy(field, below(k, k.add(1)), pivot);
      k.set(k.add(1));
    };

    const eliminatePair = (k: Variable): void => {
      const [second, next] = [k.add(1), k.add(2)];
      const { a, b, e, mirrored, determinant } = pairAt(field, front, sign, k, second);
      const [p, q, r, s] = [e, b, mirrored, a].map((x) => field.div(x, determinant));
      field.store(front.at(k, k), a);
      field.store(front.at(second, second), e);
      loop(next, front.rows, 1, (i) => {
        const [u, v] = [field.load(front.at(i, k)), field.load(front.at(i, second))];
        const multipliers = [
          field.sub(field.mul(u, p), field.mul(v, q)),
          field.sub(field.mul(v, s), field.mul(u, r)),
        ];
        when(i.lt(to), () => {
          update(i, k, multipliers[0]);
          update(i, second, multipliers[1]);
        });
        field.store(front.at(i, k), multipliers[0]);
        field.store(front.at(i, second), multipliers[1]);
      });
      mark(kinds, k, constant('index', PAIR));
      mark(kinds, second, constant('index', SINGLE));
      k.set(next);
    };

    /** Pairs c with its largest neighbour in the window, if |D⁻¹| times the column maxima is small. */
    const attemptPair = (c: Value, k: Variable, largest: Value): void => {
      const [partner, coupling] = [variable(c), variable(constant(field.real, 0))];
      loop(k, to, 1, (r) => {
        const size = field.abs1(field.load(front.at(r.max(c), r.min(c))));
        when(r.ne(c).and(size.gt(coupling)), () => {
          partner.set(r);
          coupling.set(size);
        });
      });
      when(partner.ne(c), () => {
        const [i, j] = [partner.min(c), partner.max(c)];
        const bound = field.abs1(pairAt(field, front, sign, i, j).determinant).div(threshold);
        const other = largestOffDiagonal(partner, k);
        const growth = (diagonal: Value, x: Value, y: Value): Value =>
          field
            .abs1(field.load(front.at(diagonal, diagonal)))
            .mul(x)
            .add(coupling.mul(y));
        when(
          growth(partner, largest, other)
            .lt(bound)
            .and(growth(c, other, largest).lt(bound)),
          () => {
            exchange(front, rowLabels, sign, k, i);
            exchange(front, rowLabels, sign, k.add(1), j);
            eliminatePair(k);
          },
        );
      });
    };

    return searchWindow(args, (c, k) => {
      const largest = largestOffDiagonal(c, k);
      const diagonal = field.abs1(loadPivot(field, front.at(c, c), sign));
      const isNegligible = diagonal.max(largest).le(floor);
      when(
        isNegligible.or(diagonal.ge(threshold.mul(largest))),
        () => {
          exchange(front, rowLabels, sign, k, c);
          when(isNegligible, () => perturb(field, front.at(k, k), floor));
          mark(kinds, k, select(isNegligible, PERTURBED, SINGLE));
          eliminateSingle(k);
        },
        () => attemptPair(c, k, largest),
      );
    });
  },
);

/** product ← L·D, for D as `eliminateSymmetric` leaves it in `pivots`. */
export const multiplyByPivots = kernel(
  {
    precisions: PRECISIONS,
    params: {
      l: input.matrix(),
      pivots: input.matrix(),
      kinds: input.vector('integer'),
      sign: 'real',
      product: output.matrix(),
    },
    parallel: true,
    plainBelow: false,
  },
  ({ l, pivots, kinds, sign, product }, { field, share }) => {
    const { rows, cols } = l;
    demand(
      l.rowStride.eq(1),
      product.rowStride.eq(1),
      product.rows.eq(rows),
      product.cols.eq(cols),
    );
    demand(pivots.rows.eq(cols), pivots.cols.eq(cols), kinds.length.eq(cols));
    loop(...share(cols), 1, (j) => {
      const [source, target] = [l.column(j), product.column(j)];
      const factor = field.factor(field.load(pivots.at(j, j)));
      sweepAdjacent(field, rows, 1, (step) =>
        step.store(target, [field.scalePack(factor, step.load(source)[0])]),
      );
      const addPartner = (first: Value, partner: Value, change: (b: Element) => Element): void =>
        when(first.ge(0).and(first.add(1).lt(cols)), () =>
          when(integerAt(kinds.at(first)).eq(PAIR), () =>
            eliminateWith(
              field,
              field.neg(change(field.load(pivots.at(first.add(1), first)))),
              l.column(partner),
              target,
            ),
          ),
        );
      addPartner(j, j.add(1), (b) => b);
      addPartner(j.sub(1), j.sub(1), (b) => field.conjugateBy(b, sign));
    });
  },
);

/** Reflectors H = I − τ·v·vᴴ, one at a time, where v is a 1 and a stored tail. */
import {
  type Context,
  constant,
  demand,
  type Element,
  type Field,
  fma,
  index,
  inout,
  input,
  kernel,
  loop,
  loopWhole,
  type MatrixView,
  output,
  procedure,
  range,
  type Step,
  select,
  sweep,
  sweepAdjacent,
  type Value,
  type VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';
import { conjugatingFactor, DotSum, elementOf } from '@mathkern/kernelgen/patterns';

interface Reflection {
  tau: Element;
  tail: VectorView;
  /** The row that meets the 1 of v. It is not touched unless `hasHead`. */
  head: VectorView;
  hasHead: Value;
  /** The rows that meet the tail. Conjugation of `head` and `body` is ignored. */
  body: MatrixView;
}

const conjugate = (field: Field, x: Element): Element =>
  field.conjugateBy(x, constant(field.real, -1));

/** Reflects a few columns at a time. The tail and the columns must be contiguous. */
function columnReflector({ field, target }: Context): (reflection: Reflection) => void {
  const group = target.family === 'plain' ? 1 : target.registers >= 32 ? 4 : 4 / field.parts;
  return procedure(({ tau, tail, head, hasHead, body }: Reflection) => {
    const reflect = (positions: Value[]): void => {
      const unroll = positions.length === 1 && group > 1 ? 2 : 1;
      const columns = positions.map((j) => body.column(j));
      const sums = columns.map(() => new DotSum(field, unroll));
      sweepAdjacent(field, tail.length, unroll, (step) => {
        const v = step.load(tail);
        for (const [k, column] of columns.entries()) sums[k].add(v, step.load(column));
      });
      const factors = positions.map((j, k) => {
        const top = field.constant(0).map(variable);
        when(hasHead, () => {
          for (const [part, x] of field.load(head.at(j)).entries()) top[part].set(x);
        });
        const projection = field.add(top, sums[k].total(tail.sign.neg(), constant(field.real, 1)));
        const weight = field.neg(field.mul(tau, projection));
        when(hasHead, () => field.store(head.at(j), field.add(top, weight)));
        return conjugatingFactor(field, weight, tail.sign);
      });
      sweepAdjacent(field, tail.length, 1, (step) => {
        const [v] = step.load(tail);
        const packs = columns.map((x, k) => field.addScaledPack(factors[k], v, step.load(x)[0]));
        for (const [k, column] of columns.entries()) step.store(column, [packs[k]]);
      });
    };
    const rest =
      group > 1
        ? loopWhole(0, body.cols, group, (j) => reflect(range(group).map((k) => j.add(k))))
        : 0;
    loop(rest, body.cols, 1, (j) => reflect([j]));
  });
}

/** Reflects a few columns at a time where the rows are contiguous, and one by one otherwise. */
function reflectAlongRows(field: Field, { tau, tail, head, hasHead, body }: Reflection): void {
  const minusTau = field.factor(field.neg(tau));
  const addRow = (step: Step, x: Element, packs: Value[], sums: Value[]): Value[] => {
    const factor = field.factor(x);
    return range(step.width).map((k) => field.addScaledPack(factor, packs[k], sums[k]));
  };
  sweep(field, [head], 4, (step) => {
    const sums = range(step.width).map(() => variable(field.zeroPack()));
    const assign = (packs: Value[]): void => {
      for (const [k, sum] of sums.entries()) sum.set(packs[k]);
    };
    when(hasHead, () => assign(step.load(head)));
    loop(0, tail.length, 1, (i) =>
      assign(
        addRow(step, conjugate(field, elementOf(field, tail, i)), step.load(body.row(i)), sums),
      ),
    );
    const weights = sums.map((sum) => field.scalePack(minusTau, sum));
    when(hasHead, () =>
      step.store(
        head,
        step.load(head).map((pack, k) => pack.add(weights[k])),
      ),
    );
    loop(0, tail.length, 1, (i) => {
      const row = body.row(i);
      step.store(row, addRow(step, elementOf(field, tail, i), weights, step.load(row)));
    });
  });
}

/** A reflector of order `length` + 1, held in registers. */
function reflectShort(field: Field, length: number, { tau, tail, head, body }: Reflection): void {
  const v = range(length).map((i) => elementOf(field, tail, index(i)));
  const adjoint = v.map((x) => conjugate(field, x));
  const rows = range(length).map((i) => body.row(i));
  loop(0, body.cols, 1, (j) => {
    const [top, ...places] = [head, ...rows].map((row) => row.at(j));
    const [first, ...rest] = [top, ...places].map((place) => field.load(place));
    const sum = rest.reduce((total, x, i) => field.add(total, field.mul(adjoint[i], x)), first);
    const weight = field.mul(tau, sum);
    field.store(top, field.sub(first, weight));
    for (const [i, place] of places.entries())
      field.store(place, field.sub(rest[i], field.mul(v[i], weight)));
  });
}

/**
 * C ← H·C, for a C that is not conjugated. The 1 of v is at row `one`, or absent if that is
 * negative, and the tail begins at row `first`.
 */
export const reflect = kernel(
  {
    params: {
      tau: 'scalar',
      tail: input.vector(),
      c: inout.matrix(),
      one: 'integer',
      first: 'integer',
    },
    parallel: true,
  },
  ({ tau, tail, c, one, first }, context) => {
    const { field } = context;
    demand(one.lt(c.rows), first.ge(0), first.le(c.rows.sub(tail.length)));
    const [left, right] = context.share(c.cols, 16);
    const cols = right.sub(left);
    const reflection = {
      tau,
      tail,
      head: c.row(one.max(0)).slice(left, cols),
      hasHead: one.ge(0),
      body: c.block(first, left, tail.length, cols),
    };
    const general = (): void =>
      when(
        c.rowStride.eq(1).and(tail.isContiguous()),
        () => columnReflector(context)(reflection),
        () => reflectAlongRows(field, reflection),
      );
    const orShort = (length: number, otherwise: () => void) => (): void =>
      when(
        tail.length.eq(length).and(reflection.hasHead).and(c.colStride.ne(1)),
        () => reflectShort(field, length, reflection),
        otherwise,
      );
    orShort(1, orShort(2, general))();
  },
);

function scaleColumn(field: Field, alpha: Element, x: VectorView): void {
  const factor = field.factor(alpha);
  sweepAdjacent(field, x.length, 1, (step) =>
    step.store(x, [field.scalePack(factor, step.load(x)[0])]),
  );
}

/** The reflector in column j of V, acting on the columns of C from `left` on. */
function storedReflection(
  tau: Element,
  v: MatrixView,
  j: Value,
  c: MatrixView,
  left: Value,
): Reflection {
  const [below, cols] = [v.rows.sub(j).sub(1), c.cols.sub(left)];
  return {
    tau,
    tail: v.column(j).slice(j.add(1), below),
    head: c.row(j).slice(left, cols),
    hasHead: index(1).ne(0),
    body: c.block(j.add(1), left, below, cols),
  };
}

/** C ← H₀·H₁⋯·C, or the adjoint of that product times C. Columns are contiguous; C is not conjugated. */
export const reflectInTurn = kernel(
  { params: { v: input.matrix(), taus: input.vector(), c: inout.matrix(), isAdjoint: 'boolean' } },
  ({ v, taus, c, isAdjoint }, context) => {
    const { field } = context;
    demand(v.rows.eq(c.rows), taus.length.le(v.cols), taus.length.le(v.rows));
    demand(v.hasContiguousColumns(), c.hasContiguousColumns());
    const reflectColumns = columnReflector(context);
    loop(0, taus.length, 1, (turn) => {
      const j = select(isAdjoint, turn, taus.length.sub(1).sub(turn));
      const stored = elementOf(field, taus, j);
      const tau = field.select(isAdjoint, conjugate(field, stored), stored);
      when(field.equals(tau, 0).not(), () =>
        reflectColumns(storedReflection(tau, v, j, c, index(0))),
      );
    });
  },
);

/**
 * Overwrites reflectors in contiguous columns, not conjugated, with the leading columns of their
 * product. Working backwards, column j is eⱼ − τ·v once Hⱼ has met the columns after it.
 */
export const generateColumns = kernel(
  { params: { a: inout.matrix(), taus: input.vector() } },
  ({ a, taus }, context) => {
    const { field } = context;
    demand(a.hasContiguousColumns(), taus.length.le(a.cols), a.cols.le(a.rows));
    const reflectColumns = columnReflector(context);
    const clear = (x: VectorView): void =>
      sweepAdjacent(field, x.length, 1, (step) => step.store(x, [field.zeroPack()]));
    loop(0, a.cols, 1, (turn) => {
      const j = a.cols.sub(1).sub(turn);
      when(
        j.lt(taus.length),
        () => {
          const reflection = storedReflection(elementOf(field, taus, j), a, j, a, j.add(1));
          const { tau, tail } = reflection;
          reflectColumns(reflection);
          scaleColumn(field, field.neg(tau), tail);
          clear(a.column(j).slice(0, j));
          field.store(a.at(j, j), field.sub(field.constant(1), tau));
        },
        () => {
          clear(a.column(j));
          field.store(a.at(j, j), field.constant(1));
        },
      );
    });
  },
);

/**
 * Householder QR of contiguous columns, not conjugated. It stops at a column whose sum of squares
 * is not within [least, most], and so needs scaling.
 *
 * @returns the number of columns done
 */
export const factorColumns = kernel(
  {
    params: { a: inout.matrix(), taus: inout.vector(), least: 'real', most: 'real' },
    returns: 'number',
  },
  ({ a, taus, least, most }, context) => {
    const { field } = context;
    demand(a.hasContiguousColumns(), taus.length.le(a.rows), taus.length.le(a.cols));
    const reflectColumns = columnReflector(context);
    const done = variable(0);
    loop(0, taus.length, 1, (j) =>
      when(done.eq(j), () => {
        const tail = a.column(j).slice(j.add(1), a.rows.sub(j).sub(1));
        const alpha = field.load(a.at(j, j));
        const squares = range(2).map(() => variable(field.zeroPack()));
        sweepAdjacent(field, tail.length, 2, (step) => {
          for (const [k, x] of step.load(tail).entries()) squares[k].set(fma(x, x, squares[k]));
        });
        const unwanted = [
          ...field.reducePack(squares[0].add(squares[1])),
          ...alpha.slice(1).map((part) => part.mul(part)),
        ].reduce((sum, x) => sum.add(x));
        const total = fma(alpha[0], alpha[0], unwanted);
        when(unwanted.ge(least).and(total.le(most)), () => {
          const length = total.sqrt();
          const beta = select(alpha[0].lt(0), length, length.neg());
          const gap = [alpha[0].sub(beta), ...alpha.slice(1)];
          const tau = gap.map((part) => part.div(beta).neg());
          scaleColumn(field, field.div(field.constant(1), gap), tail);
          field.store(a.at(j, j), [beta, ...field.constant(0).slice(1)]);
          field.store(taus.at(j), field.conjugateBy(tau, taus.sign));
          reflectColumns(storedReflection(conjugate(field, tau), a, j, a, j.add(1)));
          done.set(j.add(1));
        });
      }),
    );
    return done;
  },
);

/**
 * The T of H₀·H₁⋯ = I − V·T·Vᴴ, from the part of G = Vᴴ·V above the diagonal: column j of T is
 * −τⱼ·T·gⱼ over τⱼ. T has contiguous columns, is not conjugated, and gets zeros below the diagonal.
 */
export const triangularFactor = kernel(
  { params: { gram: input.matrix(), taus: input.vector(), t: output.matrix() } },
  ({ gram, taus, t }, { field }) => {
    const order = taus.length;
    demand(gram.rows.eq(order), gram.cols.eq(order), t.rows.eq(order), t.cols.eq(order));
    demand(t.hasContiguousColumns());
    loop(0, order, 1, (j) => {
      const tau = elementOf(field, taus, j);
      const minusTau = field.factor(field.neg(tau));
      sweepAdjacent(field, order, 1, (step) => {
        const sum = variable(field.zeroPack());
        loop(step.position, j, 1, (p) => {
          const factor = field.factor(elementOf(field, gram.column(j), p));
          sum.set(field.addScaledPack(factor, step.load(t.column(p))[0], sum));
        });
        step.store(t.column(j), [field.scalePack(minusTau, sum)]);
      });
      field.store(t.at(j, j), tau);
    });
  },
);

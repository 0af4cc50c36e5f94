import {
  constant,
  cursor,
  demand,
  type Element,
  type Field,
  fma,
  inout,
  kernel,
  loop,
  type MatrixView,
  type Pointer,
  range,
  select,
  strips,
  type Value,
  type Variable,
  variable,
  when,
} from '@mathkern/kernelgen';

/** The Hermitian reflector I − τ·v·vᴴ, with v = (1, ...tail). */
interface Reflector {
  tau: Value;
  tail: Element[];
}

const conj = (x: Element): Element => x.map((part, i) => (i === 0 ? part : part.neg()));
const times = (x: Element, real: Value): Element => x.map((part) => part.mul(real));
const total = (terms: Value[]): Value => terms.reduce((sum, term) => sum.add(term));
const square = (x: Element): Value => total(x.map((part) => part.mul(part)));

/** sum + x·y. */
function addProduct([a, b]: Element, [c, d]: Element, sum: Element): Element {
  if (!b) return [fma(a, c, sum[0])];
  return [fma(b.neg(), d, fma(a, c, sum[0])), fma(b, c, fma(a, d, sum[1]))];
}

function assign(variables: Variable[], x: Element): void {
  for (const [part, held] of variables.entries()) held.set(x[part]);
}

/** The reflector that takes x to `image`·e₁. It is the identity if x is such a multiple already. */
function reflectorOf(field: Field, x: Element[]): Reflector & { image: Element } {
  const below = total(x.slice(1).map((element) => field.abs1(element)));
  const isDone = below.eq(0);
  const size = select(isDone, 1, below.add(field.abs1(x[0])));
  const [head, ...rest] = x.map((element) => element.map((part) => part.div(size)));
  const norm = total([head, ...rest].map(square)).sqrt();
  const modulus = field.isComplex ? square(head).sqrt() : head[0].abs();
  const one = constant(field.real, 1);
  // A head whose square is not normal is far below the rounding errors, and any phase will do.
  const phase = field.isComplex
    ? field.select(
        modulus.lt(field.real === 'f32' ? 1e-18 : 1e-150),
        field.constant(1),
        head.map((part) => part.div(modulus)),
      )
    : [select(head[0].lt(0), one.neg(), one)];
  const pivot = modulus.add(norm);
  const factor = times(conj(phase), select(isDone, 0, one.div(pivot)));
  return {
    tau: select(isDone, 0, pivot.div(norm)),
    tail: rest.map((element) => field.mul(element, factor)),
    image: field.select(isDone, x[0], times(phase, norm.mul(size).neg())),
  };
}

/** Reflects the leading rows of `a`. */
function reflectRows(field: Field, { tau, tail }: Reflector, a: MatrixView): void {
  const gathering = tail.map(conj);
  const spreading = tail.map((element) => times(element, tau.neg()));
  const [column, step] = [cursor(a.start), field.reals(a.colStride)];
  const minusTau = tau.neg();
  loop(0, a.cols, 1, () => {
    const places = range(tail.length + 1).map((i) => column.at(i * field.parts));
    const [head, ...rest] = places.map((place) => field.load(place));
    const sum = rest.reduce((partial, x, i) => addProduct(gathering[i], x, partial), head);
    field.store(
      places[0],
      sum.map((part, i) => fma(minusTau, part, head[i])),
    );
    for (const [i, x] of rest.entries())
      field.store(places[i + 1], addProduct(spreading[i], sum, x));
    column.advance(step);
  });
}

/** Reflects the leading columns of each matrix. */
function reflectColumns(field: Field, { tau, tail }: Reflector, matrices: MatrixView[]): void {
  const gathering = tail.map((element) => field.factor(element));
  const spreading = tail.map((element) => field.factor(times(conj(element), tau.neg())));
  const minusTau = tau.neg().splat();
  for (const a of matrices) {
    const columns = range(tail.length + 1).map((j) => a.column(j));
    strips(0, a.rows, field.packSize, (row, count) => {
      const places = columns.map((column) => column.adjacent(row));
      const [head, ...rest] = places.map((place) => field.loadPack(place, count));
      const sum = rest.reduce(
        (partial, x, j) => field.addScaledPack(gathering[j], x, partial),
        head,
      );
      field.storePack(places[0], fma(minusTau, sum, head), count);
      for (const [j, x] of rest.entries())
        field.storePack(places[j + 1], field.addScaledPack(spreading[j], sum, x), count);
    });
  }
}

/** The row (0, …, 0, last) times the reflector. */
function reflectLastUnit(field: Field, { tau, tail }: Reflector, last: Element): Element[] {
  const sum = times(field.mul(last, tail[tail.length - 1]), tau.neg());
  const row = [sum, ...tail.map((element) => field.mul(sum, conj(element)))];
  return [...row.slice(0, -1), field.add(row[tail.length], last)];
}

/**
 * Takes one bulge down a Hessenberg matrix whose unreduced block ends before row `end`. Step k, for
 * k in [from, to), reflects as many rows and columns from k on as `state` is long: 2 or 3.
 *
 * The row that a reflector would fill in waits for the next step, so that bulges can follow each
 * other two rows apart (Karlsson, Kressner and Lang, 2014). Between calls `state` holds that
 * reflector; for a new bulge it holds the first column of the shift polynomial.
 *
 * H changes only from `firstRow` on and before `endColumn`. Column k of H goes with column
 * k − `zShift` of Z, of which step k changes the first k + `zReach` rows. Nothing is conjugated.
 */
export const chaseBulge = kernel(
  {
    params: {
      h: inout.matrix(),
      z: inout.matrix(),
      state: inout.vector(),
      isNew: 'boolean',
      from: 'integer',
      to: 'integer',
      end: 'integer',
      firstRow: 'integer',
      endColumn: 'integer',
      zShift: 'integer',
      zReach: 'integer',
    },
    // Eigenvalues must not depend on whether vectors are wanted, so the size chooses no other code.
    plainBelow: false,
  },
  ({ h, z, state, isNew, from, to, end, firstRow, endColumn, zShift, zReach }, { field }) => {
    const order = state.length;
    demand(h.rows.eq(h.cols), h.rowStride.eq(1), z.hasContiguousColumns());
    demand(order.ge(2), order.le(3), from.gt(0).or(isNew));
    demand(firstRow.ge(0), firstRow.le(from), from.le(to), to.lt(end), end.le(h.rows));
    demand(endColumn.ge(0), endColumn.le(h.cols), zShift.ge(0), zShift.le(from));
    demand(z.rows.eq(0).or(to.add(order).sub(1).min(end).sub(zShift).le(z.cols)));

    const slot = (i: number): Pointer => state.at(i);
    const zero = field.constant(0);

    const step = (size: number, k: Value): void => {
      const [previous, last] = [k.sub(1), k.add(size - 1)];
      const isFirst = isNew.and(k.eq(from));
      const x = range(size).map((i) => field.load(slot(i)).map(variable));
      when(
        isFirst,
        () => {
          if (size === 3) field.store(h.at(last, k), zero);
        },
        () => {
          when(order.eq(size), () => {
            const waiting = { tau: x[0][0], tail: x.slice(1) };
            const row = reflectLastUnit(field, waiting, field.load(h.at(last, last.sub(1))));
            for (const [j, element] of row.entries())
              field.store(h.at(last, previous.add(j)), element);
          });
          for (const [i, held] of x.entries()) assign(held, field.load(h.at(k.add(i), previous)));
        },
      );

      const reflector = reflectorOf(field, x);
      const { tau, tail, image } = reflector;
      slot(0).store(tau);
      for (const [i, element] of tail.entries()) field.store(slot(i + 1), element);
      when(k.gt(0), () => {
        const subdiagonal = h.at(k, previous);
        when(
          isFirst,
          // A bulge may start below a small subdiagonal element, if what that spreads is negligible.
          () => field.store(subdiagonal, times(field.load(subdiagonal), tau.neg().add(1))),
          () => {
            field.store(subdiagonal, image);
            for (let i = 1; i < size; i++) field.store(h.at(k.add(i), previous), zero);
          },
        );
      });

      reflectRows(field, reflector, h.block(k, k, size, endColumn.sub(k)));
      reflectColumns(field, reflector, [
        z.block(0, k.sub(zShift), z.rows.min(k.add(zReach)), size),
        h.block(firstRow, k, k.add(size).sub(firstRow), size),
      ]);
    };

    const firstPair = select(order.eq(3), to.min(end.sub(2)).max(from), from);
    loop(from, firstPair, 1, (k) => step(3, k));
    loop(firstPair, to, 1, (k) => step(2, k));
  },
);

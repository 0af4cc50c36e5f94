import {
  demand,
  type Element,
  type Field,
  fma,
  inout,
  kernel,
  loop,
  loopWhile,
  type MatrixView,
  sweep,
  type Value,
  VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';

const conjugate = ([re, im]: Element): Element => (im ? [re, im.neg()] : [re]);
const times = (x: Element, factor: Value): Element => x.map((part) => part.mul(factor));
const over = (x: Element, divisor: Value): Element => x.map((part) => part.div(divisor));
const sizeOf = (x: Element): Value => x.map((part) => part.abs()).reduce((a, b) => a.max(b));
const squareOf = (x: Element): Value => x.map((part) => part.mul(part)).reduce((a, b) => a.add(b));

/** c·f + s·g = r and c·g = conj(s)·f, for g ≠ 0. Scaling keeps all squares in range. */
function rotationOf(field: Field, f: Element, g: Element): { c: Value; s: Element; r: Element } {
  const size = sizeOf(f).max(sizeOf(g));
  const [x, y] = [over(f, size), over(g, size)];
  const length = squareOf(x).add(squareOf(y)).sqrt();
  if (!field.isComplex) return { c: x[0].div(length), s: over(y, length), r: [length.mul(size)] };
  const direction = field.select(sizeOf(f).eq(0), field.constant(1), over(f, sizeOf(f)));
  const modulus = squareOf(direction).sqrt();
  const phase = over(direction, modulus);
  return {
    c: sizeOf(x).mul(modulus).div(length),
    s: field.mul(phase, conjugate(over(y, length))),
    r: times(phase, length.mul(size)),
  };
}

/** (x, y) ← (c·x + s·y, c·y − conj(s)·x). */
function rotatePair(field: Field, x: VectorView, y: VectorView, c: Value, s: Element): void {
  const [cosine, sine, back] = [c.splat(), field.factor(s), field.factor(field.neg(conjugate(s)))];
  sweep(field, [x, y], 1, (step) => {
    const [[first], [second]] = [step.load(x), step.load(y)];
    step.store(x, [fma(cosine, first, field.scalePack(sine, second))]);
    step.store(y, [fma(cosine, second, field.scalePack(back, first))]);
  });
}

/** Rotates rows and columns `lower` − 1 and `lower`, so that element (lower, col) vanishes. */
function rotateInBand(
  field: Field,
  band: MatrixView,
  lower: Value,
  col: Value,
  q: MatrixView,
): void {
  const [upper, width] = [lower.sub(1), band.rows.sub(2)];
  const at = (i: Value, j: Value) => band.at(i.sub(j), j);
  const { c, s, r } = rotationOf(field, field.load(at(upper, col)), field.load(at(lower, col)));
  const first = upper.sub(width).max(0);
  const along = band.colStride.sub(band.rowStride);
  const [rowAbove, rowBelow] = [upper, lower].map(
    (i) => new VectorView(at(i, first), upper.sub(first), along, band.sign, field.parts),
  );
  rotatePair(field, rowAbove, rowBelow, c, s);
  field.store(at(upper, col), r);
  field.store(at(lower, col), field.constant(0));

  // The block of order 2 on the diagonal is rotated from both sides.
  const [a, d] = [at(upper, upper).load(), at(lower, lower).load()];
  const b = field.load(at(lower, upper));
  const sb = field.mul(s, b);
  const moved = fma(squareOf(s), d.sub(a), c.mul(sb[0]).mul(2));
  at(upper, upper).store(a.add(moved));
  at(lower, lower).store(d.sub(moved));
  const inner = [c.mul(d.sub(a)).sub(sb[0]), ...sb.slice(1)];
  field.store(at(lower, upper), field.add(times(b, c.mul(c)), field.mul(conjugate(s), inner)));

  const count = width.min(band.cols.sub(1).sub(lower));
  const [left, right] = [band.column(upper), band.column(lower)];
  rotatePair(field, left.slice(2, count), right.slice(1, count), c, conjugate(s));
  rotatePair(field, q.column(upper), q.column(lower), c, conjugate(s));
}

/**
 * Rotates `count` elements of a Hermitian band matrix, from (row, col) down the diagonal, into those
 * above them, and chases the bulges that this makes off the lower end, side by side. `band` stores
 * the lower band and one spare diagonal, and is not conjugated. Q, which may have no rows, is
 * multiplied by the rotations from the right.
 */
export const annihilateInBand = kernel(
  {
    params: {
      band: inout.matrix(),
      row: 'integer',
      col: 'integer',
      count: 'integer',
      q: inout.matrix(),
    },
  },
  ({ band, row, col, count, q }, { field }) => {
    const [n, width] = [band.cols, band.rows.sub(2)];
    demand(width.ge(1), q.cols.eq(n), row.ge(2), col.ge(0), col.le(row.sub(2)));
    demand(row.sub(col).le(width.add(1)), count.ge(0), count.le(width));
    const [front, depth] = [variable(row), variable(row.sub(col))];
    loopWhile(
      () => front.lt(n),
      () => {
        const next = variable(n);
        loop(front, front.add(count).min(n), 1, (lower) => {
          const target = lower.sub(depth);
          when(field.equals(field.load(band.at(depth, target)), 0).not(), () => {
            rotateInBand(field, band, lower, target, q);
            next.set(front.add(width));
          });
        });
        front.set(next);
        depth.set(width.add(1));
      },
    );
  },
);

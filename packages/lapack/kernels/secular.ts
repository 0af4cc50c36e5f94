/**
 * The O(n) passes of a secular equation. Its poles are `values`, or their squares. A point is an
 * `origin` among the values and an `offset` from that pole, so distances to poles do not cancel.
 */
import {
  demand,
  fma,
  input,
  kernel,
  loop,
  output,
  range,
  type Step,
  select,
  strips,
  sweepAdjacent,
  type Value,
  variable,
  vectorConstant,
} from '@mathkern/kernelgen';

/** The pole of `value` less the pole of `origin`. */
const gap = (value: Value, origin: Value, isSquared: Value): Value =>
  value.sub(origin).mul(select(isSquared, value.add(origin), 1));

/** x in the lanes that lie before position `length`, and zero in the others. */
function within(step: Step, length: Value, x: Value): Value {
  const lanes = vectorConstant('f64', (lane) => lane);
  return select(lanes.lt(length.sub(step.position).to('f64')), x, 0);
}

/**
 * Σ w·r, Σ w·r² and Σ w·r³ over the poles left of pole `origin`, then over those to its right.
 * r is the distance from the point to the nearest pole of that side, over the distance to w's pole.
 */
export const poleMoments = kernel(
  {
    precisions: 'd',
    params: {
      values: input.vector(),
      weights: input.vector(),
      isSquared: 'boolean',
      origin: 'integer',
      offset: 'real',
      moments: output.vector(),
    },
    plainBelow: 160,
  },
  ({ values, weights, isSquared, origin, offset, moments }, { field }) => {
    const n = values.length;
    demand(weights.length.eq(n), origin.ge(0), origin.lt(n), moments.length.eq(6));
    demand(values.isContiguous(), weights.isContiguous());
    const base = values.at(origin).load();
    const distance = (value: Value): Value => gap(value, base, isSquared).sub(offset);
    loop(0, 2, 1, (side) => {
      const isLeft = side.eq(0);
      const first = select(isLeft, 0, origin.add(1));
      const count = select(isLeft, origin, n.sub(first));
      const neighbour = select(isLeft, origin.sub(1).max(0), first.min(n.sub(1)));
      const nearest = distance(values.at(neighbour).load()).splat();
      const sums = range(3).map(() => variable(field.zeroPack()));
      strips(first, first.add(count), field.lanes, (j, rest) => {
        let ratio = nearest.div(distance(values.adjacent(j).loadVector(rest)));
        if (rest)
          ratio = select(vectorConstant('f64', (lane) => lane).lt(rest.to('f64')), ratio, 0);
        let term = weights.adjacent(j).loadVector(rest);
        for (const sum of sums) {
          term = term.mul(ratio);
          sum.set(sum.add(term));
        }
      });
      for (const [power, sum] of sums.entries())
        moments.at(side.mul(3).add(power)).store(field.reducePack(sum)[0]);
    });
  },
);

/** Löwner's products: Πᵢ (poleⱼ − rootᵢ) / Πᵢ≠ⱼ (poleⱼ − poleᵢ), which are −ρ·zⱼ². */
export const interlacingProducts = kernel(
  {
    precisions: 'd',
    params: {
      values: input.vector(),
      isSquared: 'boolean',
      origins: input.vector(),
      offsets: input.vector(),
      products: output.vector(),
    },
    parallel: true,
    plainBelow: 48,
  },
  ({ values, isSquared, origins, offsets, products }, { field, share }) => {
    const n = values.length;
    demand(origins.length.eq(n), offsets.length.eq(n), products.length.eq(n));
    demand(values.isContiguous(), products.isContiguous());
    const [from, to] = share(n, field.lanes);
    strips(from, to, field.lanes, (j, rest) => {
      const own = values.adjacent(j).loadVector(rest);
      const product = variable(vectorConstant('f64', 1));
      loop(0, n, 1, (i) => {
        const toRoot = gap(own, origins.at(i).load(), isSquared).sub(offsets.at(i).load());
        const toPole = gap(own, values.at(i).load(), isSquared);
        product.set(product.mul(toRoot.div(select(toPole.eq(0), 1, toPole))));
      });
      products.adjacent(j).store(product, rest);
    });
  },
);

/** Column i of `vectors` gets the unit vector along zⱼ / (poleⱼ − rootᵢ). */
export const unitSecularVectors = kernel(
  {
    precisions: 'd',
    params: {
      values: input.vector(),
      z: input.vector(),
      isSquared: 'boolean',
      origins: input.vector(),
      offsets: input.vector(),
      vectors: output.matrix(),
    },
    parallel: true,
  },
  ({ values, z, isSquared, origins, offsets, vectors }, { field, share }) => {
    const n = values.length;
    demand(z.length.eq(n), vectors.rows.eq(n));
    demand(origins.length.eq(vectors.cols), offsets.length.eq(vectors.cols));
    demand(values.isContiguous(), z.isContiguous(), vectors.hasContiguousColumns());
    const [from, to] = share(vectors.cols);
    loop(from, to, 1, (i) => {
      const [origin, offset] = [origins.at(i).load(), offsets.at(i).load()];
      const column = vectors.column(i);
      // No pole is nearer than the origin, so with this factor no entry exceeds its z.
      const nearest = offset.abs().splat();
      const squares = variable(field.zeroPack());
      sweepAdjacent(field, n, 1, (step) => {
        const distance = gap(step.load(values)[0], origin, isSquared).sub(offset);
        const entry = within(step, n, step.load(z)[0].mul(nearest.div(distance)));
        squares.set(fma(entry, entry, squares));
        step.store(column, [entry]);
      });
      const factor = vectorConstant('f64', 1).div(field.reducePack(squares)[0].sqrt());
      sweepAdjacent(field, n, 1, (step) => step.store(column, [step.load(column)[0].mul(factor)]));
    });
  },
);

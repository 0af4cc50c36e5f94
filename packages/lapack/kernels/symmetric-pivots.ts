/** Steps of the symmetric factorizations that pivot. */
import {
  demand,
  type Element,
  inout,
  input,
  kernel,
  loop,
  loopWhile,
  select,
  sweep,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';
import { divideColumn } from './columns.js';

/** x ← x / divisor, which does not overflow where a reciprocal would. x is not conjugated. */
export const divide = kernel(
  { params: { x: inout.vector(), divisor: 'scalar' } },
  ({ x, divisor }, { field }) => divideColumn(field, x, divisor),
);

/**
 * B ← D⁻¹·B, for the symmetric or Hermitian D in the lower triangle of `d`. Two negative `pivots`
 * mark a 2×2 block. Its equations are first divided by the off-diagonal element, which the choice of
 * pivots makes large, so that no determinant overflows.
 */
export const solveBlockDiagonal = kernel(
  {
    params: {
      d: input.matrix(),
      isHermitian: 'boolean',
      pivots: input.vector('integer'),
      b: inout.matrix(),
    },
  },
  ({ d, isHermitian, pivots, b }, { field }) => {
    const n = b.rows;
    demand(d.rows.eq(n), d.cols.eq(n), pivots.length.eq(n));
    const at = (i: Value, j: Value): Element => field.conjugateBy(field.load(d.at(i, j)), d.sign);
    const diagonal = (i: Value): Element =>
      at(i, i).map((part, k) => (k === 0 ? part : select(isHermitian, 0, part)));
    const solvePair = (k: Value, next: Value): void => {
      const below = at(next, k);
      const above = below.map((part, i) =>
        i === 0 ? part : select(isHermitian, part.neg(), part),
      );
      const [p, q] = [field.div(diagonal(k), above), field.div(diagonal(next), below)];
      const inverse = field.div(field.constant(1), field.sub(field.mul(p, q), field.constant(1)));
      const [overAbove, overBelow] = [field.divider(above), field.divider(below)];
      const [byP, byQ, byInverse] = [p, q, inverse].map((x) => field.factor(x));
      const [top, bottom] = [b.row(k), b.row(next)];
      sweep(field, [top], 1, (step) => {
        const [u, v] = [overAbove(step.load(top)[0]), overBelow(step.load(bottom)[0])];
        step.store(top, [field.scalePack(byInverse, field.addScaledPack(byQ, u, v.neg()))]);
        step.store(bottom, [field.scalePack(byInverse, field.addScaledPack(byP, v, u.neg()))]);
      });
    };
    const k = variable(0);
    loopWhile(
      () => k.lt(n),
      () => {
        const next = k.add(1);
        const isPair = pivots.at(k).load().to('index').lt(0).and(next.lt(n));
        when(
          isPair,
          () => solvePair(k, next),
          () => divideColumn(field, b.row(k), diagonal(k)),
        );
        k.set(select(isPair, next.add(1), next));
      },
    );
  },
);

/** diagonalᵢ ← max(diagonalᵢ − |xᵢ|², 0). A NaN stays. */
export const downdateDiagonal = kernel(
  { params: { x: input.vector(), diagonal: inout.vector('real') } },
  ({ x, diagonal }, { field }) => {
    demand(x.length.eq(diagonal.length));
    const downdated = (from: Value, parts: Element): Value =>
      parts.reduce((rest, part) => rest.sub(part.mul(part)), from).max(0);
    if (field.isComplex) {
      loop(0, x.length, 1, (i) =>
        diagonal.at(i).store(downdated(diagonal.at(i).load(), field.load(x.at(i)))),
      );
    } else {
      sweep(field, [x, diagonal], 1, (step) =>
        step.store(diagonal, [downdated(step.load(diagonal)[0], step.load(x))]),
      );
    }
  },
);

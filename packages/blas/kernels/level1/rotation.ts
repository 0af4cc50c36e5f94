import { demand, fma, inout, kernel, sweep } from '@mathkern/kernelgen';

/** (x, y) ← (p·x + q·y, r·y + s·x) with p and r real, on vectors that are not conjugated. */
export const combinePair = kernel(
  {
    params: {
      x: inout.vector(),
      y: inout.vector(),
      p: 'real',
      q: 'scalar',
      r: 'real',
      s: 'scalar',
    },
  },
  ({ x, y, p, q, r, s }, { field }) => {
    demand(x.length.eq(y.length));
    const [ownX, ownY] = [p.splat(), r.splat()];
    const [fromY, fromX] = [field.factor(q), field.factor(s)];
    sweep(field, [x, y], 2, (step) => {
      const [xs, ys] = [step.load(x), step.load(y)];
      step.store(
        x,
        xs.map((pack, i) => fma(ownX, pack, field.scalePack(fromY, ys[i]))),
      );
      step.store(
        y,
        ys.map((pack, i) => fma(ownY, pack, field.scalePack(fromX, xs[i]))),
      );
    });
  },
);

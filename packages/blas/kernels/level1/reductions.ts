import {
  demand,
  type Field,
  fma,
  input,
  kernel,
  range,
  sweep,
  type Value,
  type VectorView,
  variable,
} from '@mathkern/kernelgen';
import { dotProduct, largestAbs1, positionOfAbs1 } from '@mathkern/kernelgen/patterns';

const CHAINS = 4;

function sumOver(field: Field, x: VectorView, add: (pack: Value, sum: Value) => Value): Value {
  const sums = range(CHAINS).map(() => variable(field.zeroPack()));
  sweep(field, [x], CHAINS, (step) => {
    for (const [i, pack] of step.load(x).entries()) sums[i].set(add(pack, sums[i]));
  });
  const total = field.reducePack(sums[0].add(sums[1]).add(sums[2].add(sums[3])));
  return total.reduce((re, im) => re.add(im));
}

export const dot = kernel(
  { params: { x: input.vector(), y: input.vector() }, returns: 'scalar' },
  ({ x, y }, { field, target }) => {
    demand(x.length.eq(y.length));
    return dotProduct(field, x, y, target.family === 'native' ? CHAINS : CHAINS / field.parts);
  },
);

export const sumAbs1 = kernel(
  { params: { x: input.vector() }, returns: 'number' },
  ({ x }, { field }) => sumOver(field, x, (pack, sum) => sum.add(pack.abs())),
);

/** Σ |scale·xᵢ|². */
export const sumOfSquares = kernel(
  { params: { x: input.vector(), scale: 'real' }, returns: 'number' },
  ({ x, scale }, { field }) => {
    const factor = scale.splat();
    return sumOver(field, x, (pack, sum) => {
      const scaled = pack.mul(factor);
      return fma(scaled, scaled, sum);
    });
  },
);

export const indexOfMaxAbs1 = kernel(
  { params: { x: input.vector() }, returns: 'number' },
  ({ x }, { field }) => positionOfAbs1(field, x, largestAbs1(field, x)),
);

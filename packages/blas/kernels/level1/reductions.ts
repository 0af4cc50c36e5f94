import {
  demand,
  Field,
  fma,
  input,
  kernel,
  loop,
  output,
  partition,
  range,
  sweep,
  type Value,
  type VectorView,
  variable,
  vectorConstant,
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

/** Element t of `sums` gets part t of the dot product, so that the number of tasks changes no bit. */
export const dotInParts = kernel(
  { params: { x: input.vector(), y: input.vector(), sums: output.vector() }, parallel: true },
  ({ x, y, sums }, { field, share }) => {
    demand(x.length.eq(y.length));
    loop(...share(sums.length), 1, (part) => {
      const [from, to] = partition(x.length, 64, part, sums.length);
      const [xs, ys] = [x, y].map((vector) => vector.slice(from, to.sub(from)));
      field.store(sums.at(part), dotProduct(field, xs, ys, CHAINS / field.parts));
    });
  },
);

/** Σ re xᵢ·re yᵢ + im xᵢ·im yᵢ of the stored numbers, in double precision. */
export const dotInDouble = kernel(
  { precisions: 'sc', params: { x: input.vector(), y: input.vector() }, returns: 'number' },
  ({ x, y }, { field, target }) => {
    demand(x.length.eq(y.length));
    const widen = (pack: Value): Value[] =>
      target.family === 'plain' ? [pack.to('f64')] : [pack.widen(0), pack.widen(1)];
    const sums = range(CHAINS).map(() => variable(vectorConstant('f64', 0)));
    sweep(field, [x, y], CHAINS / 2, (step) => {
      const [xs, ys] = [x, y].map((vector) => step.load(vector).flatMap(widen));
      for (const [i, pack] of xs.entries()) sums[i].set(fma(pack, ys[i], sums[i]));
    });
    return new Field('f64', false).reducePack(sums[0].add(sums[1]).add(sums[2].add(sums[3])))[0];
  },
);

export const sumAbs1 = kernel(
  { params: { x: input.vector() }, returns: 'number' },
  ({ x }, { field }) => sumOver(field, x, (pack, sum) => sum.add(pack.abs())),
);

/** Σ |scale·xᵢ|². */
export const sumOfSquares = kernel(
  { precisions: 'dz', params: { x: input.vector(), scale: 'real' }, returns: 'number' },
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

/** y = shift + scale·x, kept in [least, most]. In double and never fused, so that all targets agree. */
import {
  demand,
  holdingConstants,
  input,
  kernel,
  lanesOf,
  loop,
  loopWhole,
  narrow,
  output,
  type Value,
  type VectorView,
} from '@mathkern/kernelgen';

const mapping = { shift: 'real', scale: 'real', least: 'real', most: 'real' } as const;

interface Operands extends Record<keyof typeof mapping, Value> {
  x: VectorView;
  y: VectorView;
}

/** @param pairAt two vectors of doubles from a position on, and `oneAt` a single double */
function mapInto(
  { x, y, ...numbers }: Operands,
  pairAt: (i: Value) => Value[],
  oneAt: (i: Value) => Value,
): void {
  demand(x.isContiguous(), y.isContiguous(), x.length.eq(y.length));
  const real = y.adjacent(0).scalar;
  const scalars = [numbers.shift, numbers.scale, numbers.least, numbers.most];
  const vectors = scalars.map((number) => number.splat());
  const mapped = (value: Value, [shift, scale, least, most]: Value[]): Value =>
    value.mul(scale).add(shift).max(least).min(most);
  holdingConstants(() => {
    const rest = loopWhole(0, y.length, lanesOf('f32'), (i) => {
      const [low, high] = pairAt(i).map((value) => mapped(value, vectors));
      const results = real === 'f32' ? [narrow('f32', low, high)] : [low, high];
      for (const [k, result] of results.entries())
        y.adjacent(i)
          .at(k * lanesOf(real))
          .store(result);
    });
    loop(rest, y.length, 1, (i) => y.adjacent(i).store(mapped(oneAt(i), scalars).to(real)));
  });
}

const options = { precisions: 'd', plainBelow: false } as const;

const fromReals = (result: 's' | 'd') =>
  kernel(
    { ...options, params: { x: input.vector('d'), y: output.vector(result), ...mapping } },
    (operands) => {
      const { x } = operands;
      mapInto(
        operands,
        (i) => [0, lanesOf('f64')].map((offset) => x.adjacent(i).at(offset).loadVector()),
        (i) => x.adjacent(i).load(),
      );
    },
  );

/** Takes for x a word, less the bits of `flip`, as a signed fraction of 2³², plus ½. That is exact. */
const fromWords = (result: 's' | 'd') =>
  kernel(
    {
      ...options,
      params: { x: input.vector('integer'), y: output.vector(result), ...mapping, flip: 'integer' },
    },
    (operands) => {
      const { x } = operands;
      const flip = operands.flip.to('i32');
      const flips = flip.splat();
      const unit = (signed: Value): Value => signed.mul(2 ** -32).add(0.5);
      mapInto(
        operands,
        (i) => {
          const words = x.adjacent(i).loadVector().xor(flips);
          return [unit(words.widen(0)), unit(words.widen(1))];
        },
        (i) => unit(x.adjacent(i).load().xor(flip).to('f64')),
      );
    },
  );

export const scaleReals = { s: fromReals('s'), d: fromReals('d') };
export const scaleWords = { s: fromWords('s'), d: fromWords('d') };

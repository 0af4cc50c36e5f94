/** Φ⁻¹ for all but the outer 0.8 % of uniforms, where one rational function serves and no logarithm is needed. */
import {
  demand,
  fma,
  holdingConstants,
  inout,
  input,
  kernel,
  lanesOf,
  loop,
  loopWhole,
  range,
  select,
  strips,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';
import { DENOMINATOR, LEAST_PRODUCT, NUMERATOR } from './shared/normal-coefficients.js';

const productOf = (u: Value): Value => u.mul(u.neg().add(1));

/** Horner's rule on all the chains in step. The coefficients are positive, so nothing cancels. */
function quantiles(uniforms: Value[], products: Value[]): Value[] {
  const [tops, bottoms] = [NUMERATOR, DENOMINATOR].map((terms) =>
    products.map((r) => fma(r, terms[terms.length - 1], terms[terms.length - 2])),
  );
  for (let k = NUMERATOR.length - 3; k >= 0; k--) {
    for (const [i, r] of products.entries()) {
      tops[i] = fma(tops[i], r, NUMERATOR[k]);
      bottoms[i] = fma(bottoms[i], r, DENOMINATOR[k]);
    }
  }
  return uniforms.map((u, i) => u.sub(0.5).mul(tops[i]).div(bottoms[i]));
}

/** z = shift + scale·Φ⁻¹(u), but for the places that it lists in `outliers` and counts. */
export const centralNormals = kernel(
  {
    precisions: 'd',
    plainBelow: false,
    returns: 'number',
    params: {
      u: input.vector(),
      z: inout.vector(),
      outliers: inout.vector('integer'),
      shift: 'real',
      scale: 'real',
    },
  },
  ({ u, z, outliers, shift, scale }, { target }) => {
    demand(u.isContiguous(), z.isContiguous(), outliers.isContiguous());
    demand(z.length.eq(u.length), outliers.length.eq(u.length));
    const lanes = lanesOf('f64');
    const chains = target.registers > 16 ? 4 : 3;
    const [shifts, scales] = [shift.splat(), scale.splat()];
    const count = variable(0);
    // Every place is written down, and the count moves past only those of outliers.
    const list = (from: Value, to: Value): void =>
      loop(from, to, 1, (i) => {
        outliers.adjacent(count).store(i.to('i32'));
        count.set(count.add(select(productOf(u.adjacent(i).load()).lt(LEAST_PRODUCT), 1, 0)));
      });
    const mapped = (uniforms: Value[], products = uniforms.map(productOf)): Value[] =>
      quantiles(uniforms, products).map((x) => x.mul(scales).add(shifts));
    holdingConstants(() => {
      const rest = loopWhole(0, u.length, chains * lanes, (i) => {
        const uniforms = range(chains).map((chain) =>
          u
            .adjacent(i)
            .at(chain * lanes)
            .loadVector(),
        );
        const products = uniforms.map(productOf);
        for (const [chain, x] of mapped(uniforms, products).entries())
          z.adjacent(i)
            .at(chain * lanes)
            .store(x);
        for (const [chain, r] of products.entries())
          when(r.lt(LEAST_PRODUCT).any(), () =>
            list(i.add(chain * lanes), i.add((chain + 1) * lanes)),
          );
      });
      strips(rest, u.length, lanes, (i, length) =>
        z.adjacent(i).store(mapped([u.adjacent(i).loadVector(length)])[0], length),
      );
      list(rest, u.length);
    });
    return count;
  },
);

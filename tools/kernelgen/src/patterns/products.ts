/** The two ways in which a column meets a vector: added to it, or summed against it. */
import {
  type Element,
  type Factor,
  type Field,
  fma,
  range,
  sweep,
  type Value,
  type Variable,
  type VectorView,
  variable,
} from '../index.js';

/** Running sums of x·y, in several independent chains. Conjugation is applied at the end. */
export class DotSum {
  /** For each chain: the lane products x·y and, if complex, x·swap(y). */
  private readonly sums: Variable[][];

  constructor(
    private readonly field: Field,
    chains: number,
  ) {
    this.sums = range(chains).map(() => range(field.parts).map(() => variable(field.zeroPack())));
  }

  add(xs: Value[], ys: Value[]): void {
    for (const [chain, x] of xs.entries()) {
      const [straight, crossed] = this.sums[chain];
      straight.set(fma(x, ys[chain], straight));
      crossed?.set(fma(x, this.field.swapParts(ys[chain]), crossed));
    }
  }

  total(xSign: Value, ySign: Value): Element {
    const { field } = this;
    const [straight, crossed] = range(field.parts).map((part) =>
      field.reducePack(this.sums.map((chain): Value => chain[part]).reduce((sum, x) => sum.add(x))),
    );
    if (!field.isComplex) return straight;
    return [
      straight[0].sub(straight[1].mul(xSign.mul(ySign))),
      crossed[0].mul(ySign).add(crossed[1].mul(xSign)),
    ];
  }
}

/** A factor that also conjugates, by `sign`, the packs that it multiplies. */
export function conjugatingFactor(field: Field, x: Element, sign: Value): Factor {
  const factor = field.factor(x);
  if (!field.isComplex) return factor;
  const conjugator = field.conjugator(sign);
  return [factor[0].mul(conjugator), factor[1].mul(field.swapParts(conjugator))];
}

export const elementOf = (field: Field, x: VectorView, i: Value): Element =>
  field.conjugateBy(field.load(x.at(i)), x.sign);

/** Σ xᵢ·yᵢ. */
export function dotProduct(field: Field, x: VectorView, y: VectorView, unroll: number): Element {
  const sum = new DotSum(field, unroll);
  sweep(field, [x, y], unroll, (step) => sum.add(step.load(x), step.load(y)));
  return sum.total(x.sign, y.sign);
}

/** y += Σ weights[k]·columns[k], for a y that is not conjugated. */
export function addColumns(
  field: Field,
  weights: Element[],
  columns: VectorView[],
  y: VectorView,
  unroll: number,
): void {
  const factors = weights.map((weight, k) => conjugatingFactor(field, weight, columns[k].sign));
  sweep(field, [y, columns[0]], unroll, (step) => {
    let sums = step.load(y);
    for (const [k, column] of columns.entries()) {
      sums = step.load(column).map((pack, i) => field.addScaledPack(factors[k], pack, sums[i]));
    }
    step.store(y, sums);
  });
}

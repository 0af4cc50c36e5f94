/** Arithmetic on real or complex elements, so that one kernel serves all four precisions. */
import type { Offset, Pointer } from './pointer.js';
import {
  constant,
  fma,
  fnma,
  fromLanes,
  lanesOf,
  range,
  select,
  type Value,
  vectorConstant,
} from './value.js';

/** One element: `[re]` or `[re, im]`. The parts may be scalars or vectors. */
export type Element = readonly Value[];

/** An element made ready to multiply packs: its real part in all lanes, and (−im, im) in pairs. */
export type Factor = readonly Value[];

/** A pack is one vector of elements, interleaved as in memory. */
export class Field {
  /** Reals in an element. */
  readonly parts: 1 | 2;
  readonly lanes: number;
  /** Elements in a pack. */
  readonly packSize: number;

  constructor(
    readonly real: 'f32' | 'f64',
    readonly isComplex: boolean,
  ) {
    this.parts = isComplex ? 2 : 1;
    this.lanes = lanesOf(real);
    this.packSize = this.lanes / this.parts;
  }

  constant(re: number): Element {
    return range(this.parts).map((part) => constant(this.real, part === 0 ? re : 0));
  }

  load(pointer: Pointer): Element {
    return range(this.parts).map((part) => pointer.at(part).load());
  }

  store(pointer: Pointer, x: Element): void {
    for (const [part, value] of x.entries()) pointer.at(part).store(value);
  }

  add(x: Element, y: Element): Element {
    return x.map((part, i) => part.add(y[i]));
  }

  sub(x: Element, y: Element): Element {
    return x.map((part, i) => part.sub(y[i]));
  }

  neg(x: Element): Element {
    return x.map((part) => part.neg());
  }

  mul([a, b]: Element, [c, d]: Element): Element {
    return this.isComplex ? [fnma(b, d, a.mul(c)), fma(b, c, a.mul(d))] : [a.mul(c)];
  }

  /** x / y. A complex y is first brought to unit size, so that its square cannot overflow. */
  div(x: Element, y: Element): Element {
    if (!this.isComplex) return [x[0].div(y[0])];
    const { size, inverse } = this.divisor(y);
    return this.mul(
      x.map((part) => part.div(size)),
      inverse,
    );
  }

  /** Complex y as size / inverse, with size real and |inverse| between 0.7 and 1. */
  private divisor(y: Element): { size: Value; inverse: Element } {
    const size = y[0].abs().max(y[1].abs());
    const [re, im] = y.map((part) => part.div(size));
    const square = fma(re, re, im.mul(im));
    return { size, inverse: [re.div(square), im.div(square).neg()] };
  }

  /** Multiplies the imaginary part by `sign`, as a view's `sign` asks. */
  conjugateBy(x: Element, sign: Value): Element {
    return this.isComplex ? [x[0], x[1].mul(sign)] : x;
  }

  /** |re| + |im|. */
  abs1(x: Element): Value {
    return this.isComplex ? x[0].abs().add(x[1].abs()) : x[0].abs();
  }

  equals(x: Element, re: number): Value {
    return this.isComplex ? x[0].eq(re).and(x[1].eq(0)) : x[0].eq(re);
  }

  select(condition: Value, x: Element, y: Element): Element {
    return x.map((part, i) => select(condition, part, y[i]));
  }

  zeroPack(): Value {
    return vectorConstant(this.real, 0);
  }

  /** The reals that `count` elements take. */
  reals(count: Offset): Offset {
    if (!this.isComplex) return count;
    return typeof count === 'number' ? 2 * count : count.mul(2);
  }

  /** Adjacent elements: a whole pack, or the first `count` and zeros. */
  loadPack(pointer: Pointer, count?: Offset): Value {
    return pointer.loadVector(count === undefined ? undefined : this.reals(count));
  }

  storePack(pointer: Pointer, pack: Value, count?: Offset): void {
    pointer.store(pack, count === undefined ? undefined : this.reals(count));
  }

  /** `even` in the real lanes and `odd` in the imaginary ones. */
  pairs(even: Value, odd: Value): Value {
    return fromLanes(range(this.lanes).map((lane) => (lane % 2 ? odd : even)));
  }

  /** The pack whose product with another conjugates that by `sign`. */
  conjugator(sign: Value): Value {
    return this.pairs(constant(this.real, 1), sign);
  }

  swapParts(pack: Value): Value {
    return pack.shuffle((lane) => lane ^ 1);
  }

  factor([re, im]: Element): Factor {
    if (!this.isComplex) return [re.splat()];
    return [re.splat(), vectorConstant(this.real, (lane) => (lane % 2 ? 1 : -1)).mul(im)];
  }

  /** factor · pack. */
  scalePack([re, im]: Factor, pack: Value): Value {
    return this.isComplex ? fma(im, this.swapParts(pack), re.mul(pack)) : re.mul(pack);
  }

  /** sum + factor · pack. */
  addScaledPack([re, im]: Factor, pack: Value, sum: Value): Value {
    const partial = fma(re, pack, sum);
    return this.isComplex ? fma(im, this.swapParts(pack), partial) : partial;
  }

  /** The division of packs by an element. It does not overflow where a reciprocal would. */
  divider(y: Element): (pack: Value) => Value {
    const { size, inverse } = this.isComplex ? this.divisor(y) : { size: y[0], inverse: null };
    const [sizes, factor] = [size.splat(), inverse && this.factor(inverse)];
    return (pack) => (factor ? this.scalePack(factor, pack.div(sizes)) : pack.div(sizes));
  }

  /** Combines the elements of a pack part by part, in a fixed order. */
  reducePack(pack: Value, combine = (x: Value, y: Value): Value => x.add(y)): Element {
    let total = pack;
    for (let distance = this.lanes / 2; distance >= this.parts; distance /= 2) {
      total = combine(
        total,
        total.shuffle((lane) => lane ^ distance),
      );
    }
    return range(this.parts).map((part) => total.lane(part));
  }

  /** Transposes a square of `packSize` packs, by exchanging ever larger off-diagonal blocks. */
  transposePacks(packs: readonly Value[]): Value[] {
    const rows = [...packs];
    const { lanes, parts } = this;
    for (let distance = 1; distance < this.packSize; distance *= 2) {
      const width = distance * parts;
      for (const i of range(this.packSize).filter((row) => !(row & distance))) {
        const [top, bottom] = [rows[i], rows[i + distance]];
        rows[i] = top.shuffle((l) => (l & width ? lanes + l - width : l), bottom);
        rows[i + distance] = top.shuffle((l) => (l & width ? lanes + l : l + width), bottom);
      }
    }
    return rows;
  }
}

import {
  demand,
  type Element,
  type Field,
  fma,
  input,
  kernel,
  loop,
  loopWhole,
  output,
  select,
  sweep,
  type Value,
  vectorConstant,
  when,
} from '@mathkern/kernelgen';

/** Gives the products of the elements of two packs, the second conjugated if `sign` is −1. */
function packMultiplier(field: Field, sign: Value): (x: Value, y: Value) => Value {
  const signs = vectorConstant(field.real, (lane) => (lane % 2 ? 1 : -1)).mul(sign);
  return (x, y) => {
    const [re, im] = [y.shuffle((lane) => lane & ~1), y.shuffle((lane) => lane | 1)];
    return fma(field.swapParts(x), im.mul(signs), x.mul(re));
  };
}

/** z ← scale·x·y, element by element. */
export const multiplyElements = kernel(
  {
    precisions: 'cz',
    params: { scale: 'real', x: input.vector(), y: input.vector(), z: output.vector() },
    plainBelow: false,
  },
  ({ scale, x, y, z }, { field }) => {
    demand(x.length.eq(y.length), x.length.eq(z.length));
    const [entering, leaving] = [field.conjugator(x.sign), field.conjugator(z.sign).mul(scale)];
    const multiply = packMultiplier(field, y.sign);
    sweep(field, [x, y, z], 1, (step) => {
      step.store(z, [multiply(step.load(x)[0].mul(entering), step.load(y)[0]).mul(leaving)]);
    });
  },
);

/**
 * Converts between the transform Z of the h pairs of a real sequence, read as complex numbers, and
 * the first h + 1 terms X of its own transform; the target's height says which way. With the weights
 * Aₖ = (1 − i·exp(−πi·k/h))/2 and Dₖ = Zₖ − conj Zₕ₋ₖ, Xₖ = conj Zₕ₋ₖ + Aₖ·Dₖ and Xₕ₋ₖ = conj(Zₖ − Aₖ·Dₖ).
 * The way back has conj Aₖ, and ignores the imaginary parts of X₀ and Xₕ.
 */
export const untangle = kernel(
  {
    precisions: 'cz',
    params: { source: input.matrix(), target: output.matrix(), weights: input.vector() },
    parallel: true,
    plainBelow: false,
  },
  ({ source, target, weights }, { field, share }) => {
    const { packSize, lanes } = field;
    const isForward = target.rows.gt(source.rows);
    const h = source.rows.min(target.rows);
    const middle = h.div(2);
    demand(h.gt(0), source.rows.sub(target.rows).abs().eq(1), source.cols.eq(target.cols));
    demand(weights.length.gt(middle), weights.isContiguous());
    const [one, minusOne] = [field.constant(1)[0], field.constant(-1)[0]];
    const weightSign = select(isForward, one, minusOne);
    const [entering, leaving] = [source.sign, target.sign].map((sign) => field.conjugator(sign));
    const [enteringMirror, leavingMirror] = [source.sign, target.sign].map((sign) =>
      field.conjugator(sign.neg()),
    );
    const weigh = packMultiplier(field, weightSign);
    const reverse = (pack: Value): Value =>
      pack.shuffle((lane) => lanes - 2 - (lane & ~1) + (lane & 1));

    const [left, right] = share(source.cols);
    loop(left, right, 1, (j) => {
      const [x, y] = [source.column(j), target.column(j)];
      const get = (k: Value | number, sign: Value): Element =>
        field.conjugateBy(field.load(x.at(k)), sign);
      const [first, imaginary] = get(0, x.sign);
      when(
        isForward,
        () => {
          field.store(y.at(0), [first.add(imaginary), field.constant(0)[0]]);
          field.store(y.at(h), [first.sub(imaginary), field.constant(0)[0]]);
        },
        () => {
          const last = x.at(h).load();
          field.store(y.at(0), [first.add(last).mul(0.5), first.sub(last).mul(0.5).mul(y.sign)]);
        },
      );

      const end = select(x.stride.eq(1).and(y.stride.eq(1)), middle.add(1), 1);
      const rest = loopWhole(1, end, packSize, (k) => {
        const opposite = h.sub(k).sub(packSize - 1);
        const low = x.adjacent(k).loadVector().mul(entering);
        const high = reverse(x.adjacent(opposite).loadVector()).mul(enteringMirror);
        const term = weigh(low.sub(high), weights.adjacent(k).loadVector());
        y.adjacent(k).store(high.add(term).mul(leaving));
        y.adjacent(opposite).store(reverse(low.sub(term).mul(leavingMirror)));
      });
      loop(rest, middle.add(1), 1, (k) => {
        const [low, high] = [get(k, x.sign), get(h.sub(k), x.sign.neg())];
        const term = field.mul(
          field.sub(low, high),
          field.conjugateBy(field.load(weights.adjacent(k)), weightSign),
        );
        field.store(y.at(k), field.conjugateBy(field.add(high, term), y.sign));
        field.store(y.at(h.sub(k)), field.conjugateBy(field.sub(low, term), y.sign.neg()));
      });
    });
  },
);

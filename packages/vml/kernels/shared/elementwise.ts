/** Makes kernels of formulas on vectors: the loop, its last partial vector, and the error status. */
import {
  demand,
  input,
  kernel,
  lanesOf,
  loop,
  output,
  select,
  type Value,
  type VectorView,
  variable,
  vectorConstant,
  when,
} from '@mathkern/kernelgen';
import { Arithmetic } from './arithmetic.js';

/** As `VML_STATUS_*`. Of several errors, the one with the least code is reported. */
const [DOMAIN, POLE, OVERFLOW, UNDERFLOW, NONE] = [1, 2, 3, 4, 5];

export type Formula = (m: Arithmetic, a: Value, b: Value) => Value | [Value, Value];

export interface Traits {
  readonly isBinary?: boolean;
  /** Whether no argument at all is an error. */
  readonly isTotal?: boolean;
  /** Where an infinite result of finite arguments is a pole. Elsewhere it is an overflow. */
  readonly pole?: (a: Value, b: Value) => Value;
  /** Where a result below the normal range, of finite arguments, is an underflow. */
  readonly underflow?: (a: Value, b: Value) => Value;
}

export const whereFinite = (a: Value): Value => a.abs().lt(Infinity);

/** `usual`, but `exception()` where the mask holds. Vectors without such a lane skip that work. */
export function patched(usual: Value, mask: Value, exception: () => Value): Value {
  const result = variable(usual);
  when(mask.any(), () => result.set(select(mask, exception(), usual)));
  return result;
}

function detectErrors(
  { pole, underflow }: Traits,
  tiny: number,
  [a, b, y]: Value[],
  report: (code: number, mask: Value) => void,
): void {
  const size = y.abs();
  const isOrdinary = underflow ? size.lt(Infinity).and(size.ge(tiny)) : size.lt(Infinity);
  when(isOrdinary.not().any(), () => {
    const areFinite = whereFinite(a).and(whereFinite(b));
    const isInfinite = areFinite.and(size.eq(Infinity));
    report(DOMAIN, y.ne(y).and(a.eq(a)).and(b.eq(b)));
    if (pole) report(POLE, isInfinite.and(pole(a, b)));
    report(OVERFLOW, isInfinite);
    if (underflow) report(UNDERFLOW, areFinite.and(size.lt(tiny)).and(underflow(a, b)));
  });
}

/**
 * y (and z) = formula(a, b), with each task's error in `status`. A formula with fewer arguments or
 * results ignores b or z. The vectors are contiguous, but b may have stride 0.
 */
export function elementwise(formula: Formula, traits: Traits, isHigh: boolean) {
  const params = {
    a: input.vector(),
    b: input.vector(),
    y: output.vector(),
    z: output.vector(),
    status: output.vector('integer'),
  };
  return kernel(
    { precisions: 'sd', parallel: true, plainBelow: false, params },
    ({ a, b, y, z, status }, { field, target, task, share }) => {
      demand(
        a.isContiguous(),
        y.isContiguous(),
        z.isContiguous(),
        b.isContiguous().or(b.stride.eq(0)),
      );
      demand(...[b, y, z].map(({ length }) => length.eq(a.length)), task.lt(status.length));
      const m = new Arithmetic(field.real as 'f32' | 'f64', isHigh, target.fma);
      const lanes = lanesOf(m.real);
      const gravest = variable(NONE);
      const [from, to] = share(a.length, lanes);
      const lastWhole = to.sub(lanes);

      // Lanes past the end repeat an element, so that they raise no error of their own.
      const load = (x: VectorView, i: Value): Value => {
        const values = variable(m.spread(0));
        when(
          i.le(lastWhole),
          () => values.set(x.adjacent(i).loadVector()),
          () => {
            const isInside = vectorConstant(m.real, (lane) => lane).lt(to.sub(i).to(m.real));
            values.set(
              select(isInside, x.adjacent(i).loadVector(to.sub(i)), x.adjacent(i).broadcast()),
            );
          },
        );
        return values;
      };
      const loadSecond = (i: Value): Value => {
        const values = variable(b.start.broadcast());
        when(b.stride.ne(0), () => values.set(load(b, i)));
        return values;
      };

      loop(from, to, lanes, (i) => {
        const first = load(a, i);
        const second = traits.isBinary ? loadSecond(i) : first;
        const results = [formula(m, first, second)].flat();
        const store = (count?: Value): void => {
          for (const [k, result] of results.entries()) [y, z][k].adjacent(i).store(result, count);
        };
        when(i.le(lastWhole), store, () => store(to.sub(i)));
        if (traits.isTotal) return;
        detectErrors(traits, m.tiny, [first, second, results[0]], (code, mask) =>
          gravest.set(select(mask.any(), gravest.min(code), gravest)),
        );
      });
      status.at(task).store(select(gravest.eq(NONE), 0, gravest).to('i32'));
    },
  );
}

/** A formula's kernels of high and of low accuracy. */
export const atBothAccuracies = (formula: Formula, traits: Traits = {}) => ({
  high: elementwise(formula, traits, true),
  low: elementwise(formula, traits, false),
});

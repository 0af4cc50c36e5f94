/** Makes kernels of formulas on vectors, with their error status. */
import {
  demand,
  holdingConstants,
  input,
  kernel,
  lanesOf,
  output,
  select,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';
import { Arithmetic } from './arithmetic.js';
import { alongVectors, type Pause } from './passes.js';

/** As `VML_STATUS_*`. Of several errors, the one with the least code is reported. */
const [DOMAIN, POLE, OVERFLOW, UNDERFLOW, NONE] = [1, 2, 3, 4, 5];

export type Formula = (m: Arithmetic, a: Value, b: Value) => Value | [Value, Value];

export interface Traits {
  readonly isBinary?: boolean;
  readonly hasTwoResults?: boolean;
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
  m: Arithmetic,
  [a, b, y]: Value[],
  report: (code: number, mask: Value) => void,
): void {
  const size = y.abs();
  // This shift takes the bits of ∞ and NaN past the greatest integer, so one comparison sees both ends.
  const step = m.bitsOf(m.tiny);
  const isSuspect = size
    .as(m.integer)
    .add(step)
    .lt(underflow ? 2n * step : 0);
  when(isSuspect.any(), () => {
    const areFinite = whereFinite(a).and(whereFinite(b));
    const isInfinite = areFinite.and(size.eq(Infinity));
    report(DOMAIN, y.ne(y).and(a.eq(a)).and(b.eq(b)));
    if (pole) report(POLE, isInfinite.and(pole(a, b)));
    report(OVERFLOW, isInfinite);
    if (underflow) report(UNDERFLOW, areFinite.and(size.lt(m.tiny)).and(underflow(a, b)));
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
      const real = field.real as 'f32' | 'f64';
      const gravest = variable(NONE);
      const [from, to] = share(a.length, lanesOf(real));
      const report = (code: number, mask: Value): void =>
        gravest.set(select(mask.any(), gravest.min(code), gravest));
      const compute = (pause: Pause, [first, second = first]: Value[]): Value[] => {
        const m = new Arithmetic(real, isHigh, target.fma, pause);
        const results = [formula(m, first, second)].flat();
        if (!traits.isTotal) detectErrors(traits, m, [first, second, results[0]], report);
        return results;
      };
      holdingConstants(() =>
        alongVectors(
          traits.isBinary ? [a, b] : [a],
          traits.hasTwoResults ? [y, z] : [y],
          from,
          to,
          compute,
        ),
      );
      status.at(task).store(select(gravest.eq(NONE), 0, gravest).to('i32'));
    },
  );
}

/** A formula's kernels of high and of low accuracy. */
export const atBothAccuracies = (formula: Formula, traits: Traits = {}) => ({
  high: elementwise(formula, traits, true),
  low: elementwise(formula, traits, false),
});

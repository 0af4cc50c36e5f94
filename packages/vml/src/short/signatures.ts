/** The argument lists of the short functions, which take their length and precision from x. */
import {
  ArgumentError,
  Checker,
  D,
  type FloatArray,
  type Precision,
  S,
  type Vector,
} from '@mathkern/core/internal';
import { apply } from '../apply.js';
import { checked } from '../errors.js';
import { constantVector, type Kernels } from '../evaluate.js';
import { secondResult } from '../routines/signatures.js';

/** An array of the same precision as `A`. */
export type Like<A extends FloatArray> = A extends Float32Array ? Float32Array : Float64Array;

function precisionOf(routine: string, name: string, x: unknown): Precision {
  const kind = ArrayBuffer.isView(x) ? (x as FloatArray)[Symbol.toStringTag] : undefined;
  if (kind === 'Float32Array') return S;
  return kind === 'Float64Array'
    ? D
    : new Checker(routine, D).fail(name, 'a Float32Array or a Float64Array', x);
}

/** The first argument, and a checker of its precision. */
function leading(routine: string, name: string, x: FloatArray): [Vector, Checker] {
  const check = new Checker(routine, precisionOf(routine, name, x));
  return [check.vector(name, x, x.length), check];
}

/** An array just as long as the first argument. If none is given, a new one. */
function matching(
  check: Checker,
  name: string,
  given: FloatArray | undefined,
  { precision, length }: Vector,
): Vector {
  const vector = check.vector(
    name,
    given === undefined ? new precision.ArrayType(length) : given,
    length,
  );
  if (vector.data.length > length) {
    throw new ArgumentError(
      check.routine,
      name,
      `must have length ${length}, but has length ${vector.data.length}`,
    );
  }
  return vector;
}

export function unary(routine: string, kernels: Kernels) {
  return <A extends FloatArray>(x: A, out?: Like<A>): Like<A> => {
    const [a, y] = checked(routine, ['x', 'out'], undefined, () => {
      const [first, check] = leading(routine, 'x', x);
      return [first, matching(check, 'out', out, first)];
    });
    apply(routine, kernels, [a], [y]);
    return y.data as Like<A>;
  };
}

export function binary(routine: string, kernels: Kernels) {
  return <A extends FloatArray>(a: A, b: Like<A> | number, out?: Like<A>): Like<A> => {
    const [u, v, y] = checked(routine, ['a', 'b', 'out'], undefined, () => {
      const [first, check] = leading(routine, 'a', a);
      if (b === undefined) check.fail('b', 'a number or an array like a', b);
      const second =
        typeof b === 'number' ? constantVector(first, b) : matching(check, 'b', b, first);
      return [first, second, matching(check, 'out', out, first)];
    });
    apply(routine, kernels, [u, v], [y]);
    return y.data as Like<A>;
  };
}

export function sineAndCosine(routine: string, kernels: Kernels) {
  return <A extends FloatArray>(
    x: A,
    sin?: Like<A>,
    cos?: Like<A>,
  ): { sin: Like<A>; cos: Like<A> } => {
    const [a, y, z] = checked(routine, ['x', 'sin', 'cos'], undefined, () => {
      const [first, check] = leading(routine, 'x', x);
      const sine = matching(check, 'sin', sin, first);
      return [
        first,
        sine,
        secondResult(check, 'cos', matching(check, 'cos', cos, first).data, sine),
      ];
    });
    apply(routine, kernels, [a], [y, z]);
    return { sin: y.data as Like<A>, cos: z.data as Like<A> };
  };
}

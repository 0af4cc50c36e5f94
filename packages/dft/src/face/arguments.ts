/** What the everyday functions take. */
import { Checker, D, type FloatArray, S } from '@mathkern/core/internal';

/** Complex numbers are interleaved: re, im, re, im, … */
export type Signal = ArrayLike<number>;

/** Single precision in gives single precision out; everything else is double. */
export type ResultOf<X extends Signal> = X extends Float32Array ? Float32Array : Float64Array;

/** Which direction is divided by the size n: `'ortho'` divides both by √n. */
export type Norm = 'backward' | 'forward' | 'ortho';

export const MAX_LENGTH = 2 ** 27;

const tagOf = (x: unknown): string | undefined =>
  ArrayBuffer.isView(x) ? (x as Float64Array)[Symbol.toStringTag] : undefined;

/** A checker in the real precision that `x` is computed in. */
export const checkerFor = (routine: string, x: unknown): Checker =>
  new Checker(routine, tagOf(x) === 'Float32Array' ? S : D);

/** `x` itself if it is an array of the checker's precision, else a converted copy. */
export function floats(check: Checker, name: string, x: Signal): FloatArray {
  const { ArrayType } = check.precision;
  const tag = tagOf(x);
  if (tag === ArrayType.name) return x as FloatArray;
  if (!Array.isArray(x) && (!tag || tag.startsWith('Big')))
    check.fail(name, 'an array of numbers', x);
  const copy = new ArrayType(x.length) as FloatArray;
  for (let i = 0; i < x.length; i++) {
    if (typeof x[i] !== 'number') check.fail(`${name}[${i}]`, 'a number', x[i]);
    copy[i] = x[i];
  }
  return copy;
}

export function checkComplex(check: Checker, name: string, x: Signal): void {
  if (x.length % 2 !== 0)
    check.fail(
      `${name}.length`,
      'even, as complex numbers are interleaved (real data goes to rfft)',
      x.length,
    );
}

export function checkedShape(check: Checker, shape: number | ArrayLike<number>): number[] {
  const lengths = typeof shape === 'object' && shape ? Array.from(shape) : [shape];
  if (lengths.length === 0) check.fail('shape', 'a list of one length or more', shape);
  for (const n of lengths) check.integer('shape', n, 1, MAX_LENGTH);
  return lengths;
}

/** All axes by default. Negative ones count from the last. */
export function checkedAxes(check: Checker, rank: number, axes?: ArrayLike<number>): number[] {
  if (axes === undefined) return Array.from({ length: rank }, (_, axis) => axis);
  const list = Array.from(axes ?? [], (axis) => {
    check.integer('axes', axis, -rank, rank - 1);
    return (axis + rank) % rank;
  });
  if (list.length === 0 || new Set(list).size < list.length)
    check.fail('axes', 'a list of one or more different axes', `${list}`);
  return list;
}

export function checkChoice(check: Checker, name: string, value: unknown, choices: string[]): void {
  if (!choices.includes(value as string))
    check.fail(name, `one of '${choices.join("', '")}'`, value);
}

/** Refuses a misspelt option, which would otherwise change the result silently. */
export function checkOptions(check: Checker, options: object, known: string[]): void {
  if (typeof options !== 'object' || options === null) check.fail('options', 'an object', options);
  for (const key in options) checkChoice(check, 'options', key, known);
}

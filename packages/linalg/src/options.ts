/** Checks of option objects and of plain numbers. */
import { ArgumentError, describe } from '@mathkern/core/internal';

/** Refuses what is no option object, and unknown keys: a misspelt option must not pass unnoticed. */
export function checkOptions(routine: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null || 'length' in options) {
    throw new ArgumentError(routine, 'options', `must be an object, but is ${describe(options)}`);
  }
  for (const key in options) {
    if (known.includes(key)) continue;
    throw new ArgumentError(routine, key, `is not an option; there are: ${known.join(', ')}`);
  }
}

/** One of `choices`. The first is the default. */
export function readChoice<const V>(
  routine: string,
  name: string,
  value: unknown,
  choices: readonly V[],
): V {
  if (value === undefined) return choices[0];
  if (choices.includes(value as V)) return value as V;
  const allowed = choices.map(describe).join(', ');
  throw new ArgumentError(routine, name, `must be one of ${allowed}, but is ${describe(value)}`);
}

export const readFlag = (routine: string, name: string, value: unknown, usual: boolean): boolean =>
  readChoice(routine, name, value, [usual, !usual]);

/** An integer in [least, most]. */
export function readInteger(
  routine: string,
  name: string,
  value: unknown,
  least = 0,
  most = 2 ** 31 - 1,
): number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most)
    return value as number;
  const allowed =
    most < least ? 'an index, of which there is none' : `an integer from ${least} to ${most}`;
  throw new ArgumentError(routine, name, `must be ${allowed}, but is ${describe(value)}`);
}

/** A finite number that is not negative, or `usual` if none is given. */
export function readTolerance(
  routine: string,
  name: string,
  value: unknown,
  usual: number,
): number {
  if (value === undefined) return usual;
  if (typeof value === 'number' && value >= 0 && value < Infinity) return value;
  throw new ArgumentError(routine, name, `must be a finite number ≥ 0, but is ${describe(value)}`);
}

/** Indices from `start` up to but not including `end`; negative ones count from the end. Null is all. */
export type SliceRange = readonly [start?: number, end?: number, step?: number] | null;

/** The indices that a `SliceRange` chooses among `length`. */
export function readRange(
  routine: string,
  name: string,
  range: unknown,
  length: number,
): { start: number; count: number; step: number } {
  const parts = range ?? [];
  if (!Array.isArray(parts) || parts.length > 3)
    throw new ArgumentError(routine, name, `must be like [start, end], but is ${describe(range)}`);
  const bound = (k: 0 | 1, usual: number): number => {
    const index = readInteger(routine, `${name}[${k}]`, parts[k] ?? usual, -length, length);
    return index < 0 ? index + length : index;
  };
  const start = bound(0, 0);
  const step = readInteger(routine, `${name}[2]`, parts[2] ?? 1, 1);
  const count = Math.max(0, Math.ceil((bound(1, length) - start) / step));
  return { start, count, step: count > 1 ? step : 1 };
}

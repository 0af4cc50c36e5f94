/** One list of arguments, passed to a distributed routine or to its serial counterpart. */
import { type FloatArray, type Precision, realOf } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack';
import * as library from '@mathkern/scalapack-sim';
import { Dense, expectClose, PRECISIONS } from '@mathkern/testing';
import { describe, expect } from 'vitest';
import { onGrid, type Placed, type Rank, SETUPS, type Setup } from './cluster.js';
import { arrayOf, denseOf } from './serial.js';

/** An array argument. After a call, `value` is what the routine left in it. */
abstract class Argument {
  constructor(public value: Dense) {}
}

/** `a, ia, ja, desca`, or serially `a, lda`. Without `hasPosition`, it is `a, desca`. */
export class Mat extends Argument {
  constructor(
    value: Dense,
    readonly hasPosition = true,
  ) {
    super(value);
  }
}

type Kind = 'scalar' | 'real' | 'integer';

/** An array of which every rank has a copy. The copies must end up equal. */
export class Whole extends Argument {
  constructor(
    value: Dense | number,
    readonly kind: Kind = 'scalar',
  ) {
    super(typeof value === 'number' ? new Dense(value, 1) : value);
  }

  get numbers(): number[] {
    return Array.from(this.value.re);
  }
}

/** A vector beside the rows or columns of a matrix, from `from` on. The rest must not change. */
export class Tied extends Whole {
  constructor(
    readonly owner: Mat,
    readonly axis: 'rows' | 'cols',
    readonly from: number,
    length: number,
    kind: Kind = 'scalar',
  ) {
    super(length, kind);
  }
}

/** Stands for the handle of the grid. */
export const CONTEXT = Symbol('ictxt');

export const column = (values: ArrayLike<number>): Dense =>
  Dense.of(values.length, 1, (i) => values[i]);

/** Each grid in two precisions, so that each precision meets skewed and aligned layouts. */
export function onGridsAndPrecisions(
  body: (setup: Setup, precision: Precision<FloatArray>) => void,
  precisions: readonly Precision<FloatArray>[] = PRECISIONS,
): void {
  for (const [k, setup] of SETUPS.entries()) {
    const chosen =
      precisions.length > 2
        ? [precisions[k % 2], precisions[3 - (k % 2)]]
        : [precisions[(k + 1) % 2]];
    for (const precision of chosen)
      describe(`${precision.letter}, ${setup.nprow}×${setup.npcol} grid, ${setup.mb}×${setup.nb} blocks`, () =>
        body(setup, precision));
  }
}

const precisionOf = (precision: Precision<FloatArray>, kind: Kind): Precision<FloatArray> =>
  kind === 'scalar' ? precision : realOf(precision);

const arrayFor = (
  precision: Precision<FloatArray>,
  kind: Kind,
  a: Dense,
): FloatArray | Int32Array =>
  kind === 'integer' ? Int32Array.from(a.re) : arrayOf(precisionOf(precision, kind), a);

/** `sytrd` is `zhetrd` in a complex precision, and `ormqr` is `zunmqr`. */
const memberOf = ({ letter, isComplex }: Precision, family: string): string =>
  letter + (isComplex ? family.replace(/^sy/, 'he').replace(/^or/, 'un') : family);

type Result = Record<string, number>;
const lookUp = (exports: object, name: string) =>
  (exports as Record<string, (...args: unknown[]) => Result>)[name];

/** Calls a routine of `lapack`. Gives its result, and its outputs in the order of the arguments, which stay as they are. */
export function callSerial(
  precision: Precision<FloatArray>,
  family: string,
  args: unknown[],
): { result: Result; outputs: Dense[] } {
  const readers: (() => Dense)[] = [];
  const list = args.flatMap((arg) => {
    if (!(arg instanceof Argument)) return [arg];
    const kind = arg instanceof Whole ? arg.kind : 'scalar';
    const array = arrayFor(precision, kind, arg.value);
    readers.push(() =>
      denseOf(precisionOf(precision, kind), array, arg.value.rows, arg.value.cols),
    );
    return arg instanceof Mat ? [array, Math.max(1, arg.value.rows)] : [array];
  });
  const result = lookUp(lapack, memberOf(precision, family))(...list);
  return { result, outputs: readers.map((read) => read()) };
}

const UNTOUCHED = -99;

/** One rank's arguments, and a reader for each array among them. */
function layOut(rank: Rank, precision: Precision<FloatArray>, args: unknown[]) {
  const placed = new Map<Mat, Placed>();
  for (const arg of args) if (arg instanceof Mat) placed.set(arg, rank.place(precision, arg.value));
  const readers: (() => Promise<Dense>)[] = [];
  const list = args.flatMap((arg): unknown[] => {
    if (arg instanceof Mat) {
      const matrix = placed.get(arg) as Placed;
      readers.push(() => matrix.collect());
      return arg.hasPosition ? matrix.args : [matrix.data, matrix.desc];
    }
    if (!(arg instanceof Whole)) return [arg === CONTEXT ? rank.ctxt : arg];
    const stored = precisionOf(precision, arg.kind);
    const { parts } = stored;
    if (!(arg instanceof Tied)) {
      const array = arrayFor(precision, arg.kind, arg.value);
      readers.push(async () => {
        expect((await rank.share(array))[0]).toEqual(array);
        return denseOf(stored, array, arg.value.rows, arg.value.cols);
      });
      return [array];
    }
    const { from, axis, value } = arg;
    const owner = placed.get(arg.owner) as Placed;
    const indices = (axis === 'rows' ? owner.localRows : owner.localCols).map(
      (index) => index - from,
    );
    const isInside = (index: number): boolean => index >= 0 && index < value.rows;
    const array = arrayFor(
      precision,
      arg.kind,
      Dense.of(indices.length, 1, (at) =>
        isInside(indices[at]) ? value.get(indices[at], 0) : UNTOUCHED,
      ),
    );
    readers.push(async () => {
      expect(indices.every((index, at) => isInside(index) || array[at * parts] === UNTOUCHED)).toBe(
        true,
      );
      return (await owner.collectTied(axis, array, from + value.rows, parts)).block(
        from,
        0,
        value.rows,
        1,
      );
    });
    return [array];
  });
  return { list, readers };
}

/** Calls a distributed routine, which must give all ranks one result. The arguments get its outputs. */
export async function call(
  setup: Setup,
  precision: Precision<FloatArray>,
  family: string,
  args: unknown[],
): Promise<Result> {
  const { result, outputs } = await onGrid(setup, async (rank) => {
    const { list, readers } = layOut(rank, precision, args);
    const result = await lookUp(library, `p${memberOf(precision, family)}`)(...list);
    expect((await rank.share(result))[0]).toEqual(result);
    const outputs: Dense[] = [];
    for (const read of readers) outputs.push(await read());
    return { result, outputs };
  });
  for (const [k, arg] of args.filter((arg) => arg instanceof Argument).entries())
    arg.value = outputs[k];
  return result;
}

/** Reflectors depend on their input with a condition number that stays below this in these tests. */
const ROUNDOFFS = 1000;

/** Asserts that the distributed routine leaves in every array what the serial one does. */
export async function expectAsSerial(
  setup: Setup,
  precision: Precision<FloatArray>,
  family: string,
  args: unknown[],
  serialFamily = family,
  serialArgs = args,
): Promise<void> {
  const { outputs } = callSerial(precision, serialFamily, serialArgs);
  const result = await call(setup, precision, family, args);
  expect(result?.info ?? 0).toBe(0);
  for (const [k, arg] of serialArgs.filter((arg) => arg instanceof Argument).entries())
    expectClose(precision, arg.value, outputs[k], ROUNDOFFS);
}

/** Asserts that the columns are orthonormal. */
export function expectOrthonormal(precision: Precision, q: Dense): void {
  expectClose(precision, q.adjoint().times(q), Dense.identity(q.cols), 10 * q.rows, 1);
}

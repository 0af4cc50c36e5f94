/** Runs a program on simulated grids. The index arithmetic here is independent of the library's. */
import { type FloatArray, im, type Precision, re } from '@mathkern/core/internal';
import * as library from '@mathkern/scalapack-sim';
import { Dense } from '@mathkern/testing';
import { describe, expect } from 'vitest';

/** A grid and a way to lay matrices on it. */
export interface Setup {
  readonly nprow: number;
  readonly npcol: number;
  readonly mb: number;
  readonly nb: number;
  /** Whether each operand gets other offsets, sources and block sizes. */
  readonly isSkewed: boolean;
}

export const SETUPS: Setup[] = [
  { nprow: 1, npcol: 1, mb: 4, nb: 4, isSkewed: false },
  { nprow: 1, npcol: 3, mb: 2, nb: 3, isSkewed: true },
  { nprow: 2, npcol: 2, mb: 3, nb: 3, isSkewed: false },
  { nprow: 3, npcol: 2, mb: 3, nb: 2, isSkewed: true },
  // Blocks so large that some ranks own nothing.
  { nprow: 3, npcol: 2, mb: 9, nb: 16, isSkewed: true },
];

export function onEveryGrid(body: (setup: Setup) => void): void {
  for (const setup of SETUPS) {
    describe(`${setup.nprow}×${setup.npcol} grid, ${setup.mb}×${setup.nb} blocks`, () =>
      body(setup));
  }
}

// biome-ignore lint/suspicious/noExplicitAny: looked up by name, for any precision
type Routine = (...args: any[]) => any;

/** `routine(D, 'gesv')` is `pdgesv`. A complex precision takes the second name, if there is one. */
export function routine(precision: Precision, family: string, complexFamily = family): Routine {
  const name = `p${precision.letter}${precision.isComplex ? complexFamily : family}`;
  return (library as unknown as Record<string, Routine>)[name];
}

/** What surrounds a submatrix. It would spoil any result that read it, and must not change. */
const FENCE = Math.fround(-7.7e33);

/** The indices below `length` that a process row or column holds. */
const indicesOf = (
  length: number,
  block: number,
  source: number,
  count: number,
  me: number,
): number[] =>
  Array.from({ length }, (_, i) => i).filter(
    (i) => (source + Math.floor(i / block)) % count === me,
  );

/** One rank's part of a submatrix. */
export class Placed {
  readonly data: FloatArray;
  readonly desc = new Int32Array(9);
  /** The submatrix's row of each local row, negative or too large outside it; and likewise columns. */
  readonly localRows: number[];
  readonly localCols: number[];
  /** Where the submatrix begins, from 1. */
  readonly i: number;
  readonly j: number;

  constructor(
    private readonly rank: Rank,
    readonly precision: Precision<FloatArray>,
    private readonly initial: Dense,
    variant: number,
  ) {
    const { nprow, npcol, mb, nb, isSkewed } = rank.setup;
    const skew = (value: number): number => (isSkewed ? value : 0);
    const [top, left] = [skew((1 + 3 * variant) % 5), skew((2 + 2 * variant) % 5)];
    const [m, n] = [top + initial.rows + skew(2), left + initial.cols + skew(1)];
    const [height, width] = [mb + skew(variant % 2), nb + skew(variant % 3)];
    const [rsrc, csrc] = [skew(1 + variant) % nprow, skew(1 + 2 * variant) % npcol];
    this.localRows = indicesOf(m, height, rsrc, nprow, rank.myrow).map((i) => i - top);
    this.localCols = indicesOf(n, width, csrc, npcol, rank.mycol).map((j) => j - left);
    [this.i, this.j] = [top + 1, left + 1];
    const ld = this.localRows.length + 1;
    library.descinit(this.desc, m, n, height, width, rsrc, csrc, rank.ctxt, ld);
    this.data = new precision.ArrayType(ld * this.localCols.length * precision.parts).fill(FENCE);
    this.visit((at, i, j) => {
      this.data[at] = re(initial.get(i, j));
      if (precision.isComplex) this.data[at + 1] = im(initial.get(i, j));
    });
  }

  /** `a, ia, ja, desca`. */
  get args(): [FloatArray, number, number, Int32Array] {
    return [this.data, this.i, this.j, this.desc];
  }

  /** The whole submatrix, on every rank. Asserts that nothing around it has changed. */
  async collect(): Promise<Dense> {
    const whole = new Dense(this.initial.rows, this.initial.cols);
    const outside = this.data.slice();
    const entries: [number, number, number, number][] = [];
    this.visit((at, i, j) => {
      entries.push([i, j, this.data[at], this.precision.isComplex ? this.data[at + 1] : 0]);
      outside.fill(FENCE, at, at + this.precision.parts);
    });
    expect(outside.every((value) => value === FENCE)).toBe(true);
    for (const [i, j, x, y] of (await this.rank.share(entries)).flat())
      whole.set(i, j, { re: x, im: y });
    return whole;
  }

  /** The first `length` elements of a vector tied to the rows or columns, such as `ipiv` or `tau`. */
  async collectTied(
    axis: 'rows' | 'cols',
    data: ArrayLike<number>,
    length: number,
    parts = 1,
  ): Promise<Dense> {
    const indices = axis === 'rows' ? this.localRows : this.localCols;
    const mine = indices.flatMap((index, at) =>
      index >= 0 && index < length
        ? [[index, data[at * parts], parts === 2 ? data[2 * at + 1] : 0]]
        : [],
    );
    const whole = new Dense(length, 1);
    for (const [index, x, y] of (await this.rank.share(mine)).flat())
      whole.set(index, 0, { re: x, im: y });
    for (const [index, x, y] of mine) expect(whole.get(index, 0)).toEqual({ re: x, im: y });
    return whole;
  }

  private visit(body: (at: number, i: number, j: number) => void): void {
    this.localCols.forEach((j, col) => {
      this.localRows.forEach((i, row) => {
        const isInside = i >= 0 && j >= 0 && i < this.initial.rows && j < this.initial.cols;
        if (isInside) body((row + col * this.desc[8]) * this.precision.parts, i, j);
      });
    });
  }
}

/** One rank of a test. */
export class Rank {
  readonly ctxt: number;
  readonly myrow: number;
  readonly mycol: number;
  private placed = 0;
  private shared = 0;

  constructor(
    readonly world: library.World,
    readonly setup: Setup,
    private readonly board: unknown[][],
  ) {
    this.ctxt = library.blacs_gridinit(world, setup.isSkewed ? 'C' : 'R', setup.nprow, setup.npcol);
    ({ myrow: this.myrow, mycol: this.mycol } = library.blacs_gridinfo(this.ctxt));
  }

  /** Lays out a matrix that all ranks know. Operands with the same `variant` are aligned. */
  place(precision: Precision<FloatArray>, a: Dense, variant: number = this.placed++): Placed {
    return new Placed(this, precision, a, variant);
  }

  /** Every rank's value, past the transport. */
  async share<T>(value: T): Promise<T[]> {
    const round = this.shared++;
    this.board[round] ??= [];
    this.board[round][this.world.rank] = value;
    await library.blacs_barrier(this.ctxt, 'A');
    return this.board[round] as T[];
  }
}

/** Runs `program` on every rank, and gives what rank 0 returned. What a rank throws is passed on. */
export async function onGrid<R>(setup: Setup, program: (rank: Rank) => Promise<R>): Promise<R> {
  const board: unknown[][] = [];
  const job = library.simulate(setup.nprow * setup.npcol, (world) =>
    program(new Rank(world, setup, board)),
  );
  const { results } = await job.catch((error) => {
    throw error instanceof library.RankError ? error.cause : error;
  });
  return results[0];
}

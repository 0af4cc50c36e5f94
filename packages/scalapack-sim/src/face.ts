/** The short way: distribute a matrix, solve, collect. */
import {
  C,
  Checker,
  D,
  type FloatArray,
  Matrix,
  type Precision,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import { ownCopy } from './grid/packing.js';
import { endpointOf, type World } from './grid/world.js';
import { Axis } from './layout/axis.js';
import { Distributed } from './layout/matrix.js';
import { redistribute } from './layout/redistribute.js';
import { factorCholesky, solveCholesky } from './linear/cholesky.js';
import { factorLU, solveLU } from './linear/lu.js';
import { blacs_gridinit } from './routines/blacs/grids.js';
import { DENSE, type DistributedChecker } from './routines/checker.js';
import { collectiveNamed } from './routines/collective.js';

type Letter = 's' | 'd' | 'c' | 'z';
type ArrayOf<L extends Letter> = L extends 's' | 'c' ? Float32Array : Float64Array;

const precisionOf = (letter: string): Precision<FloatArray> => ({ s: S, c: C, z: Z })[letter] ?? D;

const DEFAULT_BLOCK_SIZE = 128;

/** One rank's part of a block-cyclic matrix. */
export interface DistributedMatrix<L extends Letter = 'd'> {
  readonly precision: L;
  readonly rows: number;
  readonly cols: number;
  /** `a, ia, ja, desca`, to spread into a call of a named routine. */
  readonly args: readonly [ArrayOf<L>, 1, 1, Int32Array];
}

export interface DistributeOptions<L extends Letter> {
  /** `'d'` by default. */
  readonly precision?: L;
  /** By default 128, or less if some ranks would get nothing. */
  readonly blockSize?: number;
}

/** Arranges all ranks in a grid that is as square as can be and no taller than wide, and gives its handle. */
export function squareGrid(world: World): number {
  endpointOf(new Checker('squareGrid', D), world);
  let rows = Math.floor(Math.sqrt(world.size));
  while (world.size % rows !== 0) rows--;
  return blacs_gridinit(world, 'R', rows, world.size / rows);
}

function described<L extends Letter>({
  grid,
  rowAxis,
  colAxis,
  rows,
  cols,
  local,
  precision,
}: Distributed): DistributedMatrix<L> {
  const descriptor = Int32Array.of(
    DENSE,
    grid.context,
    rows,
    cols,
    rowAxis.blockSize,
    colAxis.blockSize,
    rowAxis.first,
    colAxis.first,
    Math.max(1, local.rows),
  );
  return {
    precision: precision.letter as L,
    rows,
    cols,
    args: [local.data as ArrayOf<L>, 1, 1, descriptor],
  };
}

function viewOf(
  check: DistributedChecker,
  name: string,
  a: DistributedMatrix<Letter>,
): Distributed {
  if (!Array.isArray(a?.args)) check.fail(name, 'a result of distribute', a);
  if (a.precision !== check.precision.letter)
    check.fail(name, `in precision ${check.precision.letter}`, a.precision);
  const [data, i, j, descriptor] = a.args;
  return check.distributed(name, data, a.rows, a.cols, i, j, descriptor);
}

/** The layout in which the grid's first rank holds everything. */
function atRoot(
  { grid, rows, cols, precision }: Distributed,
  data: FloatArray | null,
): Distributed {
  const [rowAxis, colAxis] = [
    new Axis(grid.down, rows, rows || 1),
    new Axis(grid.across, cols, cols || 1),
  ];
  return new Distributed(
    grid,
    rowAxis,
    colAxis,
    Matrix.columnMajor(precision, data ?? new precision.ArrayType(0), rowAxis.count, colAxis.count),
  );
}

function generate(
  check: Checker,
  { rowAxis, colAxis, local }: Distributed,
  entry: (i: number, j: number) => Scalar,
): void {
  const rows = Array.from({ length: local.rows }, (_, i) => rowAxis.global(i));
  for (let j = 0; j < local.cols; j++) {
    const col = colAxis.global(j);
    for (let i = 0; i < rows.length; i++) {
      const value = entry(rows[i], col);
      check.scalar('source', value);
      local.set(i, j, value);
    }
  }
}

/**
 * Lays a matrix over a grid. `source` is either a function of the row and column, from 0, which each rank
 * calls for its own elements; or a column-major array on the grid's first rank, which the others ignore.
 */
export function distribute<L extends Letter = 'd'>(
  ictxt: number,
  rows: number,
  cols: number,
  source: ((i: number, j: number) => Scalar) | ArrayOf<L> | null,
  { precision: letter, blockSize }: DistributeOptions<L> = {},
): Promise<DistributedMatrix<L>> {
  const precision = precisionOf(letter ?? 'd');
  return collectiveNamed('distribute', precision, ictxt, (check) => {
    const grid = check.context('ictxt', ictxt);
    check.size('rows', rows);
    check.size('cols', cols);
    const isScattered = typeof source !== 'function';
    check.shared.push(['source', isScattered ? 'an array' : 'a function']);
    if (isScattered && grid.all.me === 0) check.vector('source', source, rows * cols);
    if (letter !== undefined && letter !== precision.letter)
      check.fail('precision', "'s', 'd', 'c' or 'z'", letter);
    check.shared.push(['precision', precision.letter]);
    const share = Math.ceil(Math.max(rows, cols, 1) / Math.max(grid.rows, grid.cols));
    const block = blockSize ?? Math.min(DEFAULT_BLOCK_SIZE, share);
    check.integer('blockSize', block, 1);
    return async () => {
      const a = Distributed.zeros(
        precision,
        grid,
        new Axis(grid.down, rows, block),
        new Axis(grid.across, cols, block),
      );
      if (isScattered) await redistribute(atRoot(a, source), a);
      else generate(check.own, a, source);
      return described(a);
    };
  });
}

/** The whole matrix, column-major, on the grid's first rank; null on the others. */
export function collect<L extends Letter>(a: DistributedMatrix<L>): Promise<ArrayOf<L> | null> {
  const precision = precisionOf(a?.precision);
  return collectiveNamed('collect', precision, a?.args?.[3], (check) => {
    const matrix = viewOf(check, 'a', a);
    return async () => {
      const whole =
        matrix.grid.all.me === 0 ? new precision.ArrayType(matrix.size * precision.parts) : null;
      await redistribute(matrix, atRoot(matrix, whole));
      return whole as ArrayOf<L> | null;
    };
  });
}

/**
 * The solution of A·X = B, by LU with partial pivoting, or if `positiveDefinite` by the Cholesky
 * factorization of A's lower triangle. A and B are left alone. Throws on all ranks if a pivot fails.
 */
export function solve<L extends Letter>(
  a: DistributedMatrix<L>,
  b: DistributedMatrix<L>,
  { positiveDefinite = false }: { positiveDefinite?: boolean } = {},
): Promise<DistributedMatrix<L>> {
  return collectiveNamed('solve', precisionOf(a?.precision), a?.args?.[3], (check) => {
    const given = [viewOf(check, 'a', a), viewOf(check, 'b', b)];
    if (a.rows !== a.cols) check.fail('a', 'square', `${a.rows}×${a.cols}`);
    if (b.rows !== a.rows) check.fail('b', `a matrix of ${a.rows} rows`, `${b.rows}×${b.cols}`);
    check.boolean('positiveDefinite', positiveDefinite);
    return async () => {
      const [factors, x] = given.map((each) => each.on(ownCopy(each.local)));
      const pivots = new Int32Array(a.rows);
      const info = await (positiveDefinite ? factorCholesky(factors) : factorLU(factors, pivots));
      if (info > 0)
        throw new Error(
          `solve: the matrix is ${positiveDefinite ? 'not positive definite' : 'singular'} (pivot ${info})`,
        );
      await (positiveDefinite ? solveCholesky(factors, x) : solveLU('N', factors, pivots, x));
      return described(x);
    };
  });
}

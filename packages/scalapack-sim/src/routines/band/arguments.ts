/** Band and tridiagonal arguments: one stretch of columns for each rank of a 1×P or P×1 grid. */
import { ArgumentError, type Checker, type Matrix, Vector } from '@mathkern/core/internal';
import { Chain } from '../../band/chain.js';
import { Axis } from '../../layout/axis.js';
import { Distributed, wholeAxis } from '../../layout/matrix.js';
import { laidOut, redistribute } from '../../layout/redistribute.js';
import { DENSE, type Descriptor, type DistributedChecker } from '../checker.js';
import type { Info } from '../collective.js';

/** dtype, ctxt, length, block size, source, lld and one unused entry: by columns, and by rows. */
const BY_COLUMNS = 501;
const BY_ROWS = 502;

export type FillInArgument = [af: unknown, laf: number];

function layoutOf(check: DistributedChecker, name: string, descriptor: Descriptor) {
  if (!(descriptor?.length >= 7)) check.fail(name, 'a descriptor of 7 or 9 integers', descriptor);
  const grid = check.context(name, descriptor[1]);
  if (grid.rows > 1 && grid.cols > 1)
    check.fail(name, 'on a grid of one row or column', `${grid.rows}×${grid.cols}`);
  const entry = check.entry.bind(check, name, descriptor);
  if (descriptor[0] === DENSE) {
    const { rowAxis, colAxis, ld } = check.layout(name, descriptor);
    const { length, blockSize, first } = grid.rows === 1 ? colAxis : rowAxis;
    return { grid, axis: new Axis(grid.all, length, blockSize, first), ld };
  }
  entry(0, 'dtype', BY_COLUMNS, BY_ROWS);
  const axis = new Axis(
    grid.all,
    entry(2, 'n', 0),
    entry(3, 'nb', 1),
    entry(4, 'src', 0, grid.all.size - 1),
  );
  return { grid, axis, ld: entry(5, 'lld', 0) };
}

/** Columns ja to ja + n − 1 of a band or tridiagonal matrix. */
export class BandColumns {
  readonly chain: Chain;
  /** The local columns before the submatrix. */
  private readonly skipped: number;
  private readonly ld: number;

  /**
   * @param leastInner the fewest columns of a rank that has two neighbours
   * @param leastFirst the fewest of the first rank, if there is a second
   */
  constructor(
    private readonly check: DistributedChecker,
    n: number,
    ja: number,
    desca: Descriptor,
    leastInner: number,
    leastFirst = 0,
  ) {
    const { grid, axis, ld } = layoutOf(check, 'desca', desca);
    const start = check.start('ja', ja, n, axis);
    const columns = axis.slice(start, start + n);
    const holders =
      grid.all.size === 1 || n === 0 ? 1 : Math.ceil((columns.lead + n) / axis.blockSize);
    const failBlock = (rule: string): never => {
      throw new ArgumentError(
        check.routine,
        'desca',
        `must have a block size ${rule}, but has ${axis.blockSize}`,
      );
    };
    if (holders > grid.all.size) failBlock('that gives each rank at most one block');
    if (holders > 2 && axis.blockSize < leastInner)
      failBlock(`of ${leastInner} or more for this band`);
    if (holders > 1 && axis.blockSize < leastFirst)
      failBlock(`of ${leastFirst} or more for this band`);
    if (holders > 1 && columns.blockEnd(0) < leastFirst)
      check.fail('ja', `${leastFirst} or more columns from the end of its block`, ja);
    this.chain = new Chain(grid, columns, check.precision);
    this.skipped = columns.count > 0 ? axis.before(start) : 0;
    this.ld = ld;
  }

  /** This rank's columns of band storage. */
  storage(data: unknown, height: number): Matrix {
    const { check, skipped, ld } = this;
    if (ld < height)
      throw new ArgumentError(
        check.routine,
        'desca',
        `must have lld ${height} or more for this band, but has ${ld}`,
      );
    return check.own.matrix('a', data, height, skipped + this.chain.size, ld).colRange(skipped);
  }

  /** This rank's part of a diagonal. */
  diagonal(name: string, data: unknown, isReal = false): Vector {
    const check = isReal ? this.check.reals : this.check.own;
    return check.vector(name, data, this.skipped + this.chain.size).slice(this.skipped);
  }

  /** `af`, or in a driver, which has none, an array of its own. */
  fillIn(length: number, given?: FillInArgument): Vector {
    if (!given) return Vector.zeros(this.check.precision, length);
    const storage = this.check.own.vector('af', given[0], length);
    this.check.own.integer('laf', given[1], length);
    return storage;
  }

  /** Rows ib to ib + n − 1 of the right-hand sides, in any layout on the grid. */
  sides(nrhs: number, b: unknown, ib: number, descb: Descriptor): Distributed {
    const { check } = this;
    const n = this.chain.axis.length;
    if (descb?.[0] === DENSE) return check.distributed('b', b, n, nrhs, ib, 1, descb);
    const { grid, axis } = layoutOf(check, 'descb', descb);
    const start = check.start('ib', ib, n, axis);
    const rows = axis.slice(start, start + n);
    const end = rows.count > 0 ? axis.before(start + n) : 0;
    const local = check.own.matrix(
      'b',
      b,
      end,
      nrhs,
      check.entry('descb', descb, 5, 'lld', Math.max(1, end)),
    );
    return new Distributed(grid, rows, wholeAxis(grid, nrhs), local.rowRange(end - rows.count));
  }

  /** Runs `solve` on the rows of B that match this rank's columns, unless a factorization gave `info` > 0. */
  async solveFor(b: Distributed, solve: (rows: Matrix) => Promise<void>, info = 0): Promise<Info> {
    if (info > 0 || b.size === 0) return { info };
    const rows = await laidOut(b, this.chain.axis, b.cols);
    await solve(rows.local);
    await redistribute(rows, b);
    return { info };
  }
}

export function checkBandwidth(check: Checker, name: string, bandwidth: number, n: number): void {
  check.integer(name, bandwidth, 0, n === 0 ? undefined : n - 1);
}

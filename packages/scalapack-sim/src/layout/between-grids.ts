/** Copying a matrix between grids, through a third that holds the ranks of both. */
import { INT32, Matrix } from '@mathkern/core/internal';
import type { Grid } from '../grid/grid.js';
import { Span, Team } from '../grid/team.js';
import { Axis } from './axis.js';
import type { Distributed } from './matrix.js';
import { byOwner, Parcel } from './redistribute.js';

/** A rank's account of an axis: the team's size, its own number, and how the blocks are dealt. */
const FIELDS = 5;
const accountOf = ({ team, blockSize, first, lead }: Axis): number[] => [
  team.size,
  team.me,
  blockSize,
  first,
  lead,
];

/** A layout as ranks outside its grid can know it. */
interface Directory {
  readonly rowAxis: Axis;
  readonly colAxis: Axis;
  /** The member of the common grid at each place. */
  readonly members: Matrix;
}

/** Null unless every place of one layout is filled by a rank of the common grid. */
async function directoryOf(
  common: Grid,
  a: Distributed | null,
  rows: number,
  cols: number,
): Promise<Directory | null> {
  const { all, endpoint } = common;
  const table = Matrix.zeros(INT32, 2 * FIELDS, all.size);
  if (a)
    table
      .column(all.me)
      .values()
      .set([...accountOf(a.rowAxis), ...accountOf(a.colAxis)]);
  await all.sum(table);
  const accounts = Array.from({ length: all.size }, (_, member) => ({
    member,
    fields: [...table.column(member).values()],
  })).filter(({ fields }) => fields[0] > 0);
  const layouts = new Set(
    accounts.map(({ fields }) => fields.filter((_, at) => at % FIELDS !== 1).join()),
  );
  if (layouts.size !== 1) return null;

  const axisOf = ([size, , blockSize, first, lead]: number[], length: number): Axis =>
    new Axis(
      new Team(endpoint, Span.none, size, 0, () => endpoint.transport.rank),
      length,
      blockSize,
      first,
      lead,
    );
  const [rowAxis, colAxis] = [
    axisOf(accounts[0].fields, rows),
    axisOf(accounts[0].fields.slice(FIELDS), cols),
  ];
  const members = Matrix.zeros(INT32, rowAxis.team.size, colAxis.team.size);
  members.data.fill(-1);
  for (const { member, fields } of accounts) members.set(fields[1], fields[FIELDS + 1], member);
  return accounts.length === members.size && !members.data.includes(-1)
    ? { rowAxis, colAxis, members }
    : null;
}

function parcelsFor(
  mine: Distributed | null,
  { rowAxis, colAxis, members }: Directory,
): [number, Parcel][] {
  if (!mine) return [];
  const colSelections = [...byOwner(mine.colAxis, colAxis)];
  return [...byOwner(mine.rowAxis, rowAxis)].flatMap(([row, rows]) =>
    colSelections.map(([col, cols]): [number, Parcel] => [
      members.real(row, col),
      new Parcel(mine.local, rows, cols),
    ]),
  );
}

/**
 * to ← from, where a rank passes null for a matrix whose grid it is not in.
 *
 * @returns null, or if nothing was copied, the matrix whose ranks are missing or disagree on its layout
 */
export async function copyBetweenGrids(
  common: Grid,
  rows: number,
  cols: number,
  from: Distributed | null,
  to: Distributed | null,
): Promise<'from' | 'to' | null> {
  const [sources, targets] = [
    await directoryOf(common, from, rows, cols),
    await directoryOf(common, to, rows, cols),
  ];
  if (!sources || !targets) return sources ? 'to' : 'from';
  const { all, endpoint } = common;
  let kept: Uint8Array | undefined;
  for (const [member, parcel] of parcelsFor(from, targets)) {
    if (member === all.me) kept = parcel.pack(endpoint);
    else parcel.send(common, member);
  }
  for (const [member, parcel] of parcelsFor(to, sources)) {
    parcel.unpack(
      member === all.me && kept ? kept : await all.receiveBytes(member, parcel.byteLength),
      endpoint,
    );
  }
  return null;
}

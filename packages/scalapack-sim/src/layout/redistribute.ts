/** Moving a matrix from one layout to another. Broadcasts, transposes and gathers are all cases of it. */
import { type Matrix, type Scalar, Vector } from '@mathkern/core/internal';
import type { Endpoint } from '../grid/endpoint.js';
import type { Grid, Place } from '../grid/grid.js';
import { matrixIn, move } from '../grid/packing.js';
import type { Axis } from './axis.js';
import { Distributed } from './matrix.js';
import { diagonalRuns } from './pieces.js';

/** Local positions, in stretches. */
interface Selection {
  readonly stretches: { from: number; length: number }[];
  count: number;
}

/** Who owns the indices of an axis. */
export type Ownership = Pick<Axis, 'owner' | 'runEnd'>;

/** This rank's positions on `mine`, by the owner that their indices have on `other`. */
export function byOwner(mine: Axis, other: Ownership): Map<number, Selection> {
  const selections = new Map<number, Selection>();
  for (const { global, local, length } of mine.runs()) {
    for (let index = global; index < global + length; ) {
      const end = Math.min(global + length, other.runEnd(index));
      const owner = other.owner(index);
      const selection = selections.get(owner) ?? { stretches: [], count: 0 };
      const [from, last] = [local + index - global, selection.stretches.at(-1)];
      if (last && last.from + last.length === from) last.length += end - index;
      else selection.stretches.push({ from, length: end - index });
      selection.count += end - index;
      selections.set(owner, selection);
      index = end;
    }
  }
  return selections;
}

/** The elements of a local matrix in some rows and columns: the contents of one message. */
export class Parcel {
  constructor(
    private readonly local: Matrix,
    private readonly rows: Selection,
    private readonly cols: Selection,
  ) {}

  get byteLength(): number {
    return this.rows.count * this.cols.count * this.local.precision.bytes;
  }

  pack(endpoint: Endpoint): Uint8Array {
    const bytes = endpoint.allocate(this.byteLength);
    this.pair(matrixIn(bytes, this.local.precision, this.rows.count, this.cols.count), move);
    return bytes;
  }

  send({ all, endpoint }: Grid, member: number): void {
    const bytes = this.pack(endpoint);
    all.sendBytes(member, bytes);
    endpoint.recycle(bytes);
  }

  /** The bytes are used up. */
  unpack(bytes: Uint8Array, endpoint: Endpoint): void {
    const packed = matrixIn(bytes, this.local.precision, this.rows.count, this.cols.count);
    this.pair(packed, (stored, part) => move(part, stored));
    endpoint.recycle(bytes);
  }

  /** Copies to a parcel of the same shape on this rank, without packing if either is one block. */
  moveTo(target: Parcel, endpoint: Endpoint): void {
    const [from, to] = [this.asBlock(), target.asBlock()];
    if (to) this.pair(to, move);
    else if (from) target.pair(from, (stored, part) => move(part, stored));
    else target.unpack(this.pack(endpoint), endpoint);
  }

  private asBlock(): Matrix | null {
    const [rows, cols] = [this.rows.stretches, this.cols.stretches];
    if (rows.length > 1 || cols.length > 1) return null;
    return this.local.block(rows[0].from, cols[0].from, rows[0].length, cols[0].length);
  }

  private pair(packed: Matrix, visit: (stored: Matrix, part: Matrix) => void): void {
    let j = 0;
    for (const col of this.cols.stretches) {
      let i = 0;
      for (const row of this.rows.stretches) {
        visit(
          this.local.block(row.from, col.from, row.length, col.length),
          packed.block(i, j, row.length, col.length),
        );
        i += row.length;
      }
      j += col.length;
    }
  }
}

/** This rank's part of `mine`, cut up by the nearest place that holds it in the layout of `other`. */
function parcels(mine: Distributed, other: Distributed): { place: Place; parcel: Parcel }[] {
  if (mine.local.size === 0) return [];
  const { grid, rowAxis, colAxis } = other;
  const colSelections = byOwner(mine.colAxis, colAxis);
  const result = [];
  for (const [rowOwner, rows] of byOwner(mine.rowAxis, rowAxis)) {
    for (const [colOwner, cols] of colSelections) {
      const place = grid.placeOf(
        colAxis.team.span,
        colOwner,
        grid.placeOf(rowAxis.team.span, rowOwner),
      );
      result.push({ place, parcel: new Parcel(mine.local, rows, cols) });
    }
  }
  return result;
}

/**
 * to ← from, for any two layouts on one grid. All reads precede all writes, so the two may overlap.
 * A parcel goes straight to one rank that wants it, which broadcasts it to those that want the same.
 */
export async function redistribute(from: Distributed, to: Distributed): Promise<void> {
  if (from.rows !== to.rows || from.cols !== to.cols) {
    throw new RangeError(`${from.rows}×${from.cols} does not fit ${to.rows}×${to.cols}`);
  }
  const { grid } = from;
  const { all, endpoint } = grid;
  const [copies, sharers] = [grid.team(to.span & ~from.span), grid.team(from.span & ~to.span)];
  const mustPack = sharers.size > 1 || from.local.data.buffer === to.local.data.buffer;
  let kept: Parcel | Uint8Array | null = null;
  for (const { place, parcel } of parcels(from, to)) {
    if (grid.memberAt(copies.span, place) !== copies.me) continue;
    const target = grid.memberAt(all.span, place);
    if (target === all.me) kept = mustPack ? parcel.pack(endpoint) : parcel;
    else parcel.send(grid, target);
  }
  for (const { place, parcel } of parcels(to, from)) {
    const [source, root] = [grid.memberAt(all.span, place), grid.memberAt(sharers.span, place)];
    let held = source === all.me ? kept : null;
    if (!held && root === sharers.me) held = await all.receiveBytes(source, parcel.byteLength);
    if (held instanceof Parcel) held.moveTo(parcel, endpoint);
    else parcel.unpack(await sharers.broadcastBytes(root, held, parcel.byteLength), endpoint);
  }
}

/** A copy in another layout. A number stands for a whole axis. */
export async function laidOut(
  a: Distributed,
  rows: Axis | number,
  cols: Axis | number,
): Promise<Distributed> {
  const result = Distributed.zeros(a.precision, a.grid, rows, cols);
  await redistribute(a, result);
  return result;
}

/** A copy of the entire rows of a panel that this rank owns on `axis`. */
export const rowsOn = async (axis: Axis, panel: Distributed): Promise<Matrix> =>
  (await laidOut(panel, axis, panel.cols)).local;

/** A copy of the entire columns of a panel that this rank owns on `axis`. */
export const colsOn = async (axis: Axis, panel: Distributed): Promise<Matrix> =>
  (await laidOut(panel, panel.rows, axis)).local;

/** A copy of a vector, panel or small block on every rank. */
export const replicate = async (a: Distributed): Promise<Matrix> =>
  (await laidOut(a, a.rows, a.cols)).local;

export const replicateVector = async (x: Distributed): Promise<Vector> =>
  (await replicate(x)).column(0);

export const elementOf = async (a: Distributed, i: number, j: number): Promise<Scalar> =>
  (await replicate(a.block(i, j, 1, 1))).get(0, 0);

/** a ← whole, which every rank holds. There is no communication. */
export function assign(whole: Matrix | Vector, a: Distributed): void {
  const source = 'length' in whole ? whole.asColumn() : whole;
  const rows = a.rowAxis.runs();
  for (const col of a.colAxis.runs()) {
    for (const row of rows) {
      move(
        source.block(row.global, col.global, row.length, col.length),
        a.local.block(row.local, col.local, row.length, col.length),
      );
    }
  }
}

/** A copy of the elements (i, i + k) on every rank. */
export async function replicateDiagonal(a: Distributed, k = 0): Promise<Vector> {
  const length = Math.max(0, Math.min(a.rows + Math.min(k, 0), a.cols - Math.max(k, 0)));
  const diagonal = Vector.zeros(a.precision, length);
  for (const { index, elements } of diagonalRuns(a, k)) {
    move(elements.asColumn(), diagonal.slice(index, index + elements.length).asColumn());
  }
  await a.holders.sum(diagonal);
  return diagonal;
}

/** The elements (i, i + k) ← values, which every rank holds. There is no communication. */
export function assignDiagonal(values: Vector, a: Distributed, k = 0): void {
  for (const { index, elements } of diagonalRuns(a, k)) {
    move(values.slice(index, index + elements.length).asColumn(), elements.asColumn());
  }
}

/** Tables of which each lane reads a row of its own. */
import { fma, type Pointer, range, table, type Value } from '@mathkern/kernelgen';
import { type Arithmetic, type Pair, plusSmall, polynomial } from './arithmetic.js';

/** A row is read in whole vectors, so a table ends with this many spare entries. */
export const TABLE_PADDING = Array<number>(16).fill(0);

/** Exchanges the off-diagonal blocks of each size in turn, or where that is cheaper, interleaves. */
function transpose(rows: Value[]): Value[] {
  const n = rows.length;
  let result = rows;
  for (let size = 1; size < n; size *= 2) {
    result = result.map((_, i, all) => {
      if (n === 4 && all[0].type.scalar === 'f32') {
        return all[i >> 1].shuffle((k) => 2 * (i & 1) + (k >> 1) + n * (k & 1), all[(i >> 1) + 2]);
      }
      return all[i & ~size].shuffle(
        (k) => (k & ~size) + (i & size) + (k & size ? n : 0),
        all[i | size],
      );
    });
  }
  return result;
}

/** Result j holds, in each lane, the entry j places after that lane's offset. */
export function gatherRows(entries: Pointer, offsets: Value, count: number): Value[] {
  const { lanes } = offsets.type;
  const starts = range(lanes).map((lane) => entries.at(offsets.lane(lane).to('index')));
  return range(Math.ceil(count / lanes))
    .flatMap((block) => transpose(starts.map((start) => start.at(block * lanes).loadVector())))
    .slice(0, count);
}

/**
 * The polynomial of row `piece` at t. At high accuracy a row starts with its constant in two parts,
 * then a power of two near its slope, whose product with t is exact.
 */
function evaluatePiece(m: Arithmetic, rows: number[][], piece: Value, distance: Value): Pair {
  const width = rows[0].length;
  const { offsets, t } = m.pause({
    offsets: m.real === 'f64' ? piece.mulWide(width) : piece.mul(width),
    t: distance,
  });
  const row = gatherRows(table(m.real, [...rows.flat(), ...TABLE_PADDING]), offsets, width);
  // A second Horner step, since the slope too would suffer from every rounding of the scheme.
  if (!m.isHigh) return { hi: fma(t, polynomial(t, row.slice(1)), row[0]) };
  const [hi, lo, slope, ...others] = row;
  return plusSmall(m.orderedSum({ hi, lo }, t.mul(slope)), t, polynomial(t, others));
}

/** A function of x ≥ 0 in pieces around the multiples of ¼. It is constant past the last. */
export function byQuarters(m: Arithmetic, rows: number[][], x: Value): Pair {
  const end = (rows.length - 1) / 4;
  // In this order, min passes over a NaN.
  const shifted = m
    .spread(end)
    .min(x)
    .add(m.shifter / 4);
  const piece = shifted.as(m.integer).sub(m.bitsOf(m.shifter / 4));
  return evaluatePiece(m, rows, piece, x.min(end).sub(shifted.sub(m.shifter / 4)));
}

/** A function in pieces that cut each octave of x + shift into eight. Any x reads some row. */
export function byOctaves(m: Arithmetic, rows: number[][], shift: number, x: Pair): Pair {
  const last = rows.length - 1;
  const lastStart = shift * 2 ** (last >> 3) * (1 + (last & 7) / 8);
  const start = m.truncate(m.spread(lastStart).min(x.hi.add(shift)).max(shift), 4).as(m.integer);
  const piece = start.sub(m.bitsOf(shift)).shr(m.digits - 4);
  const centre = start
    .or(1n << BigInt(m.digits - 5))
    .as(m.real)
    .sub(shift);
  const t = x.hi.sub(centre);
  return evaluatePiece(m, rows, piece, x.lo ? t.add(x.lo) : t);
}

import { abs1, complex, D, im, type Matrix, re, Vector } from '@mathkern/core/internal';
import type { Team } from './team.js';

/** A record is a score, the member that it came from, and the two parts of an element. */
const RECORD = 4;

/**
 * Overwrites each element with the largest or least in |re| + |im| among the members; NaN wins, and
 * the first member breaks ties.
 *
 * @returns the member that each came from, column by column
 */
export async function keepExtremes(team: Team, a: Matrix, isLargest: boolean): Promise<number[]> {
  const records = new Float64Array(RECORD * a.size);
  for (let at = 0; at < a.size; at++) {
    const value = a.get(at % a.rows, Math.floor(at / a.rows));
    const score = isLargest ? abs1(value) : -abs1(value);
    records.set(
      [Number.isNaN(score) ? Infinity : score, team.me, re(value), im(value)],
      RECORD * at,
    );
  }
  await team.combine(Vector.of(D, records), (earlier, later) => {
    const result = earlier.slice();
    for (let at = 0; at < result.length; at += RECORD) {
      result.set(
        largerRecord(earlier.subarray(at, at + RECORD), later.subarray(at, at + RECORD)),
        at,
      );
    }
    return result;
  });
  return Array.from({ length: a.size }, (_, at) => {
    const [, member, x, y] = records.subarray(RECORD * at);
    a.set(at % a.rows, Math.floor(at / a.rows), complex(x, y));
    return member;
  });
}

/** Of two records that begin with a size and an index, the larger, or else the one of lower index. */
export const largerRecord = <R extends ArrayLike<number>>(a: R, b: R): R =>
  b[0] > a[0] || (b[0] === a[0] && b[1] < a[1]) ? b : a;

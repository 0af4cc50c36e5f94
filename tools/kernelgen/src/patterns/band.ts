import { demand, index, type MatrixView, type Offset, type Value } from '../index.js';

/** The elements (i, j) with −above ≤ i − j ≤ below. A triangle is a band that is wide on one side. */
export interface Band {
  below: Value;
  above: Value;
}

/** The first row and the number of rows that column j of a matrix with `rows` rows has in the band. */
export function rowsInBand({ below, above }: Band, j: Offset, rows: Value): [Value, Value] {
  const first = index(j).sub(above).max(0).min(rows);
  const end = index(j).add(below).add(1).min(rows);
  return [first, end.sub(first).max(0)];
}

/** The same band, seen from a block with its corner at (i, j). */
export function bandFrom({ below, above }: Band, i: Value, j: Value): Band {
  return { below: below.sub(i).add(j), above: above.add(i).sub(j) };
}

export function demandSameShape(a: MatrixView, b: MatrixView): void {
  demand(a.rows.eq(b.rows), a.cols.eq(b.cols));
}

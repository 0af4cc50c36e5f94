/** Matrices and numbers as text. */
import type { Scalar } from '@mathkern/core';
import { dtypeOf, type MatrixView, shapeText } from '../views.js';

/** Longer sides show only their ends. */
const MOST_SHOWN = 12;
const SHOWN_AT_EACH_END = 4;
const DIGITS = 6;

const realText = (x: number, digits?: number): string =>
  String(digits === undefined ? x : Number(x.toPrecision(digits)));

/** With so many significant digits, or with all. */
export function scalarText(x: Scalar, digits?: number): string {
  if (typeof x === 'number') return realText(x, digits);
  return `${realText(x.re, digits)}${x.im < 0 ? '-' : '+'}${realText(Math.abs(x.im), digits)}i`;
}

/** The indices to show; null marks the gap. */
function shownIndices(length: number): (number | null)[] {
  if (length <= MOST_SHOWN) return Array.from({ length }, (_, i) => i);
  const start = Array.from({ length: SHOWN_AT_EACH_END }, (_, i) => i);
  return [...start, null, ...start.map((i) => length - SHOWN_AT_EACH_END + i)];
}

export const matrixTitle = (a: MatrixView): string =>
  `Matrix ${shapeText(a)} ${dtypeOf(a.precision)}`;

export function matrixText(a: MatrixView): string {
  if (a.size === 0) return `${matrixTitle(a)} []`;
  const columns = shownIndices(a.cols);
  const cells = shownIndices(a.rows).map((i) =>
    columns.map((j) => (i === null || j === null ? '…' : scalarText(a.get(i, j), DIGITS))),
  );
  const widths = columns.map((_, j) => Math.max(...cells.map((row) => row[j].length)));
  const lines = cells.map(
    (row) => `  ${row.map((cell, j) => cell.padStart(widths[j])).join('  ')}`,
  );
  return `${matrixTitle(a)} [\n${lines.join('\n')}\n]`;
}

/** Pieces of the reports that the commands share. */
import { backend, type Scalar } from '@mathkern/core';
import type { ArrayMatrix } from '@mathkern/core/io';
import { spellScalar } from './formats/numbers.js';
import type { Input } from './input.js';
import { rowOf } from './matrices.js';

const SHOWN_ROWS = 12;
const SHOWN_COLUMNS = 4;

/** Columns that line up on the left. */
export function table(rows: string[][]): string {
  const width = (j: number): number => Math.max(...rows.map((row) => row[j]?.length ?? 0));
  return rows
    .map((row) =>
      row
        .map((cell, j) => cell.padEnd(width(j)))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export function backendRows(): string[][] {
  const { name, instructionSet, threads } = backend();
  return [
    ['back end', `${name} (${instructionSet})`],
    ['threads', `${threads}`],
  ];
}

export const duration = (seconds: number): string =>
  seconds < 10 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(1)} s`;

export const speed = (gflops: number): string =>
  `${gflops < 1 ? gflops.toPrecision(2) : gflops.toFixed(1)} GFLOP/s`;

export function inputFields({ path, matrix }: Input): object {
  const { rows, cols, field } = matrix;
  const isDense = matrix.format === 'array';
  const entries = isDense ? rows * cols : matrix.rowIndices.length;
  return { path, rows, cols, field, storage: isDense ? 'dense' : 'sparse', entries };
}

/** It names what the CSV reader left out, so that a wrong guess shows. */
export function inputText({ path, matrix, csv }: Input): string {
  return [
    path ?? 'generated',
    `${matrix.rows} x ${matrix.cols}`,
    matrix.field === 'pattern' ? 'a pattern, taken as ones' : matrix.field,
    matrix.format === 'coordinate' && `${matrix.rowIndices.length} entries`,
    csv && csv.firstLine > 1 && `from line ${csv.firstLine}`,
    csv && csv.firstColumn > 1 && `from column ${csv.firstColumn}`,
    csv?.decimal === 'comma' && 'decimal commas',
  ]
    .filter(Boolean)
    .join(', ');
}

/** Ten digits of the first and last rows. */
export function resultRows(label: string, result: ArrayMatrix): string[][] {
  const rounded = (value: Scalar): string =>
    spellScalar(value, (part) => String(Number(part.toPrecision(10))));
  const first = { ...result, cols: Math.min(result.cols, SHOWN_COLUMNS) };
  const line = (i: number): string[] => [
    ...rowOf(first, i).map(rounded),
    result.cols > first.cols ? '...' : '',
  ];
  const span = (from: number, length: number): string[][] =>
    Array.from({ length }, (_, i) => line(from + i));
  const half = SHOWN_ROWS / 2;
  const isCut = result.rows > SHOWN_ROWS;
  const shown = isCut
    ? [...span(0, half), ['...'], ...span(result.rows - half, half)]
    : span(0, result.rows);
  const lines = table(shown).split('\n');
  if (isCut || result.cols > first.cols) lines.push('(-o FILE or --json gives all)');
  return lines.map((text, i) => [i === 0 ? label : '', text]);
}

/** Splits delimited text into cells, and finds the block of numbers among titles and labels. */
import { FormatError } from '@mathkern/core/io';
import { CsvError, parse } from 'csv-parse/sync';

/** In the order of detection: a comma may also be a decimal mark, and a space mere padding. */
const DELIMITERS = { semicolon: ';', tab: '\t', pipe: '|', comma: ',', space: ' ' };
export type Delimiter = keyof typeof DELIMITERS;

export interface Row {
  line: number;
  cells: string[];
}

export interface Skips {
  skipRows?: number;
  skipColumns?: number;
}

const SAMPLED_LINES = 100;
const SAMPLED_CHARACTERS = 400;

/** A `#` or `%` begins a comment, unless it is a spreadsheet's error such as `#N/A` or `#DIV/0!`. */
const COMMENT = /^\s*(?:%|#(?!N\/?[AV]\b|[A-Z/0]+[!?]))/;

/** What a number, a damaged number or a missing one begins with. Such a cell is never a label. */
const NUMERIC = /^(?:\(?[+-]?\s*[.,]?\d|#|(?:[+-]?(?:nan|inf|infinity)|n\/?a|null|none|-+|\?)$)/i;

/** Nor is one with digits and no letter, such as `$5`. */
export const isLabel = (cell: string): boolean =>
  cell !== '' && !NUMERIC.test(cell) && (/\p{L}/u.test(cell) || !/\p{N}/u.test(cell));

/** Lines with comments blanked, so that their numbers stay. */
export const linesOf = (text: string, skipRows = 0): string[] =>
  (text.endsWith('\x1a') ? text.slice(0, -1) : text)
    .replaceAll('−', '-')
    .split(/\r\n?|\n/)
    .map((line, i) => (i < skipRows || COMMENT.test(line) ? '' : line));

/** By Excel's `sep=` line, or by what the last lines hold outside quotes. */
export function detectDelimiter(lines: string[]): Delimiter {
  const names = Object.keys(DELIMITERS) as Delimiter[];
  const declared = names.find((name) => lines[0].replaceAll('"', '') === `sep=${DELIMITERS[name]}`);
  if (declared) return declared;
  const sample = lines
    .filter((line) => /\d/.test(line))
    .slice(-SAMPLED_LINES)
    .map((line) =>
      line
        .replace(/"[^"]*"/g, '""')
        .slice(0, SAMPLED_CHARACTERS)
        .trim(),
    );
  // One line of numbers is enough, so that a short row is an error and not another reading.
  const numeric = sample.filter((line) => !/[a-z]{2}/i.test(line) && /^["(+\-.,;\d]/.test(line));
  const isUsed = (name: Delimiter): boolean => {
    const has = (line: string): boolean => line.replace(/,\s+/g, ',').includes(DELIMITERS[name]);
    return numeric.some(has) || 2 * sample.filter(has).length > sample.length;
  };
  return names.find(isUsed) ?? 'space';
}

/** The rows that are not empty, with trimmed cells. */
export function splitCells(lines: string[], delimiter: Delimiter): Row[] {
  const rows: Row[] = [];
  try {
    parse(lines.join('\n'), {
      delimiter: delimiter === 'space' ? [' ', '\t'] : DELIMITERS[delimiter],
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      on_record(record: string[], { lines: line }) {
        const cells = record.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
        if (cells.some(Boolean))
          rows.push({ line, cells: delimiter === 'space' ? cells.filter(Boolean) : cells });
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const opening = lines.findIndex(
      (line, i) => i >= (rows.at(-1)?.line ?? 0) && line.includes('"'),
    );
    throw new FormatError(opening + 1, 'a quotation mark is never closed');
  }
  return rows;
}

const countsFrom = (start: number, cells: string[]): boolean =>
  cells.length > 0 && cells.every((cell, j) => cell === `${start + j}`);

const isHeading = ({ cells }: Row): boolean => cells.every((cell) => cell === '' || isLabel(cell));

/** An empty corner, and then the numbers that pandas gives to columns. */
const isNumberedHeading = ({ cells }: Row): boolean =>
  cells[0] === '' && countsFrom(0, cells.slice(1));

const usedWidth = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;

/** Row names: a column with no numbers, or one that pandas or R left without a heading. */
function leadingColumns(body: Row[], heading: Row | undefined, width: number): number {
  let count = 0;
  const holdsNoNumber = (j: number): boolean =>
    body.every(({ cells }) => !cells[j] || isLabel(cells[j]));
  while (count < width - 1 && holdsNoNumber(count)) count++;
  const hasEmptyCorner = heading?.cells[0] === '' && heading.cells.slice(1, width).every(Boolean);
  return count === 0 && width > 1 && hasEmptyCorner && usedWidth(heading) === width ? 1 : count;
}

function headingCount(rows: Row[]): number {
  const first = rows.findIndex((row) => !isHeading(row));
  if (first < 0) throw new Error('the file has no numbers');
  const below = rows.slice(first + 1);
  const hasRowNames = below.length > 0 && below.every(({ cells }) => cells[0]);
  return hasRowNames && isNumberedHeading(rows[first]) ? first + 1 : first;
}

/** Empty cells at the ends of all rows do not count, unless the heading names them. */
function commonWidth(body: Row[], heading: Row | undefined): number {
  const [top] = body;
  const used = body.reduce((widest, row) => Math.max(widest, usedWidth(row)), 0);
  const width = Math.max(used, Math.min(heading ? usedWidth(heading) : 0, top.cells.length));
  const length = ({ cells }: Row): number => Math.min(cells.length, width);
  const uneven = body.find((row) => length(row) !== length(top));
  if (!uneven) return width;
  const count = `${length(uneven)} ${length(uneven) === 1 ? 'cell' : 'cells'}`;
  const hint = uneven === body[1] ? `; if that is a title, give --skip-rows ${top.line}` : '';
  throw new FormatError(
    uneven.line,
    `this row has ${count}, but line ${top.line} has ${length(top)}${hint}`,
  );
}

/** The rows of numbers, all of one length, and how many columns stand before them. */
export function findBlock(rows: Row[], skips: Skips): { block: Row[]; skipped: number } {
  const first = headingCount(rows);
  const body = rows.slice(first);
  const heading: Row | undefined = rows[first - 1];
  const width = commonWidth(body, heading);
  const skipped = skips.skipColumns ?? leadingColumns(body, heading, width);
  if (skipped >= width) throw new Error(`the file has no numbers after column ${skipped}`);

  const [{ line, cells }] = body;
  const mayBeNames = !heading && width > 1 && body.length !== width && countsFrom(0, cells);
  if (mayBeNames && skips.skipRows === undefined) {
    throw new FormatError(
      line,
      `0, 1, … may be numbers or the names of columns; give --skip-rows 0 or --skip-rows ${line}`,
    );
  }
  return {
    block: body.map((row) => ({ ...row, cells: row.cells.slice(skipped, width) })),
    skipped,
  };
}

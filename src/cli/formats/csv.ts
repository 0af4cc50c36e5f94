/** Dense matrices as delimited text. What has two readings is refused, with the option that settles it. */
import { describe, im, re } from '@mathkern/core/internal';
import { type ArrayMatrix, FormatError } from '@mathkern/core/io';
import { arrayMatrix, rowOf } from '../matrices.js';
import {
  type Delimiter,
  detectDelimiter,
  findBlock,
  isLabel,
  linesOf,
  type Row,
  type Skips,
  splitCells,
} from './cells.js';
import { type DecimalMark, parseScalar, spellScalar } from './numbers.js';

export interface CsvOptions extends Skips {
  delimiter?: Delimiter;
  decimal?: DecimalMark;
  /** The file is likely to hold a vector, so `1,5` may as well be one number as two. */
  mayBeOneColumn?: boolean;
}

/** How a file was read. Lines and columns count from 1. */
export interface CsvLayout {
  delimiter: Delimiter;
  decimal: DecimalMark;
  firstLine: number;
  firstColumn: number;
}

const BARE_DECIMAL_COMMA = /^[+-]?\d+(,\d+(e[+-]?\d+)?)?$/i;

/** In a single column, decimal commas look like delimiters. */
function chooseDelimiter(lines: string[], options: CsvOptions): Delimiter {
  const delimiter = options.delimiter ?? detectDelimiter(lines);
  if (options.delimiter || delimiter !== 'comma' || options.decimal === 'point') return delimiter;
  const numeric = lines.map((line) => line.trim()).filter((line) => /^["(+\-.\d]/.test(line));
  if (options.decimal === 'comma')
    return lines.some((line) => /"[^"]*\d,\d/.test(line)) ? delimiter : 'space';
  if (numeric.length === 0 || !numeric.every((line) => BARE_DECIMAL_COMMA.test(line)))
    return delimiter;
  if (!options.mayBeOneColumn && !numeric.some((line) => /,0\d/.test(line))) return delimiter;
  const at = lines.findIndex((line) => line.includes(',') && BARE_DECIMAL_COMMA.test(line.trim()));
  if (at < 0) return delimiter;
  throw new FormatError(
    at + 1,
    `${describe(lines[at].trim())} may be one number or two; give --decimal comma or --decimal point`,
  );
}

/** The first cell that only one mark can explain decides. */
function detectDecimal(block: Row[], delimiter: Delimiter): DecimalMark {
  let doubt: FormatError | undefined;
  for (const { line, cells } of block) {
    for (const cell of cells) {
      if (!/[.,]/.test(cell)) continue;
      const fitsPoint = parseScalar(cell, 'point') !== undefined;
      if (fitsPoint !== (parseScalar(cell, 'comma') !== undefined))
        return fitsPoint ? 'point' : 'comma';
      // Points group thousands only where decimal commas are usual, and there semicolons are too.
      if (fitsPoint && (cell.includes(',') || delimiter === 'semicolon')) {
        doubt ??= new FormatError(
          line,
          `${describe(cell)} may have decimals or thousands; give --decimal comma or --decimal point`,
        );
      }
    }
  }
  if (doubt) throw doubt;
  return 'point';
}

function whyNoNumber(cell: string, decimal: DecimalMark): string {
  if (cell === '') return 'is empty';
  const other = parseScalar(cell, decimal === 'point' ? 'comma' : 'point');
  const kind = other === undefined ? 'a finite number' : `a number with a decimal ${decimal}`;
  return `is ${describe(cell)}, which is not ${kind}`;
}

export function readCsv(
  text: string,
  options: CsvOptions = {},
): { matrix: ArrayMatrix; csv: CsvLayout } {
  const lines = linesOf(text, options.skipRows);
  const delimiter = chooseDelimiter(lines, options);
  const { block, skipped } = findBlock(splitCells(lines, delimiter), options);
  const decimal = options.decimal ?? detectDecimal(block, delimiter);
  const [rows, cols] = [block.length, block[0].cells.length];
  const isComplex = block.some(({ cells }) => cells.some((cell) => /[ij]\)?$/i.test(cell)));
  const parts = isComplex ? 2 : 1;
  const values = new Float64Array(rows * cols * parts);
  for (const [i, { line, cells }] of block.entries()) {
    for (let j = 0; j < cols; j++) {
      const value = parseScalar(cells[j], decimal);
      if (value === undefined) {
        const hint =
          i === 0 && 2 * cells.filter(isLabel).length >= cols
            ? `; if this line is a heading, give --skip-rows ${line}`
            : '';
        throw new FormatError(
          line,
          `column ${skipped + j + 1} ${whyNoNumber(cells[j], decimal)}${hint}`,
        );
      }
      values[(i + j * rows) * parts] = re(value);
      if (isComplex) values[(i + j * rows) * parts + 1] = im(value);
    }
  }
  return {
    matrix: arrayMatrix(rows, cols, values, isComplex),
    csv: { delimiter, decimal, firstLine: block[0].line, firstColumn: skipped + 1 },
  };
}

/** Commas and decimal points, with no heading. Every value reads back exactly. */
export function writeCsv(matrix: ArrayMatrix): string {
  const line = (i: number): string =>
    rowOf(matrix, i)
      .map((value) => spellScalar(value))
      .join(',');
  return Array.from({ length: matrix.rows }, (_, i) => `${line(i)}\n`).join('');
}

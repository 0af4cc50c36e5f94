/** Numbers as spreadsheets and programs spell them in a table. */
import type { Scalar } from '@mathkern/core';

export type DecimalMark = 'point' | 'comma';

/** Digits may be grouped in threes by the other mark, a space or an apostrophe. */
function realPattern(mark: string, other: string): RegExp {
  const whole = `\\d+|[1-9]\\d{0,2}([${other}\\s'’])\\d{3}(?:\\1\\d{3})*`;
  return new RegExp(
    `^[+-]?(?:(?:${whole})(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:[ed][+-]?\\d+)?$`,
    'i',
  );
}

const REAL = { point: realPattern('.', ','), comma: realPattern(',', '.') };
const GROUPING = { point: /[,\s'’]/g, comma: /[.\s'’]/g };

/** The imaginary part begins at the last sign that is not that of an exponent. */
const COMPLEX = /^(?:(.*[\d.]) *(?=[+-]))?([+-]?) *([\d.,]+(?:[ed][+-]?\d+)?)[ij]$/i;

function parseReal(text: string, mark: DecimalMark): number | undefined {
  if (!REAL[mark].test(text)) return undefined;
  const plain = mark === 'point' ? Number(text) : Number.NaN;
  if (!Number.isNaN(plain)) return plain;
  return Number(text.replace(GROUPING[mark], '').replace(',', '.').replace(/d/i, 'e'));
}

/** A real number, or a complex one such as `1-2i` or `(1-2j)`; undefined for anything else. */
export function parseScalar(cell: string, mark: DecimalMark): Scalar | undefined {
  const real = parseReal(cell, mark);
  if (real !== undefined) return real;
  const match = COMPLEX.exec(cell.replace(/^\((.*)\)$/, '$1'));
  if (!match) return undefined;
  const [re, im] = [parseReal(match[1] ?? '0', mark), parseReal(match[2] + match[3], mark)];
  return re === undefined || im === undefined ? undefined : { re, im };
}

const exactly = (value: number): string => (Object.is(value, -0) ? '-0' : String(value));

/** Complex numbers end in `j`, which NumPy, MATLAB and Excel all read. */
export function spellScalar(value: Scalar, spell = exactly): string {
  if (typeof value === 'number') return spell(value);
  return `${spell(value.re)}${spell(value.im).replace(/^(?!-)/, '+')}j`;
}

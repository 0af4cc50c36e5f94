/** Numbers in the fixed columns that a Fortran format such as (16I5) or (1P,3D24.15) describes. */
import { describe } from '../errors.js';
import type { LineReader } from './text.js';

const FORMAT = /^\((?:([+-]?\d+)P,?)?(\d*)\(?(?:[IDFG]|E[SN]?)(\d+)(?:\.(\d+))?(?:E\d+)?\)?\)$/;

/** Fortran drops the letter of an exponent that has three digits. */
const REAL = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[EDQ]([+-]?\d+)|([+-]\d+))?$/i;

export class FieldReader {
  private readonly perLine: number;
  private readonly width: number;
  private readonly decimals: number;
  private readonly scale: number;
  private words: string[] = [];
  private isInColumns = true;

  /** @param left how many numbers there are */
  constructor(
    private readonly reader: LineReader,
    format: string | undefined,
    private readonly what: string,
    private left: number,
  ) {
    const match = FORMAT.exec((format ?? '').replace(/\s/g, '').toUpperCase());
    if (!match || Number(match[3]) === 0)
      reader.fail(
        `the format of the ${what} must be like (16I5) or (4E20.12), but is ${format ? describe(format) : 'missing'}`,
      );
    this.scale = Number(match[1] ?? 0);
    this.perLine = Number(match[2]) || 1;
    this.width = Number(match[3]);
    this.decimals = Number(match[4] ?? 0);
  }

  integer(what: string, least: number, most: number): number {
    return this.reader.integer(this.next(), what, least, most);
  }

  real(): number {
    const word = this.next();
    const match = REAL.exec(word);
    if (!match) return this.reader.number(word);
    // The format's scale stands in for a missing exponent, and its decimals for a missing point.
    const exponent = Number(match[2] ?? match[3] ?? -this.scale);
    const implied = this.isInColumns && !match[1].includes('.') ? this.decimals : 0;
    return this.reader.number(`${match[1]}e${exponent - implied}`);
  }

  private next(): string {
    if (this.words.length === 0) this.words = this.readLine().reverse();
    this.left--;
    return this.words.pop() as string;
  }

  /** Fields may touch. Where a writer ignored its own format, blanks part them. */
  private readLine(): string[] {
    const { reader, width, what } = this;
    const line = reader.nextUntrimmed() ?? reader.fail(`the file ends within the ${what}`);
    const count = Math.min(this.perLine, this.left);
    const spaced = line.trim().split(/\s+/);
    const fields: string[] = [];
    for (let at = 0; fields.length < count && at < line.length; at += width)
      fields.push(line.slice(at, at + width).trim());
    this.isInColumns =
      spaced.length === count
        ? spaced.every((word, k) => word === fields[k])
        : fields.length === count &&
          fields.every((field) => /^\S+$/.test(field.replace(/([ED]) /i, '$1')));
    if (this.isInColumns) return fields.map((field) => field.replace(' ', '+'));
    if (spaced.length > this.left) reader.fail(`there are more ${what} than the file announces`);
    return spaced;
  }
}

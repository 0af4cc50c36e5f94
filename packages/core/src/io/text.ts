/** Text as people save it, read line by line. */
import { ArgumentError, describe, FormatError } from '../errors.js';
import { gunzip, isGzipped } from './gzip.js';

export type TextSource = string | Uint8Array | ArrayBuffer;

/** UTF-16 shows by its byte-order mark, or by the zero byte of its first ASCII character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

export function decodeText(routine: string, source: TextSource): string {
  if (typeof source === 'string') return source.replace(/^\uFEFF/, '');
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (!ArrayBuffer.isView(bytes)) {
    throw new ArgumentError(
      routine,
      'source',
      `must be a file's text or bytes, but is ${describe(source)}`,
    );
  }
  const unpacked = isGzipped(bytes) ? gunzip(bytes) : bytes;
  return new TextDecoder(encodingOf(unpacked)).decode(unpacked);
}

/** A title, a line of counts, and a line that begins with the three letters of the type. */
export const isHarwellBoeing = (text: string): boolean =>
  /^[^\r\n]*[\r\n]+[ \t\d]+[\r\n]+[ \t]*[a-z]{3}[ \t]+\d/i.test(text);

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;

export class LineReader {
  /** The number of the line last read. */
  line = 0;
  private readonly pattern = /([^\r\n]*)(?:\r\n?|\n|$)/y;

  constructor(readonly text: string) {}

  /** The next line that is not blank, trimmed, or undefined at the end. */
  next(): string | undefined {
    return this.nextUntrimmed()?.trim();
  }

  nextUntrimmed(): string | undefined {
    while (this.pattern.lastIndex < this.text.length) {
      const content = this.skipLine();
      if (/\S/.test(content)) return content;
    }
    return undefined;
  }

  /** Passes one line, blank or not, and gives it. */
  skipLine(): string {
    this.line++;
    return (this.pattern.exec(this.text) as RegExpExecArray)[1];
  }

  fail(problem: string): never {
    throw new FormatError(Math.max(this.line, 1), problem);
  }

  /** A decimal number, with an E or Fortran's D before its exponent, or NaN or an infinity. */
  number(word: string): number {
    if (DECIMAL.test(word)) return Number(word) || Number(word.replace(/d/i, 'e'));
    if (/^[+-]?inf(inity)?$/i.test(word)) return word[0] === '-' ? -Infinity : Infinity;
    if (/^[+-]?nan$/i.test(word)) return Number.NaN;
    return this.fail(
      `${describe(word)} is not a number${word.includes(',') ? ' (use a decimal point)' : ''}`,
    );
  }

  integer(word: string | undefined, what: string, least: number, most: number): number {
    const value = /^\+?\d+$/.test(word ?? '') ? Number(word) : Number.NaN;
    if (value >= least && value <= most) return value;
    return this.fail(
      `${what} must be an integer from ${least} to ${most}, but is ${word === undefined ? 'missing' : describe(word)}`,
    );
  }
}

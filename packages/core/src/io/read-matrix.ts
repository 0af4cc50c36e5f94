import { FormatError } from '../errors.js';
import type { FileMatrix } from './file-matrix.js';
import { readHarwellBoeing } from './read-harwell-boeing.js';
import { readMatrixMarket } from './read-matrix-market.js';
import { decodeText, type TextSource } from './text.js';

/** A title, a line of counts, and a line that begins with the three letters of the type. */
const HARWELL_BOEING = /^[^\r\n]*[\r\n]+[ \d]+[\r\n]+ *[a-z]{3} +\d/i;

/**
 * Reads a Matrix Market, Harwell-Boeing or Rutherford-Boeing file, gzipped or not. The contents
 * tell which it is.
 *
 * @throws FormatError with the line and the cause.
 */
export function readMatrix(source: TextSource): FileMatrix {
  const text = decodeText('readMatrix', source);
  if (/^\s*%%?matrixmarket/i.test(text)) return readMatrixMarket(text);
  if (HARWELL_BOEING.test(text)) return readHarwellBoeing(text);
  throw new FormatError(
    1,
    'the file begins with neither %%MatrixMarket nor a Harwell-Boeing or Rutherford-Boeing header',
  );
}

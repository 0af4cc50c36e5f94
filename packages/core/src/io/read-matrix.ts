import { FormatError } from '../errors.js';
import type { FileMatrix } from './file-matrix.js';
import { readHarwellBoeing } from './read-harwell-boeing.js';
import { readMatrixMarket } from './read-matrix-market.js';
import { decodeText, isHarwellBoeing, type TextSource } from './text.js';

/**
 * Reads a Matrix Market, Harwell-Boeing or Rutherford-Boeing file, gzipped or not. The contents
 * tell which it is.
 *
 * @throws FormatError with the line and the cause.
 */
export function readMatrix(source: TextSource): FileMatrix {
  const text = decodeText('readMatrix', source);
  if (/^\s*%%?matrixmarket/i.test(text)) return readMatrixMarket(text);
  if (isHarwellBoeing(text)) return readHarwellBoeing(text);
  throw new FormatError(
    1,
    'the file begins with neither %%MatrixMarket nor a Harwell-Boeing or Rutherford-Boeing header',
  );
}

export { FormatError } from './errors.js';
export {
  type ArrayMatrix,
  type CoordinateMatrix,
  type Field,
  type FileMatrix,
  type Symmetry,
  toDense,
} from './io/file-matrix.js';
export { gunzip } from './io/gzip.js';
export { readHarwellBoeing } from './io/read-harwell-boeing.js';
export { readMatrix } from './io/read-matrix.js';
export { readMatrixMarket } from './io/read-matrix-market.js';
export { writeMatrixMarket } from './io/write-matrix-market.js';

export { SolveError, type SolveFailure } from './errors.js';
export { type Factorization, factorize, solve } from './face/factorization.js';
export type { Progress, SolveOptions } from './face/options.js';
export type { Determinant, Inertia } from './solution/invariants.js';
export { fromTriplets, toCoordinate, toCsc, toCsr } from './storage/conversions.js';
export type { CscMatrix, CsrMatrix, SparseMatrix } from './storage/formats.js';
export type { Columns } from './storage/operand.js';
export { multiply } from './storage/product.js';

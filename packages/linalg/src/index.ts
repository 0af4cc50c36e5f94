export { ArgumentError, type Complex, type Scalar } from '@mathkern/core';
export * from './errors.js';
export { Matrix } from './matrix/matrix.js';
export type { DType, MatrixLike, VectorLike } from './types.js';

/** For the other mathkern packages. Applications must not import this: it changes without notice. */
export * from './checker.js';
export { addon } from './engine/addon.js';
export { instructionSets } from './engine/backend.js';
export { defineKernel } from './engine/kernel.js';
export { isResident, resident, staged, withKernelScratch, worksInPlace } from './engine/staging.js';
export {
  scratchMatrix,
  scratchVector,
  taskCount,
  uninitializedMatrix,
  uninitializedVector,
  withScratch,
} from './engine/workspace.js';
export * from './errors.js';
export { MAX_VALUES, partsOf } from './io/file-matrix.js';
export { isGzipped } from './io/gzip.js';
export { decodeText, isHarwellBoeing } from './io/text.js';
export * from './precision.js';
export * from './scalar.js';
export * from './views/matrix.js';
export { transfer } from './views/transfer.js';
export { Vector, type View } from './views/vector.js';

/** For the other mathkern packages. Applications must not import this: it changes without notice. */
export * from './checker.js';
export { instructionSets } from './engine/backend.js';
export { defineKernel } from './engine/kernel.js';
export { isResident, staged, withKernelScratch, worksInPlace } from './engine/staging.js';
export {
  scratchMatrix,
  scratchVector,
  taskCount,
  uninitializedMatrix,
  uninitializedVector,
  withScratch,
} from './engine/workspace.js';
export * from './errors.js';
export * from './precision.js';
export * from './scalar.js';
export * from './views/matrix.js';
export { transfer } from './views/transfer.js';
export { Vector, type View } from './views/vector.js';

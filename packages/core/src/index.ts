export type { Diag, Option, Side, Transpose, Uplo } from './checker.js';
export {
  type Backend,
  type BackendName,
  backend,
  type InstructionSet,
  setBackend,
  setThreads,
} from './engine/backend.js';
export { ArgumentError, MemoryLimitError } from './errors.js';
export type { Complex, Scalar } from './scalar.js';

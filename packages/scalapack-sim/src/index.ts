export type { Program, World } from './grid/world.js';
export * from './routines/blacs/descriptors.js';
export * from './routines/blacs/grids.js';
export * from './routines/blacs/messages.js';
export type { Descriptor } from './routines/checker.js';
export * from './routines/pblas/level3.js';
export { DeadlockError, RankError, type Wait } from './transport/errors.js';
export { formatReport, type Outcome, type RankReport, type Report } from './transport/report.js';
export { type Machine, simulate } from './transport/simulated.js';

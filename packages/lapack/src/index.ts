export * from './routines/auxiliary/interchanges.js';
export * from './routines/linear/general.js';
export type * from './routines/results.js';

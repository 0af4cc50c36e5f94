export * from './codes.js';
export * from './routines/functions.js';
export * from './routines/packing.js';
export * from './routines/service.js';
export * from './short/functions.js';
export type { VmlErrorCallBack, VmlErrorContext } from './state.js';

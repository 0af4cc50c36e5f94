/** The algorithms on views, for the other mathkern packages. Applications must not import this. */
export * from './general/interchanges.js';
export * from './general/lu.js';
export * from './secular/equation.js';
export * from './small/symmetric-2x2.js';
export * from './small/triangular-svd-2x2.js';
export * from './sorting.js';

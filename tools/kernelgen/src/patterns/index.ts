/** Loops of linear algebra that the kernels of several packages are made from. */
export * from './band.js';
export * from './products.js';
export * from './search.js';
export * from './triangle-share.js';

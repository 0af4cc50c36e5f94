/** The algorithms on views, for the other mathkern packages. Applications must not import this. */

export * from './estimate/one-norm.js';
export * from './general/interchanges.js';
export * from './general/lu.js';
export * from './gsvd/driver.js';
export * from './householder/block.js';
export * from './householder/product.js';
export * from './householder/reflector.js';
export * from './least-squares/complete-orthogonal.js';
export * from './least-squares/constrained.js';
export { solveFullRank } from './least-squares/full-rank.js';
export * from './norms.js';
export * from './orthogonal/pivoted-qr.js';
export * from './orthogonal/qr.js';
export * from './orthogonal/rz.js';
export * from './positive/cholesky.js';
export * from './rotations/givens.js';
export * from './rotations/sweeps.js';
export * from './scaling.js';
export * from './secular/equation.js';
export * from './small/symmetric-2x2.js';
export * from './small/triangular-svd-2x2.js';
export * from './small/triangular-svd-2x2.js';
export * from './sorting.js';
export * from './storage/packed.js';
export * from './triangular/scaled-solve.js';

/** The algorithms on views, for the other mathkern packages. Applications must not import this. */
export * from './band.js';
export * from './level1/elementwise.js';
export * from './level1/reductions.js';
export * from './level1/rotation.js';
export {
  addOuterProduct,
  isStoredByRows,
  multiplyBandVector,
  multiplyVector,
} from './level2/general.js';
export * from './level2/symmetric.js';
export * from './level2/triangular.js';
export { multiply } from './level3/product.js';
export * from './level3/symmetric.js';
export * from './level3/triangular.js';
export { FORTRAN } from './routines/face.js';
export { spmv, spr, symv, syr } from './routines/level2/symmetric-families.js';
export * from './routines/options.js';
export * from './symmetry.js';
export * from './triangle.js';

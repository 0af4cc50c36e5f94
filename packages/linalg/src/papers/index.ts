export { condMatrixFunction, estimateNorm1, type LinearOperator } from './condition/estimates.js';
export { condSemiseparable, type Semiseparable } from './condition/semiseparable.js';
export { condTridiagonal } from './condition/tridiagonal.js';
export { type Polar, polar } from './functions/polar.js';
export { matrixPolynomial } from './functions/polynomial.js';
export { type CosineAndSine, cosm, cosSinm, sinm } from './functions/trigonometric.js';
export {
  choleskyDowndate,
  type HyperbolicQR,
  hyperbolicQR,
  lstsqIndefinite,
} from './hyperbolic/factorizations.js';
export {
  type FastRotation,
  fastRotation,
  hyperbolicRotation,
  type PlaneRotation,
  unifiedRotation,
} from './hyperbolic/rotations.js';
export { type Aasen, aasen, ldlTridiagonal } from './indefinite.js';
export { eighPositiveDefinite, type JacobiSVD, svdJacobi } from './jacobi-svd.js';
export { lstsqConstrained, lstsqWeighted } from './least-squares.js';
export { type DefiniteEigen, eighCholeskyJacobi } from './pencils/cholesky-jacobi.js';
export { eigIndefinite, type IndefiniteEigen } from './pencils/indefinite.js';
export { type RefinedEigenpair, refineEigenpair } from './pencils/newton.js';
export { eighSemidefinite, type SemidefiniteEigen } from './pencils/semidefinite.js';
export { type PivotedCholesky, pivotedCholesky } from './pivoted-cholesky.js';
export { matmulStrassen, type RefinedSolution, solveStrassen } from './strassen.js';
export { type UpdatableQR, updatableQR } from './updating/updatable-qr.js';

/** The algorithms on views, for the other mathkern packages. Applications must not import this. */

export * from './estimate/one-norm.js';
export * from './general/band-lu.js';
export * from './general/interchanges.js';
export * from './general/inverse.js';
export * from './general/lu.js';
export * from './general/tridiagonal-lu.js';
export * from './gsvd/driver.js';
export * from './householder/block.js';
export * from './householder/product.js';
export * from './householder/reflector.js';
export * from './indefinite/aasen.js';
export * from './indefinite/diagonal-pivoting.js';
export * from './indefinite/exchange.js';
export * from './indefinite/solve.js';
export * from './least-squares/complete-orthogonal.js';
export * from './least-squares/constrained.js';
export { solveFullRank } from './least-squares/full-rank.js';
export * from './magnitudes.js';
export * from './nonsymmetric/balance.js';
export * from './nonsymmetric/decompositions.js';
export { generateHessenbergQ, reduceToHessenberg } from './nonsymmetric/hessenberg.js';
export type { DiagonalRange } from './nonsymmetric/operands.js';
export { deflateEarly } from './nonsymmetric/qr/early-deflation.js';
export { hessenbergToSchur } from './nonsymmetric/qr/hessenberg-schur.js';
export { exceptionalChain, iterateMultishift } from './nonsymmetric/qr/multishift.js';
export { lastUnreducedBlock, sweepLimit } from './nonsymmetric/qr/problem.js';
export { type BulgeShifts, pairShifts } from './nonsymmetric/qr/shifts.js';
export { BulgeChain } from './nonsymmetric/qr/sweep.js';
export { readSchurEigenvalues, type Spectrum, schurBlocks } from './nonsymmetric/schur/blocks.js';
export { moveSchurBlock, reorderSchurForm } from './nonsymmetric/schur/reorder.js';
export * from './nonsymmetric/sylvester.js';
export { normalizeEuclidean } from './nonsymmetric/vectors/normalize.js';
export * from './nonsymmetric/vectors/substitution.js';
export * from './norms.js';
export * from './orthogonal/pivoted-qr.js';
export * from './orthogonal/qr.js';
export * from './orthogonal/rz.js';
export * from './pencils/eigen-driver.js';
export {
  type EigenvalueRatio,
  type MatrixPair,
  type Pencil,
  stagedPencil,
} from './pencils/pencil.js';
export { type GeneralizedSchur, generalizedSchur } from './pencils/schur-driver.js';
export * from './positive/cholesky.js';
export * from './positive/pivoted-cholesky.js';
export * from './rotations/givens.js';
export * from './rotations/sweeps.js';
export {
  type ConditionNorm,
  checkConditionNorm,
  checkGivenNorm,
  type Fact,
} from './routines/linear/systems.js';
export { type Adjoint, checkAdjoint } from './routines/orthogonal/families.js';
export { inPrecision, type ScalarResult } from './routines/scalars.js';
export {
  type Bounds,
  checkSelection,
  checkTridiagonal,
  type Selection,
} from './routines/symmetric-eigen/arguments.js';
export { checkBlockEigenvalues, checkBlocks } from './routines/symmetric-eigen/blocks.js';
export * from './scaling.js';
export * from './secular/equation.js';
export * from './small/symmetric-2x2.js';
export * from './small/triangular-svd-2x2.js';
export * from './sorting.js';
export * from './storage/band.js';
export * from './storage/packed.js';
export * from './svd/bidiagonal-svd.js';
export * from './svd/bidiagonalize.js';
export * from './svd/decomposition.js';
export * from './svd/jacobi.js';
export * from './svd/least-squares.js';
export * from './svd/qr-iteration.js';
export { type DefiniteProblem, reduceDefinite } from './symmetric-eigen/definite.js';
export { definiteBandEigen, definiteEigen } from './symmetric-eigen/definite-eigen.js';
export {
  hermitianBandEigen,
  hermitianEigen,
  tridiagonalEigen,
  withRoom,
} from './symmetric-eigen/eigen.js';
export {
  byDivideAndConquer,
  byInverseIteration,
  byMrrr,
  byQRIteration,
  type HermitianEigenRequest,
  type HermitianEigenvalues,
} from './symmetric-eigen/reduced-problem.js';
export {
  applyTridiagonalBasis,
  generateTridiagonalBasis,
  tridiagonalize,
} from './symmetric-eigen/reduction.js';
export * from './systems/coefficients.js';
export * from './systems/condition.js';
export * from './systems/equilibration.js';
export * from './systems/factors.js';
export * from './systems/infinite-pivots.js';
export * from './systems/refinement.js';
export * from './triangular/inverse.js';
export * from './triangular/scaled-solve.js';
export type { EigenvalueRange } from './tridiagonal-eigen/bisection.js';
export {
  type BlockEigenvalue,
  bisectTridiagonal,
  forEachBlockRun,
  SturmSequence,
  withoutSurplus,
} from './tridiagonal-eigen/bisection.js';
export { divideAndConquer } from './tridiagonal-eigen/divide/divide-and-conquer.js';
export {
  inverseIterationVectors,
  planInverseIteration,
} from './tridiagonal-eigen/inverse-iteration.js';
export { tridiagonalQR } from './tridiagonal-eigen/qr-iteration.js';
export {
  blockOf,
  isFiniteMatrix,
  splitIntoBlocks,
  type Tridiagonal as SymmetricTridiagonal,
  tridiagonalOf,
} from './tridiagonal-eigen/tridiagonal.js';

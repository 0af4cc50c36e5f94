/** The public constants. */

/** Multiplicative, modulo 2³¹ − 1. */
export const VSL_BRNG_MCG31 = 0x100000;
/** A shift register of 250 words. */
export const VSL_BRNG_R250 = 0x200000;
/** Two combined recurrences of order 3. */
export const VSL_BRNG_MRG32K3A = 0x300000;
/** Multiplicative, modulo 2⁵⁹. */
export const VSL_BRNG_MCG59 = 0x400000;
/** Wichmann–Hill. Add 0 to 272 to choose a set. The sets are not those of MKL. */
export const VSL_BRNG_WH = 0x500000;
/** Quasi-random. The seed is the dimension, from 1 to 40. */
export const VSL_BRNG_SOBOL = 0x600000;
/** Quasi-random. The seed is the dimension, from 1 to 318. */
export const VSL_BRNG_NIEDERR = 0x700000;
/** The Mersenne Twister. */
export const VSL_BRNG_MT19937 = 0x800000;
/** Counter-based, with ten rounds. */
export const VSL_BRNG_PHILOX4X32X10 = 0x1000000;

/** The most generators, built in and registered. */
export const VSL_MAX_REG_BRNGS = 512;

export const VSL_INIT_METHOD_STANDARD = 0;
export const VSL_INIT_METHOD_LEAPFROG = 1;
export const VSL_INIT_METHOD_SKIPAHEAD = 2;

export const VSL_ERROR_OK = 0;
export const VSL_ERROR_LEAPFROG_UNSUPPORTED = -1002;
export const VSL_ERROR_SKIPAHEAD_UNSUPPORTED = -1003;

export const VSL_MATRIX_STORAGE_FULL = 0;
export const VSL_MATRIX_STORAGE_PACKED = 1;
export const VSL_MATRIX_STORAGE_DIAGONAL = 2;

export const VSL_METHOD_SUNIFORM_STD = 0;
export const VSL_METHOD_DUNIFORM_STD = 0;
export const VSL_METHOD_SGAUSSIAN_BOXMULLER = 0;
export const VSL_METHOD_DGAUSSIAN_BOXMULLER = 0;
export const VSL_METHOD_SGAUSSIAN_BOXMULLER2 = 1;
export const VSL_METHOD_DGAUSSIAN_BOXMULLER2 = 1;
export const VSL_METHOD_SGAUSSIAN_ICDF = 2;
export const VSL_METHOD_DGAUSSIAN_ICDF = 2;
export const VSL_METHOD_SGAUSSIANMV_BOXMULLER = 0;
export const VSL_METHOD_DGAUSSIANMV_BOXMULLER = 0;
export const VSL_METHOD_SGAUSSIANMV_BOXMULLER2 = 1;
export const VSL_METHOD_DGAUSSIANMV_BOXMULLER2 = 1;
export const VSL_METHOD_SGAUSSIANMV_ICDF = 2;
export const VSL_METHOD_DGAUSSIANMV_ICDF = 2;
export const VSL_METHOD_SEXPONENTIAL_ICDF = 0;
export const VSL_METHOD_DEXPONENTIAL_ICDF = 0;
export const VSL_METHOD_SLAPLACE_ICDF = 0;
export const VSL_METHOD_DLAPLACE_ICDF = 0;
export const VSL_METHOD_SWEIBULL_ICDF = 0;
export const VSL_METHOD_DWEIBULL_ICDF = 0;
export const VSL_METHOD_SCAUCHY_ICDF = 0;
export const VSL_METHOD_DCAUCHY_ICDF = 0;
export const VSL_METHOD_SRAYLEIGH_ICDF = 0;
export const VSL_METHOD_DRAYLEIGH_ICDF = 0;
export const VSL_METHOD_SLOGNORMAL_ICDF = 0;
export const VSL_METHOD_DLOGNORMAL_ICDF = 0;
export const VSL_METHOD_SGUMBEL_ICDF = 0;
export const VSL_METHOD_DGUMBEL_ICDF = 0;
export const VSL_METHOD_SGAMMA_GNORM = 0;
export const VSL_METHOD_DGAMMA_GNORM = 0;
export const VSL_METHOD_SBETA_CHENG = 0;
export const VSL_METHOD_DBETA_CHENG = 0;

export const VSL_METHOD_IUNIFORM_STD = 0;
export const VSL_METHOD_IUNIFORMBITS_STD = 0;
export const VSL_METHOD_IBERNOULLI_ICDF = 0;
export const VSL_METHOD_IGEOMETRIC_ICDF = 0;
export const VSL_METHOD_IBINOMIAL_BTPE = 0;
export const VSL_METHOD_IHYPERGEOMETRIC_H2PE = 0;
export const VSL_METHOD_IPOISSON_PTPE = 0;
export const VSL_METHOD_IPOISSON_POISNORM = 1;
export const VSL_METHOD_IPOISSONV_POISNORM = 0;
export const VSL_METHOD_INEGBINOMIAL_NBAR = 0;

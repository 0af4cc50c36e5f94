import { bytesOf, type ScalarType } from './ir.js';

/** What a kernel may know about the machine that it is generated for. */
export interface Target {
  readonly name: 'plain' | 'simd128' | 'relaxed-simd' | 'avx2' | 'avx512' | 'neon';
  readonly family: 'plain' | 'wasm' | 'native';
  readonly vectorBytes: number;
  /** Vector registers that the compiler can hand out. */
  readonly registers: number;
  /** Whether `fma` rounds once. */
  readonly fma: boolean;
}

/** JavaScript loops on ordinary arrays, for tiny problems and where a copy would not pay. */
export const PLAIN: Target = {
  name: 'plain',
  family: 'plain',
  vectorBytes: 16,
  registers: 6,
  fma: false,
};

export const SIMD128: Target = { ...PLAIN, name: 'simd128', family: 'wasm', registers: 14 };
export const RELAXED_SIMD: Target = { ...SIMD128, name: 'relaxed-simd', fma: true };

export const AVX2: Target = {
  name: 'avx2',
  family: 'native',
  vectorBytes: 32,
  registers: 16,
  fma: true,
};

export const AVX512: Target = { ...AVX2, name: 'avx512', vectorBytes: 64, registers: 32 };
export const NEON: Target = { ...AVX2, name: 'neon', vectorBytes: 16, registers: 32 };

/** A plain "vector" is two variables of any type: enough for one complex number. */
export function lanesOn(target: Target, scalar: ScalarType): number {
  return target.family === 'plain' ? 2 : target.vectorBytes / bytesOf(scalar);
}

import { JOE_KUO } from '../tables/joe-kuo.js';
import { offer } from './registry.js';
import { sobol } from './sobol.js';

/**
 * Sobol's sequence with Joe and Kuo's direction numbers. The seed is the dimension, from 1 to 3667.
 * A bundle holds their table only if it uses this constant.
 */
export const VSL_BRNG_SOBOL_JOE_KUO: number = /* @__PURE__ */ offer(0x600001, () =>
  sobol('sobol-joe-kuo', JOE_KUO),
);

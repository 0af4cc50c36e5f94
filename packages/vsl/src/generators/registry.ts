/** Finds generators by index or name. Each is set up at its first use. */
import * as code from '../constants.js';
import { BRATLEY_FOX } from '../tables/bratley-fox.js';
import type { Generator } from './generator.js';
import { mrg32k3a } from './mrg32k3a.js';
import { mcg31, mcg59, WICHMANN_HILL_SETS, wichmannHill } from './multiplicative.js';
import { niederreiter } from './niederreiter.js';
import { philox } from './philox.js';
import { r250 } from './r250.js';
import { sobol } from './sobol.js';
import { twister } from './twister.js';

const FAMILY_STEP = 0x100000;
const FIRST_REGISTERED = 0x4000000;

const BUILT_IN = /* @__PURE__ */ (() =>
  new Map<number, (member: number) => Generator>([
    [code.VSL_BRNG_MCG31, mcg31],
    [code.VSL_BRNG_R250, r250],
    [code.VSL_BRNG_MRG32K3A, mrg32k3a],
    [code.VSL_BRNG_MCG59, mcg59],
    [code.VSL_BRNG_WH, wichmannHill],
    [code.VSL_BRNG_SOBOL, () => sobol('sobol', BRATLEY_FOX)],
    [code.VSL_BRNG_NIEDERR, niederreiter],
    [code.VSL_BRNG_MT19937, twister],
    [code.VSL_BRNG_PHILOX4X32X10, philox],
  ]))();

const optional = /* @__PURE__ */ new Map<number, () => Generator>();
const ready = /* @__PURE__ */ new Map<number, Generator>();
const registered: number[] = [];

export function generatorAt(brng: number): Generator | undefined {
  if (ready.has(brng) || !Number.isInteger(brng)) return ready.get(brng);
  const member = brng % FAMILY_STEP;
  const members = brng - member === code.VSL_BRNG_WH ? WICHMANN_HILL_SETS : 1;
  const create = member < members ? BUILT_IN.get(brng - member) : optional.get(brng);
  if (create) ready.set(brng, create(member));
  return ready.get(brng);
}

/** The index here of the generator that had `brng` where a state was saved. */
export const indexOfSaved = (brng: number, name: string): number | undefined =>
  [brng, ...registered].find((index) => generatorAt(index)?.name === name);

/** Makes a generator known under a fixed index, which it returns. */
export function offer(brng: number, create: () => Generator): number {
  optional.set(brng, create);
  return brng;
}

export const familyCount = (): number => BUILT_IN.size + registered.length;

export function register(generator: Generator): number {
  const brng = FIRST_REGISTERED + FAMILY_STEP * registered.length;
  registered.push(brng);
  ready.set(brng, generator);
  return brng;
}

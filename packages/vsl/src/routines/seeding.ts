/** Checks of what a new stream is made from. */
import { type Generator, isWord } from '../generators/generator.js';
import { generatorAt } from '../generators/registry.js';
import type { StreamChecker } from './checks.js';

export const checkedGenerator = (check: StreamChecker, brng: number): Generator =>
  generatorAt(brng) ??
  check.fail('brng', 'the index of a generator, such as VSL_BRNG_MT19937', brng);

export function checkedSeed(check: StreamChecker, name: string, seed: number): number {
  return isWord(seed) ? seed : check.fail(name, 'an integer from 0 to 4294967295', seed);
}

// Finds the arguments of a diverted call in the frame that bridge.c saved (System V, x86-64).
import { readPointer } from './memory.js';
import type { Argument } from './routines.js';

export type Locator = (frame: number) => number;

const INTEGER_REGISTERS = 6;
const FLOAT_OFFSET = 48;
const STACK_OFFSET = 112;
export const RESULT_OFFSET = 80;

/**
 * For each argument, a function from the frame to the address of its value. Fortran passes all by
 * reference; C passes integer and real input scalars by value.
 */
export function locators(args: Argument[], isC: boolean): Locator[] {
  let words = 0;
  let floats = 0;
  const nextWord = (): number =>
    words < INTEGER_REGISTERS ? 8 * words++ : STACK_OFFSET + 8 * (words++ - INTEGER_REGISTERS);

  return args.map(({ type, array, intent }): Locator => {
    const byValue = isC && !array && intent === 'in' && !type.startsWith('complex');
    const offset = byValue && type !== 'integer' ? FLOAT_OFFSET + 8 * floats++ : nextWord();
    return byValue ? (frame) => frame + offset : (frame) => readPointer(frame + offset);
  });
}

/** Times contenders in turns, so that a change in the machine's speed reaches them all. */
import { setTimeout as pause } from 'node:timers/promises';
import type { Contender } from './case.js';

const ROUNDS = 5;
const TURN_MS = 120;
/** Long enough for the threads of the last contender to stop spinning. */
const PAUSE_MS = 40;
/** A sample is a batch of runs at least this long, unless runs need a reset between them. */
const SAMPLE_MS = 0.5;
/** A contender that has had this much time gets no further turn. */
const PATIENCE_MS = 4000;

export interface Entrant {
  contender: Contender;
  /** Called before each of its turns. */
  enter(): void;
}

async function sample(contender: Contender, runs: number): Promise<number> {
  contender.reset?.();
  const start = performance.now();
  for (let i = 0; i < runs; i++) {
    const result = contender.run();
    if (result instanceof Promise) await result;
  }
  return contender.seconds ? 1000 * runs * contender.seconds() : performance.now() - start;
}

/** The best time of one run of each entrant, in seconds. Every entrant's result is checked. */
export async function measure(entrants: Entrant[]): Promise<number[]> {
  const states = entrants.map(() => ({ best: Infinity, runs: 1, spent: 0 }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, { contender, enter }] of entrants.entries()) {
      const state = states[i];
      if (state.spent > PATIENCE_MS) continue;
      await pause(PAUSE_MS);
      enter();
      const start = performance.now();
      do {
        const elapsed = await sample(contender, state.runs);
        state.best = Math.min(state.best, elapsed / state.runs);
        if (elapsed < SAMPLE_MS && !contender.reset) state.runs *= 2;
      } while (performance.now() - start < TURN_MS);
      state.spent += performance.now() - start;
      if (round === 0) await contender.check();
    }
  }
  return states.map(({ best }) => best / 1000);
}

/** The frame of every distributed routine: check, agree, then work. */
import { ArgumentError, D, type Precision, Vector } from '@mathkern/core/internal';
import { gridOf } from '../grid/contexts.js';
import type { Grid } from '../grid/grid.js';
import { type Descriptor, DistributedChecker } from './checker.js';

export interface Info {
  info: number;
}

/** What a rank made of its arguments. */
interface Verdict {
  readonly routine: string;
  readonly shared: DistributedChecker['shared'];
  readonly fault?: { argument: string; problem: string };
}

/** FNV-1a. */
export function digest(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

/** Throws the same error on all ranks if one has a bad argument, or if they differ in a shared one. */
async function agree(grid: Grid, verdict: Verdict): Promise<void> {
  const { all } = grid;
  const text = JSON.stringify(verdict, (_, value) =>
    typeof value === 'number' ? `${value}` : value,
  );
  const hash = digest(text);
  const extremes = Float64Array.of(hash, -hash, verdict.fault ? -all.me : -all.size);
  await all.max(Vector.of(D, extremes));
  const faulty = Math.abs(extremes[2]);
  if (faulty === all.size && extremes[0] === -extremes[1]) return;

  const verdictOf = async (member: number): Promise<Verdict & { rank: number }> => {
    const bytes = await all.broadcastBytes(
      member,
      member === all.me ? new TextEncoder().encode(text) : null,
    );
    const { row, col } = grid.placeOf(all.span, member);
    return { ...JSON.parse(new TextDecoder().decode(bytes)), rank: grid.rankAt(row, col) };
  };
  if (faulty < all.size) {
    const { routine, fault, rank } = await verdictOf(faulty);
    throw new ArgumentError(routine, `${fault?.argument}`, `${fault?.problem} (on rank ${rank})`);
  }
  const holder = (value: number): Promise<number> =>
    all.reduce(hash === value ? all.me : all.size, Math.min);
  const members = [await holder(extremes[0]), await holder(-extremes[1])].sort((a, b) => a - b);
  const [one, other] = [await verdictOf(members[0]), await verdictOf(members[1])];
  if (one.routine !== other.routine) {
    throw new Error(
      `rank ${one.rank} calls ${one.routine} while rank ${other.rank} calls ${other.routine}`,
    );
  }
  const at = one.shared.findIndex(([, value], i) => value !== other.shared[i]?.[1]);
  const [name, value] = one.shared[at];
  const problem = `must be the same on all ranks, but is ${value} on rank ${one.rank} and ${other.shared[at]?.[1]} on rank ${other.rank}`;
  throw new ArgumentError(one.routine, name, problem);
}

/** Checks arguments without writing anything, and returns the work. */
export type Preparation<R> = (check: DistributedChecker) => () => R | Promise<R>;

/**
 * Runs one call of a routine that all ranks of a grid make together. The work starts only when the
 * arguments have passed on every rank.
 *
 * @param where a descriptor, or the handle of the grid
 */
export async function collectiveNamed<R>(
  routine: string,
  precision: Precision,
  where: Descriptor | number,
  prepare: Preparation<R>,
): Promise<R> {
  const grid = gridOf(typeof where === 'number' ? where : where?.[1]);
  const check = new DistributedChecker(routine, precision, grid);
  if (!grid) {
    prepare(check);
    return check.fail('ictxt', 'the handle of an open grid that holds this rank', where);
  }
  return grid.endpoint.during(routine, async () => {
    let work: () => R | Promise<R>;
    try {
      work = prepare(check);
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      const problem = error.message.slice(`${routine}: ${error.argument} `.length);
      await agree(grid, { routine, shared: [], fault: { argument: error.argument, problem } });
      throw error;
    }
    await agree(grid, { routine, shared: check.shared });
    return work();
  });
}

/** For a member of a family: `collective(D, 'gesv', …)` speaks for `pdgesv`. */
export const collective = <R>(
  precision: Precision,
  family: string,
  where: Descriptor | number,
  prepare: Preparation<R>,
): Promise<R> => collectiveNamed(`p${precision.letter}${family}`, precision, where, prepare);
